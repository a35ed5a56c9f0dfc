package dbrr.io.table.text;

import dbrr.io.table.cells.CellNumbers;
import dbrr.io.table.cells.Row;
import dbrr.io.table.column.ColumnName;
import dbrr.io.table.column.Meaning.Role;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line read as the names of a table's columns. */
record TableHeader(TableLine line, List<String> names, List<ColumnName> columns) {
    private static final int MAX_WORDS = 60;
    private static final int MAX_WORDS_IN_A_NAME = 6;
    private static final Pattern WIDE_GAP = Pattern.compile("\\h{2,}|\\t");

    /** A word that can only continue a name. */
    private static final Pattern SEQUEL = Pattern.compile("(?i)[(\\[/（［【／]|[kmgt]?hz$");

    private static final Pattern QUALIFIER =
            Pattern.compile("(?i)[(\\[]?(?:%|°|im|imag\\.?|imaginary(?: part)?|deg|degrees|(?:phase|ang).*)[)\\]]?");

    /** The comma in S1,1 or S(2,1), which a header may leave unquoted among its own commas. */
    private static final Pattern PORT_COMMA = Pattern.compile("(?<=S[(\\[]?[12]),(?=[12](?!\\d))");

    /**
     * The ways to read a line as a header over rows of so many cells. It need not share their delimiter, but if it
     * does, or has tabs, its cells are not split further. Above commas, semicolons or tabs a bar belongs to a name, as
     * in |ε|.
     *
     * @param isSheet whether the line is a workbook's row, whose cells stand between tabs and nowhere else
     */
    static Stream<TableHeader> readings(TableLine line, Delimiter ofRows, int width, boolean isSheet) {
        if (isSheet) {
            return Stream.of(of(line, Delimiter.TAB.split(line.text())));
        }
        boolean barsSeparate = ofRows == Delimiter.BAR || ofRows == Delimiter.SPACE;
        // A tab after the mark of a comment may be a mere gap, or end a first column that is named "#".
        List<String> texts = line.isComment()
                ? Stream.of(line.text().strip(), line.text()).distinct().toList()
                : List.of(line.text());
        List<TableHeader> delimited = new ArrayList<>();
        for (Delimiter delimiter : Delimiter.values()) {
            if (delimiter == Delimiter.SPACE
                    || (delimiter == Delimiter.BAR && !barsSeparate)
                    || (delimiter == Delimiter.TABS && ofRows != delimiter && ofRows != Delimiter.SPACE)) {
                continue;
            }
            for (String text : texts) {
                boolean isUnquoted = delimiter == Delimiter.COMMA && text.indexOf('"') < 0;
                TableHeader header = of(
                        line,
                        delimiter.split(isUnquoted ? PORT_COMMA.matcher(text).replaceAll("") : text));
                if (header.names().size() == width
                        && header.isComplete()
                        && (delimiter == ofRows || delimiter.isTelling())) {
                    return Stream.of(header);
                }
                delimited.add(header);
            }
        }
        // Rows may end in empty cells, so a header that is split as they are need not be as wide.
        if (ofRows != Delimiter.SPACE && of(line, ofRows.split(line.text())).isComplete()) {
            return delimited.stream();
        }
        Stream<TableHeader> spaced = Stream.of(
                        List.of(WIDE_GAP.split(line.text().strip(), -1)),
                        grouped(Delimiter.SPACE.split(line.text()), width))
                .filter(names -> names.size() == width)
                .map(names -> of(line, names));
        return Stream.concat(delimited.stream(), spaced);
    }

    static TableHeader of(TableLine line, List<String> names) {
        return new TableHeader(line, names, names.stream().map(ColumnName::of).toList());
    }

    /**
     * Joins words into so many names, as in "Freq (GHz) Re eps tan δ", in the way that leaves the fewest words not
     * understood. Empty if there is no way.
     */
    private static List<String> grouped(List<String> words, int count) {
        if (words.size() > MAX_WORDS || words.size() < count) {
            return List.of();
        }
        // fewest[i][k] is the cost of making k names of the words from i on, and end[i][k] where the first then ends.
        int[][] fewest = new int[words.size() + 1][count + 1];
        int[][] end = new int[words.size() + 1][count + 1];
        for (int i = words.size(); i >= 0; i--) {
            for (int k = 0; k <= count; k++) {
                fewest[i][k] = i == words.size() && k == 0 ? 0 : Integer.MAX_VALUE / 2;
            }
            if (i > 0 && i < words.size() && SEQUEL.matcher(words.get(i)).lookingAt()) {
                continue;
            }
            for (int j = Math.min(words.size(), i + MAX_WORDS_IN_A_NAME); j > i; j--) {
                boolean known =
                        ColumnName.of(String.join(" ", words.subList(i, j))).role() != Role.UNUSED;
                int cost = known ? 0 : j - i;
                for (int k = 1; k <= count; k++) {
                    if (cost + fewest[j][k - 1] < fewest[i][k]) {
                        fewest[i][k] = cost + fewest[j][k - 1];
                        end[i][k] = j;
                    }
                }
            }
        }
        List<String> names = new ArrayList<>();
        for (int i = 0, k = count; k > 0 && end[i][k] > 0; i = end[i][k], k--) {
            names.add(String.join(" ", words.subList(i, end[i][k])));
        }
        return names;
    }

    /** A comment's words can be grouped to fit any number of columns, but it takes more than that to name them. */
    boolean isProse() {
        return line.isComment()
                && understood() == 0
                && Delimiter.SPACE.split(line.text()).size() > 2 * names.size();
    }

    long understood() {
        return columns.stream().filter(column -> column.role() != Role.UNUSED).count();
    }

    /** Whether it names a frequency in some form, and a value to go with it. */
    boolean isComplete() {
        return hasAxis()
                && columns.stream().anyMatch(column -> column.role() != Role.AXIS && column.role() != Role.UNUSED);
    }

    boolean hasAxis() {
        return !columns.isEmpty() && columns.get(axis()).role() == Role.AXIS;
    }

    /** Where the frequency stands, or else the first column. */
    int axis() {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).role() == Role.AXIS)
                .boxed()
                .min(Comparator.comparing(i -> columns.get(i).column().meaning()))
                .orElse(0);
    }

    /** This header with a row beneath it taken in, if that row holds units or the words "real" and "imaginary". */
    Optional<TableHeader> withUnits(Row row) {
        if (!hasAxis() || CellNumbers.isNumber(row.cell(axis()))) {
            return Optional.empty();
        }
        ColumnName axis = columns.get(axis());
        ColumnName below = ColumnName.of(row.cell(axis()));
        if (axis.hasUnit() && below.hasUnit() && !axis.column().equals(below.column())) {
            throw new InvalidInputException("line " + row.line() + " gives the unit "
                    + below.column().unit().symbol() + ", but column " + (axis() + 1) + ", "
                    + Messages.quote(names.get(axis())) + ", gives "
                    + axis.column().unit().symbol() + ".");
        }
        List<String> joined = new ArrayList<>();
        String merged = "";
        for (int i = 0; i < Math.max(names.size(), row.cells().size()); i++) {
            String name = i < names.size() ? names.get(i) : "";
            // A spreadsheet saves a cell merged over two columns in the first, and leaves the second empty.
            merged = name.isEmpty() ? merged : name;
            String cell = row.cell(i).replaceAll("[()\\[\\]]", "");
            boolean adds = !ColumnName.of(name).hasUnit()
                    && cell.chars().anyMatch(c -> Character.isLetter(c) || c == '%' || c == '°');
            joined.add(adds ? merged + " (" + cell + ")" : name);
        }
        TableHeader both = of(line, joined);
        boolean givesUnit = below.hasUnit()
                || (!axis.hasUnit() && both.columns().get(axis()).hasUnit());
        return givesUnit || row.cells().stream().anyMatch(QUALIFIER.asMatchPredicate())
                ? Optional.of(both)
                : Optional.empty();
    }
}

package dbrr.io.table.text;

import dbrr.io.table.cells.Block;
import dbrr.io.table.cells.CellNumbers;
import dbrr.io.table.cells.Row;
import dbrr.io.table.cells.Rows;
import dbrr.io.table.cells.Table;
import dbrr.solver.input.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Splits the table in some text into blocks of cells. */
public final class TextTable {
    private static final int MAX_BLOCKS = 24;
    /** Reading a line as a header is slow, and some files have a comment after every row. */
    private static final int MAX_HEADER_TRIES = 200;

    private static final Pattern ROW_START = Pattern.compile("[\\h\"|+]*+\\.?\\d");
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(?:total|sum|mean|average|median|min|minimum|max|maximum)s?:?");

    private final TableLayout layout;
    private final Delimiter delimiter;
    private final boolean isSheet;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Integer> skipped = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private TextTable(TableLayout layout, boolean isSheet) {
        this.isSheet = isSheet;
        this.layout = layout;
        this.delimiter = layout.delimiter();
    }

    /** Nothing if the text has no rows of numbers. */
    public static Optional<TextTable> find(String text) {
        return TableLayout.find(TableLine.of(text), false).map(layout -> new TextTable(layout, false));
    }

    /** The same for a workbook's sheet, with tabs between its cells. Nothing else splits them. */
    public static Optional<TextTable> findInSheet(String text) {
        return TableLayout.find(TableLine.of(text), true).map(layout -> new TextTable(layout, true));
    }

    /** Whether the header names a frequency in some form, and a value to go with it. */
    public boolean isUnderstood() {
        return layout.header().isComplete();
    }

    /** For example, "commas". */
    public String delimiters() {
        return delimiter.plural();
    }

    /** The notes start with {@code source}, a sentence on where the text came from. */
    public Table read(String source) {
        TableHeader header = layout.header();
        List<TableLine> lines = layout.body();
        int firstLine = header.line().number();
        notes.add(source);
        notes.add(
                header.line().text().isEmpty()
                        ? "No header; the rows start on line " + firstLine + "."
                        : "The header is on line " + firstLine + ".");
        int start = 0;
        int tries = 0;
        boolean hasRows = false;
        // A header that only comes again, as on a new page, starts no block.
        Set<String> heading = new HashSet<>(Set.of(header.line().text()));
        List<Integer> candidates = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            TableLine line = lines.get(i);
            if (!line.isComment() && ROW_START.matcher(line.text()).lookingAt()) {
                for (int candidate : candidates) {
                    Optional<TableHeader> next = nextHeader(header, lines.get(candidate), line);
                    if (next.isPresent()) {
                        addBlock(header, lines.subList(start, candidate));
                        header = next.get();
                        heading = new HashSet<>(Set.of(header.line().text()));
                        start = candidate + 1;
                        break;
                    }
                }
                hasRows = true;
                candidates.clear();
            } else if (!hasRows) {
                heading.add(line.text());
            } else if (!heading.contains(line.text()) && tries++ < MAX_HEADER_TRIES) {
                candidates.add(i);
            }
        }
        addBlock(header, lines.subList(start, lines.size()));
        if (!skipped.isEmpty()) {
            notes.add("Lines of text passed over: " + skipped.size() + ", from line " + skipped.get(0) + ".");
        }
        return new Table(List.copyOf(blocks), List.copyOf(notes));
    }

    /** A line among the rows starts a block if it names the same first column or a frequency; a comment, with its unit. */
    private Optional<TableHeader> nextHeader(TableHeader last, TableLine line, TableLine row) {
        int width = delimiter.split(row.text()).size();
        return TableHeader.readings(line, delimiter, width, isSheet)
                .filter(header -> header.names().size() == width && width > 1)
                .filter(header -> (header.hasAxis()
                                && (!line.isComment()
                                        || header.columns().get(header.axis()).hasUnit()))
                        || header.names().get(0).equalsIgnoreCase(last.names().get(0)))
                .filter(header -> header.names().stream().noneMatch(CellNumbers::isNumber))
                .max(Comparator.comparingLong(TableHeader::understood))
                .filter(header -> !header.names().equals(last.names()));
    }

    /** Lines of words alone may stand above and below the rows; among them, only the header may come again. */
    private void addBlock(TableHeader named, List<TableLine> lines) {
        if (blocks.size() == MAX_BLOCKS) {
            throw new InvalidInputException("line " + named.line().number()
                    + " starts yet another table. Save only the curves of one material.");
        }
        TableHeader header = named;
        int axis = header.axis();
        List<Row> rows = new Rows();
        List<Row> wordy = new Rows();
        for (TableLine line : lines) {
            boolean isComment = line.isComment()
                    || (delimiter != Delimiter.SEMICOLON && line.text().startsWith(";"));
            if ((isComment && !rows.isEmpty())
                    || line.text().equals(header.line().text())) {
                continue;
            }
            Row row = new Row(
                    line.number(),
                    delimiter.split(isComment && !isSheet ? line.text().strip() : line.text()));
            Optional<TableHeader> withUnits = rows.isEmpty() ? header.withUnits(row) : Optional.empty();
            if (withUnits.isPresent()) {
                header = withUnits.get();
            }
            if (withUnits.isPresent() || isComment) {
                continue;
            }
            if (holdsNumbers(row, axis)) {
                rows.addAll(wordy);
                wordy = new Rows();
                rows.add(row);
            } else if (rows.isEmpty()) {
                skipped.add(line.number());
            } else {
                wordy.add(row);
            }
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException(
                    "the header on line " + header.line().number() + " has no rows of numbers below it.");
        }
        wordy.forEach(row -> skipped.add(row.line()));
        blocks.add(new Block(namesOver(rows, header), rows));
    }

    private boolean holdsNumbers(Row row, int axis) {
        String frequency = row.cell(axis);
        if (CellNumbers.isFormula(frequency) || (!frequency.isEmpty() && Character.isDigit(frequency.charAt(0)))) {
            return true;
        }
        if (row.cells().stream().anyMatch(cell -> SUMMARY.matcher(cell).matches())) {
            return CellNumbers.isNumber(frequency);
        }
        // Split at spaces, a footer such as "End of sweep 2" has a number too.
        long numbers = row.cells().stream().filter(CellNumbers::isNumber).count();
        return delimiter == Delimiter.SPACE ? 2 * numbers >= row.cells().size() : numbers > 0;
    }

    /** Nobody knows which columns a header that is too short names, so it names none. */
    private List<String> namesOver(List<Row> rows, TableHeader header) {
        int named = header.names().size();
        Optional<Row> wider = rows.stream()
                .filter(row -> row.cells().stream().skip(named).anyMatch(CellNumbers::isNumber))
                .findFirst();
        if (wider.isEmpty()) {
            return header.names();
        }
        int width = wider.get().cells().size();
        boolean mayBeDecimalCommas =
                delimiter == Delimiter.COMMA && wider.get().cells().stream().noneMatch(cell -> cell.contains("."));
        String fault = "line " + wider.get().line() + " has " + width + " cells, but line "
                + header.line().number() + " has " + named + ".";
        if (mayBeDecimalCommas || rows.stream().anyMatch(row -> row.cells().size() != width)) {
            throw new InvalidInputException(fault + " With decimal commas, separate the cells by semicolons or tabs.");
        }
        notes.add("The header is not used: " + fault);
        return Collections.nCopies(width, "");
    }
}

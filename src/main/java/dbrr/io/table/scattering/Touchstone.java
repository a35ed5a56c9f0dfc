package dbrr.io.table.scattering;

import dbrr.io.table.cells.Block;
import dbrr.io.table.cells.CellColumn;
import dbrr.io.table.cells.CellNumbers;
import dbrr.io.table.cells.Row;
import dbrr.io.table.cells.Rows;
import dbrr.io.table.cells.Table;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.DecimalMark;
import dbrr.text.Messages;
import dbrr.text.NumberSyntax;
import dbrr.text.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A two-port file of version 1 or 2 of the Touchstone specification (IBIS Open Forum). */
public final class Touchstone {
    private enum Format {
        RI("re", "im"),
        MA("mag", "deg"),
        DB("dB", "deg");

        private final String first;
        private final String second;

        Format(String first, String second) {
            this.first = first;
            this.second = second;
        }
    }

    private static final Pattern ENDING = Pattern.compile("(?i)\\.(?:s(\\d{1,3})p|ts)$");
    private static final Pattern FIRST_LINE = Pattern.compile("(?i)\\[version].*|#(?=.*\\b(?:ri|ma|db)\\b)"
            + "(?:\\h*+(?:[kmgt]?hz|ri|ma|db|[syzhg]|r\\h*+[\\d.,]++)(?!\\H))++");
    private static final Pattern KEYWORD = Pattern.compile("\\[([^]]*+)](.*)");
    private static final Pattern GAP = Pattern.compile("\\h++");
    private static final int NOISE_WIDTH = 5;

    private final boolean isNamedTwoPort;
    private final Map<String, String> keywords = new HashMap<>();
    private final List<Row> rows = new Rows();
    private final List<Double> ohms = new ArrayList<>();
    /** A row that runs on into the next line. */
    private @Nullable Row open;

    private Unit unit = Unit.GHZ;
    private Format format = Format.MA;
    private boolean hasOptions;
    private List<String> order = List.of("S11", "S21", "S12", "S22");

    private Touchstone(boolean isNamedTwoPort) {
        this.isNamedTwoPort = isNamedTwoPort;
    }

    /** By the file's ending, or else by its first line that is not a comment. */
    public static boolean isOne(String name, String text) {
        return ENDING.matcher(name).find()
                || text.lines()
                        .map(Touchstone::content)
                        .filter(line -> !line.isEmpty())
                        .limit(1)
                        .anyMatch(FIRST_LINE.asMatchPredicate());
    }

    private static String content(String line) {
        int comment = line.indexOf('!');
        return GAP.matcher(comment < 0 ? line : line.substring(0, comment))
                .replaceAll(" ")
                .strip();
    }

    public static Touchstone read(String name, String text) {
        Matcher ending = ENDING.matcher(name);
        String ports = ending.find() ? ending.group(1) : null;
        if (ports != null) {
            checkPorts(ports);
        }
        Touchstone file = new Touchstone(ports != null);
        file.readLines(text.lines().iterator());
        file.checkRows();
        return file;
    }

    private static void checkPorts(String ports) {
        if (!ports.equals("2")) {
            throw new InvalidInputException("its number of ports is " + Messages.quote(ports)
                    + ", but ε and μ need the reflection and transmission of a two-port.");
        }
    }

    private void readLines(Iterator<String> lines) {
        String section = "";
        for (int i = 0; lines.hasNext(); i++) {
            String line = content(lines.next());
            Matcher keyword = KEYWORD.matcher(line);
            if (keyword.matches()) {
                String name = keyword.group(1).strip().toLowerCase(Locale.ROOT).replace('_', ' ');
                if (name.equals("noise data") || name.equals("end")) {
                    return;
                }
                if (!section.equals("begin information") || name.equals("end information")) {
                    section = name;
                    readKeyword(name, keyword.group(2).strip().toLowerCase(Locale.ROOT));
                }
            } else if (line.startsWith("#")) {
                readOptions(line, i + 1);
            } else if (section.equals("reference")) {
                addOhms(line);
            } else if (!line.isEmpty() && !section.equals("begin information")) {
                Row row = new Row(i + 1, List.of(GAP.split(line)));
                if (startsNoise(row)) {
                    return;
                }
                add(row);
            }
        }
    }

    private void readKeyword(String name, String value) {
        keywords.put(name, value);
        if (name.equals("number of ports")) {
            checkPorts(value);
        } else if (name.equals("reference")) {
            ohms.clear();
            addOhms(value);
        } else if (name.equals("mixed-mode order")) {
            throw new InvalidInputException("it holds mixed-mode parameters. Save those of two single ports.");
        }
        if (!rows.isEmpty()) {
            return;
        }
        if (List.of("lower", "upper").contains(keywords.getOrDefault("matrix format", "full"))) {
            order = List.of("S11", "S21", "S22");
        } else if ("12_21".equals(keywords.get("two-port data order"))) {
            order = List.of("S11", "S12", "S21", "S22");
        }
    }

    /** Only the first option line counts. Its words may come in any order, and each has a default. */
    private void readOptions(String line, int number) {
        if (hasOptions) {
            return;
        }
        hasOptions = true;
        String[] words = GAP.split(line.substring(1).strip().toUpperCase(Locale.ROOT), -1);
        boolean inResistance = false;
        for (String word : words) {
            if (word.matches("[KMGT]?HZ")) {
                unit = Unit.valueOf(word);
            } else if (word.matches("RI|MA|DB")) {
                format = Format.valueOf(word);
            } else if (word.matches("[YZHG]")) {
                throw new InvalidInputException("it holds " + word + "-parameters. Save S-parameters.");
            } else if (word.matches("R[\\d.,]*")) {
                inResistance = true;
                addOhms(word.substring(1));
            } else if (inResistance && CellNumbers.isNumber(word)) {
                addOhms(word);
            } else if (!word.matches("S?")) {
                throw new InvalidInputException("line " + number + ": " + Messages.quote(word)
                        + " is not an option of a Touchstone file, whose option line is like \"# GHz S MA R 50\".");
            }
        }
    }

    private void addOhms(String words) {
        GAP.splitAsStream(words.replace(',', '.'))
                .flatMap(word -> NumberSyntax.real(word, DecimalMark.POINT).stream())
                .limit(Math.max(0, 2 - ohms.size()))
                .forEach(ohms::add);
    }

    /** Version 1 marks its noise parameters only by going back in frequency. */
    private boolean startsNoise(Row row) {
        if (rows.isEmpty() || open != null || row.cells().size() != NOISE_WIDTH) {
            return false;
        }
        CellColumn frequency = new CellColumn(0, 0, 0, "", List.of(rows.get(rows.size() - 1), row));
        CellNumbers numbers = new CellNumbers(List.of(frequency));
        return numbers.real(row, frequency) <= numbers.real(frequency.rows().get(0), frequency);
    }

    private int width() {
        return 1 + 2 * order.size();
    }

    /** A row may run on over several lines, but only where the number of ports is known otherwise. */
    private void add(Row row) {
        if (!hasOptions) {
            throw new InvalidInputException("no option line, such as \"# GHz S MA R 50\", stands above line "
                    + row.line() + " to give the unit and the format.");
        }
        Row whole = row;
        if (open != null) {
            boolean mayRunOn = isNamedTwoPort || keywords.containsKey("number of ports");
            if (!mayRunOn || open.cells().size() + row.cells().size() > width()) {
                throw wrongWidth(open);
            }
            whole = new Row(
                    open.line(),
                    Stream.concat(open.cells().stream(), row.cells().stream()).toList());
        } else if (row.cells().size() > width()) {
            throw wrongWidth(row);
        }
        open = whole.cells().size() < width() ? whole : null;
        if (open == null) {
            rows.add(whole);
        }
    }

    private void checkRows() {
        if (open != null) {
            throw wrongWidth(open);
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException("it has no rows of S-parameters.");
        }
        String declared = keywords.get("number of frequencies");
        if (declared != null && !declared.matches("0*" + rows.size())) {
            throw new InvalidInputException(
                    "its [Number of Frequencies] is " + Messages.quote(declared) + ", but it has " + rows.size() + ".");
        }
    }

    private InvalidInputException wrongWidth(Row row) {
        return new InvalidInputException("line " + row.line() + " has "
                + row.cells().size() + " numbers, but a row of a two-port has " + width() + ".");
    }

    /** The numbers as they stand in the file. */
    public Table table() {
        List<String> names = new ArrayList<>(List.of("Frequency (" + unit.symbol() + ")"));
        for (String parameter : order) {
            names.add(parameter + " " + format.first);
            names.add(parameter + " " + format.second);
        }
        return new Table(
                List.of(new Block(names, rows)),
                List.of("Touchstone " + (keywords.containsKey("version") ? 2 : 1) + ", in " + format + " format."));
    }

    /** What the file, whose text this is, says of its reference impedance. */
    public Reference reference(String text) {
        return Reference.of(text, ohms);
    }
}

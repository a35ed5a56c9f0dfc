package dbrr.io.table.text;

import dbrr.io.table.cells.CellNumbers;
import dbrr.text.Unit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The separators between a table's cells, with the most reliable first. Commas and spaces come last, because they also
 * occur inside cells.
 */
enum Delimiter {
    TAB('\t', "tabs"),
    /** Any number of tabs, as typed to line the columns up. */
    TABS('\t', "tabs"),
    SEMICOLON(';', "semicolons"),
    BAR('|', "bars"),
    COMMA(',', "commas"),
    SPACE(' ', "spaces");

    private static final Pattern GAP = Pattern.compile("\\h+");
    private static final Set<String> TEMPERATURES = Set.of("°C", "°F", "℃");

    @SuppressWarnings("ImmutableEnumChecker") // CSVFormat is immutable, though not annotated as such.
    private final CSVFormat format;

    private final String separator;
    private final String plural;

    Delimiter(char character, String plural) {
        this.format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(character)
                .setIgnoreSurroundingSpaces(character != ' ' && character != '\t')
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        this.separator = "\\" + character;
        this.plural = plural;
    }

    String plural() {
        return plural;
    }

    /** Whether it hardly occurs inside a cell, as commas and spaces do. */
    boolean isTelling() {
        return this != COMMA && this != SPACE;
    }

    /** The cells of one line, unquoted and trimmed, without the empty ones at its end. */
    List<String> split(String line) {
        String text = this == SPACE ? GAP.matcher(line).replaceAll(" ").strip() : line;
        List<String> cells = new ArrayList<>();
        // Starting a parser for each line of a long table would take most of the time, and only quotes need one.
        for (String cell : text.indexOf('"') < 0 ? List.of(text.split(separator, -1)) : unquoted(text)) {
            add(cells, cell.replace('\u00A0', ' ').strip());
        }
        if (this == TABS) {
            cells.removeIf(String::isEmpty);
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private List<String> unquoted(String line) {
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.stream().flatMap(CSVRecord::stream).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Between spaces, a unit belongs to the number before it. */
    private void add(List<String> cells, String cell) {
        int last = cells.size() - 1;
        boolean isUnit = this == SPACE
                && last >= 0
                && (TEMPERATURES.contains(cell)
                        || (cell.regionMatches(true, cell.length() - 2, "hz", 0, 2)
                                && Unit.named(cell).isPresent()));
        if (isUnit && CellNumbers.isNumber(cells.get(last))) {
            cells.set(last, cells.get(last) + " " + cell);
        } else {
            cells.add(cell);
        }
    }
}

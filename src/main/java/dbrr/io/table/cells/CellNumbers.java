package dbrr.io.table.cells;

import dbrr.solver.input.InvalidInputException;
import dbrr.text.DecimalMark;
import dbrr.text.Messages;
import dbrr.text.NumberSyntax;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Reads a table's cells as numbers, with the decimal mark that the table itself shows. */
public final class CellNumbers {
    private static final Pattern UNIT = Pattern.compile("(?:[kmgt]?hz|%)$");

    /** So few digits are always within the range of a double. */
    private static final int MAX_PLAIN_LENGTH = 30;

    private static final Pattern FORMULA = Pattern.compile("=[\\w($'+-].*");

    /** A workbook's own dates, and those that spreadsheets write as text: 2025-03-02, 2/3/25, 2-Mar, 3月2日. */
    private static final Pattern DATE = Pattern.compile(
            "(?i)date \\d.*|\\d{1,4}([-/.])\\d\\d?\\1\\d{1,4}(?:[T ].*)?|.*\\d[年月월].*"
                    + "|(?:\\d\\d?[-. ]++)?(?:jan|feb|m[aä]?r|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\\p{L}*+(?:[-. ]++\\d++)?");

    private final Map<Integer, DecimalMark> markOfColumn = new HashMap<>();
    private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);

    public CellNumbers(List<CellColumn> columns) {
        for (CellColumn column : columns) {
            Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
            column.cells()
                    .filter(cell -> !(shown.contains(DecimalMark.POINT) && isPlain(cell)))
                    .forEach(cell -> shown.add(DecimalMark.shownBy(cell)));
            shown.remove(DecimalMark.UNKNOWN);
            marks.addAll(shown);
            if (!shown.isEmpty()) {
                markOfColumn.put(column.index(), agreed(shown));
            }
        }
    }

    private static DecimalMark agreed(Set<DecimalMark> shown) {
        return shown.size() == 1 ? shown.iterator().next() : DecimalMark.UNKNOWN;
    }

    /** Whether a cell is digits with at most a minus sign and one point, as nearly all in a long table are. */
    private static boolean isPlain(String cell) {
        int start = cell.startsWith("-") ? 1 : 0;
        int point = cell.indexOf('.');
        for (int i = start; i < cell.length(); i++) {
            if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
                return false;
            }
        }
        return cell.length() > start + (point < 0 ? 0 : 1) && cell.length() <= MAX_PLAIN_LENGTH;
    }

    /** Whether a cell has the shape of a real or complex number, a percentage or a frequency. */
    public static boolean isNumber(String cell) {
        if (cell.chars().noneMatch(Character::isDigit)) {
            return false;
        }
        try {
            String number = UNIT.matcher(NumberSyntax.tidy(cell)).replaceFirst("");
            return NumberSyntax.complex(number, DecimalMark.POINT).isPresent();
        } catch (InvalidInputException beyondADouble) {
            return true;
        }
    }

    /** Whether a cell is a formula that has no saved value. */
    public static boolean isFormula(String cell) {
        return cell.startsWith("=") && FORMULA.matcher(cell).matches();
    }

    /** Whether a cell is a number, or what a workbook has in place of one: a date or a formula with no value. */
    public static boolean standsForNumber(String cell) {
        return isNumber(cell) || isFormula(cell) || cell.startsWith("date ");
    }

    public boolean hasDecimalCommas() {
        return marks.contains(DecimalMark.COMMA);
    }

    /** In {@code bare} if the cell has no unit of its own. */
    public double frequencyHz(Row row, CellColumn column, @Nullable Unit bare) {
        return read(row, column, (cell, mark) -> Numbers.measure(cell, true, bare, mark));
    }

    /** A cell may end in a per cent sign. */
    public double real(Row row, CellColumn column) {
        return read(row, column, CellNumbers::real);
    }

    private static double real(String cell, DecimalMark mark) {
        if (mark != DecimalMark.COMMA && isPlain(cell)) {
            // Adding 0 turns −0 into 0.
            return Double.parseDouble(cell) + 0.0;
        }
        return cell.endsWith("%")
                ? number(cell, NumberSyntax.real(cell.substring(0, cell.length() - 1), mark)) / 100
                : number(cell, NumberSyntax.real(cell, mark));
    }

    public Complex complex(Row row, CellColumn column) {
        return read(row, column, (cell, mark) -> number(cell, NumberSyntax.complex(cell, mark)));
    }

    private static <T> T number(String cell, Optional<T> value) {
        return value.orElseThrow(() -> new InvalidInputException(Messages.quote(cell) + " is not a number."));
    }

    private <T> T read(Row row, CellColumn column, BiFunction<String, DecimalMark, T> parser) {
        String cell = column.cell(row);
        try {
            if (cell.isEmpty()) {
                throw new InvalidInputException("the cell is empty.");
            }
            return parser.apply(cell, markOfColumn.getOrDefault(column.index(), agreed(marks)));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "line " + row.line() + ", " + column.label() + ": "
                            + cause(cell).orElse(Messages.of(e)),
                    e);
        }
    }

    private static Optional<String> cause(String cell) {
        if (isFormula(cell)) {
            return Optional.of(
                    "the formula " + Messages.quote(cell) + " was never calculated, so the file does not hold"
                            + " its value. Open the file in a spreadsheet, recalculate it and save it.");
        }
        return Optional.of(cell)
                .filter(DATE.asMatchPredicate())
                .map(date -> Messages.quote(date.replaceFirst("^date ", "")) + " is saved as a date or a time. A"
                        + " spreadsheet may have made one of a number such as 2.3: format the cell as a number, and type"
                        + " it again.");
    }
}

package dbrr.report.compare;

import dbrr.report.compare.Comparison.Line;
import dbrr.solver.Design;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Stack;
import dbrr.solver.search.SearchOutcome;
import dbrr.text.Typeset;
import dbrr.text.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The lengths that a search chose for wires, covers and printed boards, in rows that these kinds share. */
final class WireAndStackLengths {
    private static final String TOLERANCE = " The length that tunes the antenna has a tolerance: that far off, and with"
            + " all else exact, the infinite antenna still meets the target within its half-power band.";

    private enum Row {
        AIR_GAP("Air gap", "The height of the lowest wires, cover or printed sheet over the ground." + TOLERANCE),
        PERIOD("Period", ""),
        FEATURE("Gap or strip", "The gap between patches, or the width of a mesh's strips."),
        COVER("Each cover", "The thickness of one cover."),
        SPACING(
                "Spacing",
                "The distance from one layer of wires to the next, or the air between two covers." + TOLERANCE);

        private final String title;
        private final String definition;

        Row(String title, String definition) {
            this.title = title;
            this.definition = definition;
        }
    }

    /** Enough for any length that was rounded. */
    private static final int DIGITS = 6;

    private WireAndStackLengths() {}

    /** Returns the rows that any of the designs has, which for slabs is none. */
    static List<Line> lines(SearchOutcome outcome) {
        List<Map<Row, String>> columns = outcome.solutions().stream()
                .map(solution -> cells(solution.design(), outcome.toleranceMetres(solution.design())))
                .toList();
        List<Line> lines = new ArrayList<>();
        for (Row row : Row.values()) {
            if (columns.stream().anyMatch(cells -> cells.containsKey(row))) {
                lines.add(new Line(
                        row.title,
                        row.definition,
                        columns.stream()
                                .map(cells -> cells.getOrDefault(row, "–"))
                                .toList()));
            }
        }
        return lines;
    }

    private static Map<Row, String> cells(Design design, OptionalDouble tolerance) {
        Map<Row, Double> lengths = new HashMap<>();
        design.wires().ifPresent(wires -> {
            lengths.put(Row.AIR_GAP, wires.firstMetres());
            lengths.put(Row.PERIOD, wires.periodMetres());
            if (wires.layers() > 1) {
                lengths.put(Row.SPACING, wires.spacingMetres());
            }
        });
        design.stack().ifPresent(stack -> addStack(stack, lengths));
        Unit unit = Unit.forLength(design.wavelengthMetres() / 2);
        Row tuning = design.wires().filter(wires -> wires.layers() > 1).isPresent() ? Row.SPACING : Row.AIR_GAP;
        Map<Row, String> cells = new HashMap<>();
        lengths.forEach((row, metres) -> {
            // A tolerance is rounded down, so that it can be trusted.
            String room = row == tuning && tolerance.isPresent()
                    ? " ± " + number(tolerance.getAsDouble(), unit, new MathContext(2, RoundingMode.DOWN))
                    : "";
            cells.put(row, number(metres, unit, new MathContext(DIGITS)) + room + " " + unit.symbol());
        });
        return cells;
    }

    private static String number(double metres, Unit unit, MathContext rounding) {
        return Typeset.plain(
                BigDecimal.valueOf(metres).divide(unit.size(), rounding).stripTrailingZeros());
    }

    private static void addStack(Stack stack, Map<Row, Double> lengths) {
        lengths.put(Row.AIR_GAP, stack.lowestLayer().thicknessMetres());
        if (stack.items().get(1) instanceof PrintedSheet sheet) {
            lengths.put(Row.PERIOD, sheet.periodMetres());
            lengths.put(Row.FEATURE, sheet.featureMetres());
        } else {
            lengths.put(Row.COVER, stack.items().get(1).thicknessMetres());
            if (stack.items().size() > 2) {
                lengths.put(Row.SPACING, stack.items().get(2).thicknessMetres());
            }
        }
    }
}

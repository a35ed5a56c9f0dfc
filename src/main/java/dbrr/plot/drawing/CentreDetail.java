package dbrr.plot.drawing;

import dbrr.report.workshop.Dimension;
import dbrr.report.workshop.Dimensions;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Wires;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The wires round the dipole, from the side. It is not to scale, so that every dimension has room whatever the antenna.
 * Of many layers it shows the lowest two, those next to the dipole, and the top one.
 */
final class CentreDetail {
    private static final double TOP_Y = 25;
    private static final double GROUND_Y = 77;
    private static final double PERIOD = 14;
    private static final double LABEL_OFFSET = 1.5 * PERIOD + 6;
    private static final double DOT_RADIUS = 1;
    private static final int MAX_WHOLE_STACK = 7;

    private final Sheet sheet;
    private final WireDrawing drawing;
    private final Dimensions dimensions;
    private final WireDisc disc;
    private final Wires wires;
    private final double axis;

    /** The y of each layer that is shown. The ground is layer −1. */
    private final NavigableMap<Integer, Double> rows = new TreeMap<>();

    /** The lowest layer that is not below the dipole. */
    private final int aboveDipole;

    CentreDetail(Sheet sheet, WireDrawing drawing) {
        this.sheet = sheet;
        this.drawing = drawing;
        dimensions = drawing.dimensions();
        disc = drawing.disc();
        wires = disc.wires();
        axis = Sheet.COLUMN_LEFT + 53;
        int top = wires.layers() - 1;
        aboveDipole = IntStream.range(0, top)
                .filter(layer -> isLevelWithDipole(layer) || wires.heightMetres(layer) > disc.dipoleHeightMetres())
                .findFirst()
                .orElse(top);
        int[] shown = IntStream.rangeClosed(-1, top)
                .filter(layer -> top < MAX_WHOLE_STACK
                        || layer <= 1
                        || layer == top
                        || layer == aboveDipole
                        || layer == aboveDipole - 1)
                .toArray();
        for (int row = 0; row < shown.length; row++) {
            rows.put(shown[row], GROUND_Y - (GROUND_Y - TOP_Y) * row / (shown.length - 1));
        }
    }

    private boolean isLevelWithDipole(int layer) {
        return drawing.height(wires.heightMetres(layer)).equals(drawing.height(disc.dipoleHeightMetres()));
    }

    private double y(int layer) {
        return rows.getOrDefault(layer, GROUND_Y);
    }

    void paint() {
        sheet.heading("Side view at the centre, not to scale", Sheet.COLUMN_LEFT, 4);
        int pairs = Math.min(2, disc.pairs());
        double reach = (pairs - 0.5) * PERIOD;
        sheet.ground(axis - reach - 2, axis + reach + 2, GROUND_Y);
        level("0, ground", GROUND_Y, reach + 3);
        sheet.line(DrawingRole.CENTRE_LINE, axis, TOP_Y - 7, axis, GROUND_Y + 4);
        for (Map.Entry<Integer, Double> row : rows.tailMap(0).entrySet()) {
            paintLayer(row.getKey(), row.getValue(), pairs);
        }
        paintDipole();
        sheet.width(dimensions.of("period").text(), axis - PERIOD / 2, axis + PERIOD / 2, TOP_Y - 2, TOP_Y - 12);
        sheet.beside("Period", axis - PERIOD / 2 - 1, TOP_Y - 12, -1, 0);
        sheet.arrow(axis - reach - 6, TOP_Y - 6, axis - reach - 0.7 * DOT_RADIUS, TOP_Y - 0.7 * DOT_RADIUS);
        sheet.beside(drawing.wireDiameter(), axis - reach - 6, TOP_Y - 6, -1, 0);
        sheet.height(twoLines(dimensions.of("first")), y(0), GROUND_Y, axis - reach - 3, axis - reach - 8);
        if (wires.layers() > 1) {
            String count = wires.layers() > 2 ? (wires.layers() - 1) + " × " : "";
            sheet.height(count + twoLines(dimensions.of("spacing")), TOP_Y, y(0), axis - reach - 3, axis - reach - 8);
        }
        sheet.beside("The dipole is midway between two wires.", axis, GROUND_Y + 4, 0, 1);
    }

    private static String twoLines(Dimension dimension) {
        return (dimension.nominal() + "\n" + dimension.tolerance()).strip();
    }

    private void paintLayer(int layer, double y, int pairs) {
        boolean followsGap = !rows.containsKey(layer - 1);
        for (int index = -pairs; index < pairs; index++) {
            double x = axis + (index + 0.5) * PERIOD;
            sheet.dot(DrawingRole.WIRE, x, y, DOT_RADIUS);
            if (followsGap) {
                double middle = (y + y(rows.headMap(layer).lastKey())) / 2;
                IntStream.rangeClosed(-1, 1).forEach(i -> sheet.dot(DrawingRole.DIMENSION, x, middle + 1.2 * i, 0.2));
            }
        }
        level(drawing.height(wires.heightMetres(layer)) + ", layer " + (layer + 1), y, (pairs - 0.5) * PERIOD + 2);
    }

    private void paintDipole() {
        double y = y(aboveDipole);
        if (isLevelWithDipole(aboveDipole)) {
            sheet.beside("and dipole", axis + LABEL_OFFSET, y + 3.9, 1, 0);
        } else {
            y = (y + y(aboveDipole - 1)) / 2;
            level(dimensions.of(Dimensions.DIPOLE_HEIGHT).nominal() + ", dipole", y, 2);
        }
        sheet.dot(DrawingRole.DIPOLE, axis, y, 1.2 * DOT_RADIUS);
    }

    /** A height above the ground, at the end of a line that starts some way from the axis. */
    private void level(String text, double y, double from) {
        double end = axis + LABEL_OFFSET;
        sheet.line(DrawingRole.DIMENSION, axis + from, y, end, y);
        sheet.beside(text, end, y, 1, 0);
    }
}

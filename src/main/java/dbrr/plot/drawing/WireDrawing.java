package dbrr.plot.drawing;

import static dbrr.plot.drawing.ScaledViews.AXIS_X;
import static dbrr.plot.drawing.ScaledViews.MIN_PITCH;
import static dbrr.plot.drawing.ScaledViews.TOP_CENTRE_Y;

import dbrr.report.workshop.Dimension;
import dbrr.report.workshop.Dimensions;
import dbrr.report.workshop.SizedDesign;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.text.Metal;
import dbrr.text.Typeset;
import java.util.List;

/** The drawing of a disc of wires: views to scale on the left; the detail, the heights and the notes on the right. */
record WireDrawing(WireDisc disc, Dimensions dimensions) {
    private static final double HEIGHTS_TOP = 86;
    private static final double ROW = 3.7;
    private static final double LAYER_WIDTH = 9;
    private static final int COLUMNS = 4;
    private static final double MIN_DOT_RADIUS = 0.25;

    void paint(Sheet sheet) {
        ScaledViews views = new ScaledViews(sheet, disc.design(), dimensions);
        top(sheet, views);
        side(sheet, views);
        new CentreDetail(sheet, this).paint();
        sheet.notes("Wire antenna for " + Typeset.frequency(disc.design().frequencyHz(), 6), heights(sheet), notes());
    }

    /** Returns a height above the ground in millimetres, to the decimal place of the first layer's. */
    String height(double metres) {
        return dimensions.of("first").rounded(1000 * metres);
    }

    String wireDiameter() {
        return "Ø " + dimensions.of("radius").times(2).text();
    }

    private void top(Sheet sheet, ScaledViews views) {
        int stride = (int) Math.ceil(MIN_PITCH / (views.topScale * disc.wires().periodMetres()));
        for (int index = stride / 2; index < disc.pairs(); index += stride) {
            double x = views.topScale * disc.offsetMetres(index);
            double half = views.topScale * disc.lengthMetres(index) / 2;
            sheet.line(DrawingRole.WIRE, AXIS_X - x, TOP_CENTRE_Y - half, AXIS_X - x, TOP_CENTRE_Y + half);
            sheet.line(DrawingRole.WIRE, AXIS_X + x, TOP_CENTRE_Y - half, AXIS_X + x, TOP_CENTRE_Y + half);
        }
        views.top(
                stride > 1 ? ", with one wire in " + stride + " drawn" : "",
                disc.wires().dipole().map(Dipole::lengthMetres).orElse(0.0));
    }

    private void side(Sheet sheet, ScaledViews views) {
        Wires wires = disc.wires();
        double scale = views.sideScale;
        boolean dotted = scale * wires.periodMetres() >= MIN_PITCH;
        double dot = Math.max(MIN_DOT_RADIUS, scale * wires.radiusMetres());
        for (int layer = 0; layer < wires.layers(); layer++) {
            double y = views.groundY - scale * wires.heightMetres(layer);
            if (dotted) {
                for (int pair = 0; pair < disc.pairs(); pair++) {
                    sheet.dot(DrawingRole.WIRE, AXIS_X - scale * disc.offsetMetres(pair), y, dot);
                    sheet.dot(DrawingRole.WIRE, AXIS_X + scale * disc.offsetMetres(pair), y, dot);
                }
            } else {
                double reach = scale * disc.offsetMetres(disc.pairs() - 1);
                sheet.line(DrawingRole.WIRE, AXIS_X - reach, y, AXIS_X + reach, y);
            }
        }
        views.side(dotted ? "" : ", with each layer drawn as a line", "(" + height(wires.thicknessMetres()) + ")");
    }

    /** Writes the table of the layers' heights, and returns where it ends. */
    private double heights(Sheet sheet) {
        Wires wires = disc.wires();
        sheet.section("Heights of the wires' axes above the ground", HEIGHTS_TOP);
        int rows = (wires.layers() + COLUMNS - 1) / COLUMNS;
        for (int layer = 0; layer < wires.layers(); layer++) {
            int column = layer / rows;
            double x = Sheet.COLUMN_LEFT + column * Sheet.COLUMN_WIDTH / COLUMNS;
            if (layer % rows == 0) {
                row(sheet, x, 0, "Layer", "Height");
            }
            row(sheet, x, 1 + layer % rows, Integer.toString(layer + 1), height(wires.heightMetres(layer)));
        }
        return HEIGHTS_TOP + 12 + ROW * rows;
    }

    private static void row(Sheet sheet, double x, int row, String layer, String height) {
        double y = HEIGHTS_TOP + 9 + ROW * row;
        sheet.beside(layer, x + LAYER_WIDTH, y, -1, 0);
        sheet.beside(height, x + LAYER_WIDTH + 1, y, 1, 0);
    }

    private List<String> notes() {
        String metal = Double.isInfinite(disc.wires().conductivity())
                ? "any good conductor (designed as perfect)"
                : Metal.describe(disc.wires().conductivity());
        return List.of(
                "Wire: " + wireDiameter() + ", " + metal + ".",
                disc.amountOfWire() + (disc.wires().layers() > 1 ? "; " + 2 * disc.pairs() + " to a layer" : "")
                        + ". Each runs from rim to rim, as in the cut list; add extra for fixing it.",
                "Dipole: parallel to the wires, centred on the disc's axis, "
                        + dimensions.of(Dimensions.DIPOLE_HEIGHT).text() + " above the ground. "
                        + disc.wires()
                                .dipole()
                                .map(this::dipole)
                                .orElse("Its length and feed are not part of this design."),
                SizedDesign.GROUND,
                WireDisc.SUPPORTS);
    }

    private String dipole(Dipole dipole) {
        Dimension length = dimensions.of("dipole.length");
        return "Ø " + dimensions.of("dipole.radius").times(2).text() + ", " + length.text()
                + " from end to end, with a gap of about " + Typeset.number(1000 * dipole.gapMetres(), 2) + ". "
                + WireDisc.feeding(dipole)
                + dimensions.expectedS11().map(words -> " " + words).orElse("");
    }
}

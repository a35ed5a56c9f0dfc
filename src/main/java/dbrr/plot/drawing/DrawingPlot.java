package dbrr.plot.drawing;

import dbrr.plot.axis.Area;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Plot;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.text.Metal;
import dbrr.text.Typeset;
import java.util.List;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;

/** The sheet: views to scale on the left; the detail, the layers' heights and the notes on the right. */
final class DrawingPlot extends Plot<DrawingData> {
    private static final double MILLIMETRES_PER_POINT = 25.4 / 72;

    private static final double DIVIDE = 160;
    private static final double LEFT = DIVIDE + 3;
    private static final double COLUMN_WIDTH = Sheet.WIDTH - LEFT - 3;
    private static final double HEIGHTS_TOP = 92;
    private static final double NOTES_TOP = 143;
    private static final double ROW = 3.85;
    private static final double LAYER_WIDTH = 9;
    private static final int ROWS = 10;

    DrawingPlot() {
        super("Drawing", "");
    }

    @Override
    protected void draw(DrawingData data, @Nullable DrawingData before) {
        double units = 1 / (MILLIMETRES_PER_POINT * DrawingData.A4.pointsPerUnit());
        ChartSpec spec = new ChartSpec(ChartSpec.NO_SCALE, ChartSpec.NO_SCALE);
        spec.overCurves = (painter, area) -> painter.from(
                (area.width() - units * Sheet.WIDTH) / 2,
                (area.height() - units * Sheet.HEIGHT) / 2,
                () -> paint(new Sheet(painter, units), data));
        chart.show(spec);
    }

    private static void paint(Sheet sheet, DrawingData data) {
        sheet.box(DrawingRole.BORDER, 0, 0, Sheet.WIDTH, Sheet.HEIGHT);
        sheet.line(DrawingRole.BORDER, DIVIDE, 0, DIVIDE, Sheet.HEIGHT);
        sheet.line(DrawingRole.BORDER, DIVIDE, HEIGHTS_TOP, Sheet.WIDTH, HEIGHTS_TOP);
        sheet.line(DrawingRole.BORDER, DIVIDE, NOTES_TOP, Sheet.WIDTH, NOTES_TOP);
        new ScaledViews(sheet, data).paint();
        new CentreDetail(sheet, data, LEFT).paint();
        heights(sheet, data);
        notes(sheet, data);
    }

    private static void heights(Sheet sheet, DrawingData data) {
        Wires wires = data.disc().wires();
        sheet.heading("Heights of the wires' axes above the ground", LEFT, HEIGHTS_TOP + 4);
        double width = COLUMN_WIDTH * ROWS / Wires.MAX_LAYERS;
        for (int layer = 0; layer < wires.layers(); layer++) {
            int column = layer / ROWS;
            double x = LEFT + column * width;
            if (layer % ROWS == 0) {
                row(sheet, x, 0, "Layer", "Height");
            }
            row(sheet, x, 1 + layer % ROWS, Integer.toString(layer + 1), data.text(wires.heightMetres(layer)));
        }
    }

    private static void row(Sheet sheet, double x, int row, String layer, String height) {
        double y = HEIGHTS_TOP + 9.3 + ROW * row;
        sheet.beside(layer, x + LAYER_WIDTH, y, -1, 0);
        sheet.beside(height, x + LAYER_WIDTH + 1, y, 1, 0);
    }

    private static void notes(Sheet sheet, DrawingData data) {
        WireDisc disc = data.disc();
        sheet.heading(data.caption(), LEFT, NOTES_TOP + 4);
        String metal = Double.isInfinite(disc.wires().conductivity())
                ? "any good conductor (designed as perfect)"
                : Metal.describe(disc.wires().conductivity());
        double y = NOTES_TOP + 7.5;
        for (String note : List.of(
                "Dimensions in mm. The scales hold on A4 at 100 %.",
                "Wire: Ø " + Typeset.plain(disc.wireDiameterMillimetres()) + ", " + metal + ".",
                disc.amountOfWire() + "; " + 2 * disc.pairs()
                        + " to a layer. Each runs from rim to rim, as in the cut list; add what fixing it takes.",
                "Dipole: parallel to the wires, centred on the disc's axis, " + data.text(disc.dipoleHeightMetres())
                        + " above the ground. "
                        + disc.wires()
                                .dipole()
                                .map(dipole -> dipole(dipole, data))
                                .orElse("Its length and feed are not part of this design."),
                WireDisc.GROUND,
                WireDisc.SUPPORTS)) {
            y = sheet.paragraph(note, LEFT, y, COLUMN_WIDTH) + 1;
        }
    }

    private static String dipole(Dipole dipole, DrawingData data) {
        return "Ø " + Typeset.plain(WireDisc.diameterMillimetres(dipole.radiusMetres())) + ", "
                + data.text(dipole.lengthMetres()) + " from end to end, with a gap of " + data.text(dipole.gapMetres())
                + ". " + WireDisc.feeding(dipole);
    }

    @Override
    protected String describe(DrawingData data, Area area, Point2D pixel) {
        return "";
    }
}

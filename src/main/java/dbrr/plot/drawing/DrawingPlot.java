package dbrr.plot.drawing;

import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Plot;
import org.jspecify.annotations.Nullable;

/** Shows a drawing in the middle of its page. */
final class DrawingPlot extends Plot<DrawingData> {
    private static final double MILLIMETRES_PER_POINT = 25.4 / 72;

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
                () -> data.paint(new Sheet(painter, units)));
        chart.show(spec);
    }
}

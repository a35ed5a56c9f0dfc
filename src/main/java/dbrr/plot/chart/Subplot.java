package dbrr.plot.chart;

import dbrr.plot.axis.Scale;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.StyleRole;
import java.util.List;

/**
 * One panel of a {@link ChartSpec#stacked stacked chart}: a quantity with a y axis of its own. Its drawings are given the
 * panel's own area.
 */
public final class Subplot {

    public Scale up;

    /** Later curves lie on top. */
    public List<Curve> curves;

    public ChartSpec.Drawing underCurves = ChartSpec.NOTHING;
    public ChartSpec.Drawing overCurves = ChartSpec.NOTHING;

    public Subplot(Scale up, List<Curve> curves) {
        this.up = up;
        this.curves = curves;
    }

    /** Adds a line across the panel at a level, such as a target's. It lies over the curves and under their marks. */
    public void markLevel(double value, StyleRole role) {
        ChartSpec.Drawing level = (painter, area) -> area.markLevel(painter, role, value);
        overCurves = level.then(overCurves);
    }
}

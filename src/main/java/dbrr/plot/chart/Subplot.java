package dbrr.plot.chart;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import java.util.ArrayList;
import java.util.List;

/**
 * One panel of a {@link ChartSpec#stacked stacked chart}: a quantity with a y axis of its own. Its drawings are given the
 * panel's own area.
 */
public final class Subplot {
    /** A level that is marked by a line across the panel, such as a target. */
    private record Level(double value, StyleRole role) {}

    public Scale up;

    /** Later curves lie on top. */
    public List<Curve> curves;

    public ChartSpec.Drawing underCurves = ChartSpec.NOTHING;
    public ChartSpec.Drawing overCurves = ChartSpec.NOTHING;

    private final List<Level> levels = new ArrayList<>();

    public Subplot(Scale up, List<Curve> curves) {
        this.up = up;
        this.curves = curves;
    }

    /** Marks a level with a line across the panel. The line is left out if the scale does not reach the level. */
    public void markLevel(double value, StyleRole role) {
        levels.add(new Level(value, role));
    }

    void paintOverCurves(Painter painter, Area area) {
        for (Level level : levels) {
            if (up.contains(level.value)) {
                painter.line(level.role, 0, area.y(level.value), area.width(), area.y(level.value));
            }
        }
        overCurves.paint(painter, area);
    }
}

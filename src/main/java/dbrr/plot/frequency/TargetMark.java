package dbrr.plot.frequency;

import dbrr.plot.axis.Area;
import dbrr.plot.chart.Legend;
import dbrr.plot.chart.Subplot;
import dbrr.plot.draw.Painter;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;

/**
 * Draws a target like a limit line on a network analyser: a thin line at its level, and a thick bracket over its band.
 * The directivity's curve must pass above the bracket.
 */
record TargetMark(Target target) {
    private static final double LEG_EM = 0.7;

    Legend.Entry legend() {
        return Legend.Entry.bracket("target " + Typeset.level(target.directivityDbi(), "dBi"), FrequencyRole.TARGET);
    }

    void addTo(Subplot directivity) {
        directivity.markLevel(target.directivityDbi(), FrequencyRole.TARGET_LEVEL);
        directivity.overCurves = directivity.overCurves.then(this::paintBand);
    }

    private void paintBand(Painter painter, Area area) {
        if (!area.up().contains(target.directivityDbi())) {
            return;
        }
        double y = area.y(target.directivityDbi());
        double left = area.x(area.across().clamp(target.lowHz()));
        double right = area.x(area.across().clamp(target.highHz()));
        if (left < right) {
            painter.line(FrequencyRole.TARGET, left, y, right, y);
        }
        for (double edgeHz : new double[] {target.lowHz(), target.highHz()}) {
            if (area.across().contains(edgeHz)) {
                painter.line(FrequencyRole.TARGET, area.x(edgeHz), y, area.x(edgeHz), y + LEG_EM * painter.em());
            }
        }
    }
}

package dbrr.plot.dispersion;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.axis.Ticks;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.TextBox;
import dbrr.solver.mode.Dispersion;
import dbrr.text.Typeset;
import java.util.stream.IntStream;

/** The frequencies that go with an axis of h/λ₁, for a slab of fixed thickness whose material is dispersive. */
final class FrequencyRuler {
    /** Room for a label such as "20.25 GHz" and a gap. */
    private static final double LABEL_EMS = 7;

    /** Ticks are round numbers, so this shows all their digits and none of their rounding. */
    private static final int TICK_DIGITS = 13;

    private final double[] ratios;
    private final double[] frequencies;

    FrequencyRuler(Dispersion dispersion) {
        int[] known = IntStream.range(0, dispersion.size())
                .filter(i -> !Double.isNaN(dispersion.frequencyHz(i)))
                .toArray();
        ratios = IntStream.of(known).mapToDouble(dispersion::position).toArray();
        frequencies = IntStream.of(known).mapToDouble(dispersion::frequencyHz).toArray();
    }

    /** Tells whether the materials cover some of the axis. */
    boolean hasRange() {
        return ratios.length > 1 && frequencies[0] != frequencies[ratios.length - 1];
    }

    /** Returns the frequency at an h/λ₁, or the nearest that is covered, without digits that a pointer cannot have meant. */
    double pickAt(double hOverLambda1, double hertzPerPixel) {
        double covered = Math.max(ratios[0], Math.min(ratios[ratios.length - 1], hOverLambda1));
        double hertz = interpolate(ratios, frequencies, covered);
        double rounded = Typeset.round(hertz, 3 + (int) Math.min(14, Math.max(0, Math.log10(hertz / hertzPerPixel))))
                .doubleValue();
        return Double.isNaN(interpolate(frequencies, ratios, rounded)) ? hertz : rounded;
    }

    /** Returns |df / d(h/λ₁)|. */
    double slopeAt(double hOverLambda1) {
        int above = 1;
        while (above < ratios.length - 1 && ratios[above] < hOverLambda1) {
            above++;
        }
        // Two neighbours can be a rounding apart, so the chord takes in a third point.
        int below = Math.max(0, above - 2);
        return Math.abs(frequencies[above] - frequencies[below]) / (ratios[above] - ratios[below]);
    }

    /** The frequency falls as h/λ₁ grows in a slab of negative index, so {@code from} may run either way. */
    private static double interpolate(double[] from, double[] to, double value) {
        for (int i = 1; i < from.length; i++) {
            if ((from[i - 1] - value) * (from[i] - value) <= 0 && from[i] != from[i - 1]) {
                return to[i - 1] + (to[i] - to[i - 1]) * (value - from[i - 1]) / (from[i] - from[i - 1]);
            }
        }
        return Double.NaN;
    }

    /** Marks round frequencies along the top of the plot, whose cursor is at a pixel across it. */
    void paint(Painter painter, Area area, double cursor) {
        double first = frequencies[0];
        double last = frequencies[frequencies.length - 1];
        double length = area.x(ratios[ratios.length - 1]) - area.x(ratios[0]);
        double em = painter.em();
        TextBox before = TextBox.blank(Double.NEGATIVE_INFINITY, 0, 0, 0);
        Ticks ticks = new Ticks(Scale.frequency(Math.min(first, last), Math.max(first, last)));
        for (Ticks.Tick tick : ticks.along(length, text -> LABEL_EMS * em)) {
            double x = painter.snap(area.x(interpolate(frequencies, ratios, tick.value())));
            TextBox label = painter.styles()
                    .box(Typeset.frequency(tick.value(), TICK_DIGITS), ChartRole.LABEL)
                    .beside(x, em / 2, 0, 1, 1);
            if (label.isInside(area.width(), area.height()) && !label.overlaps(before, em)) {
                painter.line(ChartRole.FRAME, x, 0, x, em / 2);
                // The cursor stops well short of a label, or it would seem to strike through it.
                if (Math.abs(cursor - x) < label.width() / 2) {
                    painter.rectangle(
                            ChartRole.PAPER, x - label.width() / 2, em / 2, label.width(), label.height() + em / 3);
                }
                painter.writeWithHalo(label);
                before = label;
            }
        }
    }
}

package dbrr.plot.study;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.chart.Legend;
import dbrr.plot.chart.Subplot;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.Marker;
import dbrr.plot.draw.Painter;
import dbrr.report.PlottedFigure;
import dbrr.report.study.SolvedPoint;
import dbrr.solver.radiation.Target;
import dbrr.text.AxisUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The y axis of one figure in a stacked chart, with the unit and the scale that suit its numbers. */
final class FigurePanel {
    /** Numbers that span a greater ratio than this are easier to read on a logarithmic scale. */
    private static final double LOG_RATIO = 30;

    /** A curve that varies by less than these is drawn as nearly flat, and not magnified. */
    private static final double MIN_SPAN_DB = 1;

    private static final double MIN_RELATIVE_SPAN = 0.02;

    /** Nulls go no further than this below the peak, in decibels or as a ratio. */
    private static final double DEEPEST_DB = 50;

    private static final double DEEPEST_RATIO = 1e-8;

    /** The least ratio between an end of a logarithmic axis and the nearest number. */
    private static final double LOG_MARGIN = 1.05;

    final Subplot subplot;
    private final AxisUnit unit;
    private final boolean hasLevel;

    /** @param numbers all that the panel must hold, as in CSV */
    FigurePanel(PlottedFigure figure, DoubleStream numbers, Optional<Target> target) {
        OptionalDouble level = target.map(figure::levelOf).orElse(OptionalDouble.empty());
        double[] sorted = DoubleStream.concat(numbers, level.stream())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        unit = figure.axisUnit(sorted.length == 0 ? 1 : sorted[sorted.length / 4]);
        double low = sorted.length == 0 ? 0 : unit.number(sorted[0]);
        double high = sorted.length == 0 ? 1 : unit.number(sorted[sorted.length - 1]);
        subplot = new Subplot(scale(figure, low, high, unit.symbol()), List.of());
        hasLevel = level.isPresent();
        level.ifPresent(value -> subplot.markLevel(unit.number(value), StudyRole.TARGET_LEVEL));
    }

    private static Scale scale(PlottedFigure figure, double low, double high, String unit) {
        String[] names = figure.titles().toArray(String[]::new);
        if (figure.isInDecibels()) {
            return Scale.holding(Math.max(low, high - DEEPEST_DB), high, MIN_SPAN_DB, unit, names);
        }
        if (low > 0 && high > LOG_RATIO * low) {
            // Ends at whole half-decades leave the axis enough round ticks, and stay still while points arrive.
            double bottom = Math.floor(2 * Math.log10(Math.max(low, DEEPEST_RATIO * high) / LOG_MARGIN)) / 2;
            double top = Math.ceil(2 * Math.log10(high * LOG_MARGIN)) / 2;
            return Scale.log(Math.pow(10, bottom), Math.pow(10, top), unit, names);
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        Scale scale = Scale.holding(low, high, size == 0 ? 1 : MIN_RELATIVE_SPAN * size, unit, names);
        return low >= 0 && scale.min() < 0 ? scale.between(0, scale.max()) : scale;
    }

    /** Returns the figures as the start of a sentence: "Directivity, gain and bandwidth". */
    static String titles(List<PlottedFigure> figures) {
        StringBuilder words = new StringBuilder(figures.get(0).title());
        for (int i = 1; i < figures.size(); i++) {

            words.append(i == figures.size() - 1 ? " and " : ", ")
                    .append(inSentence(figures.get(i).title()));
        }
        return words.toString();
    }

    static String inSentence(String title) {
        return title.substring(0, 1).toLowerCase(Locale.ROOT) + title.substring(1);
    }

    /** Returns the key of the target's levels, if any of the panels has one. */
    static Optional<Legend.Entry> targetKey(List<FigurePanel> panels) {
        return panels.stream()
                .filter(panel -> panel.hasLevel)
                .findAny()
                .map(any -> Legend.Entry.line("target", StudyRole.TARGET_LEVEL));
    }

    /** Returns where on the axis a point's column lies, or NaN if it has no number there. */
    double y(SolvedPoint point, PlottedFigure.Column column) {
        return unit.number(point.number(column.name()));
    }

    /** A point between two gaps has no line to show it, and a whole number has no values between its points. */
    static void markPoints(Painter painter, Area area, Curve curve, boolean everyOne) {
        for (int i = 0; i < curve.size(); i++) {
            boolean alone =
                    (i == 0 || Double.isNaN(curve.y(i - 1))) && (i == curve.size() - 1 || Double.isNaN(curve.y(i + 1)));
            if (alone || everyOne) {
                area.mark(painter, Marker.CIRCLE, curve.role(), curve.x(i), curve.y(i));
            }
        }
    }
}

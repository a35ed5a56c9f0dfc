package dbrr.io.table;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.TableWarning;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Values against frequency, each with the line that it came from.
 *
 * @param points at least one, in order of frequency
 * @param label the column that they came from, if there is one
 * @param isAgainstWavelength whether to interpolate in wavelength, as the file's writer would
 */
record Curve(List<Point> points, String label, boolean isAgainstWavelength) {
    record Point(double hertz, Complex value, int line) {}

    /** More ranges than this would be a list that nobody reads, so one warning spans them. */
    private static final int MAX_RANGES = 5;

    Point first() {
        return points.get(0);
    }

    Point last() {
        return points.get(points.size() - 1);
    }

    List<Double> frequencies() {
        return points.stream().map(Point::hertz).toList();
    }

    boolean hasGridOf(Curve other) {
        return points.size() == other.points.size()
                && IntStream.range(0, points.size())
                        .allMatch(i ->
                                points.get(i).hertz() == other.points.get(i).hertz());
    }

    /** The frequencies of all the curves, each once and in order. */
    static DoubleStream grid(List<Curve> curves) {
        double[] all = curves.stream()
                .flatMap(curve -> curve.points.stream())
                .mapToDouble(Point::hertz)
                .sorted()
                .toArray();
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] > all[i - 1])
                .mapToDouble(i -> all[i]);
    }

    private Curve on(double[] grid) {
        return new Curve(DoubleStream.of(grid).mapToObj(this::at).toList(), label, isAgainstWavelength);
    }

    boolean covers(double hertz) {
        return hertz >= first().hertz() && hertz <= last().hertz();
    }

    /** The first point at or above a frequency, or else the last. */
    int indexAbove(double hertz) {
        int found = Collections.binarySearch(
                points, new Point(hertz, Complex.ZERO, 0), Comparator.comparingDouble(Point::hertz));
        return Math.min(points.size() - 1, found >= 0 ? found : -found - 1);
    }

    /** Interpolated linearly, at a frequency that it covers. */
    Point at(double hertz) {
        int index = indexAbove(hertz);
        Point above = points.get(index);
        if (above.hertz() == hertz) {
            return above;
        }
        Point below = points.get(index - 1);
        double share = (hertz - below.hertz()) / (above.hertz() - below.hertz());
        Complex step = above.value().subtract(below.value());
        return new Point(
                hertz,
                below.value().add(step.multiply(isAgainstWavelength ? share * above.hertz() / hertz : share)),
                above.line());
    }

    Curve map(Function<Point, Complex> value) {
        return new Curve(
                points.stream()
                        .map(point -> new Point(point.hertz(), value.apply(point), point.line()))
                        .toList(),
                label,
                isAgainstWavelength);
    }

    /** Joins two curves at the frequencies of both, where they overlap. Lines and label are the other's. */
    Curve join(Curve other, BinaryOperator<Complex> value) {
        Curve mine = this;
        Curve theirs = other;
        if (!hasGridOf(other)) {
            double[] grid = grid(List.of(this, other))
                    .filter(hertz -> covers(hertz) && other.covers(hertz))
                    .toArray();
            mine = on(grid);
            theirs = other.on(grid);
        }
        List<Point> joined = new ArrayList<>();
        for (int i = 0; i < mine.points.size(); i++) {
            Point point = theirs.points.get(i);
            joined.add(new Point(point.hertz(), value.apply(mine.points.get(i).value(), point.value()), point.line()));
        }
        if (joined.isEmpty()) {
            throw new InvalidInputException(label + ", and " + other.label + ", have no frequencies in common.");
        }
        return new Curve(joined, other.label, isAgainstWavelength);
    }

    /** For example, "from 1 GHz to 2 GHz" or "at 1 GHz". */
    String range(int from, int to) {
        String start = Typeset.frequency(points.get(from).hertz());
        return from == to
                ? "at " + start
                : "from " + start + " to " + Typeset.frequency(points.get(to).hertz());
    }

    /**
     * A warning for each run of marked points. It holds up to their neighbours, since values between are interpolated.
     *
     * @param text makes the sentence from words such as "from 1 GHz to 2 GHz"
     */
    List<TableWarning> warnings(BitSet marked, UnaryOperator<String> text) {
        List<TableWarning> warnings = new ArrayList<>();
        for (int from = marked.nextSetBit(0); from >= 0; from = marked.nextSetBit(marked.nextClearBit(from))) {
            if (warnings.size() == MAX_RANGES) {
                int start = marked.nextSetBit(0);
                int end = marked.length() - 1;
                return List.of(warning(start, end, text.apply("in places " + range(start, end))));
            }
            int to = marked.nextClearBit(from) - 1;
            warnings.add(warning(from, to, text.apply(range(from, to))));
        }
        return warnings;
    }

    /** It runs past the ends of the table, which a design's frequency may miss by a rounding. */
    private TableWarning warning(int from, int to, String text) {
        return new TableWarning(
                from == 0 ? 0 : Math.nextUp(points.get(from - 1).hertz()),
                to == points.size() - 1
                        ? 2 * last().hertz()
                        : Math.nextDown(points.get(to + 1).hertz()),
                text);
    }

    /** A warning for all its frequencies. */
    TableWarning warning(String text) {
        return warning(0, points.size() - 1, text);
    }
}

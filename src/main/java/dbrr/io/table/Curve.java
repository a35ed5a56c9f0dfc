package dbrr.io.table;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.TableWarning;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Values at one or more frequencies in order, each with the line that it came from. A table may have a million. */
final class Curve {
    record Point(double hertz, Complex value, int line) {}

    /** Collects points, up to a number that is known beforehand. */
    static final class Builder {
        private final double[] hertz;
        private final double[] real;
        private final double[] imaginary;
        private final int[] lines;
        private int size;

        Builder(int most) {
            hertz = new double[most];
            real = new double[most];
            imaginary = new double[most];
            lines = new int[most];
        }

        void add(Point point) {
            hertz[size] = point.hertz();
            real[size] = point.value().getReal();
            imaginary[size] = point.value().getImaginary();
            lines[size++] = point.line();
        }

        int size() {
            return size;
        }

        /**
         * Ends the collecting.
         *
         * @param label the column that the values came from, if there is one
         * @param isAgainstWavelength whether to interpolate in wavelength, as the file's writer would
         */
        Curve build(String label, boolean isAgainstWavelength) {
            int[] used = size == lines.length ? lines : Arrays.copyOf(lines, size);
            return new Curve(filled(hertz), filled(real), filled(imaginary), used, label, isAgainstWavelength);
        }

        private double[] filled(double[] array) {
            return size == array.length ? array : Arrays.copyOf(array, size);
        }
    }

    /** More ranges than this would be a list that nobody reads, so one warning spans them. */
    private static final int MAX_RANGES = 5;

    private final double[] frequencies;
    private final double[] real;
    private final double[] imaginary;
    private final int[] lines;
    private final String label;
    private final boolean isAgainstWavelength;

    private Curve(
            double[] frequencies,
            double[] real,
            double[] imaginary,
            int[] lines,
            String label,
            boolean isAgainstWavelength) {
        this.frequencies = frequencies;
        this.real = real;
        this.imaginary = imaginary;
        this.lines = lines;
        this.label = label;
        this.isAgainstWavelength = isAgainstWavelength;
    }

    String label() {
        return label;
    }

    int size() {
        return frequencies.length;
    }

    /** Returns the array itself, which the caller must not change. */
    double[] frequencies() {
        return frequencies;
    }

    Point point(int index) {
        return new Point(frequencies[index], new Complex(real[index], imaginary[index]), lines[index]);
    }

    Stream<Point> points() {
        return IntStream.range(0, size()).mapToObj(this::point);
    }

    Point first() {
        return point(0);
    }

    Point last() {
        return point(size() - 1);
    }

    boolean hasGridOf(Curve other) {
        return Arrays.equals(frequencies, other.frequencies);
    }

    /** The frequencies of all the curves, each once and in order. */
    static DoubleStream grid(List<Curve> curves) {
        if (!curves.isEmpty() && curves.stream().allMatch(curves.get(0)::hasGridOf)) {
            return DoubleStream.of(curves.get(0).frequencies);
        }
        double[] all = curves.stream()
                .flatMapToDouble(curve -> DoubleStream.of(curve.frequencies))
                .toArray();
        Arrays.sort(all);
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] > all[i - 1])
                .mapToDouble(i -> all[i]);
    }

    /** Interpolated at frequencies that it covers. */
    Curve on(double[] grid) {
        Builder points = new Builder(grid.length);
        DoubleStream.of(grid).mapToObj(this::at).forEach(points::add);
        return points.build(label, isAgainstWavelength);
    }

    boolean covers(double hertz) {
        return hertz >= frequencies[0] && hertz <= frequencies[size() - 1];
    }

    /** The first point at or above a frequency, or else the last. */
    int indexAbove(double hertz) {
        int found = Arrays.binarySearch(frequencies, hertz);
        return Math.min(size() - 1, found >= 0 ? found : -found - 1);
    }

    /** Interpolated linearly, at a frequency that it covers. */
    Point at(double hertz) {
        int index = indexAbove(hertz);
        Point above = point(index);
        if (above.hertz() == hertz) {
            return above;
        }
        Point below = point(index - 1);
        double share = (hertz - below.hertz()) / (above.hertz() - below.hertz());
        Complex step = above.value().subtract(below.value());
        return new Point(
                hertz,
                below.value().add(step.multiply(isAgainstWavelength ? share * above.hertz() / hertz : share)),
                above.line());
    }

    Curve map(Function<Point, Complex> value) {
        return withValues(index -> value.apply(point(index)), isAgainstWavelength);
    }

    private Curve withValues(IntFunction<Complex> valueAt, boolean againstWavelength) {
        double[] newReal = new double[size()];
        double[] newImaginary = new double[size()];
        for (int i = 0; i < size(); i++) {
            Complex value = valueAt.apply(i);
            newReal[i] = value.getReal();
            newImaginary[i] = value.getImaginary();
        }
        return new Curve(frequencies, newReal, newImaginary, lines, label, againstWavelength);
    }

    /** Joins two curves at the frequencies of both, where they overlap. Lines and label are the other's. */
    Curve join(Curve other, BinaryOperator<Complex> value) {
        if (hasGridOf(other)) {
            return other.withValues(
                    i -> value.apply(point(i).value(), other.point(i).value()), isAgainstWavelength);
        }
        double[] grid = grid(List.of(this, other))
                .filter(hertz -> covers(hertz) && other.covers(hertz))
                .toArray();
        if (grid.length == 0) {
            throw new InvalidInputException(label + ", and " + other.label + ", have no frequencies in common.");
        }
        return on(grid).join(other.on(grid), value);
    }

    /** For example, "from 1 GHz to 2 GHz" or "at 1 GHz". */
    String range(int from, int to) {
        String start = Typeset.frequency(point(from).hertz());
        return from == to
                ? "at " + start
                : "from " + start + " to " + Typeset.frequency(point(to).hertz());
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
                from == 0 ? 0 : Math.nextUp(point(from - 1).hertz()),
                to == size() - 1
                        ? 2 * last().hertz()
                        : Math.nextDown(point(to + 1).hertz()),
                text);
    }

    /** A warning for all its frequencies. */
    TableWarning warning(String text) {
        return warning(0, size() - 1, text);
    }
}

package dbrr.io.table;

import dbrr.io.table.ColumnChoice.Use;
import dbrr.io.table.Curve.Point;
import dbrr.io.table.cells.CellNumbers;
import dbrr.io.table.cells.Row;
import dbrr.io.table.column.Meaning;
import dbrr.io.table.column.Meaning.Role;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Reads one column against its axis. */
final class CurveReader {
    /** A design's frequency lies within these. Optical tables often run on into X-rays. */
    private static final double MIN_HZ = 1e3;

    private static final double MAX_HZ = 1e15;

    /** Frequencies that nobody gives in that unit: 1 THz in kHz, 100 THz in MHz, and X-rays in GHz. */
    private static final Map<Unit, Double> ABSURD_HZ = Map.of(Unit.KHZ, 1e12, Unit.MHZ, 1e14, Unit.GHZ, 1e16);

    private static final Pattern MINUS_INFINITY = Pattern.compile("(?i)[-−](?:inf|infinity|∞)");

    private final ColumnChoice choice;
    private final CellNumbers numbers;
    /** Several curves share an axis, whose cells are parsed once. */
    private final Map<Integer, double[]> hertzOfAxis = new HashMap<>();

    private final Set<String> notes = new LinkedHashSet<>();

    CurveReader(ColumnChoice choice) {
        this.choice = choice;
        this.numbers = new CellNumbers(choice.used().stream().map(Use::cells).toList());
        if (numbers.hasDecimalCommas()) {
            notes.add("The numbers have decimal commas.");
        }
    }

    /** What was assumed, dropped or merged in the columns read so far. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    Curve read(Use use) {
        Use axis = choice.axisOf(use);
        Meaning form = axis.column().meaning();
        Unit unit = Unit.named(axis.column().unit().symbol()).orElse(null);
        boolean mayEndEarly = choice.axesBeside(use).count() > 1;
        List<Row> rows = use.cells().rows();
        Curve.Builder points = new Curve.Builder(rows.size());
        int dropped = 0;
        double[] known = hertzOfAxis.computeIfAbsent(axis.cells().index(), index -> new double[rows.size()]);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The import was cancelled.");
            }
            // Curves on different grids leave gaps: side by side at the shorter one's end, n and k anywhere.
            boolean isGap = use.cells().cell(row).isEmpty()
                    && (use.role() == Role.INDEX
                            || (mayEndEarly && axis.cells().cell(row).isEmpty()));
            if (isGap) {
                continue;
            }
            double hertz = known[i] == 0 ? hertz(row, axis, unit) : known[i];
            known[i] = hertz;
            if (form == Meaning.FREQ || (hertz >= MIN_HZ && hertz <= MAX_HZ)) {
                points.add(new Point(hertz, value(row, use), row.line()));
            } else {
                dropped++;
            }
        }
        if (points.size() == 0) {
            throw new InvalidInputException(
                    dropped == 0
                            ? use.label() + " is empty."
                            : "in " + axis.column().unit().symbol() + ", no row of " + axis.label()
                                    + " is from 1 kHz to 1000 THz.");
        }
        if (dropped > 0) {
            notes.add("Rows dropped, which are not from 1 kHz to 1000 THz: " + dropped + ".");
        }
        Curve curve = inOrder(points.build(use.label(), form == Meaning.WAVELENGTH), use, form);
        if (form == Meaning.FREQ) {
            checkRange(curve, axis, unit);
        }
        return curve;
    }

    /** A header often keeps its unit when the numbers below it are in another. */
    private static void checkRange(Curve curve, Use axis, @Nullable Unit unit) {
        boolean isLow = curve.last().hertz() < MIN_HZ;
        boolean isAbsurd =
                unit != null && curve.last().hertz() >= ABSURD_HZ.getOrDefault(unit, Double.POSITIVE_INFINITY);
        if (isLow || isAbsurd || curve.first().hertz() > MAX_HZ) {
            throw new InvalidInputException((unit == null ? "" : "in " + unit.symbol() + ", ") + axis.label()
                    + " runs " + curve.range(0, curve.size() - 1) + ", so its unit seems wrong"
                    + (isLow || curve.last().hertz() > MAX_HZ ? ": a design is from 1 kHz to 1000 THz." : ".")
                    + (isLow || unit == Unit.HZ ? "" : " The numbers may be in Hz.")
                    + " Correct the unit in the file, or where you say what the columns hold (--columns).");
        }
    }

    private double hertz(Row row, Use axis, @Nullable Unit unit) {
        Meaning form = axis.column().meaning();
        double value = form == Meaning.FREQ
                ? numbers.frequencyHz(row, axis.cells(), unit)
                : axis.column().unit().toBase(numbers.real(row, axis.cells()));
        if (value < 0) {
            throw new InvalidInputException("line " + row.line() + ", " + axis.label() + ": "
                    + Messages.quote(axis.cells().cell(row)) + " is negative.");
        }
        return switch (form) {
            case OMEGA -> value / (2 * Math.PI);
            case WAVELENGTH -> Constants.SPEED_OF_LIGHT / value;
            case ENERGY -> value * Constants.HERTZ_PER_ELECTRONVOLT;
            case WAVENUMBER -> value * Constants.SPEED_OF_LIGHT;
            default -> value;
        };
    }

    private Complex value(Row row, Use use) {
        if (use.role() == Role.COMPLEX
                || use.role() == Role.S_COMPLEX
                || use.column().meaning() == Meaning.N) {
            return numbers.complex(row, use.cells());
        }
        // Programs write the decibels of an exact zero so.
        if (use.role() == Role.S_DECIBELS
                && MINUS_INFINITY.matcher(use.cells().cell(row)).matches()) {
            return new Complex(Double.NEGATIVE_INFINITY);
        }
        double value = numbers.real(row, use.cells());
        return new Complex(
                use.cells().cell(row).endsWith("%")
                        ? value
                        : use.column().unit().toBase(value));
    }

    /**
     * Sorts the rows and merges repeated ones. Optical tables round their wavelengths, so that neighbours may fall
     * together; these are averaged. An analyser measures twice where two segments of a sweep meet; the first is kept.
     * Any other repeated frequency, or a repeat of half the rows, is rather a second sample.
     */
    private Curve inOrder(Curve given, Use use, Meaning form) {
        double[] hertz = given.frequencies();
        int size = given.size();
        if (IntStream.range(1, size).allMatch(i -> hertz[i] > hertz[i - 1])) {
            return given;
        }
        int[] order = order(hertz);
        int repeats = (int) IntStream.range(1, size)
                .filter(i -> hertz[order[i]] == hertz[order[i - 1]])
                .count();
        boolean keepsFirst = use.role().isScattering();
        boolean mayDiffer = (form != Meaning.FREQ || keepsFirst) && 2 * repeats < size;
        Curve.Builder points = new Curve.Builder(size - repeats);
        Point mean = given.point(order[0]);
        int count = 1;
        for (int i = 1; i < size; i++) {
            Point point = given.point(order[i]);
            if (point.hertz() > mean.hertz()) {
                points.add(mean);
                mean = point;
                count = 1;
            } else if (!mayDiffer && !mean.value().equals(point.value())) {
                throw new InvalidInputException("line " + point.line() + " repeats the frequency "
                        + Numbers.frequencyText(point.hertz()) + " of line " + mean.line() + ". Keep one of them.");
            } else if (!keepsFirst) {
                Complex step = point.value().subtract(mean.value()).divide(++count);
                mean = new Point(mean.hertz(), mean.value().add(step), mean.line());
            }
        }
        points.add(mean);
        if (repeats > 0) {
            notes.add((keepsFirst
                            ? "Rows dropped, which repeat a frequency: "
                            : "Rows merged with another at the same frequency, by their mean: ")
                    + repeats + ".");
        }
        return points.build(use.label(), form == Meaning.WAVELENGTH);
    }

    /** The indices of the values from the least up. Sorting a million boxed indices would take more of the memory. */
    private static int[] order(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        long[] keys = new long[values.length];
        // A search finds the same place for equal values, so their own indices keep them in order.
        Arrays.setAll(keys, i -> (long) Arrays.binarySearch(sorted, values[i]) << Integer.SIZE | i);
        Arrays.sort(keys);
        return LongStream.of(keys).mapToInt(key -> (int) key).toArray();
    }
}

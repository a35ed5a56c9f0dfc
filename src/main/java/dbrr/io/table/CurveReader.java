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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Reads one column against its axis. */
final class CurveReader {
    /** A design's frequency lies within these. Optical tables often run on into X-rays. */
    private static final double MIN_HZ = 1e3;

    private static final double MAX_HZ = 1e15;

    private final ColumnChoice choice;
    private final CellNumbers numbers;
    /** Several curves share an axis, whose cells are parsed once. */
    private final Map<Integer, Double[]> hertzOfAxis = new HashMap<>();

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
        List<Point> points = new ArrayList<>();
        int dropped = 0;
        List<Row> rows = use.cells().rows();
        Double[] known = hertzOfAxis.computeIfAbsent(axis.cells().index(), index -> new Double[rows.size()]);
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
            double hertz = known[i] == null ? hertz(row, axis, unit) : known[i];
            known[i] = hertz;
            if (form == Meaning.FREQ || (hertz >= MIN_HZ && hertz <= MAX_HZ)) {
                points.add(new Point(hertz, value(row, use), row.line()));
            } else {
                dropped++;
            }
        }
        if (points.isEmpty()) {
            throw new InvalidInputException(
                    dropped == 0
                            ? use.label() + " is empty."
                            : "in " + axis.column().unit().symbol() + ", no row of " + axis.label()
                                    + " is from 1 kHz to 1000 THz.");
        }
        if (dropped > 0) {
            notes.add("Rows dropped, which are not from 1 kHz to 1000 THz: " + dropped + ".");
        }
        points.sort(Comparator.comparingDouble(Point::hertz));
        return new Curve(withoutRepeats(points, form), use.label(), form == Meaning.WAVELENGTH);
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
        if (use.role() == Role.COMPLEX || use.column().meaning() == Meaning.N) {
            return numbers.complex(row, use.cells());
        }
        double value = numbers.real(row, use.cells());
        return new Complex(
                use.cells().cell(row).endsWith("%")
                        ? value
                        : use.column().unit().toBase(value));
    }

    /**
     * Optical tables round their wavelengths, so that neighbours may fall together; these are averaged. A repeated
     * frequency, or a repeat of half the rows, is rather a second sample.
     */
    private List<Point> withoutRepeats(List<Point> sorted, Meaning form) {
        long distinct = IntStream.range(0, sorted.size())
                .filter(i -> i == 0 || sorted.get(i).hertz() > sorted.get(i - 1).hertz())
                .count();
        boolean mayAverage = form != Meaning.FREQ && 2 * distinct > sorted.size();
        List<Point> points = new ArrayList<>();
        int count = 1;
        for (Point point : sorted) {
            int last = points.size() - 1;
            if (last < 0 || points.get(last).hertz() < point.hertz()) {
                points.add(point);
                count = 1;
                continue;
            }
            Point mean = points.get(last);
            if (!mayAverage && !mean.value().equals(point.value())) {
                throw new InvalidInputException("line " + point.line() + " repeats the frequency "
                        + Numbers.frequencyText(point.hertz()) + " of line " + mean.line() + ". Keep one of them.");
            }
            Complex step = point.value().subtract(mean.value()).divide(++count);
            points.set(last, new Point(mean.hertz(), mean.value().add(step), mean.line()));
        }
        if (distinct < sorted.size()) {
            notes.add("Rows merged with another at the same frequency, by their mean: " + (sorted.size() - distinct)
                    + ".");
        }
        return points;
    }
}

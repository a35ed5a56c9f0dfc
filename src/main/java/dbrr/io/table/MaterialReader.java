package dbrr.io.table;

import dbrr.io.table.ColumnChoice.Source;
import dbrr.io.table.ColumnChoice.Use;
import dbrr.io.table.Curve.Point;
import dbrr.io.table.cells.CellColumn;
import dbrr.io.table.cells.CellNumbers;
import dbrr.io.table.cells.Row;
import dbrr.io.table.column.ColumnUnit;
import dbrr.io.table.column.Meaning;
import dbrr.io.table.column.Meaning.Role;
import dbrr.io.table.column.Parameter;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.TableWarning;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Makes ε and μ from the chosen columns. Until the last step, imaginary parts have the file's own sign. */
final class MaterialReader {
    /** Two forms of one loss, each printed to two digits, agree to within this ratio. */
    private static final double SAME_LOSS = 1.1;

    private final String name;
    private final ColumnChoice choice;
    private final TableComments comments;
    private final CurveReader reader;
    private final List<String> notes = new ArrayList<>();
    private final Map<Parameter, Curve> curves = new EnumMap<>(Parameter.class);

    MaterialReader(String name, ColumnChoice choice, TableComments comments) {
        this.name = name;
        this.choice = choice;
        this.comments = comments;
        this.reader = new CurveReader(choice);
    }

    ImportedMaterial read(List<String> fileNotes) {
        notes.addAll(fileNotes);
        List<Use> used = choice.used();
        choice.sources().forEach(source -> curves.put(source.parameter(), read(source)));
        used.stream().filter(use -> use.role() == Role.AXIS).forEach(axis -> notes.add(axis.description()));
        notes.addAll(reader.notes());
        notes.addAll(choice.unusedNote());

        int sign = comments.positiveIsLoss() ? 1 : lossSign();
        if (curves.values().stream().anyMatch(MaterialReader::hasLoss)) {
            notes.add((sign > 0 ? "Positive" : "Negative") + " imaginary parts mean loss.");
        }
        curves.replaceAll((parameter, curve) -> scaleImaginary(curve, -sign));
        Map<Parameter, Reading> readings = new EnumMap<>(Parameter.class);
        for (Source source : choice.sources()) {
            readings.put(source.parameter(), reading(source));
            if (source.value().role() == Role.INDEX) {
                Curve one = curve(source).map(point -> Complex.ONE);
                readings.put(Parameter.MU, new Reading(one, List.of("With n and k, μ is taken as 1."), List.of()));
            }
        }
        return new ImportedMaterial(name, notes, readings);
    }

    private Curve curve(Source source) {
        return Objects.requireNonNull(curves.get(source.parameter()));
    }

    private Curve read(Source source) {
        Curve value = reader.read(source.value());
        boolean isIndex = source.value().role() == Role.INDEX;
        if (source.loss().isEmpty()) {
            return isIndex ? squared(value) : value;
        }
        Use use = source.loss().get();
        Curve loss = reader.read(use);
        if (!value.hasGridOf(loss)) {
            notes.add("Columns " + (source.value().cells().index() + 1) + " and "
                    + (use.cells().index() + 1) + " have different frequencies, so each is interpolated where they"
                    + " overlap.");
        }
        if (isIndex) {
            // Those who write n + jk for n − jk give no positive k at all.
            int sign = loss.points().anyMatch(point -> point.value().getReal() > 0) ? 1 : -1;
            return squared(value.join(loss, (n, k) -> new Complex(n.getReal(), n.getImaginary() + sign * k.getReal())));
        }
        Curve both = value.join(loss, (real, other) -> new Complex(real.getReal(), other.getReal()));
        return switch (use.role()) {
            case TANGENT -> fromTangent(both);
            case CONDUCTIVITY -> fromConductivity(both);
            default -> both;
        };
    }

    private static Curve squared(Curve index) {
        return index.map(point -> point.value().multiply(point.value()));
    }

    /** Where the real part is negative, some programs let the tangent change sign with it and others do not. */
    private static Curve fromTangent(Curve both) {
        Curve signed = both.map(point -> withImaginary(point, point.value().getReal()));
        Curve unsigned =
                both.map(point -> withImaginary(point, Math.abs(point.value().getReal())));
        return rowsOfRarerSign(signed) < rowsOfRarerSign(unsigned) ? signed : unsigned;
    }

    private static long rowsOfRarerSign(Curve curve) {
        return IntStream.of(-1, 1)
                .mapToLong(sign -> curve.points()
                        .filter(point -> sign * point.value().getImaginary() > 0)
                        .count())
                .min()
                .orElseThrow();
    }

    /** |Im ε| = σ/(2πf·ε0), which has no value at 0 Hz. */
    private static Curve fromConductivity(Curve both) {
        double[] grid = Curve.grid(List.of(both)).filter(hertz -> hertz > 0).toArray();
        if (grid.length == 0) {
            throw new InvalidInputException(both.label() + " gives no ε at 0 Hz.");
        }
        return (grid.length == both.size() ? both : both.on(grid))
                .map(point -> withImaginary(point, lossPerSiemens(point.hertz())));
    }

    private static double lossPerSiemens(double hertz) {
        return 1 / (2 * Math.PI * hertz * Constants.VACUUM_PERMITTIVITY);
    }

    private static Complex withImaginary(Point point, double factor) {
        return new Complex(point.value().getReal(), point.value().getImaginary() * factor);
    }

    private static Curve scaleImaginary(Curve curve, double factor) {
        return factor == 1 || !hasLoss(curve) ? curve : curve.map(point -> withImaginary(point, factor));
    }

    private static boolean hasLoss(Curve curve) {
        return LossSign.has(curve, 1, 0) || LossSign.has(curve, -1, 0);
    }

    /**
     * A tangent, a conductivity and k are positive for loss even where imaginary parts are negative. If that is plainly
     * so, they are turned to agree with those.
     */
    private int lossSign() {
        Map<Boolean, List<Source>> isSigned = choice.sources().stream()
                .collect(Collectors.partitioningBy(source -> source.loss()
                        .filter(use -> use.role() != Role.IMAGINARY)
                        .isEmpty()));
        List<Source> unsigned = isSigned.getOrDefault(false, List.of());
        List<Curve> signed =
                isSigned.getOrDefault(true, List.of()).stream().map(this::curve).toList();
        if (!unsigned.isEmpty()
                && LossSign.isMostlyPositive(unsigned.stream().map(this::curve).toList())
                && !LossSign.isMostlyPositive(signed)
                && signed.stream().noneMatch(curve -> LossSign.has(curve, 1, LossSign.NOISE))) {
            unsigned.forEach(source -> curves.put(source.parameter(), scaleImaginary(curve(source), -1)));
            return -1;
        }
        boolean isFixed =
                unsigned.stream().flatMap(source -> source.loss().stream()).anyMatch(use -> use.role() != Role.TANGENT);
        return isFixed ? 1 : LossSign.ofMostRows(List.copyOf(curves.values()));
    }

    private Reading reading(Source source) {
        Curve curve = curve(source);
        String symbol = source.parameter().symbol();
        List<String> sentences =
                new ArrayList<>(source.uses().map(Use::description).toList());
        List<TableWarning> found = new ArrayList<>(comments.warnings(source.parameter()));
        if (source.loss().isEmpty() && !hasLoss(curve)) {
            sentences.add("No loss is given for " + symbol + ": taken as lossless.");
            List<CellColumn> doubtful = choice.all().stream()
                    .filter(use -> use.column().meaning() == Meaning.UNKNOWN)
                    .map(Use::cells)
                    .filter(MaterialReader::mayHoldLoss)
                    .toList();
            if (!doubtful.isEmpty()) {
                found.add(curve.warning(name + " gives no loss for " + symbol + ", so none is assumed, but "
                        + doubtful.get(0).label() + " was not understood"
                        + (doubtful.size() > 1 ? ", nor " + (doubtful.size() - 1) + " more" : "")
                        + ". It may be the loss."));
            }
        }
        source.loss()
                .filter(use -> use.role() == Role.CONDUCTIVITY && use.column().unit() == ColumnUnit.NONE)
                .ifPresent(use -> found.add(curve.warning(
                        "In " + name + ", " + use.label() + " has no unit. It is taken as a conductivity in S/m.")));
        choice.spareConductivity(source).ifPresent(spare -> found.addAll(checkIncluded(spare, curve)));
        return new Reading(curve, sentences, found);
    }

    /** Instruments give one loss in several forms, but simulators add a conductivity to the other loss. */
    private List<TableWarning> checkIncluded(Use conductivity, Curve curve) {
        String text = "In " + name + ", " + conductivity.label() + " is a conductivity that the loss does not seem to"
                + " include. It is not added.";
        Curve sigma;
        try {
            sigma = reader.read(conductivity);
        } catch (InvalidInputException unreadable) {
            return List.of(curve.warning(text));
        }
        boolean exceedsLoss = sigma.points()
                .filter(point -> point.hertz() > 0 && curve.covers(point.hertz()))
                .anyMatch(point -> point.value().getReal() * lossPerSiemens(point.hertz())
                        > SAME_LOSS * Math.abs(curve.at(point.hertz()).value().getImaginary()));
        return exceedsLoss ? List.of(curve.warning(text)) : List.of();
    }

    /** Any column of numbers may, unless it is the first and only counts the rows. */
    private static boolean mayHoldLoss(CellColumn column) {
        List<Row> rows = column.rows();
        boolean countsRows = column.position() == 0
                && IntStream.of(0, 1)
                        .anyMatch(start -> IntStream.range(0, rows.size())
                                .allMatch(i -> column.cell(rows.get(i)).equals(Integer.toString(start + i))));
        return !countsRows
                && 2 * column.cells().filter(CellNumbers::standsForNumber).count()
                        >= Math.max(1, column.cells().count());
    }
}

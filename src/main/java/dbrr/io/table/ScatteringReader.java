package dbrr.io.table;

import dbrr.io.table.ColumnChoice.SParameter;
import dbrr.io.table.ColumnChoice.Use;
import dbrr.io.table.Curve.Point;
import dbrr.io.table.column.ColumnUnit;
import dbrr.io.table.column.Meaning.Role;
import dbrr.io.table.scattering.TwoPort;
import dbrr.solver.input.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Makes the S-parameters at each frequency from the chosen columns. */
final class ScatteringReader {
    private final Map<String, Curve> curves = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> descriptions;
    private final Curve grid;

    ScatteringReader(ColumnChoice choice) {
        CurveReader reader = new CurveReader(choice);
        choice.sParameters().forEach((entry, sParameter) -> curves.put(entry, read(reader, sParameter)));
        grid = curves.values().iterator().next();
        curves.values().forEach(curve -> checkGrids(grid, curve));
        descriptions = choice.used().stream().map(Use::description).toList();
        notes.addAll(reader.notes());
        notes.addAll(choice.unusedNote());
        if (isFromPort2()) {
            notes.add("There is no S11, so the sample is seen from port 2.");
        }
    }

    private static Curve read(CurveReader reader, SParameter sParameter) {
        Curve first = reader.read(sParameter.first());
        if (sParameter.second().isEmpty()) {
            return first;
        }
        Curve second = reader.read(sParameter.second().get());
        checkGrids(first, second);
        Role role = sParameter.first().role();
        if (role == Role.S_REAL) {
            return first.join(second, (real, imaginary) -> new Complex(real.getReal(), imaginary.getReal()));
        }
        Optional<Point> negative =
                first.points().filter(point -> point.value().getReal() < 0).findFirst();
        if (role == Role.S_MAGNITUDE && negative.isPresent()) {
            throw new InvalidInputException("line " + negative.get().line() + ", " + first.label()
                    + ": a magnitude cannot be negative. The column may be in dB.");
        }
        double toRadians = sParameter.second().get().column().unit() == ColumnUnit.RADIANS ? 1 : Math.PI / 180;
        return first.join(second, (size, phase) -> {
            double magnitude = role == Role.S_MAGNITUDE ? size.getReal() : Math.pow(10, size.getReal() / 20);
            double radians = phase.getReal() * toRadians;
            return new Complex(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
        });
    }

    /** S turns too fast with frequency to be interpolated. */
    private static void checkGrids(Curve one, Curve other) {
        if (!one.hasGridOf(other)) {
            throw new InvalidInputException(one.label() + " and " + other.label()
                    + " have different frequencies. Save all the S-parameters from one sweep.");
        }
    }

    /** The frequencies, and the line of each. */
    Curve grid() {
        return grid;
    }

    List<String> notes(boolean withColumns) {
        return Stream.concat(withColumns ? descriptions.stream() : Stream.empty(), notes.stream())
                .toList();
    }

    /** Whether the file has only the reflection at port 2, which then takes the place of port 1. */
    boolean isFromPort2() {
        return !curves.containsKey("S11");
    }

    /** A sample is reciprocal, so S12 serves for a missing S21. */
    TwoPort at(int row) {
        return new TwoPort(
                value(isFromPort2() ? "S22" : "S11", row),
                value(curves.containsKey("S21") ? "S21" : "S12", row),
                value("S12", row),
                isFromPort2() ? Complex.ZERO : value("S22", row));
    }

    private Complex value(String entry, int row) {
        Curve curve = curves.get(entry);
        return curve == null ? Complex.ZERO : curve.point(row).value();
    }
}

package dbrr.io.table;

import dbrr.io.table.cells.CellColumn;
import dbrr.io.table.cells.Table;
import dbrr.io.table.column.Column;
import dbrr.io.table.column.ColumnUnit;
import dbrr.io.table.column.Meaning;
import dbrr.io.table.column.Meaning.Role;
import dbrr.io.table.column.Parameter;
import dbrr.io.table.column.ScatteringName;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses the columns from which each parameter is read. The user can cure any refusal here by changing the columns'
 * meanings.
 */
final class ColumnChoice {
    /** A column's cells with their meaning. */
    record Use(CellColumn cells, Column column) {
        Role role() {
            return column.role();
        }

        String label() {
            return cells.label();
        }

        String description() {
            String unit = column.unit() == ColumnUnit.NONE
                    ? ""
                    : " in " + column.unit().symbol();
            return column.meaning().label() + unit + ": " + label() + ".";
        }
    }

    /** @param value a real part, a complex value or a refractive index */
    record Source(Parameter parameter, Use value, Optional<Use> loss) {
        Stream<Use> uses() {
            return Stream.concat(Stream.of(value), loss.stream());
        }
    }

    /** The columns of one S-parameter: a complex one, or two parts, of which the second is imaginary or a phase. */
    record SParameter(Use first, Optional<Use> second) {
        Stream<Use> uses() {
            return Stream.concat(Stream.of(first), second.stream());
        }
    }

    private final Map<String, SParameter> sParameters = new LinkedHashMap<>();
    private final List<Use> all = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();

    /** @param isRetrieval whether the S-parameters are wanted, and not ε and μ */
    ColumnChoice(Table table, List<Column> columns, boolean isRetrieval) {
        table.columns().forEach(cells -> all.add(new Use(cells, columns.get(cells.index()))));
        if (all.stream()
                .allMatch(use -> use.role() == Role.UNUSED && use.cells().name().isEmpty())) {
            throw new InvalidInputException("no header above line "
                    + table.blocks().get(0).rows().get(0).line() + " names its " + all.size() + " columns.");
        }
        if (isRetrieval) {
            chooseSParameters();
        } else {
            chooseSources();
        }
        values().map(this::axisOf).forEach(ColumnChoice::checkUnit);
    }

    private void chooseSources() {
        for (Parameter parameter : Parameter.values()) {
            source(parameter).ifPresent(sources::add);
        }
        if (sources.isEmpty()) {
            throw new InvalidInputException("it has no column for the real part of ε or μ, or for n.");
        }
        Optional<Use> misnamed =
                values().filter(use -> ScatteringName.isIn(use.cells().name())).findFirst();
        if (misnamed.isPresent()) {
            throw new InvalidInputException(
                    misnamed.get().label() + " is named as an S-parameter, which is neither ε nor μ.");
        }
    }

    private void chooseSParameters() {
        for (String entry : List.of("S11", "S21", "S12", "S22")) {
            sParameter(entry).ifPresent(sParameter -> sParameters.put(entry, sParameter));
        }
        for (List<String> either : List.of(List.of("S11", "S22"), List.of("S21", "S12"))) {
            if (either.stream().noneMatch(sParameters::containsKey)) {
                throw new InvalidInputException(
                        "it does not give the whole of " + either.get(0) + ". A retrieval needs"
                                + " S11 and S21, each as real and imaginary parts, as a magnitude with a phase, or as complex numbers.");
            }
        }
    }

    private Optional<SParameter> sParameter(String entry) {
        Function<Role, Optional<Use>> part = role -> only(Meaning.of(role, entry));
        return part.apply(Role.S_COMPLEX)
                .map(complex -> new SParameter(complex, Optional.empty()))
                .or(() -> pair(part.apply(Role.S_REAL), part.apply(Role.S_IMAGINARY)))
                .or(() -> pair(
                        part.apply(Role.S_MAGNITUDE).or(() -> part.apply(Role.S_DECIBELS)), part.apply(Role.S_PHASE)));
    }

    private static Optional<SParameter> pair(Optional<Use> first, Optional<Use> second) {
        return first.filter(any -> second.isPresent()).map(use -> new SParameter(use, second));
    }

    /** The columns that are read, apart from their axes. */
    private Stream<Use> values() {
        return Stream.concat(
                sources.stream().flatMap(Source::uses),
                sParameters.values().stream().flatMap(SParameter::uses));
    }

    /** Of several forms of the loss, the most direct is read. */
    private Optional<Source> source(Parameter parameter) {
        Optional<Use> complex = only(Role.COMPLEX, parameter);
        Optional<Use> real = only(Role.REAL, parameter);
        if (complex.isPresent() && real.isPresent()) {
            throw twice(complex.get(), real.get());
        }
        if (complex.isPresent()) {
            return Optional.of(new Source(parameter, complex.get(), Optional.empty()));
        }
        if (real.isEmpty() && parameter == Parameter.EPS && only(Meaning.N).isPresent()) {
            return only(Meaning.N).map(index -> new Source(parameter, index, only(Meaning.K)));
        }
        Optional<Use> loss = only(Role.IMAGINARY, parameter).or(() -> only(Role.TANGENT, parameter));
        if (real.isEmpty() && loss.isPresent()) {
            throw new InvalidInputException("it has no column for the real part of " + parameter.symbol()
                    + " to go with " + loss.get().label() + ".");
        }
        return real.map(value -> new Source(parameter, value, loss.or(() -> only(Role.CONDUCTIVITY, parameter))));
    }

    private Optional<Use> only(Role role, Parameter parameter) {
        return Meaning.of(role, parameter).flatMap(this::only);
    }

    private Optional<Use> only(Meaning meaning) {
        List<Use> found =
                all.stream().filter(use -> use.column().meaning() == meaning).toList();
        if (found.size() > 1) {
            throw twice(found.get(0), found.get(1));
        }
        return found.stream().findFirst();
    }

    private static InvalidInputException twice(Use first, Use second) {
        return new InvalidInputException(first.label() + " and " + second.label() + " hold the same quantity.");
    }

    private static void checkUnit(Use axis) {
        Meaning meaning = axis.column().meaning();
        boolean cellsHaveUnits = meaning == Meaning.FREQ && axis.cells().cells().anyMatch(Numbers::hasUnit);
        if (axis.column().unit() == ColumnUnit.NONE && !cellsHaveUnits) {
            throw new InvalidInputException(axis.label() + " has no unit.");
        }
    }

    List<Use> all() {
        return all;
    }

    List<Source> sources() {
        return sources;
    }

    /** By their names, such as "S21". */
    Map<String, SParameter> sParameters() {
        return sParameters;
    }

    /** A conductivity that is not read, because the loss is given in another form too. */
    Optional<Use> spareConductivity(Source source) {
        return all.stream()
                .filter(use -> use.role() == Role.CONDUCTIVITY
                        && use.column().unit() != ColumnUnit.NONE
                        && use.column().meaning().parameter().equals(Optional.of(source.parameter())))
                .filter(use -> source.loss()
                        .filter(loss -> loss.role() == Role.CONDUCTIVITY)
                        .isEmpty())
                .findFirst();
    }

    /** The nearest axis to a column's left in its block, or else the nearest to its right. */
    Use axisOf(Use value) {
        int index = value.cells().index();
        return axesBeside(value)
                .min(Comparator.<Use, Boolean>comparing(axis -> axis.cells().index() > index)
                        .thenComparing(axis -> Math.abs(axis.cells().index() - index)))
                .orElseThrow(() -> new InvalidInputException(
                        "it has no frequency column, or wavelength or energy, to go with " + value.label() + "."));
    }

    Stream<Use> axesBeside(Use value) {
        return all.stream()
                .filter(use -> use.role() == Role.AXIS
                        && use.cells().block() == value.cells().block());
    }

    /** The columns that are read, from the left. */
    List<Use> used() {
        List<Integer> indices = values().flatMap(use -> Stream.of(use, axisOf(use)))
                .map(use -> use.cells().index())
                .toList();
        return all.stream().filter(use -> indices.contains(use.cells().index())).toList();
    }

    /** A sentence on the other columns, if any of them has cells. */
    List<String> unusedNote() {
        List<Integer> indices = used().stream().map(use -> use.cells().index()).toList();
        String unused = all.stream()
                .map(Use::cells)
                .filter(column -> !indices.contains(column.index())
                        && column.cells().findAny().isPresent())
                .map(CellColumn::label)
                .collect(Collectors.joining("; "));
        return unused.isEmpty() ? List.of() : List.of("Not used: " + unused + ".");
    }
}

package dbrr.io.table;

import dbrr.io.table.cells.CellColumn;
import dbrr.io.table.cells.CellNumbers;
import dbrr.io.table.cells.Table;
import dbrr.io.table.column.Column;
import dbrr.io.table.column.ColumnName;
import dbrr.io.table.column.ColumnUnit;
import dbrr.io.table.column.Meaning;
import dbrr.io.table.column.Meaning.Role;
import dbrr.io.table.column.Parameter;
import dbrr.io.table.column.ScatteringName;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.DecimalMark;
import dbrr.text.NumberSyntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Guesses each column's meaning and unit from its name, its neighbours and its cells. */
final class ColumnGuess {
    /** Nobody gives a million kilohertz or more, so such frequencies with no unit are in hertz. */
    private static final double MIN_BARE_HERTZ = 1e6;

    /** A whole turn, rounded up. */
    private static final double MAX_RADIANS = 6.3;

    private final List<CellColumn> cells;
    private final List<ColumnName> names = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Column> columns;

    ColumnGuess(Table table) {
        this.cells = table.columns();
        for (CellColumn column : cells) {
            ColumnName name = ColumnName.of(column.name());
            boolean mayContinue = name.column().equals(Column.UNKNOWN) && column.position() > 0;
            names.add(
                    mayContinue
                            ? ScatteringName.after(names.get(column.index() - 1), column.name())
                                    .orElse(name)
                            : name);
        }
        this.columns = cells.stream().map(this::guess).toList();
    }

    List<Column> columns() {
        return columns;
    }

    /** The units that had to be assumed. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    private Column guess(CellColumn column) {
        ColumnName name = names.get(column.index());
        Column named = name.column();
        if (named.role() == Role.AXIS) {
            return isBestAxis(column) ? withUnit(named, column) : Column.SKIP;
        }
        if (named.role().isScattering()) {
            return isOutranked(name) ? Column.SKIP : scattering(named, column);
        }
        if (named.role() == Role.INDEX
                && names.stream()
                        .anyMatch(other -> other.column().meaning().entry().equals("S21"))) {
            return Column.SKIP;
        }
        if (named.role() == Role.INDEX) {
            // Beside ε or μ, n and k say the same again, or are something else, such as a row's number.
            boolean mayBeLoss = named.meaning() == Meaning.K && !has(Role.IMAGINARY);
            return !has(Role.REAL) ? named : mayBeLoss ? Column.UNKNOWN : Column.SKIP;
        }
        Optional<Parameter> parameter = named.meaning().parameter();
        if (parameter.isEmpty()) {
            return named;
        }
        if (isOutranked(name)) {
            return Column.SKIP;
        }
        Role role = named.role() == Role.REAL && column.cells().anyMatch(ColumnGuess::isComplex)
                ? Role.COMPLEX
                : named.role();
        Parameter owner = name.isPlainTangent() ? ownerOfTangent(column.index()) : parameter.get();
        return new Column(Meaning.of(role, owner).orElseThrow(), named.unit());
    }

    private boolean isOutranked(ColumnName name) {
        return names.stream()
                .anyMatch(other -> other.column().meaning() == name.column().meaning() && other.rank() < name.rank());
    }

    /** Where a name leaves the form of an S-parameter open, its numbers tell. */
    private Column scattering(Column named, CellColumn column) {
        String entry = named.meaning().entry();
        boolean isMagnitude = named.role() == Role.S_MAGNITUDE
                || (named.role() == Role.S_COMPLEX && column.cells().noneMatch(ColumnGuess::isComplex));
        // CST calls a column "Magnitude" in decibels too.
        if (isMagnitude && named.role() == Role.S_COMPLEX && !has(Role.S_PHASE)) {
            boolean hasImaginary =
                    names.stream().anyMatch(name -> name.column().meaning() == Meaning.of(Role.S_IMAGINARY, entry));
            return hasImaginary ? Column.of(Meaning.of(Role.S_REAL, entry)) : Column.UNKNOWN;
        }
        if (isMagnitude
                && 2 * values(column).filter(value -> value < 0).count()
                        > column.rows().size()) {
            notes.add(column.label() + " is negative, so it is taken to be in dB.");
            return Column.of(Meaning.of(Role.S_DECIBELS, entry));
        }
        if (isMagnitude) {
            return Column.of(Meaning.of(Role.S_MAGNITUDE, entry));
        }
        if (named.role() != Role.S_PHASE || named.unit() != ColumnUnit.NONE) {
            return named;
        }
        // S11 and S21 of a sample with little loss are a quarter turn apart, so in degrees they are not both small.
        boolean isRadians = cells.stream()
                .filter(other -> names.get(other.index()).role() == Role.S_PHASE)
                .allMatch(other -> values(other).allMatch(value -> Math.abs(value) <= MAX_RADIANS));
        notes.add(column.label()
                + (isRadians ? " is taken to be in radians, as no phase exceeds 2π." : " is taken to be in degrees."));
        return new Column(named.meaning(), isRadians ? ColumnUnit.RADIANS : ColumnUnit.DEGREES);
    }

    /** Near enough to tell a sign or a size. */
    private static DoubleStream values(CellColumn column) {
        return column.cells().mapToDouble(cell -> {
            try {
                return NumberSyntax.real(cell, cell.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT)
                        .orElse(0.0);
            } catch (InvalidInputException beyondADouble) {
                return 0;
            }
        });
    }

    private boolean has(Role role) {
        return names.stream().anyMatch(name -> name.role() == role);
    }

    private static boolean isComplex(String cell) {
        return NumberSyntax.isComplex(cell) && CellNumbers.isNumber(cell);
    }

    /** A block may give its frequency in several forms. One with a unit is best, and then the most direct. */
    private boolean isBestAxis(CellColumn column) {
        Comparator<ColumnName> better = Comparator.<ColumnName, Boolean>comparing(
                        name -> !name.hasUnit() && name.column().meaning() != Meaning.FREQ)
                .thenComparing(name -> name.column().meaning())
                .thenComparing(name -> !name.hasUnit());
        return cells.stream()
                .filter(other -> other.block() == column.block())
                .map(other -> names.get(other.index()))
                .filter(other -> other.role() == Role.AXIS)
                .noneMatch(other -> better.compare(other, names.get(column.index())) < 0);
    }

    private Column withUnit(Column axis, CellColumn column) {
        if (axis.unit() != ColumnUnit.NONE) {
            return axis;
        }
        if (column.name().equalsIgnoreCase("wl")) {
            notes.add(column.label() + " is taken to be in µm, as refractiveindex.info gives it.");
            return new Column(Meaning.WAVELENGTH, ColumnUnit.UM);
        }
        if (axis.meaning() == Meaning.FREQ
                && column.cells().allMatch(cell -> isBareHertz(cell) || !CellNumbers.isNumber(cell))) {
            notes.add(column.label() + " has no unit and no value below a million, so it is taken to be in Hz.");
            return new Column(Meaning.FREQ, ColumnUnit.HZ);
        }
        return axis;
    }

    private static boolean isBareHertz(String cell) {
        try {
            return NumberSyntax.real(cell, DecimalMark.UNKNOWN).orElse(0.0) >= MIN_BARE_HERTZ;
        } catch (InvalidInputException ambiguous) {
            return false;
        }
    }

    /** A plain tan δ belongs to the real part before it, but to μ only if the loss of ε is given elsewhere. */
    private Parameter ownerOfTangent(int tangent) {
        Parameter before = names.subList(0, tangent).stream()
                .filter(name -> name.role() == Role.REAL)
                .flatMap(name -> name.column().meaning().parameter().stream())
                .reduce((earlier, later) -> later)
                .orElse(Parameter.EPS);
        List<Role> ofEps = IntStream.range(0, names.size())
                .filter(i -> i != tangent)
                .mapToObj(i -> names.get(i).column().meaning())
                .filter(meaning -> meaning.parameter().equals(Optional.of(Parameter.EPS)))
                .map(Meaning::role)
                .toList();
        boolean epsIsSettled = !ofEps.contains(Role.REAL) || ofEps.stream().anyMatch(role -> role != Role.REAL);
        return epsIsSettled ? before : Parameter.EPS;
    }
}

package dbrr.plot.field;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.DataTable;
import dbrr.plot.draw.ColourScale;
import dbrr.plot.draw.Painter;
import dbrr.report.SizeWords;
import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import org.apache.commons.math3.complex.Complex;

/** A disc of wires from above, with each wire coloured by the magnitude of its current in the full solution. */
final class WireCurrents implements FieldData {
    /** The colours reach this far under the strongest current. */
    private static final double DEPTH_DB = 30;

    /** A wire is cut into this many cells a wavelength, and the longest into no fewer than the next. */
    private static final int CELLS_PER_WAVELENGTH = 10;

    private static final int MIN_CELLS = 80;

    /** The share of a period that the wires of all layers fill together, so that gaps show between them. */
    private static final double FILL = 0.7;

    /** One wire with x > 0, and the amperes in equal cells along it for one volt across the dipole. */
    private static final class Wire {
        final int layer;
        final double x;
        final double length;
        final Complex[] amperes;

        Wire(int layer, double x, double length, int cells) {
            this.layer = layer;
            this.x = x;
            this.length = length;
            amperes = new Complex[cells];
        }

        double y(double cell) {
            return length * (cell / amperes.length - 0.5);
        }
    }

    private final Design design;
    private final Wires wires;
    private final boolean isSolved;
    private final List<Wire> halves = new ArrayList<>();
    private final double strongest;
    private final double reach;
    private final LengthUnit unit;

    /** A draft has the wires without their currents, unless those are solved already. */
    WireCurrents(Solution solution, boolean isDraft) {
        design = solution.design();
        FullWave.obstacle(design).ifPresent(why -> {
            throw new InvalidInputException("There are no currents to show. " + why);
        });
        wires = design.wires().orElseThrow();
        Optional<FullWave> solved =
                solution.fullWave().or(() -> isDraft ? Optional.empty() : Optional.of(FullWave.of(design)));
        isSolved = solved.isPresent();
        double diameter = design.diameterMetres().orElseThrow();
        reach = 0.52 * Math.max(diameter, FullWave.sourceOf(design).lengthMetres());
        unit = LengthUnit.reaching(-reach, reach);
        double cell = Math.min(design.wavelengthMetres() / CELLS_PER_WAVELENGTH, diameter / MIN_CELLS);
        double[] chords = wires.chordsMetres(diameter).toArray();
        for (int pair = 0; pair < chords.length; pair++) {
            for (int layer = 0; layer < wires.layers(); layer++) {
                Wire wire = new Wire(
                        layer,
                        (pair + 0.5) * wires.periodMetres(),
                        chords[pair],
                        isSolved ? 1 + (int) (chords[pair] / cell) : 0);
                for (int i = 0; i < wire.amperes.length; i++) {
                    wire.amperes[i] = solved.orElseThrow().wireCurrent(layer, pair, wire.y(i + 0.5));
                }
                halves.add(wire);
            }
        }
        strongest = halves.stream()
                .flatMap(wire -> Stream.of(wire.amperes))
                .mapToDouble(Complex::abs)
                .max()
                .orElse(1);
    }

    ChartSpec spec() {
        ChartSpec spec = new ChartSpec(unit.scale(-reach, reach, "x"), unit.scale(-reach, reach, "y"));
        spec.right = Scale.linear(-DEPTH_DB, 0, "dB", "Current over the strongest", "Current");
        spec.colourBar = ColourScale.VIRIDIS;
        spec.square = true;
        spec.grid = false;
        spec.note = note();
        spec.underCurves = (painter, area) -> halves.forEach(wire -> {
            paint(painter, area, wire, 1);
            paint(painter, area, wire, -1);
        });
        spec.overCurves = (painter, area) -> {
            double half = unit.of(FullWave.sourceOf(design).lengthMetres() / 2);
            Stream.of(FieldRole.DIPOLE_HALO, FieldRole.DIPOLE)
                    .forEach(role -> painter.line(role, area.x(0), area.y(half), area.x(0), area.y(-half)));
        };
        return spec;
    }

    private String note() {
        return (isSolved ? SizeWords.fullSolution(design) : "The currents come with the full solution.")
                + (wires.layers() > 1 ? " Its layers are drawn side by side, the lowest on the left." : "");
    }

    private double width() {
        return FILL * wires.periodMetres() / wires.layers();
    }

    /** Returns where the middle of a wire is drawn, on one side of the dipole. */
    private double drawnX(Wire wire, double side) {
        return side * wire.x + width() * (wire.layer - (wires.layers() - 1) / 2.0);
    }

    private void paint(Painter painter, Area area, Wire wire, int side) {
        double left = area.x(unit.of(drawnX(wire, side) - width() / 2));
        double width = area.x(unit.of(width())) - area.x(0);
        if (painter.isOnScreen() && width > 2) {
            // Soft edges would darken where the cells overlap.
            left = Math.rint(left);
            width = Math.rint(width);
        }
        double end = area.y(unit.of(wire.length / 2));
        if (!isSolved) {
            painter.rectangle(FieldRole.FAINT_WIRE, left, end, width, 2 * (area.y(0) - end));
        }
        for (int i = 0; i < wire.amperes.length; i++) {
            // Each cell reaches under the next, so that no seam shows between them.
            double top = Math.max(end, area.y(unit.of(wire.y(i + 1))) - 1);
            ColourScale.VIRIDIS.paintCell(
                    painter,
                    1 + levelDb(wire.amperes[i]) / DEPTH_DB,
                    new Rectangle2D(left, top, width, area.y(unit.of(wire.y(i))) - top));
        }
    }

    private double levelDb(Complex amperes) {
        return 20 * Math.log10(amperes.abs() / strongest);
    }

    @Override
    public String readOut(double across, double up) {
        double x = unit.metres(across);
        double y = unit.metres(up);
        return halves.stream()
                .min(Comparator.comparingDouble(wire -> Math.abs(drawnX(wire, Math.copySign(1, x)) - x)))
                .filter(wire -> isSolved
                        && Math.abs(y) < wire.length / 2
                        && Math.abs(Math.abs(x) - wire.x) < wires.periodMetres())
                .map(wire -> {
                    Complex amperes = wire.amperes[(int) (wire.amperes.length * (y / wire.length + 0.5))];
                    return "Current " + Typeset.level(levelDb(amperes), "dB") + "\nphase "
                            + Typeset.degrees((double) Math.round(Math.toDegrees(amperes.getArgument())))
                            + "\nx = " + FieldWords.length(design, Math.copySign(wire.x, x)) + "\ny = "
                            + FieldWords.length(design, y)
                            + (wires.layers() > 1 ? "\nlayer " + (wire.layer + 1) : "");
                })
                .orElse("");
    }

    @Override
    public String title() {
        return FieldView.TITLE + ": the current on each wire";
    }

    @Override
    public Design design() {
        return design;
    }

    @Override
    public String description() {
        return "The magnitude of the current on each wire, seen from above. " + note();
    }

    /** The wires with x < 0 carry the same currents as those that are listed. */
    @Override
    public DataTable table() {
        return new DataTable(
                List.of("layer", "x_m", "y_m", "current_re_a_per_v", "current_im_a_per_v"),
                halves.stream()
                        .flatMap(wire -> IntStream.range(0, wire.amperes.length)
                                .mapToObj(i -> List.<Object>of(
                                        wire.layer + 1.0,
                                        wire.x,
                                        wire.y(i + 0.5),
                                        wire.amperes[i].getReal(),
                                        wire.amperes[i].getImaginary())))
                        .toList());
    }
}

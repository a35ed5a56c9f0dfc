package dbrr.report.kind;

import dbrr.solver.Medium;
import dbrr.solver.PrintedSheet;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** An antenna cut open, from the ground up, in metres. Whatever is not listed is air. */
public record AntennaSection(List<Slice> slices, List<Grid> grids) {
    /** A uniform layer, with the εr in its plane at the design frequency. */
    public record Slice(double bottom, double top, Complex epsR, boolean isAir) {
        static Slice of(double bottom, double top, Medium medium, double hertz) {
            boolean isAir = medium.materials().stream()
                    .map(material -> material.valueAt(hertz))
                    .allMatch(value -> value.getReal() == 1 && value.getImaginary() == 0);
            return new Slice(bottom, top, medium.eps().valueAt(hertz), isAir);
        }
    }

    /**
     * A plane of metal. The dipole lies midway between two of its wires or strips.
     *
     * @param period 0 for a sheet with no pattern
     * @param width that of the metal in each period: a wire's diameter, or the side of a patch or a strip
     * @param isRound true for wires along y, and false for flat metal
     */
    public record Grid(double height, double period, double width, boolean isRound) {}

    /** Returns the width of a mesh's strips, or the side of a patch. */
    public static double metalWidth(PrintedSheet sheet) {
        return sheet.isMesh() ? sheet.featureMetres() : sheet.periodMetres() - sheet.featureMetres();
    }

    /** Tells whether it is made of round wires in air. */
    public boolean isWires() {
        return !grids.isEmpty() && grids.stream().allMatch(Grid::isRound);
    }

    /** Tells whether there is nothing but air over the ground. */
    public boolean isAir() {
        return grids.isEmpty() && slices.stream().allMatch(Slice::isAir);
    }
}

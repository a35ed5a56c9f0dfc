package dbrr.solver.fullwave;

import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.moments.Currents;
import dbrr.solver.internal.moments.WireArray;
import dbrr.solver.internal.wires.WireFamily;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** The factorised wires of one design, which any dipole can then drive at little cost. */
final class WireSystem {
    private final Design design;
    private final WireArray array;

    /** @param refinement by how much to divide every segment: 1, except to check the convergence */
    WireSystem(Design design, int refinement, DoubleConsumer progress) {
        FullWave.obstacle(design).ifPresent(why -> {
            throw new InvalidInputException(why);
        });
        this.design = design;
        array = new WireArray(shape(design), refinement, progress);
    }

    static double wavenumber(Design design) {
        return 2 * Math.PI / design.wavelengthMetres();
    }

    /** Stops at more pairs of wires than can be solved, so that it is quick for any disc. */
    static WireArray.Shape shape(Design design) {
        Wires wires = design.wires().orElseThrow();
        double k0 = wavenumber(design);
        double[] chords = wires.chordsMetres(design.diameterMetres().orElseThrow())
                .limit(FullWave.MAX_UNKNOWNS)
                .toArray();
        return new WireArray.Shape(
                IntStream.range(0, chords.length)
                        .mapToObj(
                                pair -> new WireArray.Pair(k0 * (pair + 0.5) * wires.periodMetres(), k0 * chords[pair]))
                        .toList(),
                IntStream.range(0, wires.layers())
                        .mapToObj(layer -> k0 * wires.heightMetres(layer))
                        .toList(),
                k0 * wires.radiusMetres(),
                surfaceOhms(design));
    }

    private static double surfaceOhms(Design design) {
        return Limits.FREE_SPACE_OHMS
                * WireFamily.geometryOf(design.wires().orElseThrow()).surfaceResistance(design.frequencyHz());
    }

    /** Solves the design with its own dipole. */
    FullWave solve() {
        return new FullWave(design, drivenBy(FullWave.sourceOf(design), design.sourceHeight()));
    }

    /** The short dipole that stands for a point source has no loss. */
    Currents drivenBy(Dipole dipole, double heightOverH) {
        double k0 = wavenumber(design);
        return array.drivenBy(new WireArray.Feed(
                k0 * dipole.lengthMetres(),
                k0 * dipole.radiusMetres(),
                k0 * dipole.gapMetres(),
                k0 * heightOverH * design.thicknessMetres(),
                FullWave.isFed(design) ? surfaceOhms(design) : 0));
    }
}

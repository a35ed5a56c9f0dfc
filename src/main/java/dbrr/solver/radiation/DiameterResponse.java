package dbrr.solver.radiation;

import dbrr.solver.Design;
import dbrr.solver.SolverException;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.disc.Disc;
import dbrr.solver.internal.model.Structures;
import java.util.OptionalDouble;

/**
 * A design's directivity at any diameter, as {@link FarField#ofAntenna} estimates it. The work that all diameters share
 * is done once, so this is the quick way to compute a curve.
 */
public final class DiameterResponse {
    private final Design design;
    private final Disc disc;

    private DiameterResponse(Design design) {
        this.design = design;
        disc = new Disc(design, Structures.of(design).atDesign());
    }

    /** Returns the response of a design, whose own diameter plays no part. */
    public static DiameterResponse of(Design design) {
        return new DiameterResponse(design);
    }

    /**
     * Solves for the directivity at broadside, as a ratio. There is none where {@link FarField#ofAntenna} throws a
     * {@link SolverException}. Interrupting the thread cancels it.
     *
     * @throws InvalidInputException if the diameter is outside the limits of {@link Design#withDiameterMetres}
     */
    public synchronized OptionalDouble directivity(double diameterMetres) {
        double checked = Limits.diameter(diameterMetres, design.frequencyHz());
        return Directivity.ofDisc(disc, Disc.radius(checked, design.frequencyHz())).stream()
                .mapToDouble(directivity -> Math.exp(directivity.log()))
                .findAny();
    }
}

package dbrr.solver.internal.model;

import dbrr.solver.Design;
import dbrr.solver.internal.roots.Continuation;
import dbrr.solver.internal.roots.Root;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Structure;

/**
 * The resonance nearest to a design, at which its modes are identified before they are followed over frequency. Off
 * resonance the pole nearest to the origin can be one that makes no beam. An antenna with no resonance is anchored at
 * its design frequency.
 */
public record Anchor(Family family, double hertz, Structure structure) {
    /** The steps that a pole may take between two frequencies while a user waits, before it counts as lost. */
    public static final int QUICK_STEPS = 5_000;

    /**
     * Returns a design's anchor.
     *
     * @param powerPeakHz that of {@link PowerPeak#nearest}, or NaN; a slab with a λ1 does not use it
     */
    public static Anchor of(Design design, Family family, double powerPeakHz) {
        double hertz = design.hOverLambda1().isPresent()
                ? family.frequencyAt(Resonance.nearest(design).hOverLambda1())
                : powerPeakHz;
        Structure structure = family.at(hertz);
        return structure == null
                ? new Anchor(family, family.designHz(), family.atDesign())
                : new Anchor(family, hertz, structure);
    }

    /** Starts to follow a root of one of the anchor's lines, with a limit on its steps between two frequencies. */
    public Continuation follow(Line line, Root root, int maxSteps) {
        return new Continuation(family, hertz, line, root, maxSteps);
    }
}

package dbrr.report;

import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.radiation.FarField;

/** The window's rule for which solution to show: the full one for a disc of wires, and the usual one for all else. */
public final class BestSolution {
    private BestSolution() {}

    /** Solves a design as well as it can be solved. */
    public static Solution of(Design design) {
        return from(Solution.of(design));
    }

    /** Adds the full solution to an estimate, or the warning that says why a disc or a dipole has none. */
    public static Solution from(Solution estimate) {
        Design design = estimate.design();
        return FullWave.appliesTo(design) || FullWave.isFed(design)
                ? estimate.inFull(JobProgress.listener())
                : estimate;
    }

    /** Tells whether a design has a full solution. It solves nothing. */
    public static boolean isFull(Design design) {
        return FullWave.obstacle(design).isEmpty();
    }

    /** Solves for the far field of {@link #of} alone. */
    public static FarField farField(Design design) {
        return isFull(design) ? FullWave.of(design, JobProgress.listener()).farField() : FarField.ofAntenna(design);
    }
}

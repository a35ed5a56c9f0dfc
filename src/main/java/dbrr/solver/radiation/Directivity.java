package dbrr.solver.radiation;

import dbrr.solver.Design;
import dbrr.solver.SolverException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.disc.Disc;
import dbrr.solver.internal.integrals.Panels;
import dbrr.solver.internal.integrals.PlanePattern;
import dbrr.solver.internal.structure.Structure;
import java.util.Optional;

/** D = 4·|F(0)|² / ∫ (|F_TE|² + |F_TM|²) sin θ dθ, in logarithms so that an opaque slab does not give 0/0. */
record Directivity(double logBroadside, double logIntegral) {
    /** The integral is NaN if a pattern has too many lobes to resolve. */
    static Directivity of(PlanePattern te, PlanePattern tm, Panels.Accuracy accuracy) {
        double first = logIntegral(te, accuracy);
        double second = logIntegral(tm, accuracy);
        double larger = Math.max(first, second);
        return new Directivity(
                te.atBroadside().logPower(), larger + Math.log(1 + Math.exp(Math.min(first, second) - larger)));
    }

    /** Returns that of the infinite structure, to the accuracy of a plot. */
    static Directivity ofInfinite(Design design, Structure structure) {
        Panels.Planes planes = Panels.Planes.of(structure, design);
        return of(planes.te(), planes.tm(), Panels.Accuracy.PLOT);
    }

    /** Returns the parts of a directivity that is known already. */
    static Directivity given(PlanePattern plane, double ratio) {
        double logBroadside = plane.atBroadside().logPower();
        return new Directivity(logBroadside, logBroadside + Math.log(4 / ratio));
    }

    /** Returns nothing if the design has no diameter, or its disc cannot be solved at this frequency. */
    static Optional<Directivity> ofDisc(Design design, Structure structure, double hertz) {
        double radius = Disc.radius(design.diameterMetres().orElse(0), hertz);
        if (!Limits.within(radius / Math.PI, Design.MIN_DIAMETER_OVER_LAMBDA0, Design.MAX_DIAMETER_OVER_LAMBDA0)) {
            return Optional.empty();
        }
        return ofDisc(new Disc(design, structure), radius);
    }

    /** Returns nothing if the disc cannot be solved. */
    static Optional<Directivity> ofDisc(Disc disc, double radius) {
        try {
            Disc.Pattern pattern = disc.pattern(radius);
            return Optional.of(of(pattern.te(), pattern.tm(), Panels.Accuracy.FULL));
        } catch (SolverException unresolved) {
            return Optional.empty();
        }
    }

    private static double logIntegral(PlanePattern panels, Panels.Accuracy accuracy) {
        return panels.isComplete() ? panels.logIntegral(accuracy) : Double.NaN;
    }

    double log() {
        return Math.log(4) + logBroadside - logIntegral;
    }
}

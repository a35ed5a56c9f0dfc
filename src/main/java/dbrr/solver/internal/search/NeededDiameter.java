package dbrr.solver.internal.search;

import dbrr.solver.Design;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.PoleKind;
import java.util.Collection;
import java.util.OptionalDouble;

/** How wide an antenna must be for its leaky waves to die out before the rim. */
public final class NeededDiameter {
    /**
     * The power falls as e^{−k0·α·diameter}, here to 1 %. The textbook's 10 % gives discs too small for their pattern
     * to be estimated.
     */
    private static final double NEPERS = Math.log(100);

    private NeededDiameter() {}

    /**
     * Returns the diameter in wavelengths, from the modes that the dispersion curves follow. The pole nearest the origin
     * will not do: off resonance it can be one that makes no beam. Like a dominant mode, a pole counts only while it is
     * leaky and has |kρ| &lt; 1.
     *
     * @throws dbrr.solver.SolverException if a pole could not be isolated or followed
     */
    public static OptionalDouble overLambda0(Design design) {
        return overLambda0(Dispersion.modesAt(design));
    }

    /**
     * The same, from what a solution has found already. The curves of a slab start from the dominant modes if it is at
     * its resonance, and those of any other antenna from its nearest peak of broadside power.
     */
    public static OptionalDouble overLambda0(Design design, Collection<Pole> dominant, OptionalDouble nearestPeakHz) {
        if (design.hOverLambda1().isPresent() && design.isAtFirstResonance()) {
            return overLambda0(dominant);
        }
        return nearestPeakHz.isPresent()
                ? overLambda0(Dispersion.modesAt(design, nearestPeakHz.getAsDouble()))
                : overLambda0(design);
    }

    private static OptionalDouble overLambda0(Collection<Pole> modes) {
        return modes.stream()
                .filter(pole -> pole.kind() == PoleKind.LEAKY && Math.hypot(pole.beta(), pole.alpha()) < 1)
                .mapToDouble(pole -> NEPERS / (2 * Math.PI * pole.alpha()))
                .filter(Double::isFinite)
                .max();
    }
}

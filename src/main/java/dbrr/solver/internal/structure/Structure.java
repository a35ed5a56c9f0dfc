package dbrr.solver.internal.structure;

import dbrr.solver.Polarisation;

/**
 * Plane layers between a perfect ground and air, at one frequency. Lengths are times k0, wavenumbers over k0 and
 * impedances over η0. Each polarisation sees it as a transmission line along z that is shorted at z = 0.
 */
public interface Structure {
    Line line(Polarisation polarisation);

    /** Returns t = k0·h, above which there is only air. */
    double thickness();

    /** Returns h/λ1, or NaN where there is no λ1. */
    double hOverLambda1();

    /** Returns the medium at a height. On an interface it is the one just below. */
    UniaxialMedium mediumAt(double z);

    /** Returns the ascending heights above the ground at which a field may jump or kink. The last is the thickness. */
    double[] interfaces();

    /**
     * Tells whether every medium has positive real parts. Then no proper pole lies above the real kρ axis, and a
     * lossless structure has none past {@link #maxIndex}. Otherwise poles can lie anywhere, and have to be searched
     * for.
     */
    boolean hasOnlyForwardWaves();

    /** Returns the largest |kρ| at which a wave of either polarisation is cut off in any medium, air included. */
    double maxIndex();

    /** Returns this structure with a loss tangent added to its media, which moves their poles off the real axis. */
    default Structure withAddedLoss(double tangent) {
        return this;
    }

    /** Returns the steps of a {@code Budget} that it takes to evaluate a line or a spectrum at one point. */
    default int cost() {
        return interfaces().length;
    }

    /** Tells whether both polarisations have the same dispersion function, and F_TM = kz0·F_TE. */
    default boolean hasOneLine() {
        return false;
    }
}

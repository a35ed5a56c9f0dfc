package dbrr.solver.internal.structure;

import dbrr.solver.Polarisation;
import dbrr.solver.internal.layers.UniaxialMedium;
import java.util.ArrayList;
import java.util.List;

/**
 * Plane layers between a perfect ground and air, at one frequency. Lengths are times k0, wavenumbers over k0 and
 * impedances over η0. Each polarisation sees it as a transmission line along z that is shorted at z = 0.
 */
public interface Structure {
    Line line(Polarisation polarisation);

    /** Returns t = k0·h, above which there is only air. */
    double thickness();

    /** Returns h/λ1, or NaN where there is no λ1. */
    default double hOverLambda1() {
        return Double.NaN;
    }

    /** Returns the medium at a height. On an interface it is the one just below. */
    UniaxialMedium mediumAt(double z);

    /** Returns the ascending heights above the ground at which a field may jump or kink. The last is the thickness. */
    double[] interfaces();

    /** Returns the medium under each of the {@link #interfaces}. */
    default List<UniaxialMedium> media() {
        List<UniaxialMedium> media = new ArrayList<>();
        for (double top : interfaces()) {
            media.add(mediumAt(top));
        }
        return media;
    }

    /**
     * Returns the angle of the ray from kρ = 0 that keeps farthest from the poles, where there are only forward waves.
     * It is 45° without loss. Loss along z turns the poles on the imaginary axis towards the real one by half its
     * angle.
     */
    default double poleFreeAngle() {
        double lossAngle = 0;
        for (UniaxialMedium medium : media()) {
            lossAngle = Math.max(
                    lossAngle, Math.atan2(-medium.epsZ().im(), medium.epsZ().re()));
            lossAngle = Math.max(
                    lossAngle, Math.atan2(-medium.muZ().im(), medium.muZ().re()));
        }
        return (Math.PI - lossAngle) / 4;
    }

    /**
     * Tells whether every medium has positive real parts. Then no proper pole lies above the real kρ axis, and a
     * lossless structure has none past {@link #maxIndex}. Otherwise poles can lie anywhere, and have to be searched
     * for.
     */
    boolean hasOnlyForwardWaves();

    /** Returns the largest |kρ| at which a wave is cut off in any medium, air included, or at which a sheet guides one. */
    double maxIndex();

    /** Returns this structure with a loss tangent added to its media, which moves their poles off the real axis. */
    default Structure withAddedLoss(double tangent) {
        return this;
    }

    /** Returns the steps of a {@code Budget} that it takes to evaluate a line or a spectrum at one point. */
    int cost();

    /** Tells whether both polarisations have the same dispersion function, and F_TM = kz0·F_TE. */
    default boolean hasOneLine() {
        return false;
    }
}

package dbrr.solver.internal.model;

import dbrr.solver.Design;
import dbrr.solver.internal.roots.BroadsideWalk;
import dbrr.solver.internal.roots.NearestPeak;
import dbrr.solver.internal.structure.Family;
import java.util.Optional;

/**
 * The peak of broadside power nearest to a design's frequency, for an antenna whose resonance has no closed form.
 *
 * @param halfWidthHz about how far the frequency can move before that power halves
 */
public record PowerPeak(double peakHz, double halfWidthHz) {
    /** A peak that has not fallen to half this share of its frequency away is as broad as a plot need know. */
    private static final double WIDEST = 0.1;

    /** A plot must still have distinct points across the narrowest. */
    private static final double NARROWEST = 1e-10;

    /** Returns nothing for a slab, or if no peak lies within the limits of the antenna. */
    public static Optional<PowerPeak> nearest(Design design) {
        Family family = Structures.of(design);
        double peak = nearestHz(design, family);
        if (Double.isNaN(peak)) {
            return Optional.empty();
        }
        BroadsideWalk.Curve curve = BroadsideWalk.Curve.overFrequency(design, family);
        double edge = new BroadsideWalk(curve, peak, (1 - WIDEST) * peak).fallTo(curve.logPower(peak) - Math.log(2));
        return Optional.of(
                new PowerPeak(peak, Double.isNaN(edge) ? WIDEST * peak : Math.max(peak - edge, NARROWEST * peak)));
    }

    /** Returns the frequency of {@link #nearest} alone, or NaN if there is none. */
    public static double nearestHz(Design design, Family family) {
        if (Structures.model(design).hasClosedFormResonance()) {
            return Double.NaN;
        }
        double peak = NearestPeak.find(BroadsideWalk.Curve.overFrequency(design, family), design.frequencyHz());
        return family.clamped(peak) == peak ? peak : Double.NaN;
    }
}

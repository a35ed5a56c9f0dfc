package dbrr.solver.radiation;

import dbrr.solver.Design;
import dbrr.solver.Medium;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.model.PassiveModel;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.roots.BroadsideWalk;
import dbrr.solver.internal.roots.NearestPeak;
import java.util.Optional;

/**
 * The half-power band of the broadside power density, which goes as f²·E_P(f), around the peak nearest the design
 * frequency. A measured table has ripples, so there the peak is the highest one of the nearest resonance.
 */
public final class Band {
    /** How far from a peak its edges are looked for. */
    private static final double EDGE_REACH = 8;

    /** Half the spacing of the resonances in h/λ1: a peak further away than this belongs to another. */
    private static final double SAME_RESONANCE = 0.25;

    /** A band fewer doubles wide than this has no reliable digit. */
    private static final double MIN_ULPS = 100;

    private final double lowHz;
    private final double peakHz;
    private final double highHz;

    private Band(double lowHz, double peakHz, double highHz) {
        this.lowHz = lowHz;
        this.peakHz = peakHz;
        this.highHz = highHz;
    }

    /**
     * Returns the band, or nothing if there is no peak, an edge is missing, or the band is too narrow for double
     * precision.
     */
    public static Optional<Band> of(Design design) {
        BroadsideWalk.Curve curve = BroadsideWalk.Curve.overFrequency(design, Structures.of(design));
        double peak = NearestPeak.find(curve, design.frequencyHz());
        if (Double.isNaN(peak)) {
            return Optional.empty();
        }
        if (design.isDispersive()) {
            double above = highestPeak(curve, peak, peak * EDGE_REACH);
            double below = highestPeak(curve, peak, peak / EDGE_REACH);
            peak = curve.logPower(above) >= curve.logPower(below) ? above : below;
        }
        double half = curve.logPower(peak) - Math.log(2);
        double high = new BroadsideWalk(curve, peak, peak * EDGE_REACH).fallTo(half);
        double low = Double.isNaN(high) ? high : new BroadsideWalk(curve, peak, peak / EDGE_REACH).fallTo(half);
        return high - low >= MIN_ULPS * Math.ulp(peak) ? Optional.of(new Band(low, peak, high)) : Optional.empty();
    }

    /**
     * Returns the band of the same slab once each constant whose real part is below 1 is replaced by the Drude model,
     * with ε∞ = 1, that has the same value at the design frequency. No lossless passive material varies more slowly
     * (a consequence of the Kramers–Kronig relations). With no such constant it is {@link #of}.
     */
    public static Optional<Band> passive(Design design) {
        return PassiveModel.of(design).flatMap(Band::of);
    }

    /** Tells whether εr or μr is a constant below 1, so that {@link #passive} is not {@link #of}. */
    public static boolean isOptimistic(Design design) {
        return PassiveModel.replacesAny(design, Medium::eps) || PassiveModel.replacesAny(design, Medium::mu);
    }

    /** Returns the highest peak from this one towards a limit, before the power halves or the resonance ends. */
    private static double highestPeak(BroadsideWalk.Curve curve, double peak, double limit) {
        BroadsideWalk walk = new BroadsideWalk(curve, peak, limit);
        double resonance = walk.hOverLambda1();
        double best = peak;
        double top = walk.logPower();
        double before = peak;
        double middle = peak;
        double middleLevel = top;
        while (middleLevel > top - Math.log(2) && walk.advance()) {
            if (middleLevel > top && middleLevel >= walk.logPower()) {
                best = Scalars.maximum(curve::logPower, before, middle, walk.position());
                top = Math.max(middleLevel, curve.logPower(best));
            }
            if (Math.abs(walk.hOverLambda1() - resonance) > SAME_RESONANCE) {
                break;
            }
            before = middle;
            middle = walk.position();
            middleLevel = walk.logPower();
        }
        return best;
    }

    /** Returns the lower half-power frequency. */
    public double lowHz() {
        return lowHz;
    }

    /** Returns the frequency of the peak. */
    public double peakHz() {
        return peakHz;
    }

    /** Returns the upper half-power frequency. */
    public double highHz() {
        return highHz;
    }

    /** Tells whether a frequency lies in the band. The design's own need not: the band is that of the nearest peak. */
    public boolean contains(double frequencyHz) {
        return lowHz <= frequencyHz && frequencyHz <= highHz;
    }

    /** Returns the bandwidth: the band's width over the frequency of its peak. */
    public double fraction() {
        return (highHz - lowHz) / peakHz;
    }
}

package dbrr.solver.mode;

import dbrr.solver.Design;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.model.PowerPeak;
import dbrr.solver.internal.model.Resonance;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.structure.Family;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The range of a dispersion curve. The thickness stays fixed and the frequency varies, whichever labels the axis. */
public final class Sweep {
    /** How many half-widths of the resonance are shown on each side of it. */
    private static final double HALF_WIDTHS = 25;

    /** The share of the frequency that is shown on each side where there is no narrower resonance to frame. */
    private static final double WIDE = 0.25;

    private final boolean overFrequency;
    private final double from;
    private final double to;

    private Sweep(boolean overFrequency, double from, double to) {
        this.overFrequency = overFrequency;
        this.from = from;
        this.to = to;
    }

    /** Returns a range of h/λ1, each end from 1e-4 to 50. */
    public static Sweep overThickness(double from, double to) {
        return new Sweep(false, Limits.hOverLambda1(from), Limits.hOverLambda1(to));
    }

    /** Returns a range of frequency, each end from 1 kHz to 1000 THz. */
    public static Sweep overFrequency(double fromHz, double toHz) {
        return new Sweep(true, Limits.frequency(fromHz), Limits.frequency(toHz));
    }

    /**
     * Returns the range of h/λ1 that frames the crossing of β and α at the resonance nearest the design. It does not
     * depend on the design's thickness unless it has to grow to hold it. Wires, and a slab with no λ1, get a range of
     * frequency.
     */
    public static Sweep around(Design design) {
        if (design.hOverLambda1().isEmpty()) {
            return overFrequencyAround(design);
        }
        Resonance resonance = Resonance.nearest(design);
        double centre = resonance.hOverLambda1();
        double reach = Math.min(HALF_WIDTHS * resonance.halfWidth(), Math.min(0.2, 0.4 * centre));
        double offset = design.hOverLambda1().getAsDouble() - centre;
        boolean outside = Math.abs(offset) > reach * (1 + 1e-6);
        double below = outside && offset < 0 ? -1.1 * offset : reach;
        double above = outside && offset > 0 ? 1.1 * offset : reach;
        return new Sweep(
                false,
                Math.max(Limits.MIN_H_OVER_LAMBDA1, centre - below),
                Math.min(Limits.MAX_H_OVER_LAMBDA1, centre + above));
    }

    private static Sweep overFrequencyAround(Design design) {
        double hertz = design.frequencyHz();
        Optional<PowerPeak> resonance = PowerPeak.nearest(design);
        double centre = resonance.map(PowerPeak::peakHz).orElse(hertz);
        double reach = Math.min(
                WIDE * centre,
                resonance.map(found -> HALF_WIDTHS * found.halfWidthHz()).orElse(hertz));
        double past = centre + 1.1 * (hertz - centre);
        Family family = Structures.of(design);
        return new Sweep(
                true,
                family.clamped(Math.max(Limits.MIN_HZ, Math.min(centre - reach, past))),
                family.clamped(Math.min(Limits.MAX_HZ, Math.max(centre + reach, past))));
    }

    /** Tells whether the ends are in hertz and not in h/λ1. */
    public boolean isOverFrequency() {
        return overFrequency;
    }

    /** Returns the first end. */
    public double from() {
        return from;
    }

    /** Returns the last end. */
    public double to() {
        return to;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sweep that && overFrequency == that.overFrequency && from == that.from && to == that.to;
    }

    @Override
    public int hashCode() {
        return Objects.hash(overFrequency, from, to);
    }

    @Override
    public String toString() {
        return from + " to " + to + (overFrequency ? " Hz" : " λ1");
    }
}

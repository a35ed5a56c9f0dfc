package dbrr.solver.radiation;

import dbrr.solver.internal.integrals.PlanePattern;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.math.Scaled;
import dbrr.solver.internal.structure.Point;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The pattern in one principal plane, explored panel by panel. Directions are v = 1 − cos θ. */
final class PlaneCut {
    /**
     * The lobe around broadside.
     *
     * @param halfPowerDeg the first angle at which the power is half that at broadside, or NaN
     * @param highestSample the sample with the greatest power before that angle
     */
    record MainLobe(double halfPowerDeg, int highestSample) {}

    /** A direction and ln of the power in it. */
    record Peak(double angleDeg, double logPower) {}

    private static final int SAMPLES_PER_PANEL = 4;

    /** A change in ln of the power that is smaller than this is rounding, and makes no peak or dip. */
    private static final double NOISE = 1e-9;

    /** Past this many panels a plot could not show more detail. */
    private static final int MAX_PLOTTED_PANELS = 3000;

    private final PlanePattern panels;
    private @Nullable Peak peak;

    PlaneCut(PlanePattern panels) {
        this.panels = panels;
    }

    PlanePattern panels() {
        return panels;
    }

    Scaled at(Point direction) {
        return panels.at(direction);
    }

    private int lastSample() {
        return SAMPLES_PER_PANEL * panels.size();
    }

    private double direction(int sample) {
        int panel = sample / SAMPLES_PER_PANEL;
        int part = sample % SAMPLES_PER_PANEL;
        double edge = panels.edge(panel);
        return part == 0 ? edge : edge + (panels.edge(panel + 1) - edge) * part / SAMPLES_PER_PANEL;
    }

    private double logPower(double v) {
        return at(Point.ofVersine(v)).logPower();
    }

    private static double degrees(double v) {
        return Math.toDegrees(2 * Math.asin(Math.sqrt(v / 2)));
    }

    /** Returns the bottom of the dip that three samples, the middle one lowest, enclose. */
    private double dip(int middle) {
        return Scalars.maximum(v -> -logPower(v), direction(middle - 1), direction(middle), direction(middle + 1));
    }

    MainLobe mainLobe() {
        double broadside = logPower(0);
        double half = broadside - Math.log(2);
        double top = broadside;
        int highest = 0;
        double before = broadside;
        double previous = broadside;
        for (int i = 1; i <= lastSample(); i++) {
            double level = logPower(direction(i));
            double from = direction(i - 1);
            double below = level <= half ? direction(i) : Double.NaN;
            // A null between two samples can reach below half power although neither of them does.
            if (level > half && previous < before - NOISE && previous <= level) {
                double bottom = dip(i - 1);
                from = direction(i - 2);
                below = logPower(bottom) <= half ? bottom : Double.NaN;
            }
            if (!Double.isNaN(below)) {
                return new MainLobe(degrees(Scalars.root(v -> logPower(v) - half, from, below)), highest);
            }
            if (level > top + NOISE) {
                top = level;
                highest = i;
            }
            before = previous;
            previous = level;
        }
        return new MainLobe(Double.NaN, highest);
    }

    /** Returns ln of the greatest power in the main lobe over the power at broadside. */
    double logRise(MainLobe lobe) {
        return peakNear(lobe.highestSample).logPower() - logPower(0);
    }

    /** Returns the strongest direction in this plane. */
    Peak peak() {
        // Threads that race here compute equal values.
        Peak known = peak;
        if (known == null) {
            known = findPeak();
            peak = known;
        }
        return known;
    }

    private Peak findPeak() {
        int best = 0;
        double top = logPower(0);
        for (int i = 1; i <= lastSample(); i++) {
            double level = logPower(direction(i));
            if (level > top + NOISE) {
                best = i;
                top = level;
            }
        }
        return peakNear(best);
    }

    private Peak peakNear(int best) {
        double v = best == 0 || best == lastSample()
                ? direction(best)
                : Scalars.maximum(this::logPower, direction(best - 1), direction(best), direction(best + 1));
        return new Peak(degrees(v), logPower(v));
    }

    /**
     * Returns the strongest lobe outside the main one, which ends at the first dip past its half-power angle. A pattern
     * that rises to the horizon has a lobe there.
     */
    Optional<Peak> highestSidelobe(MainLobe main) {
        int best = 0;
        double top = Double.NEGATIVE_INFINITY;
        double lowest = Double.POSITIVE_INFINITY;
        boolean outside = false;
        for (int i = 1; i <= lastSample(); i++) {
            if (degrees(direction(i)) >= main.halfPowerDeg) {
                double level = logPower(direction(i));
                outside |= level > lowest + NOISE;
                lowest = Math.min(lowest, level);
                if (outside && level > top) {
                    best = i;
                    top = level;
                }
            }
        }
        return outside ? Optional.of(peakNear(best)) : Optional.empty();
    }

    /** Gives angles, up to about the given one, that trace every peak and reach the bottom of every null. */
    void traceAngles(double maxDeg, DoubleConsumer anglesDeg) {
        double sinHalf = Math.sin(Math.toRadians(maxDeg) / 2);
        double end = 2 * sinHalf * sinHalf;
        int last = 0;
        while (last < lastSample() && direction(last) <= end) {
            last += SAMPLES_PER_PANEL;
        }
        int stride = 1 + last / (SAMPLES_PER_PANEL * MAX_PLOTTED_PANELS);
        double before = Double.NEGATIVE_INFINITY;
        double previous = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= last; i += stride) {
            anglesDeg.accept(degrees(direction(i)));
            double level = logPower(direction(i));
            if (stride == 1 && previous < before - NOISE && previous <= level) {
                double bottom = dip(i - 1);
                anglesDeg.accept(degrees(bottom));
                for (double share = 0.5; share > 0.01; share /= 3) {
                    anglesDeg.accept(degrees(bottom + share * (direction(i - 2) - bottom)));
                    anglesDeg.accept(degrees(bottom + share * (direction(i) - bottom)));
                }
            }
            before = previous;
            previous = level;
        }
    }
}

package dbrr.solver.internal.roots;

import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Sample;
import dbrr.solver.work.Budget;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The argument principle: counts the zeros of a dispersion function inside a closed path (Delves and Lyness 1967, Math.
 * Comp. 21, 543).
 *
 * <p>Each stretch of the path is halved until no zero is near it and the function cannot have turned unseen. Where
 * the slab is opaque the growing wave's phase is known in closed form, so a path along which it turns a million times
 * costs no more than one along which it turns once.
 */
final class ZeroCounter {
    private static final double FULL_TURN = 2 * Math.PI;

    /** A reflection under e⁻² of the growing wave cannot cancel it, and turns the sum by under 0.14 rad. */
    private static final double LOG_HARMLESS_REFLECTION = -2;

    /** A path that needs more samples, which take about a second, runs along a row of zeros. Another is tried. */
    private static final int MAX_SAMPLES = 1_000_000;

    /** Positions run from 0 to 1, so a shorter stretch is lost in their rounding. */
    private static final double SHORTEST_STRETCH = 1e-15;

    /** The samples that are charged to the budget at once. With its tests, each takes two steps. */
    private static final int BATCH = 32;

    private final Line line;
    private final DoubleFunction<Point> path;
    private Sample closest;
    private double turned;
    private int samples;

    private ZeroCounter(Line line, DoubleFunction<Point> path) {
        this.line = line;
        this.path = path;
        closest = line.sample(path.apply(0));
    }

    /**
     * Walks an anticlockwise path, given on 0 to 1, starting from a number of equal stretches. Returns null if a zero
     * lies too near the path to tell on which side.
     */
    static @Nullable ZeroCounter walk(Line line, DoubleFunction<Point> path, int stretches) {
        ZeroCounter counter = new ZeroCounter(line, path);
        Sample first = counter.closest;
        Sample from = first;
        for (int i = 1; i <= stretches; i++) {
            double end = (double) i / stretches;
            Sample to = i == stretches ? first : counter.sampleAt(end);
            if (!counter.cover((i - 1.0) / stretches, from, end, to)) {
                return null;
            }
            from = to;
        }
        return counter.zeros() < 0 ? null : counter;
    }

    /** Walks |kρ²| = radius &lt; 1 on the sheet where Re kz0 has the sign of {@code side}. */
    static @Nullable ZeroCounter insideLightLine(Line line, double radius, int side) {
        return walk(
                line,
                s -> {
                    Cx w = Cx.polar(radius, FULL_TURN * s);
                    return new Point(Cx.ONE.minus(w).sqrt().times(side), w);
                },
                8);
    }

    /** Walks |kρ²| = radius &gt; 1, which takes two turns to cross both sheets and close. */
    static @Nullable ZeroCounter outsideLightLine(Line line, double radius) {
        return walk(
                line,
                s -> {
                    Cx wavenumber = Cx.polar(Math.sqrt(radius), FULL_TURN * s);
                    Cx correction = Cx.ONE.minus(Cx.polar(1 / radius, -2 * FULL_TURN * s));
                    return Point.ofKz0(wavenumber.times(correction.sqrt()).timesJ());
                },
                16);
    }

    long zeros() {
        return Math.round(turned / FULL_TURN);
    }

    /** Returns the point of the path that seemed nearest to a zero. */
    Point closestApproach() {
        return closest.point();
    }

    private Sample sampleAt(double position) {
        if (samples++ % BATCH == 0) {
            Budget.spend(2L * BATCH * line.structure().cost());
        }
        Sample sample = line.sample(path.apply(position));
        if (sample.distanceToZero() < closest.distanceToZero()) {
            closest = sample;
        }
        return sample;
    }

    private boolean cover(double start, Sample from, double end, Sample to) {
        Cx step = from.point().stepTo(to.point());
        if (from.isClearOfZerosTo(to, step)) {
            // The factored arguments sum to zero around the path. Leaving them out keeps their rounding out too.
            double turn = argument(to.value()) - argument(from.value());
            if (isReflectionFree(start, from, end, to)) {
                turned += wrapped(turn);
                return true;
            }
            if (line.isInPhase(from, to, step)) {
                double factored = to.factoredArgument() - from.factoredArgument();
                turned += wrapped(turn + factored) - factored;
                return true;
            }
        }
        if (end - start < SHORTEST_STRETCH || samples > MAX_SAMPLES) {
            return false;
        }
        double middle = 0.5 * (start + end);
        Sample between = sampleAt(middle);
        return cover(start, from, middle, between) && cover(middle, between, end, to);
    }

    /** An arc can bulge into a row of zeros that its chord stays clear of, so this looks along the arc itself. */
    private boolean isReflectionFree(double start, Sample from, double end, Sample to) {
        if (!from.factored() || !to.factored()) {
            return false;
        }
        double eighth = (end - start) / 8;
        Cx leaving = from.point().stepTo(path.apply(start + eighth)).times(8);
        Cx arriving = path.apply(end - eighth).stepTo(to.point()).times(8);
        return from.isReflectionFreeTo(to, leaving, arriving, line, LOG_HARMLESS_REFLECTION);
    }

    private static double wrapped(double angle) {
        return angle - FULL_TURN * Math.rint(angle / FULL_TURN);
    }

    /** Returns the argument to within 0.08 rad. The error cancels between neighbouring stretches, and atan2 is slow. */
    private static double argument(Cx z) {
        double quadrants = 1 - z.re() / z.size();
        return Math.copySign(quadrants * (Math.PI / 2), z.im());
    }
}

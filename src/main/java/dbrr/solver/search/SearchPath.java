package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.Tuner.Trial;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * A family of resonant designs that vary with one parameter, from which it chooses one that meets a target. The values
 * of the parameter that it tries first are its stops, and it then refines between them.
 */
final class SearchPath {
    /**
     * What a design for a band has to spare, if it can. With nothing to spare, both edges of the band would be on the
     * target and no tolerance would be left either way.
     */
    private static final double BAND_MARGIN_DB = 0.5;

    /** Enough to bring a step of 0.5 dB between stops down to 0.03 dB for a band, and to 0.001 dB for a frequency. */
    private static final int BAND_HALVINGS = 4;

    private static final int POINT_HALVINGS = 9;

    /** The share of two steps to which the best design between stops is found. */
    private static final double TOLERANCE = 0.01;

    /** How near to its aim a search promises to come. */
    private static final double CLOSE_DB = 0.05;

    /** Stops are about 0.5 dB apart, so nothing between them makes up a miss of this much. */
    private static final double NEAR_DB = 1;

    private final Target target;
    private final FigureCache cache;
    private final Thinning thinning;
    private final DoubleFunction<Optional<Design>> resonant;
    private final Map<Double, Optional<Design>> designs = new HashMap<>();
    private final Map<Double, Trial> trials = new HashMap<>();

    /** @param resonant may throw {@link InvalidInputException} where the design would be past the input's limits */
    SearchPath(Target target, FigureCache cache, Thinning thinning, DoubleFunction<Optional<Design>> resonant) {
        this.target = target;
        this.cache = cache;
        this.thinning = thinning;
        this.resonant = resonant;
    }

    /**
     * Returns the first design with the margin in hand, by preference one whose half-power band covers the target's
     * band; or else the design with the most to spare.
     *
     * @param stops values of the parameter about 0.5 dB apart, from low directivity to high
     */
    Optional<Design> choose(double[] stops) {
        if (target.bandwidth() == 0) {
            return first(stops, this::trial, 0, POINT_HALVINGS).or(() -> best(stops));
        }
        return first(stops, this::trial, BAND_MARGIN_DB, BAND_HALVINGS)
                .map(found -> first(stops, this::coveringBand, BAND_MARGIN_DB, BAND_HALVINGS)
                        .orElse(found))
                .or(() -> best(stops));
    }

    /** Returns some design that meets the target, with less work than {@link #choose}. */
    Optional<Design> any(double[] stops) {
        return first(stops, this::trial, 0, 0).or(() -> best(stops));
    }

    /** Tells whether a design has no more to spare than was aimed for, as one at the end of a path may have. */
    static boolean isClose(Design design, Target target) {
        double aim = target.directivityDbi() + (target.bandwidth() > 0 ? BAND_MARGIN_DB : 0);
        return Stream.of(design.withoutDiameter(), design)
                .anyMatch(each -> target.leastDirectivityDbi(each).orElseThrow() <= aim + CLOSE_DB);
    }

    boolean isMetAt(double stop) {
        return trial(stop).scoreDb() >= 0;
    }

    private Optional<Design> first(double[] stops, DoubleFunction<Trial> trial, double marginDb, int halvings) {
        for (int i = 0; i < stops.length; i++) {
            if (trial.apply(stops[i]).scoreDb() >= marginDb) {
                double least = i == 0
                        ? stops[0]
                        : Scalars.bisect(at -> trial.apply(at).scoreDb() >= marginDb, stops[i - 1], stops[i], halvings);
                return trial.apply(least).design();
            }
        }
        return Optional.empty();
    }

    /** The designs that meet the target may all lie between two stops. */
    private Optional<Design> best(double[] stops) {
        if (stops.length == 0) {
            return Optional.empty();
        }
        int top = 0;
        for (int i = 1; i < stops.length; i++) {
            top = trial(stops[i]).scoreDb() > trial(stops[top]).scoreDb() ? i : top;
        }
        double before = stops[Math.max(0, top - 1)];
        double after = stops[Math.min(stops.length - 1, top + 1)];
        boolean isNear = before != after && trial(stops[top]).scoreDb() > -NEAR_DB;
        double best =
                isNear ? Scalars.maximum(at -> trial(at).scoreDb(), before, stops[top], after, TOLERANCE) : stops[top];
        if (!isMetAt(best)) {
            return Optional.empty();
        }
        return target.bandwidth() == 0
                ? first(new double[] {before, best}, this::trial, 0, POINT_HALVINGS)
                : trial(best).design();
    }

    private Trial trial(double at) {
        return trials.computeIfAbsent(at, key -> fit(key, false));
    }

    /** Covering the band is a further constraint, which cannot help a design that lacks the margin without it. */
    private Trial coveringBand(double at) {
        return trial(at).scoreDb() < BAND_MARGIN_DB ? Trial.NONE : fit(at, true);
    }

    private Trial fit(double at, boolean coversBand) {
        Limits.stopIfInterrupted(Thread.currentThread());
        try {
            return designs.computeIfAbsent(at, resonant::apply)
                    .map(new Tuner(target, thinning, coversBand, cache)::fit)
                    .orElse(Trial.NONE);
        } catch (InvalidInputException pastLimits) {
            return Trial.NONE;
        }
    }
}

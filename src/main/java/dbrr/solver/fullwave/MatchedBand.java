package dbrr.solver.fullwave;

import dbrr.solver.Design;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** The frequencies around the design's own at which S11 is under −10 dB. */
public final class MatchedBand {
    /** The S11 that counts as matched. A tenth of the power is then reflected. */
    public static final double LEVEL_DB = -10;

    /** The walk to an edge aims to change S11 by about this much in each step, so that it passes over no resonance. */
    private static final double S11_STEP = 0.1;

    /** The first step and the longest, as shares of the frequency. */
    private static final double FIRST_STEP = 0.002;

    private static final double MAX_STEP = 0.02;
    private static final int MAX_STEPS = 25;

    /** Steps of the method of false position, which leave an edge within about 1e-5 of the frequency. */
    private static final int REFINEMENTS = 2;

    /** A usual edge takes about this many solutions, which is all that the progress has to go by. */
    private static final double USUAL_STEPS = 6;

    private record Edge(double hertz, boolean isCrossing) {}

    private final Edge low;
    private final Edge high;
    private final double designHz;

    private MatchedBand(Edge low, Edge high, double designHz) {
        this.low = low;
        this.high = high;
        this.designHz = designHz;
    }

    /** Solves for the band. There is none without a dipole, or if it is not matched at the design frequency. */
    public static Optional<MatchedBand> of(FullWave solved, DoubleConsumer progress) {
        if (solved.s11Db().orElse(0) >= LEVEL_DB) {
            return Optional.empty();
        }
        Edge low = edge(solved, -1, share -> progress.accept(share / 2));
        Edge high = edge(solved, 1, share -> progress.accept((1 + share) / 2));
        return Optional.of(new MatchedBand(low, high, solved.design().frequencyHz()));
    }

    private static Edge edge(FullWave centre, int direction, DoubleConsumer progress) {
        Design design = centre.design();
        FullWave inside = centre;
        double step = FIRST_STEP;
        for (int i = 0; i < MAX_STEPS; i++) {
            double hertz = inside.design().frequencyHz() + direction * step * design.frequencyHz();
            if (FullWaveSweep.obstacle(design, hertz, hertz).isPresent()) {
                break;
            }
            FullWave next = FullWave.of(design.detunedTo(hertz));
            progress.accept(1 - Math.exp(-(i + 1) / USUAL_STEPS));
            if (excess(next) >= 0) {
                return new Edge(crossing(inside, next, REFINEMENTS), true);
            }
            double change = next.s11()
                    .orElseThrow()
                    .subtract(inside.s11().orElseThrow())
                    .abs();
            step = Math.min(MAX_STEP, step * Math.min(3, S11_STEP / change));
            inside = next;
        }
        return new Edge(inside.design().frequencyHz(), false);
    }

    /** Returns how far |S11| is above the level. It is nearly linear in frequency, as decibels are not. */
    private static double excess(FullWave solved) {
        return solved.s11().orElseThrow().abs() - Math.pow(10, LEVEL_DB / 20);
    }

    private static double crossing(FullWave inside, FullWave outside, int refinements) {
        double from = inside.design().frequencyHz();
        double hertz =
                from + (outside.design().frequencyHz() - from) * excess(inside) / (excess(inside) - excess(outside));
        if (refinements == 0) {
            return hertz;
        }
        FullWave between = FullWave.of(inside.design().detunedTo(hertz));
        return excess(between) < 0
                ? crossing(between, outside, refinements - 1)
                : crossing(inside, between, refinements - 1);
    }

    /** Returns the lower edge. */
    public double lowHz() {
        return low.hertz;
    }

    /** Returns the upper edge. */
    public double highHz() {
        return high.hertz;
    }

    /** Returns the width over the design frequency, which need not be in the middle. */
    public double fraction() {
        return (high.hertz - low.hertz) / designHz;
    }

    /** Tells whether the band may be wider, because the search ended at its own limit or at one of the wires. */
    public boolean isCutShort() {
        return !low.isCrossing || !high.isCrossing;
    }
}

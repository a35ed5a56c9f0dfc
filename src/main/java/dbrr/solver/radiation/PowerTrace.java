package dbrr.solver.radiation;

import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.roots.BroadsideWalk;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.DoubleStream;

/**
 * Refines a curve of broadside power. It adds points where straight lines would miss a feature, starting with the worst
 * (Douglas and Peucker, 1973). The power is cheap and the directivity at each point is not, so few are added.
 */
final class PowerTrace {
    /** 0.05 dB in nepers of power: about a pixel of a plot that spans 10 dB. */
    private static final double TOLERANCE = 0.05 * Math.log(10) / 10;

    /** 60 dB. The bottom of a null further below the peak than this is not worth a point. */
    private static final double DEPTH = 6 * Math.log(10);

    private static final int MAX_ADDED = 200;
    private static final int EVEN_CANDIDATES = 400;

    /** A straight line between two candidates, and the candidate that it misses by most. */
    private record Chord(int from, int to, int worst, double miss) {}

    private final double[] candidates;
    private final double[] levels;

    private PowerTrace(BroadsideWalk.Curve curve, double[] given) {
        double from = given[0];
        double to = given[given.length - 1];
        DoubleStream.Builder points = DoubleStream.builder();
        Arrays.stream(given).forEach(points);
        Arrays.stream(Scalars.evenlySpaced(from, to, EVEN_CANDIDATES)).forEach(points);
        BroadsideWalk walk = new BroadsideWalk(curve, from, to);
        while (walk.advance()) {
            points.add(walk.position());
        }
        candidates = Scalars.sortedWithin(points.build(), from, to);
        double[] exact = Arrays.stream(candidates).map(curve::logPower).toArray();
        double floor = Arrays.stream(exact).filter(Double::isFinite).max().orElse(0) - DEPTH;
        levels = Arrays.stream(exact).map(level -> Math.max(level, floor)).toArray();
    }

    /** Returns the given ascending points with the added ones among them. */
    static double[] refine(BroadsideWalk.Curve curve, double[] given) {
        return given.length < 2 ? given : new PowerTrace(curve, given).refine(given);
    }

    private double[] refine(double[] given) {
        Queue<Chord> chords =
                new PriorityQueue<>(Comparator.comparingDouble(Chord::miss).reversed());
        for (int i = 1; i < given.length; i++) {
            chords.add(chord(Arrays.binarySearch(candidates, given[i - 1]), Arrays.binarySearch(candidates, given[i])));
        }
        DoubleStream.Builder points = DoubleStream.builder();
        Arrays.stream(given).forEach(points);
        for (int added = 0; added < MAX_ADDED && chords.element().miss() > TOLERANCE; added++) {
            Chord chord = chords.remove();
            points.add(candidates[chord.worst()]);
            chords.add(chord(chord.from(), chord.worst()));
            chords.add(chord(chord.worst(), chord.to()));
        }
        return points.build().sorted().toArray();
    }

    private Chord chord(int from, int to) {
        double slope = (levels[to] - levels[from]) / (candidates[to] - candidates[from]);
        int worst = from;
        double greatest = 0;
        for (int i = from + 1; i < to; i++) {
            double miss = Math.abs(levels[from] + slope * (candidates[i] - candidates[from]) - levels[i]);
            if (miss > greatest) {
                worst = i;
                greatest = miss;
            }
        }
        return new Chord(from, to, worst, greatest);
    }
}

package dbrr.plot.curve;

import java.util.BitSet;

/**
 * Finds the points that a line cannot be drawn without, by the method of Douglas and Peucker (1973, The Canadian
 * Cartographer 10, 112). Without a graphics card, stroking the curves is half of the work of painting a frame.
 */
final class Thinning {
    private final double[] x;
    private final double[] y;
    private final double squaredTolerance;
    private final BitSet kept = new BitSet();

    private Thinning(double[] x, double[] y, double tolerance) {
        this.x = x;
        this.y = y;
        squaredTolerance = tolerance * tolerance;
    }

    /** Returns the indices to keep, so that no other point is further than the tolerance from the line. Gaps stay. */
    static BitSet of(double[] x, double[] y, double tolerance) {
        Thinning thinning = new Thinning(x, y, tolerance);
        int start = 0;
        for (int i = 0; i <= x.length; i++) {
            if (i == x.length || !Double.isFinite(x[i] + y[i])) {
                if (i > start) {
                    thinning.kept.set(start);
                    thinning.keepUpTo(start, i - 1);
                }
                thinning.kept.set(i, i < x.length);
                start = i + 1;
            }
        }
        return thinning.kept;
    }

    private void keepUpTo(int from, int to) {
        double worst = squaredTolerance;
        int split = -1;
        for (int i = from + 1; i < to; i++) {
            double miss = squaredDistance(i, from, to);
            if (miss > worst) {
                worst = miss;
                split = i;
            }
        }
        if (split < 0) {
            kept.set(to);
            return;
        }
        // A comb of equal lobes would be split one tooth at a time, as deep as it is long.
        int margin = (to - from) / 8;
        split = Math.max(from + margin, Math.min(to - margin, split));
        keepUpTo(from, split);
        keepUpTo(split, to);
    }

    private double squaredDistance(int point, int from, int to) {
        double alongX = x[to] - x[from];
        double alongY = y[to] - y[from];
        double offX = x[point] - x[from];
        double offY = y[point] - y[from];
        double length = alongX * alongX + alongY * alongY;
        double share = length == 0 ? 0 : Math.max(0, Math.min(1, (offX * alongX + offY * alongY) / length));
        offX -= share * alongX;
        offY -= share * alongY;
        return offX * offX + offY * offY;
    }
}

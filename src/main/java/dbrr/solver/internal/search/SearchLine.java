package dbrr.solver.internal.search;

import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.FarField;
import java.util.Optional;

/**
 * A straight line across one side of the map, along which a design is searched for. With e = log10 εr and m = log10
 * μr, it is (e, m) = (e0, m0) + s·(de, dm) for s from {@code from} to {@code to}. The slab thickens and its beam narrows as s
 * falls.
 */
public record SearchLine(double eps0, double mu0, int epsPower, int muPower, double from, double to) {
    private static final double LOG_LIMIT = Math.log10(Limits.MAX_MATERIAL);
    private static final double POINTS_PER_DECADE = 6;

    /** η = 1 counts as high impedance, so the low side stops just short of it. */
    private static final double MARGIN = 1e-12;

    /** Returns the line εr = eps0·x^epsPower, μr = mu0·x^muPower, cut to the limits and to its side of η = 1. */
    public static SearchLine of(Source side, double eps0, double mu0, int epsPower, int muPower) {
        double e = Math.log10(eps0);
        double m = Math.log10(mu0);
        int sign = side == Source.ELECTRIC ? 1 : -1;
        return new SearchLine(eps0, mu0, epsPower, muPower, -100, 100)
                .where(LOG_LIMIT - e, -epsPower)
                .where(LOG_LIMIT + e, epsPower)
                .where(LOG_LIMIT - m, -muPower)
                .where(LOG_LIMIT + m, muPower)
                .where(sign * (m - e) - MARGIN, sign * (muPower - epsPower));
    }

    /** Returns the part with an index of at least n. */
    SearchLine withLeastIndex(double index) {
        return where(Math.log10(eps0 * mu0) - 2 * Math.log10(index), epsPower + muPower);
    }

    /** Returns the part on which offset + slope·s ≥ 0. */
    private SearchLine where(double offset, int slope) {
        double low = slope > 0 ? Math.max(from, -offset / slope) : from;
        double high =
                slope < 0 ? Math.min(to, -offset / slope) : slope == 0 && offset < 0 ? Double.NEGATIVE_INFINITY : to;
        return new SearchLine(eps0, mu0, epsPower, muPower, low, high);
    }

    /** Returns ascending values of s, with both ends. */
    public double[] grid() {
        return from > to ? new double[0] : Scalars.evenlySpaced(from, to, 2 + (int) (POINTS_PER_DECADE * (to - from)));
    }

    /** Returns the lossless design at its first resonance. */
    public Design designAt(double s, double hertz) {
        return Design.builder()
                .eps(Material.constant(eps0 * Math.pow(10, epsPower * s)))
                .mu(Material.constant(mu0 * Math.pow(10, muPower * s)))
                .frequencyHz(hertz)
                .build();
    }

    public double dbiAt(double s) {
        Limits.stopIfInterrupted(Thread.currentThread());
        return 10 * Math.log10(FarField.of(designAt(s, 1e9)).directivity().orElseThrow());
    }

    /** Returns the thinnest design on the line that has the directivity, to within a tolerance at the line's ends. */
    public Optional<Design> meeting(double dbi, double toleranceDb, double hertz) {
        double[] grid = grid();
        double previous = Double.NaN;
        double nearest = Double.NaN;
        double leastMiss = toleranceDb;
        // Downward in s, which is from thin to thick.
        for (int i = grid.length - 1; i >= 0; i--) {
            double excess = dbiAt(grid[i]) - dbi;
            if (excess * previous <= 0) {
                return Optional.of(designAt(Scalars.root(s -> dbiAt(s) - dbi, grid[i], grid[i + 1]), hertz));
            }
            if (Math.abs(excess) < leastMiss) {
                leastMiss = Math.abs(excess);
                nearest = grid[i];
            }
            previous = excess;
        }
        return Double.isNaN(nearest) ? Optional.empty() : Optional.of(designAt(nearest, hertz));
    }
}

package dbrr.solver.internal.math;

import org.apache.commons.math3.special.BesselJ;

/**
 * Bessel functions J of orders 0 to 2, to about 1e-14 of their envelope. Commons Math's are real only, and too slow for
 * an inner loop. Small arguments use the Taylor series about the nearest point with whole coordinates, large ones
 * Hankel's expansion.
 */
public final class Bessel {
    /** The rest of a series is below 0.71^16/16! = 2e-16 at the corner of its cell. */
    private static final int TERMS = 16;

    private static final int CELLS = (int) Hankel.LARGE + 1;

    /** J0's Taylor coefficients about re + j·im as (re, im) pairs, at index im·CELLS + re. */
    private static final double[][] TAYLOR = taylorTable();

    private Bessel() {}

    public static double j0(double x) {
        double size = Math.abs(x);
        if (size >= Hankel.LARGE) {
            return farFromOrigin(0, size);
        }
        int cell = (int) (size + 0.5);
        double[] series = TAYLOR[cell];
        double sum = 0;
        for (int n = TERMS - 1; n >= 0; n--) {
            sum = sum * (size - cell) + series[2 * n];
        }
        return sum;
    }

    public static double j1(double x) {
        double size = Math.abs(x);
        if (size >= Hankel.LARGE) {
            return Math.signum(x) * farFromOrigin(1, size);
        }
        int cell = (int) (size + 0.5);
        double[] series = TAYLOR[cell];
        double slope = 0;
        for (int n = TERMS - 1; n >= 1; n--) {
            slope = slope * (size - cell) + n * series[2 * n];
        }
        return -Math.signum(x) * slope;
    }

    /** Returns J of a positive argument for every order up to the given one. */
    public static double[] upTo(int order, double x) {
        // The recurrence is stable upward only while the order is below the argument.
        if (x < order) {
            return BesselJ.rjBesl(x, 0, order + 1).getVals();
        }
        double[] values = new double[order + 1];
        for (int n = 0; n <= order; n++) {
            values[n] = n == 0 ? j0(x) : n == 1 ? j1(x) : 2 * (n - 1) / x * values[n - 1] - values[n - 2];
        }
        return values;
    }

    /** Returns J0, J1 and J2, which overflow past |Im z| = 700. */
    public static Orders j(Cx z) {
        double[] values = new double[4];
        j0AndJ1(z.re(), z.im(), values);
        Cx zero = new Cx(values[0], values[1]);
        Cx one = new Cx(values[2], values[3]);
        return z.norm() < 1 ? new Orders(zero, one, secondOrderNearOrigin(z)) : Orders.of(z, zero, one);
    }

    /** Writes Re J0, Im J0, Re J1 and Im J1 of re + j·im, for loops that cannot afford to allocate. */
    public static void j0AndJ1(double re, double im, double[] out) {
        double x = Math.abs(re);
        double y = Math.abs(im);
        if (x * x + y * y < Hankel.LARGE * Hankel.LARGE) {
            nearOrigin(x, y, out);
        } else {
            farFromOrigin(x, y, out);
        }
        // J0 is even, J1 is odd, and both are real on the real axis.
        out[1] = (re < 0) == (im < 0) ? out[1] : -out[1];
        out[2] = re < 0 ? -out[2] : out[2];
        out[3] = im < 0 ? -out[3] : out[3];
    }

    /** Horner's rule for J0 and its slope, which is −J1. */
    private static void nearOrigin(double x, double y, double[] out) {
        int column = (int) (x + 0.5);
        int row = (int) (y + 0.5);
        double[] series = TAYLOR[row * CELLS + column];
        double dx = x - column;
        double dy = y - row;
        double re = 0;
        double im = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        for (int n = TERMS - 1; n >= 0; n--) {
            double nextSlope = slopeRe * dx - slopeIm * dy + re;
            slopeIm = slopeRe * dy + slopeIm * dx + im;
            slopeRe = nextSlope;
            double next = re * dx - im * dy + series[2 * n];
            im = re * dy + im * dx + series[2 * n + 1];
            re = next;
        }
        out[0] = re;
        out[1] = im;
        out[2] = -slopeRe;
        out[3] = -slopeIm;
    }

    /** Jm = √(2/πz)·(P·cos χ − Q·sin χ) with χ = z − mπ/2 − π/4 (DLMF 10.17.3). */
    private static void farFromOrigin(double x, double y, double[] out) {
        double sin = Math.sin(x);
        double cos = Math.cos(x);
        double growth = Math.exp(y);
        double cosh = 0.5 * (growth + 1 / growth);
        double sinh = 0.5 * (growth - 1 / growth);
        double norm = x * x + y * y;
        double size = Math.sqrt(norm);
        double rootRe = Math.sqrt(0.5 * (size + x));
        Cx scale = new Cx(rootRe / (size * Hankel.ROOT_PI), -0.5 * y / (rootRe * size * Hankel.ROOT_PI));
        Cx cosChi = new Cx((cos + sin) * cosh, (cos - sin) * sinh).times(scale);
        Cx sinChi = new Cx((sin - cos) * cosh, (cos + sin) * sinh).times(scale);
        Hankel.expansion(0, x / norm, -y / norm, out);
        double zeroRe = out[0] * cosChi.re() - out[1] * cosChi.im() - out[2] * sinChi.re() + out[3] * sinChi.im();
        double zeroIm = out[0] * cosChi.im() + out[1] * cosChi.re() - out[2] * sinChi.im() - out[3] * sinChi.re();
        Hankel.expansion(1, x / norm, -y / norm, out);
        double oneRe = out[0] * sinChi.re() - out[1] * sinChi.im() + out[2] * cosChi.re() - out[3] * cosChi.im();
        out[3] = out[0] * sinChi.im() + out[1] * sinChi.re() + out[2] * cosChi.im() + out[3] * cosChi.re();
        out[2] = oneRe;
        out[1] = zeroIm;
        out[0] = zeroRe;
    }

    /** The same for a real argument. */
    private static double farFromOrigin(int order, double x) {
        double[] pq = new double[4];
        Hankel.expansion(order, 1 / x, 0, pq);
        double sum = Math.sin(x) + Math.cos(x);
        double difference = Math.sin(x) - Math.cos(x);
        return (order == 0 ? pq[0] * sum - pq[2] * difference : pq[0] * difference + pq[2] * sum)
                / Math.sqrt(Math.PI * x);
    }

    /** The power series (DLMF 10.2.2), since the recurrence cancels here. Nine terms reach 1e-18 at |z| = 1. */
    private static Cx secondOrderNearOrigin(Cx z) {
        Cx quarter = z.square().times(0.25);
        Cx sum = Cx.ONE;
        for (int n = 9; n >= 1; n--) {
            sum = Cx.ONE.minus(sum.times(quarter).times(1.0 / (n * (n + 2))));
        }
        return sum.times(quarter).times(0.5);
    }

    private static double[][] taylorTable() {
        double[][] table = new double[CELLS * CELLS][];
        for (int cell = 0; cell < table.length; cell++) {
            table[cell] = taylorSeries(cell % CELLS, Math.floorDiv(cell, CELLS));
        }
        return table;
    }

    /**
     * J0(z) is the mean of cos(z·sin θ) over a quadrant (DLMF 10.9.1), and each derivative adds a factor sin θ and a
     * quarter turn. The midpoint rule is exact to rounding for so smooth a periodic function.
     */
    private static double[] taylorSeries(int re, int im) {
        int angles = 18;
        double[] series = new double[2 * TERMS];
        for (int i = 0; i < angles; i++) {
            double s = Math.sin((i + 0.5) * Math.PI / (2 * angles));
            double growth = Math.exp(im * s);
            double cosh = 0.5 * (growth + 1 / growth);
            double sinh = 0.5 * (growth - 1 / growth);
            double cos = Math.cos(re * s);
            double sin = Math.sin(re * s);
            double weight = 1.0 / angles;
            for (int n = 0; n < TERMS; n += 2) {
                series[2 * n] += weight * cos * cosh;
                series[2 * n + 1] -= weight * sin * sinh;
                weight *= -s / (n + 1);
                series[2 * n + 2] += weight * sin * cosh;
                series[2 * n + 3] += weight * cos * sinh;
                weight *= s / (n + 2);
            }
        }
        return series;
    }
}

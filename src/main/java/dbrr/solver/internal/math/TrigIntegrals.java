package dbrr.solver.internal.math;

import org.apache.commons.math3.special.Gamma;

/**
 * The sine and cosine integrals as one entire function, W(x) = ∫₀ˣ (e^{−jt} − 1)/t dt = −Cin(x) − j·Si(x), for x ≥ 0
 * (Abramowitz and Stegun, section 5.2). The error is about 1e-13.
 */
public final class TrigIntegrals {

    /** Taylor series are kept about points this far apart. */
    private static final double STEP = 0.5;

    /** From here the asymptotic series reaches full accuracy in {@link #ASYMPTOTIC_TERMS} terms. */
    private static final double TABLE_END = 64;

    private static final int ASYMPTOTIC_TERMS = 6;

    /** Enough for half a step. A whole step, which builds the table, takes all the terms that are kept. */
    private static final int TERMS_USED = 10;

    private static final int TERMS_KEPT = 15;

    /** For each point, the real and imaginary parts of each coefficient in turn. */
    private static final double[][] TAYLOR = taylorSeries();

    private TrigIntegrals() {}

    /** Each series follows from x·W′ = e^{−jx} − 1, and starts from the value that the one before it gives. */
    private static double[][] taylorSeries() {
        double[][] series = new double[(int) (TABLE_END / STEP) + 1][2 * TERMS_KEPT];
        for (int i = 0; i < series.length; i++) {
            double x = i * STEP;
            Cx value = i == 0 ? Cx.ZERO : sum(series[i - 1], STEP, TERMS_KEPT);
            series[i][0] = value.re();
            series[i][1] = value.im();
            Cx exponential = Cx.polar(1, -x);
            Cx slope = Cx.ONE;
            for (int n = 1; n < TERMS_KEPT; n++) {
                Cx next = exponential.timesJ().times(-1.0 / n);
                slope = i == 0 ? next : exponential.minus(slope).times(1 / x);
                exponential = next;
                series[i][2 * n] = slope.re() / n;
                series[i][2 * n + 1] = slope.im() / n;
            }
        }
        return series;
    }

    private static Cx sum(double[] series, double offset, int terms) {
        double re = 0;
        double im = 0;
        for (int n = 2 * terms - 2; n >= 0; n -= 2) {
            re = re * offset + series[n];
            im = im * offset + series[n + 1];
        }
        return new Cx(re, im);
    }

    /** Returns W(x). */
    public static Cx at(double x) {
        if (x < TABLE_END) {
            int nearest = (int) (x / STEP + 0.5);
            return sum(TAYLOR[nearest], x - nearest * STEP, TERMS_USED);
        }
        double inverseSquare = 1 / (x * x);
        double f = 1;
        double g = 1;
        for (int n = 2 * ASYMPTOTIC_TERMS; n > 0; n -= 2) {
            f = 1 - n * (n - 1) * inverseSquare * f;
            g = 1 - n * (n + 1) * inverseSquare * g;
        }
        f /= x;
        g *= inverseSquare;
        double sin = Math.sin(x);
        double cos = Math.cos(x);
        return new Cx(f * sin - g * cos - Gamma.GAMMA - Math.log(x), f * cos + g * sin - Math.PI / 2);
    }
}

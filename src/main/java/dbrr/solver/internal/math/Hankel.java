package dbrr.solver.internal.math;

import org.apache.commons.math3.special.Gamma;

/** Hankel functions of orders 0 to 2, to about 1e-14, for any complex argument but 0. */
public final class Hankel {
    /** From this |z| on, the smallest term of Hankel's expansion, about e^{−2|z|}, is below rounding. */
    public static final double LARGE = 17;

    static final double ROOT_PI = Math.sqrt(Math.PI);

    /** Below this |z| the power series lose no more than a digit. */
    private static final double SMALL = 2;

    /** The expansion's terms at |z| = LARGE shrink up to here. */
    private static final int TERMS = 34;

    /** (−1)^⌊k/2⌋·a_k of DLMF 10.17.1, for orders 0 and 1. */
    private static final double[][] COEFFICIENTS = {coefficients(0), coefficients(1)};

    private Hankel() {}

    /** Returns H⁽¹⁾, the incoming wave. The cut is the negative real axis, which is approached from above. */
    public static Orders first(Cx z) {
        return second(z.conjugate()).conjugate();
    }

    /** Returns H⁽²⁾, the outgoing wave. The cut is the negative real axis, which is approached from below. */
    public static Orders second(Cx z) {
        if (z.norm() < SMALL * SMALL) {
            return series(belowCut(z));
        }
        if (z.im() > 0) {
            return Bessel.j(z).times(new Cx(2, 0)).plus(first(z).times(Cx.MINUS_ONE));
        }
        return secondEnvelope(belowCut(z)).times(Cx.polar(Math.exp(z.im()), -z.re()));
    }

    private static Cx belowCut(Cx z) {
        return z.im() == 0 ? new Cx(z.re(), -0.0) : z;
    }

    /**
     * Returns H⁽²⁾(z)·e^{jz}, which does not oscillate. Either |z| ≥ 2 and Im z ≤ 0, or |z| ≥ {@link #LARGE} and
     * Re z ≥ 0.
     */
    public static Orders secondEnvelope(Cx z) {
        Cx scale = new Cx(1 / ROOT_PI, 1 / ROOT_PI).over(z.sqrt());
        if (z.norm() < LARGE * LARGE) {
            return integral(z, scale);
        }
        Cx inverse = Cx.ONE.over(z);
        double[] pq = new double[4];
        expansion(0, inverse.re(), inverse.im(), pq);
        Cx zero = new Cx(pq[0] + pq[3], pq[1] - pq[2]).times(scale);
        expansion(1, inverse.re(), inverse.im(), pq);
        return Orders.of(z, zero, new Cx(pq[2] - pq[1], pq[0] + pq[3]).times(scale));
    }

    /** Writes Re P, Im P, Re Q and Im Q of Hankel's expansion (DLMF 10.17.3) for order 0 or 1, given 1/z. */
    static void expansion(int order, double re, double im, double[] out) {
        double[] a = COEFFICIENTS[order];
        double norm = re * re + im * im;
        // Enough terms for 1e-16 from |z| = 1000, 100, 30 and LARGE.
        int terms = norm < 1e-6 ? 6 : norm < 1e-4 ? 10 : norm < 1.1e-3 ? 16 : TERMS;
        double squareRe = re * re - im * im;
        double squareIm = 2 * re * im;
        double pRe = 0;
        double pIm = 0;
        double qRe = 0;
        double qIm = 0;
        for (int k = terms - 2; k >= 0; k -= 2) {
            double p = pRe * squareRe - pIm * squareIm + a[k];
            pIm = pRe * squareIm + pIm * squareRe;
            pRe = p;
            double q = qRe * squareRe - qIm * squareIm + a[k + 1];
            qIm = qRe * squareIm + qIm * squareRe;
            qRe = q;
        }
        out[0] = pRe;
        out[1] = pIm;
        out[2] = qRe * re - qIm * im;
        out[3] = qRe * im + qIm * re;
    }

    private static double[] coefficients(int order) {
        double[] a = new double[TERMS];
        a[0] = 1;
        for (int k = 1; k < TERMS; k++) {
            a[k] = a[k - 1] * (4 * order * order - (2 * k - 1) * (2 * k - 1)) / (8.0 * k) * (k % 2 == 0 ? -1 : 1);
        }
        return a;
    }

    /**
     * Hankel's integral ∫ e^{−t²}·t^{2m}·(1 − j·t²/2z)^{m − ½} dt (Watson, Theory of Bessel Functions, §6.12) by the
     * trapezoidal rule. Its branch point is at least √2 from the axis, so a step of ¼ leaves e^{−35}, and 25 steps
     * reach e^{−39}.
     */
    private static Orders integral(Cx z, Cx scale) {
        double step = 0.25;
        Cx rate = new Cx(0, -0.5).over(z);
        Cx zero = new Cx(0.5, 0);
        Cx one = Cx.ZERO;
        for (int i = 1; i <= 25; i++) {
            double squared = i * step * i * step;
            Cx root = Cx.ONE.plus(rate.times(squared)).sqrt();
            double weight = Math.exp(-squared);
            zero = zero.plus(new Cx(weight, 0).over(root));
            one = one.plus(root.times(weight * squared));
        }
        Cx factor = scale.times(2 * step / ROOT_PI);
        return Orders.of(z, zero.times(factor), one.times(factor).times(2).timesJ());
    }

    /** J − j·Y, with the power series of Y0 and Y1 (DLMF 10.8.1). Fourteen terms reach 1e-21 at |z| = 2. */
    private static Orders series(Cx z) {
        Cx quarter = z.square().times(-0.25);
        Cx term = Cx.ONE;
        Cx sum0 = Cx.ZERO;
        Cx sum1 = Cx.ZERO;
        double harmonic = 0;
        for (int k = 0; k < 14; k++) {
            sum0 = sum0.plus(term.times(harmonic));
            sum1 = sum1.plus(term.times((2 * harmonic + 1.0 / (k + 1)) / (k + 1)));
            harmonic += 1.0 / (k + 1);
            term = term.times(quarter).times(1.0 / ((k + 1) * (k + 1)));
        }
        Orders j = Bessel.j(z);
        Cx log = new Cx(Math.log(0.5 * Math.hypot(z.re(), z.im())) + Gamma.GAMMA, Math.atan2(z.im(), z.re()));
        Cx y0 = log.times(j.zero()).minus(sum0);
        Cx y1 = log.times(j.one()).minus(Cx.ONE.over(z)).minus(sum1.times(z).times(0.25));
        Cx factor = new Cx(0, -2 / Math.PI);
        return Orders.of(z, j.zero().plus(y0.times(factor)), j.one().plus(y1.times(factor)));
    }
}

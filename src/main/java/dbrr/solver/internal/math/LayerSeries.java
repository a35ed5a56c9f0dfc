package dbrr.solver.internal.math;

/**
 * The entries of a layer's transfer matrix as Taylor series in q = k², where t is its thickness and k its wavenumber
 * along z. All three are entire in q, so the branch of k does not matter.
 *
 * @param cos cos(t·k)
 * @param sinOverK sin(t·k)/k
 * @param kSin k·sin(t·k)
 */
public record LayerSeries(Jet cos, Jet sinOverK, Jet kSin) {
    /** Below this |t²·q|², four terms of a power series give the derivatives better than closed forms, which cancel. */
    private static final double SERIES_NORM = 1e-3;

    /** The first and second derivative of sin(√x)/√x, as power series in x. */
    private static final double[] SLOPE = {-1.0 / 6, 1.0 / 60, -1.0 / 1680, 1.0 / 90720};

    private static final double[] CURVATURE = {1.0 / 60, -1.0 / 840, 1.0 / 30240, -1.0 / 1995840};

    /** Takes the angle t·k. The series are scaled as that angle is. */
    public static LayerSeries of(double t, Cx k, Angle angle) {
        Cx q = k.square();
        Cx sin = angle.sin();
        Cx s = k.norm() == 0 ? new Cx(t, 0) : sin.over(k);
        double tt = t * t;
        Cx s1;
        Cx s2;
        if (q.norm() * (tt * tt) < SERIES_NORM) {
            s1 = polynomial(SLOPE, q.times(tt)).times(tt * t);
            s2 = polynomial(CURVATURE, q.times(tt)).times(tt * tt * t);
        } else {
            s1 = new Cx((t * angle.cosRe() - s.re()) / 2, (t * angle.cosIm() - s.im()) / 2).over(q);
            s2 = new Cx(-tt / 4 * s.re() - 1.5 * s1.re(), -tt / 4 * s.im() - 1.5 * s1.im()).over(q);
        }
        Cx kSin = k.times(sin);
        return new LayerSeries(
                new Jet(
                        angle.cosRe(),
                        angle.cosIm(),
                        -t / 2 * s.re(),
                        -t / 2 * s.im(),
                        -t / 4 * s1.re(),
                        -t / 4 * s1.im()),
                new Jet(s.re(), s.im(), s1.re(), s1.im(), s2.re() / 2, s2.im() / 2),
                new Jet(
                        kSin.re(),
                        kSin.im(),
                        (t * angle.cosRe() + s.re()) / 2,
                        (t * angle.cosIm() + s.im()) / 2,
                        s1.re() / 4 - tt / 8 * s.re(),
                        s1.im() / 4 - tt / 8 * s.im()));
    }

    private static Cx polynomial(double[] coefficients, Cx x) {
        Cx sum = Cx.ZERO;
        for (int n = coefficients.length - 1; n >= 0; n--) {
            sum = new Cx(coefficients[n], 0).plusProduct(sum, x);
        }
        return sum;
    }
}

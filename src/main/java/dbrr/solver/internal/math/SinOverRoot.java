package dbrr.solver.internal.math;

/** S = sin(t·√q)/√q, which is entire in q, with its first two derivatives in q. */
public record SinOverRoot(Cx value, Cx slope, Cx curvature) {
    /** Below this |t²·q|², four terms give the derivatives better than their closed forms, which cancel. */
    private static final double SERIES_NORM = 1e-3;

    /** Takes cos(t·√q) and S itself, which may both be scaled as an {@link Angle} is. */
    public static SinOverRoot of(double t, Cx q, Cx cos, Cx value) {
        Cx squaredPhase = q.times(t * t);
        if (squaredPhase.norm() < SERIES_NORM) {
            return new SinOverRoot(
                    value,
                    series(squaredPhase, -1.0 / 6, 1.0 / 60, -1.0 / 1680, 1.0 / 90720)
                            .times(t * t * t),
                    series(squaredPhase, 1.0 / 60, -1.0 / 840, 1.0 / 30240, -1.0 / 1995840)
                            .times(t * t * t * t * t));
        }
        Cx halfOverQ = new Cx(0.5, 0).over(q);
        Cx slope = cos.times(t).minus(value).times(halfOverQ);
        return new SinOverRoot(
                value,
                slope,
                value.times(-0.5 * t).times(t).plusProduct(slope, -3).times(halfOverQ));
    }

    private static Cx series(Cx x, double c0, double c1, double c2, double c3) {
        return x.times(c3)
                .plus(new Cx(c2, 0))
                .times(x)
                .plus(new Cx(c1, 0))
                .times(x)
                .plus(new Cx(c0, 0));
    }
}

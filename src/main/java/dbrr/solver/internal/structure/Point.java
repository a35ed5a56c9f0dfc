package dbrr.solver.internal.structure;

import dbrr.solver.internal.math.Cx;

/**
 * A point of the spectral plane, held both as u = kz0 and as w = kρ² = 1 − u².
 *
 * <p>The dispersion functions are entire in u, so that is the variable of every derivative and step. But near
 * broadside w is as small as 1e-32 and cannot be recovered from u, while near the branch point u cannot be recovered
 * from w. Holding both keeps each to full relative precision.
 */
public record Point(Cx u, Cx w) {
    public static final Point BROADSIDE = new Point(Cx.ONE, Cx.ZERO);
    public static final Point HORIZON = new Point(Cx.ZERO, Cx.ONE);

    /** The last 1 − cos θ of a pattern. The horizon itself is left out: an air slab's F_TM is 0/0 there. */
    public static final double LAST_VERSINE = 1 - 1e-15;

    public static Point ofKz0(Cx u) {
        return new Point(u, Cx.ONE.minus(u).times(Cx.ONE.plus(u)));
    }

    /** Returns the point with a given kρ on the proper sheet: Im kz0 ≤ 0, and Re kz0 ≥ 0 where it is real. */
    public static Point ofWavenumber(Cx wavenumber) {
        return new Point(Cx.ONE.minus(wavenumber).times(Cx.ONE.plus(wavenumber)).decayingSqrt(), wavenumber.square());
    }

    /** Returns the point with kz0 = side·(1 − v), for side = ±1. */
    public static Point ofVersine(Cx v, int side) {
        return new Point(Cx.ONE.minus(v).times(side), v.times(new Cx(2 - v.re(), -v.im())));
    }

    /** Returns the direction with 1 − cos θ = v. */
    public static Point ofVersine(double v) {
        return new Point(new Cx(1 - v, 0), new Cx(v * (2 - v), 0));
    }

    /** Returns 1 − cos θ of the direction with sin²θ = w, to full relative precision near broadside. */
    public static double versineAt(double w) {
        return w / (1 + Math.sqrt(1 - w));
    }

    /** Returns the direction θ, in radians. */
    public static Point ofAngle(double theta) {
        double sin = Math.sin(theta);
        return new Point(new Cx(Math.cos(theta), 0), new Cx(sin * sin, 0));
    }

    /** Tells whether w, and not u, is the one to compute with. */
    public boolean isNearBroadside() {
        return w.norm() < 0.25;
    }

    /** Returns 1 − side·kz0. */
    public Cx versine(int side) {
        Cx cosine = u.times(side);
        return cosine.re() > 0 ? w.over(Cx.ONE.plus(cosine)) : Cx.ONE.minus(cosine);
    }

    /** Returns the point at kz0 + step. */
    public Point moved(Cx step) {
        Cx next = u.plus(step);
        if (isNearBroadside() && step.norm() < 0.01) {
            return new Point(next, w.minus(step.times(u.plus(next))));
        }
        return ofKz0(next);
    }

    /** Returns the change of kz0 from here to there. */
    public Cx stepTo(Point other) {
        Cx sum = u.plus(other.u);
        return isNearBroadside() && sum.norm() > 1 ? w.minus(other.w).over(sum) : other.u.minus(u);
    }

    /** Returns the distance in kz0 over which kz0 or kρ² changes by about its own size. */
    public double scale() {
        return Math.sqrt(Math.min(u.norm(), w.norm()));
    }

    /** Returns kρ = β − jα with α ≥ 0, and with β ≥ 0 where α = 0. */
    public Cx wavenumber() {
        return w.decayingSqrt();
    }

    /** Returns this point with a tiny Im kz0. That is held above zero, which would make a leaky wave a real one. */
    public Point withLeak(double leak) {
        double im = Math.max(leak, Double.MIN_NORMAL);
        return new Point(new Cx(u.re(), im), new Cx(w.re(), -2 * u.re() * im));
    }

    /** Removes the rounding noise from a lossless slab's real pole, which lies on the imaginary kz0 axis. */
    public Point snappedToRealWavenumber() {
        return u.re() != 0 && Math.abs(u.re()) <= 1e-10 * Math.abs(u.im()) ? ofKz0(new Cx(0, u.im())) : this;
    }
}

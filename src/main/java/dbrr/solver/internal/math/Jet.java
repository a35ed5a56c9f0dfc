package dbrr.solver.internal.math;

/**
 * The first three Taylor coefficients of a function, in plain doubles because a sweep takes millions of products.
 */
public final class Jet {
    private double re0;
    private double im0;
    private double re1;
    private double im1;
    private double re2;
    private double im2;

    public Jet(Cx value, Cx first, Cx second) {
        re0 = value.re();
        im0 = value.im();
        re1 = first.re();
        im1 = first.im();
        re2 = second.re();
        im2 = second.im();
    }

    public Cx value() {
        return new Cx(re0, im0);
    }

    public Cx slope() {
        return new Cx(re1, im1);
    }

    /** Returns the second derivative, which is twice the last coefficient. */
    public Cx curvature() {
        return new Cx(2 * re2, 2 * im2);
    }

    /** Returns about the size of the value. */
    public double size() {
        return Math.abs(re0) + Math.abs(im0);
    }

    /** Multiplies the first and the second coefficient by real factors. */
    public Jet scaleOrders(double first, double second) {
        re1 *= first;
        im1 *= first;
        re2 *= second;
        im2 *= second;
        return this;
    }

    public Jet multiply(Cx factor) {
        double re = re0 * factor.re() - im0 * factor.im();
        im0 = re0 * factor.im() + im0 * factor.re();
        re0 = re;
        return multiplyOrders(factor, factor);
    }

    /** Becomes the series in a variable of which the present one is a multiple, plus a constant. */
    public Jet stretch(Cx factor) {
        return factor.re() == 1 && factor.im() == 0 ? this : multiplyOrders(factor, factor.square());
    }

    /** Becomes the series in u, where the present variable is u². */
    public Jet ofRoot(Cx u) {
        double re = re1;
        double im = im1;
        stretch(u.times(2));
        re2 += re;
        im2 += im;
        return this;
    }

    private Jet multiplyOrders(Cx first, Cx second) {
        double re = re1 * first.re() - im1 * first.im();
        im1 = re1 * first.im() + im1 * first.re();
        re1 = re;
        re = re2 * second.re() - im2 * second.im();
        im2 = re2 * second.im() + im2 * second.re();
        re2 = re;
        return this;
    }

    /** Adds factor·x. */
    public void add(Cx factor, Jet x) {
        double re = factor.re();
        double im = factor.im();
        re0 += re * x.re0 - im * x.im0;
        im0 += re * x.im0 + im * x.re0;
        re1 += re * x.re1 - im * x.im1;
        im1 += re * x.im1 + im * x.re1;
        re2 += re * x.re2 - im * x.im2;
        im2 += re * x.im2 + im * x.re2;
    }

    /** Becomes a·x + b·y, where y may be this. */
    public void setToSum(Jet a, Jet x, Jet b, Jet y) {
        setToProduct(b, y);
        re2 += a.re0 * x.re2 - a.im0 * x.im2 + a.re1 * x.re1 - a.im1 * x.im1 + a.re2 * x.re0 - a.im2 * x.im0;
        im2 += a.re0 * x.im2 + a.im0 * x.re2 + a.re1 * x.im1 + a.im1 * x.re1 + a.re2 * x.im0 + a.im2 * x.re0;
        re1 += a.re0 * x.re1 - a.im0 * x.im1 + a.re1 * x.re0 - a.im1 * x.im0;
        im1 += a.re0 * x.im1 + a.im0 * x.re1 + a.re1 * x.im0 + a.im1 * x.re0;
        re0 += a.re0 * x.re0 - a.im0 * x.im0;
        im0 += a.re0 * x.im0 + a.im0 * x.re0;
    }

    /** The highest order comes first, as it is the only one that the lower ones do not need. */
    private void setToProduct(Jet b, Jet y) {
        double re = b.re0 * y.re2 - b.im0 * y.im2 + b.re1 * y.re1 - b.im1 * y.im1 + b.re2 * y.re0 - b.im2 * y.im0;
        im2 = b.re0 * y.im2 + b.im0 * y.re2 + b.re1 * y.im1 + b.im1 * y.re1 + b.re2 * y.im0 + b.im2 * y.re0;
        re2 = re;
        re = b.re0 * y.re1 - b.im0 * y.im1 + b.re1 * y.re0 - b.im1 * y.im0;
        im1 = b.re0 * y.im1 + b.im0 * y.re1 + b.re1 * y.im0 + b.im1 * y.re0;
        re1 = re;
        re = b.re0 * y.re0 - b.im0 * y.im0;
        im0 = b.re0 * y.im0 + b.im0 * y.re0;
        re0 = re;
    }
}

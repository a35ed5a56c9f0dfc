package dbrr.solver.internal.math;

/**
 * The first three Taylor coefficients of a function, which give its derivatives with no differencing (Griewank and
 * Walther, Evaluating Derivatives). It is mutable and in plain doubles because a sweep takes millions of products. An
 * operation changes this series and returns it, unless it says otherwise.
 */
public final class Jet {
    private double re0;
    private double im0;
    private double re1;
    private double im1;
    private double re2;
    private double im2;

    public Jet(Cx value, Cx first, Cx second) {
        this(value.re(), value.im(), first.re(), first.im(), second.re(), second.im());
    }

    Jet(double re0, double im0, double re1, double im1, double re2, double im2) {
        this.re0 = re0;
        this.im0 = im0;
        this.re1 = re1;
        this.im1 = im1;
        this.re2 = re2;
        this.im2 = im2;
    }

    public static Jet constant(double value) {
        return new Jet(value, 0, 0, 0, 0, 0);
    }

    public Jet copy() {
        return new Jet(re0, im0, re1, im1, re2, im2);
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

    public Jet multiply(double factor) {
        re0 *= factor;
        im0 *= factor;
        re1 *= factor;
        im1 *= factor;
        re2 *= factor;
        im2 *= factor;
        return this;
    }

    public Jet multiply(Cx factor) {
        double re = re0 * factor.re() - im0 * factor.im();
        im0 = re0 * factor.im() + im0 * factor.re();
        re0 = re;
        return multiplyOrders(factor, factor);
    }

    /** Returns the quotient as a new series. */
    public Jet over(Jet divisor) {
        Cx inverse = Cx.ONE.over(divisor.value());
        Cx value = value().times(inverse);
        Cx first = slope().minus(value.times(divisor.slope())).times(inverse);
        Cx known = first.times(divisor.slope()).plusProduct(value, new Cx(divisor.re2, divisor.im2));
        return new Jet(value, first, new Cx(re2, im2).minus(known).times(inverse));
    }

    public Jet multiply(Jet factor) {
        setToProduct(factor, this);
        return this;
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
    public Jet add(Cx factor, Jet x) {
        double re = factor.re();
        double im = factor.im();
        re0 += re * x.re0 - im * x.im0;
        im0 += re * x.im0 + im * x.re0;
        re1 += re * x.re1 - im * x.im1;
        im1 += re * x.im1 + im * x.re1;
        re2 += re * x.re2 - im * x.im2;
        im2 += re * x.im2 + im * x.re2;
        return this;
    }

    /** Adds u·x, where u is the variable of both series. */
    public Jet addTimesVariable(Cx u, Jet x) {
        re1 += x.re0;
        im1 += x.im0;
        re2 += x.re1;
        im2 += x.im1;
        return add(u, x);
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

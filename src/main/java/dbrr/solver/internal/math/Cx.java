package dbrr.solver.internal.math;

import org.apache.commons.math3.complex.Complex;

/**
 * A complex number for the inner loops. Commons Math's {@link Complex}, which the API uses, tests for NaN and infinity
 * in every operation; this one is plain arithmetic that the JIT compiler keeps in registers. The limits keep every
 * square within the range of a double.
 */
public record Cx(double re, double im) {
    public static final Cx ZERO = new Cx(0, 0);
    public static final Cx ONE = new Cx(1, 0);
    public static final Cx MINUS_ONE = new Cx(-1, 0);
    public static final Cx J = new Cx(0, 1);

    public static Cx of(Complex value) {
        return new Cx(value.getReal(), value.getImaginary());
    }

    public static Cx polar(double radius, double angle) {
        return new Cx(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    public Complex toComplex() {
        return new Complex(re + 0.0, im + 0.0);
    }

    public Cx plus(Cx other) {
        return new Cx(re + other.re, im + other.im);
    }

    public Cx minus(Cx other) {
        return new Cx(re - other.re, im - other.im);
    }

    public Cx times(Cx other) {
        return new Cx(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    /** Returns this + a·b. Java's quick compiler allocates every intermediate value, and this spares it one. */
    public Cx plusProduct(Cx a, Cx b) {
        return new Cx(re + (a.re * b.re - a.im * b.im), im + (a.re * b.im + a.im * b.re));
    }

    public Cx times(double factor) {
        return new Cx(re * factor, im * factor);
    }

    public Cx timesJ() {
        return new Cx(-im, re);
    }

    public Cx over(Cx other) {
        double inverse = 1 / other.norm();
        return new Cx((re * other.re + im * other.im) * inverse, (im * other.re - re * other.im) * inverse);
    }

    public Cx conjugate() {
        return new Cx(re, -im);
    }

    public Cx square() {
        return new Cx((re - im) * (re + im), 2 * re * im);
    }

    /** Returns |z|². */
    public double norm() {
        return re * re + im * im;
    }

    public double abs() {
        return Math.sqrt(norm());
    }

    /** Returns |re| + |im|, which cannot underflow as the square can. */
    public double size() {
        return Math.abs(re) + Math.abs(im);
    }

    /** Returns the root with Re ≥ 0, each part to full relative precision. */
    public Cx sqrt() {
        // A real value is common, and saves a square root and a division.
        double large = Math.sqrt(im == 0 ? Math.abs(re) : 0.5 * (abs() + Math.abs(re)));
        double small = im == 0 || large == 0 ? im : 0.5 * im / large;
        return new Cx(re >= 0 ? large : Math.abs(small), re >= 0 ? small : Math.copySign(large, im));
    }

    /** Returns the root with Im ≤ 0, which as a wavenumber is that of a wave that decays. A real one has Re ≥ 0. */
    public Cx decayingSqrt() {
        Cx root = sqrt();
        return root.times(root.im > 0 ? -1 : 1);
    }
}

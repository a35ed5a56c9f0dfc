package dbrr.solver.internal.math;

/**
 * A complex value held as mantissa·e^exponent, because the field behind an opaque structure would underflow a double.
 */
public record Scaled(Cx mantissa, double exponent) {
    /** Up to this many nepers of attenuation, a value needs no exponent to keep its square from underflowing. */
    public static final double HARMLESS_DECAY = 100;

    public Cx value() {
        return mantissa.times(Math.exp(exponent));
    }

    public Scaled times(Scaled other) {
        return new Scaled(mantissa.times(other.mantissa), exponent + other.exponent);
    }

    /** Returns |value|². */
    public double norm() {
        return mantissa.norm() * (exponent == 0 ? 1 : Math.exp(2 * exponent));
    }

    /** Returns ln |value|², very negative but finite at a null so that root finders can use it. */
    public double logPower() {
        return Math.log(Math.max(mantissa.norm(), Double.MIN_NORMAL)) + 2 * exponent;
    }
}

package dbrr.solver.internal.math;

/**
 * The cosine and sine of a complex angle, each divided by e^decay so that an imaginary part of any size is safe.
 *
 * @param decay |Im| of the angle, or 0 where that is small and nothing needs scaling
 */
public record Angle(double cosRe, double cosIm, double sinRe, double sinIm, double decay) {
    /** The |Im| from which values are scaled. */
    public static final double LARGE = 2;

    /** Up to here six terms of a series are exact to rounding. */
    private static final double SERIES = 0.25;

    /**
     * Returns the angle quarterTurns·π/2 + re + j·im. Whole quarter turns are applied exactly, so an angle 1e-12 past a
     * resonance has a sine that is right to full relative precision.
     */
    public static Angle of(double quarterTurns, double re, double im) {
        double whole = Math.rint(quarterTurns);
        double rest = re + (quarterTurns - whole) * (Math.PI / 2);
        double restSin = Math.abs(rest) <= SERIES ? rest * oddSeries(-rest * rest) : Math.sin(rest);
        // Below about π/4 the cosine follows from the sine with no loss of precision, and more quickly.
        double restCos = Math.abs(rest) < 0.8 ? Math.sqrt(1 - restSin * restSin) : Math.cos(rest);
        long quadrant = (long) whole;
        double sign = (quadrant & 2) == 0 ? 1 : -1;
        double sin = sign * ((quadrant & 1) == 0 ? restSin : restCos);
        double cos = sign * ((quadrant & 1) == 0 ? restCos : -restSin);

        double size = Math.abs(im);
        double sinh;
        double cosh;
        if (size > LARGE) {
            double reflection = Math.exp(-2 * size);
            sinh = Math.copySign(0.5 - 0.5 * reflection, im);
            cosh = 0.5 + 0.5 * reflection;
        } else {
            sinh = sinh(im);
            cosh = Math.sqrt(1 + sinh * sinh);
        }
        return new Angle(cos * cosh, -sin * sinh, sin * cosh, cos * sinh, size > LARGE ? size : 0);
    }

    public Cx cos() {
        return new Cx(cosRe, cosIm);
    }

    public Cx sin() {
        return new Cx(sinRe, sinIm);
    }

    /** Takes this angle's imaginary part, and returns the part of e^{−|im|} that its values are not yet multiplied by. */
    public double remainingScale(double im) {
        return decay > 0 || im == 0 ? 1 : Math.exp(-Math.abs(im));
    }

    /** Returns e^{j·angle}, for a real angle. */
    public Cx unitPhasor() {
        return new Cx(cosRe, sinRe);
    }

    /** Math.sinh is a native call on Java 17, several times slower than this. */
    private static double sinh(double x) {
        if (Math.abs(x) > SERIES) {
            double exp = Math.exp(x);
            return 0.5 * (exp - 1 / exp);
        }
        return x * oddSeries(x * x);
    }

    /** Returns sinh(x)/x for s = x², and so sin(x)/x for s = −x². */
    private static double oddSeries(double s) {
        return 1 + s * (1.0 / 6 + s * (1.0 / 120 + s * (1.0 / 5040 + s * (1.0 / 362880 + s * (1.0 / 39916800)))));
    }
}

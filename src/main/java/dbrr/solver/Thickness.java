package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;

/**
 * A slab's thickness in metres and in wavelengths. The form that was given is exact, and the others are derived from
 * it.
 *
 * @param overLambda1 NaN where the material has no λ1
 */
record Thickness(double metres, double overLambda0, double overLambda1, boolean heldOverLambda1) {

    /** What the limits on h/λ1 and on the materials imply, applied also where there is no λ1. */
    private static final double MIN_OVER_LAMBDA0 = Limits.MIN_H_OVER_LAMBDA1 / Limits.MAX_MATERIAL;

    private static final double MAX_OVER_LAMBDA0 = Limits.MAX_H_OVER_LAMBDA1 / Limits.MIN_MATERIAL;

    /** Past this |√(εμ)|·h/λ0, neighbouring poles of an opaque slab differ by less than double precision. */
    static final double MAX_ELECTRICAL = 1e6;

    private static double firstResonance(Source matching) {
        return matching == Source.ELECTRIC ? 0.5 : 0.25;
    }

    /** Resolves a thickness given as h/λ1, in metres, or (both NaN) not at all. */
    static Thickness of(Medium medium, double hertz, double metres, double overLambda1) {
        double index = medium.index(hertz);
        double lambda0 = Limits.SPEED_OF_LIGHT / hertz;
        Thickness thickness;
        if (!Double.isNaN(metres) && (Double.isNaN(overLambda1) || Double.isNaN(index))) {
            thickness = new Thickness(metres, metres / lambda0, metres / lambda0 * index, false);
        } else if (Double.isNaN(index)) {
            throw new InvalidInputException(
                    "With εr = " + Text.complex(medium.eps().valueAt(hertz)) + " and μr = "
                            + Text.complex(medium.mu().valueAt(hertz)) + " the slab has no wavelength λ1, which needs"
                            + " Re εr · Re μr > 0. Give the thickness as a length, not as h/λ1.");
        } else {
            double ratio = Double.isNaN(overLambda1) ? firstResonance(medium.matchingSource(hertz)) : overLambda1;
            thickness = new Thickness(ratio / index * lambda0, ratio / index, ratio, true);
        }
        thickness.check(medium, hertz);
        return thickness;
    }

    private void check(Medium medium, double hertz) {
        // A dispersive material may pass through zero, and h/λ1 with it.
        double least = medium.eps().isDispersive() || medium.mu().isDispersive() ? 0 : Limits.MIN_H_OVER_LAMBDA1;
        if (!Double.isNaN(overLambda1) && !Limits.within(overLambda1, least, Limits.MAX_H_OVER_LAMBDA1)) {
            throw refusal(metres, hertz, "h/λ1", overLambda1, "from 1e-4 to 50");
        }
        if (!Limits.within(overLambda0, MIN_OVER_LAMBDA0, MAX_OVER_LAMBDA0)) {
            throw refusal(metres, hertz, "h/λ0", overLambda0, "from 1e-12 to 5e9");
        }
        double electrical = overLambda0
                * Math.sqrt(medium.eps().valueAt(hertz).abs()
                        * medium.mu().valueAt(hertz).abs());
        if (electrical > MAX_ELECTRICAL) {
            throw refusal(metres, hertz, "|√(εr·μr)|·h/λ0", electrical, "at most 1e6");
        }
    }

    /** Returns the refusal of a slab or a layer whose thickness puts some measure outside what is allowed. */
    static InvalidInputException refusal(double metres, double hertz, String measure, double value, String allowed) {
        return new InvalidInputException("A thickness of " + Text.metres(metres) + " at " + Text.hertz(hertz)
                + " makes " + measure + " = " + Text.number(value, 6) + "; it must be " + allowed + ".");
    }
}

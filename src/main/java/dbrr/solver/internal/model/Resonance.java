package dbrr.solver.internal.model;

import dbrr.solver.Design;
import dbrr.solver.Source;
import org.apache.commons.math3.complex.Complex;

/**
 * A thickness at which the broadside power peaks: h/λ1 = 1/2, 1, … at high impedance and 1/4, 3/4, … at low.
 *
 * @param halfWidth about how far h/λ1 can move before that power halves
 */
public record Resonance(double hOverLambda1, double halfWidth) {
    /** Returns the resonance nearest to a design, which must have a λ1. */
    public static Resonance nearest(Design design) {
        double ratio = design.hOverLambda1().orElseThrow();
        double impedance = design.impedance().orElseThrow();
        double centre = design.matchingSource() == Source.ELECTRIC
                ? Math.max(1, Math.rint(2 * ratio)) / 2
                : Math.min(99, Math.floor(2 * ratio)) / 2 + 0.25;
        double leakage = Math.min(impedance, 1 / impedance) / (2 * Math.PI);
        return new Resonance(centre, leakage + centre * (lossTangent(design.epsR()) + lossTangent(design.muR())) / 2);
    }

    private static double lossTangent(Complex value) {
        return Math.abs(value.getImaginary() / value.getReal());
    }
}

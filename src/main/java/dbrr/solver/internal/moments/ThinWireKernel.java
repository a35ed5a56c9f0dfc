package dbrr.solver.internal.moments;

import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.TrigIntegrals;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The reaction between a unit jump in the slope of a sinusoidal current and another that is u further along a parallel
 * wire, without its factor j·η0/4π (after Richmond 1974, NASA CR-2396). With R = √(u² + ρ²) and the W of {@link
 * TrigIntegrals},
 *
 * <pre>F(u) = sin u·ln((R + u)/ρ) − (j/2)·[e^{ju}·W(R + u) + e^{−ju}·W(R − u)]</pre>
 *
 * @param distance ρ: the distance between the axes, or the radius if both are on one wire
 * @param isOwn whether both are on one wire
 */
record ThinWireKernel(double distance, boolean isOwn) {
    /** From this many radii on, three terms of its series give the correction for a tube to 1e-7 of a radius. */
    private static final double SERIES_RADII = 8;

    private static final GaussIntegrator HALF_CIRCLE = new GaussIntegratorFactory().legendre(12, 0, Math.PI);

    /** Returns F at 0, one step, two steps and so on, with the real and imaginary part of each in turn. */
    double[] table(int count, double step) {
        double[] table = new double[2 * count];
        for (int i = 0; i < count; i++) {
            addTo(table, i, i * step);
        }
        return table;
    }

    /** Adds F(u) to an element of such a table. */
    void addTo(double[] values, int index, double u) {
        double far = Math.sqrt(u * u + distance * distance) + u;
        Cx plus = TrigIntegrals.at(far);
        Cx minus = TrigIntegrals.at(distance * distance / far);
        double sin = Math.sin(u);
        double cos = Math.cos(u);
        double stored =
                sin * Math.log(far / distance) + (cos * (plus.im() + minus.im()) + sin * (plus.re() - minus.re())) / 2;
        if (isOwn) {
            // For a uniform current a tube's reaction is J0(r) ≈ 1 − r²/4 times that of the thin-wire kernel, which
            // the other wires use. Dividing that out leaves only the tube's effect on the charge at the ends.
            stored = (stored + cos * distance * tubeCorrection(u / distance)) * (1 + distance * distance / 4);
            // The part that radiates is taken on the axis, as the far field is. Taken a radius away, it would give
            // each wire a gain that is larger than copper's loss.
            plus = TrigIntegrals.at(2 * u);
            minus = Cx.ZERO;
        }
        values[2 * index] += stored;
        values[2 * index + 1] -= (cos * (plus.re() + minus.re()) - sin * (plus.im() - minus.im())) / 2;
    }

    /**
     * Returns what F gains if the current flows on a tube and not on its axis, with all lengths in radii: the mean of
     * the static u·ln(R + u) − R over the chords of the tube, less its value at one radius. Without it the charge at
     * the end of a wire never converges as the segments shrink.
     */
    private static double tubeCorrection(double u) {
        if (u >= SERIES_RADII) {
            double inverseSquare = 1 / (u * u);
            return (-1.0 / 4 + inverseSquare * (5.0 / 32 - inverseSquare * 19 / 96)) / u;
        }
        double reduced = Math.sqrt(u * u + 1);
        return HALF_CIRCLE.integrate(angle -> {
                    double chord = Math.sqrt(u * u + 2 - 2 * Math.cos(angle));
                    return u * Math.log((chord + u) / (reduced + u)) - chord + reduced;
                })
                / Math.PI;
    }
}

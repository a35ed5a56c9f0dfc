package dbrr.solver.internal.slab;

import dbrr.solver.internal.structure.Point;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The directivity of a lossless, isotropic slab at its first resonance with the matching source: one cell of the map.
 *
 * <p>This is the same integral as the general one. But here the pattern is real arithmetic, and its features are
 * known beforehand (the beam, the cut-off at kρ = n and the horizon), so a fixed rule of some 35 points is within
 * 0.02 dB.
 */
public final class FirstResonance {
    private static final GaussIntegrator BEAM_RULE = new GaussIntegratorFactory().legendre(8);

    /** The skirt holds little of the power, so a lower order serves there. */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(4);

    /** Panel edges past the beam, as kρ²/n². Beyond the last, the slab passes under 1e-6. */
    private static final double[] CUT_OFF_EDGES = {1, 2, 7, 30};

    /** Panel edges towards the horizon, as kρ². */
    private static final double[] HORIZON_EDGES = {0.9, 0.993, 0.9998, 1};

    private final double eps;
    private final double mu;
    private final double product;
    private final boolean highImpedance;

    private FirstResonance(double eps, double mu) {
        this.eps = eps;
        this.mu = mu;
        product = eps * mu;
        highImpedance = mu >= eps;
    }

    public static double directivity(double eps, double mu) {
        FirstResonance cell = new FirstResonance(eps, mu);
        double beamEdge = 0.5 * Math.min(1, cell.product);
        return 4 * Math.max(mu / eps, eps / mu) / (cell.beam(beamEdge) + cell.skirt(beamEdge));
    }

    /** Substituting kρ² = width·x/(1 − x) flattens the beam's Lorentzian. */
    private double beam(double edge) {
        double contrast = Math.sqrt(Math.max(mu / eps, eps / mu));
        double width = (highImpedance ? 2 : 4) / Math.PI * product / contrast;
        double half = 0.5 * edge / (width + edge);
        double sum = 0;
        for (int node = 0; node < BEAM_RULE.getNumberOfPoints(); node++) {
            double x = half * (1 + BEAM_RULE.getPoint(node));
            double stretch = 1 / (1 - x);
            double w = width * x * stretch;
            sum += BEAM_RULE.getWeight(node) * power(w, 1 - w) * stretch * stretch / Math.sqrt(1 - w);
        }
        return 0.5 * half * width * sum;
    }

    private double skirt(double start) {
        double sum = 0;
        double from = Point.versineAt(start);
        int cutOff = 0;
        int horizon = 0;
        while (cutOff < CUT_OFF_EDGES.length && horizon < HORIZON_EDGES.length) {
            boolean nextIsCutOff = CUT_OFF_EDGES[cutOff] * product < HORIZON_EDGES[horizon];
            double to = Point.versineAt(nextIsCutOff ? CUT_OFF_EDGES[cutOff++] * product : HORIZON_EDGES[horizon++]);
            double half = 0.5 * (to - from);
            // A sliver between two edges adds nothing, and its nodes could round onto the cut-off, which is 0/0.
            for (int node = 0; half > 1e-4 * to && node < RULE.getNumberOfPoints(); node++) {
                double v = from + half * (1 + RULE.getPoint(node));
                sum += half * RULE.getWeight(node) * power(v * (2 - v), (1 - v) * (1 - v));
            }
            from = to;
        }
        return sum;
    }

    /** Returns (|F_TE|² + |F_TM|²) / 4 at kρ² = w and kz0² = uu. */
    private double power(double w, double uu) {
        double q = product - w;
        double s = w / product;
        // sin² and cos² of (π/2)·kz1/n, which is the phase up to the electric dipole, or across the quarter-wave slab.
        double sin2;
        double cos2;
        if (s < 1) {
            double cos = Math.sin(Math.PI / 2 * s / (1 + Math.sqrt(1 - s)));
            cos2 = cos * cos;
            sin2 = 1 - cos2;
        } else {
            double growth = Math.exp(Math.PI * Math.sqrt(s - 1));
            sin2 = 0.5 - 0.25 * (growth + 1 / growth);
            cos2 = 1 - sin2;
        }
        double acrossSin2 = highImpedance ? 4 * sin2 * cos2 : sin2;
        double acrossCos2 = highImpedance ? (cos2 - sin2) * (cos2 - sin2) : cos2;
        double te = (highImpedance ? mu * mu * sin2 : q) / (q * acrossCos2 + mu * mu * uu * acrossSin2);
        double tm = (highImpedance ? q * sin2 : eps * eps) / (eps * eps * uu * acrossCos2 + q * acrossSin2);
        return uu * (te + tm);
    }
}

package dbrr.solver.internal.wires;

import dbrr.solver.internal.grid.GridStack;
import dbrr.solver.internal.integrals.Panels;
import dbrr.solver.internal.math.Cx;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The power lost in the wires, L = 2·Σi Re Zi·∫ |V_TE(zi)/Zi|² kρ dkρ, on the scale on which radiated power is ¼ ∫
 * (|F_TE|² + |F_TM|²) sin θ dθ.
 */
final class WireLoss {
    /** On panels that double in length, eight points are well within the 1e-5 to which the real directions are summed. */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

    /** Past this many nepers from the dipole to the nearest layer, the power that reaches it is below 1e-13. */
    private static final double NEGLIGIBLE = 15;

    /** The share of the thickness within which the dipole is in a layer's plane, to within rounding. */
    private static final double IN_PLANE = 1e-12;

    private WireLoss() {}

    /**
     * Returns L, or NaN for a dipole in the plane of a layer: a point source on a uniform, lossy sheet loses unbounded
     * power to it.
     *
     * @param panels of the TE pattern, whose poles are those of the currents too
     */
    static double power(WireSpectrum spectrum, Panels panels) {
        if (spectrum.line().isLossless()) {
            return 0;
        }
        GridStack grids = spectrum.grids();
        double source = spectrum.sourceHeight() * grids.thickness();
        int gap = grids.gapAt(source);
        double clearance =
                Math.min(grids.height(gap) - source, gap == 0 ? Double.POSITIVE_INFINITY : source - grids.floor(gap));
        if (clearance <= IN_PLANE * grids.thickness()) {
            return Double.NaN;
        }
        double sum = panels.integral(v -> (1 - v) * spectrum.dissipation(new Cx(1 - v, 0)));
        // With kz0 = −jγ, kρ dkρ = γ dγ. No pole is within 45° of that axis, or within 1/t of its start.
        double from = 0;
        for (double to = 1 / grids.thickness(); from * clearance < NEGLIGIBLE; to *= 2) {
            double half = 0.5 * (to - from);
            for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
                double gamma = from + half * (1 + RULE.getPoint(node));
                sum += half * RULE.getWeight(node) * gamma * spectrum.dissipation(new Cx(0, -gamma));
            }
            from = to;
        }
        return 2 * sum;
    }
}

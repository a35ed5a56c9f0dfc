package dbrr.solver.internal.wires;

import dbrr.solver.internal.grid.AirGap;
import dbrr.solver.internal.grid.GridStack;
import dbrr.solver.internal.grid.GridWave;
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

    private final GridStack grids;
    private final double source;
    private final int sourceGap;

    private WireLoss(GridStack grids, double source) {
        this.grids = grids;
        this.source = source;
        sourceGap = grids.gapAt(source);
    }

    /**
     * Returns L, or NaN for a dipole in the plane of a layer: a point source on a uniform, lossy sheet loses unbounded
     * power to it.
     *
     * @param panels of the TE pattern, whose poles are those of the currents too
     */
    static double power(GridStack grids, double sourceHeight, Panels panels) {
        return grids.isLossless() ? 0 : new WireLoss(grids, sourceHeight * grids.thickness()).integral(panels);
    }

    private double integral(Panels panels) {
        double below = sourceGap == 0 ? Double.POSITIVE_INFINITY : source - grids.floor(sourceGap);
        double clearance = Math.min(grids.height(sourceGap) - source, below);
        if (clearance <= IN_PLANE * grids.thickness()) {
            return Double.NaN;
        }
        double sum = panels.integral(v -> (1 - v) * dissipation(new Cx(1 - v, 0)));
        // With kz0 = −jγ, kρ dkρ = γ dγ. No pole is within 45° of that axis, or within 1/t of its start.
        double from = 0;
        for (double to = 1 / grids.thickness(); from * clearance < NEGLIGIBLE; to *= 2) {
            double half = 0.5 * (to - from);
            for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
                double gamma = from + half * (1 + RULE.getPoint(node));
                sum += half * RULE.getWeight(node) * gamma * dissipation(new Cx(0, -gamma));
            }
            from = to;
        }
        return 2 * sum;
    }

    /**
     * Returns Σ Re Zi·|V_TE(zi)/Zi|², the power that one plane wave loses. As in {@link WireProfile}, one wave is
     * carried up to the source and one down to it. Each sums the loss in the layers that it passes, on its own changing
     * scale.
     */
    private double dissipation(Cx u) {
        AirGap between = AirGap.of(u, grids.spacing());
        double rescale = squaredFall(u, grids.spacing()) * grids.shrink() * grids.shrink();

        GridWave up = GridWave.shorted();
        double lossBelow = 0;
        for (int layer = 0; layer < sourceGap; layer++) {
            up.across(layer == 0 ? AirGap.of(u, grids.height(0)) : between).through(grids, layer);
            lossBelow = lossBelow * rescale + grids.kink(layer).im() * up.norm();
        }
        double fromBelow = source - grids.floor(sourceGap);
        up.across(AirGap.of(u, fromBelow));

        GridWave down = GridWave.matched(u);
        double lossAbove = 0;
        double fromAbove = grids.height(sourceGap) - source;
        for (int layer = grids.layers() - 1; layer >= sourceGap; layer--) {
            down.through(grids, layer);
            lossAbove = lossAbove * rescale + grids.kink(layer).im() * down.norm();
            down.across(layer == sourceGap ? AirGap.of(u, fromAbove) : between);
        }

        Cx wronskian = up.wronskian(down);
        return lossBelow
                        * squaredFall(u, fromBelow)
                        * down.value().over(wronskian).norm()
                + lossAbove
                        * squaredFall(u, fromAbove)
                        * up.value().over(wronskian).norm();
    }

    private static double squaredFall(Cx u, double length) {
        return u.im() == 0 ? 1 : Math.exp(-2 * Math.abs(u.im()) * length);
    }
}

package dbrr.plot.dispersion;

import dbrr.plot.axis.Scale;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.mode.Branch;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Sweep;
import java.util.stream.IntStream;

/**
 * The two y scales of the dispersion plot, and the rules by which all its scales follow a changing design.
 *
 * @param wavenumbers that of β and α
 */
record DispersionScales(Scale wavenumbers, Scale enhancement) {
    /** The left axis ends at no more than this multiple of the wavenumber near the design, unless β needs more. */
    private static final double TALLEST = 8;

    /** Far past the light line a mode no longer matters, and would flatten the crossing. */
    private static final double HIGHEST = 1.9;

    /** The sweep stays until the resonance has become this many times wider or narrower than it was made for. */
    private static final double MAX_ZOOM = 2.5;

    static DispersionScales fitting(Dispersion dispersion) {
        double peak = IntStream.range(0, dispersion.size())
                .mapToDouble(dispersion::enhancement)
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        return new DispersionScales(
                wavenumbers(dispersion),
                Scale.linear(0, peak > 1e-300 ? Scale.roundUp(1.03 * peak) : 1, "", "Enhancement Eₚ", "Eₚ"));
    }

    /** The wavenumber axis holds β, also where that is negative, but lets α run off if it grows far larger. */
    private static Scale wavenumbers(Dispersion dispersion) {
        double backward = 0;
        double beta = 0;
        double alpha = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Polarisation polarisation : Polarisation.values()) {
            Branch branch = dispersion.branch(polarisation);
            for (int i = 0; i < branch.size(); i++) {
                if (!Double.isNaN(branch.beta(i))) {
                    beta = Math.max(beta, Math.abs(branch.beta(i)));
                    backward = Math.max(backward, -branch.beta(i));
                    alpha = Math.max(alpha, branch.alpha(i));
                    least = Math.min(least, Math.hypot(branch.beta(i), branch.alpha(i)));
                }
            }
        }
        double reach = Math.min(HIGHEST, Math.max(beta, Math.min(alpha, Math.max(2 * beta, TALLEST * least))));
        double top = reach > 0 ? Scale.roundUp(1.02 * reach) : 1;
        double bottom = backward > 0.01 * top ? -Math.min(top, Scale.roundUp(1.02 * backward)) : 0;
        return Scale.linear(bottom, top, "", "β/k₀ and α/k₀", "β, α");
    }

    DispersionScales steadiedBy(DispersionScales showing) {
        // Room for a backward wave goes with that wave, or it would stay empty for every later design.
        boolean noLongerBackward = wavenumbers.min() == 0 && showing.wavenumbers.min() < 0;
        return new DispersionScales(
                noLongerBackward ? wavenumbers : wavenumbers.steadiedBy(showing.wavenumbers),
                enhancement.steadiedBy(showing.enhancement));
    }

    /**
     * Returns the sweep that is showing if it still suits a design, and otherwise one that frames it. Even a held sweep
     * gives way to a design that lies outside it, as the cursor would be lost.
     */
    static Sweep sweepAfter(Sweep showing, Design design, boolean held) {
        Sweep framing = Sweep.around(design);
        if (showing.isOverFrequency() != framing.isOverFrequency() || !contains(showing, positionOn(showing, design))) {
            return framing;
        }
        double span = framing.to() - framing.from();
        double middle = framing.from() + span / 2;
        boolean suits = showing.to() - showing.from() <= MAX_ZOOM * span
                && contains(showing, middle - span / (2 * MAX_ZOOM))
                && contains(showing, middle + span / (2 * MAX_ZOOM));
        return held || suits ? showing : framing;
    }

    /** Returns where a design lies on a sweep's axis; NaN if it has no h/λ₁. */
    static double positionOn(Sweep sweep, Design design) {
        return sweep.isOverFrequency()
                ? design.frequencyHz()
                : design.hOverLambda1().orElse(Double.NaN);
    }

    private static boolean contains(Sweep sweep, double position) {
        return position >= sweep.from() && position <= sweep.to();
    }
}

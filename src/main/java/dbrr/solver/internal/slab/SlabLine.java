package dbrr.solver.internal.slab;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.layers.UniaxialMedium;
import dbrr.solver.internal.math.Angle;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Profile.VoltageCurrent;
import dbrr.solver.internal.structure.Sample;
import dbrr.solver.internal.structure.Spectrum;
import dbrr.solver.internal.structure.Structure;

/**
 * The slab as one polarisation sees it: a shorted transmission line along z with kz1² = εμ − ratio·kρ².
 *
 * <p>The phase across the line is computed as its value at broadside plus a change, never as one product t·kz1. A
 * resonance can be 1e-8 rad wide, and the rounding of that product would make every function of it ragged.
 */
final class SlabLine implements Line {
    /** The |kz0|² below which the phase is taken from the horizon: there kρ² has lost four digits of it. */
    private static final double NEAR_HORIZON = 1e-4;

    /** Two lines are in step if the square of the phase differs by under 0.4, or the phase by under 0.2 rad. */
    private static final double STEP_OF_SQUARE = 0.4;

    private static final double STEP_OF_PHASE = 0.2;

    final Slab slab;
    final boolean te;
    final double t;

    /** εμ. */
    final Cx product;

    /** μ/μz for TE, ε/εz for TM. */
    final Cx ratio;

    /** μ for TE, ε for TM: the factor of kz0 in the dispersion function. */
    final Cx weight;

    /** |phaseRate|, which every step along a contour needs. */
    private final double rateSize;

    private final Cx broadsideK;
    private final double quarterTurns;
    private final Cx rest;

    SlabLine(Slab slab, Polarisation polarisation) {
        this.slab = slab;
        te = polarisation == Polarisation.TE;
        t = slab.t();
        UniaxialMedium medium = slab.medium();
        product = medium.product();
        ratio = medium.ratio(te);
        weight = medium.inPlane(te);
        rateSize = t * t * ratio.abs();
        broadsideK = product.sqrt();
        boolean exact = medium.eps().im() == 0 && medium.mu().im() == 0 && !Double.isNaN(slab.hOverLambda1());
        double turns = exact ? 4 * slab.hOverLambda1() : t * broadsideK.re() * (2 / Math.PI);
        quarterTurns = Math.rint(turns);
        rest = new Cx((turns - quarterTurns) * (Math.PI / 2), t * broadsideK.im());
    }

    @Override
    public Structure structure() {
        return slab;
    }

    @Override
    public Polarisation polarisation() {
        return te ? Polarisation.TE : Polarisation.TM;
    }

    @Override
    public boolean isLossless() {
        return slab.medium().isLossless();
    }

    Phase broadsidePhase() {
        return new Phase(product, broadsideK, quarterTurns, rest);
    }

    Phase phaseAt(Point point) {
        Phase phase = fromBroadside(point);
        return point.u().norm() < NEAR_HORIZON ? fromHorizon(point, phase) : phase;
    }

    /** Next to the branch point kz0² is lost in the rounding of kρ², so the change is taken from kz0 = 0 instead. */
    private Phase fromHorizon(Point point, Phase rough) {
        Phase horizon = fromBroadside(Point.HORIZON);
        if (4 * rough.k().minus(horizon.k()).norm() >= horizon.k().norm()) {
            return rough;
        }
        double turns = Math.rint(horizon.rest().re() * (2 / Math.PI));
        Cx change = ratio.times(point.u().square())
                .over(rough.k().plus(horizon.k()))
                .times(t);
        Cx reduced = horizon.rest().minus(new Cx(turns * (Math.PI / 2), 0));
        return new Phase(rough.q(), rough.k(), horizon.quarterTurns() + turns, reduced.plus(change));
    }

    private Phase fromBroadside(Point point) {
        Cx shift = ratio.times(point.w());
        Cx q = point.isNearBroadside()
                ? product.minus(shift)
                : product.minus(ratio).plus(ratio.times(point.u().square()));
        Cx root = q.sqrt();
        Cx k = root.times(root.re() * broadsideK.re() + root.im() * broadsideK.im() < 0 ? -1 : 1);
        if (4 * k.norm() < broadsideK.norm()) {
            return new Phase(q, k, 0, k.times(t));
        }
        return new Phase(
                q, k, quarterTurns, rest.minus(shift.over(k.plus(broadsideK)).times(t)));
    }

    /** Returns the phase up to a fraction of the thickness for a lossless slab, at a real kρ² where kz1² = q. */
    Angle realPhaseUpTo(double fraction, double w, double q) {
        double k = Math.sqrt(Math.abs(q));
        if (q < 0) {
            return Angle.of(0, 0, fraction * t * k);
        }
        if (product.re() < 0 || 4 * q < product.re()) {
            return Angle.of(0, fraction * t * k, 0);
        }
        return Angle.of(
                fraction * quarterTurns, fraction * (rest.re() - t * ratio.re() * w / (k + broadsideK.re())), 0);
    }

    @Override
    public double polesWithin(double radius) {
        return Line.polesOfLayer(t, product, ratio, radius);
    }

    @Override
    public double radiusPastCutOff(double halfWaves) {
        double k = halfWaves * Math.PI / t;
        return (product.abs() + k * k) / ratio.abs();
    }

    @Override
    public Line withoutLoss() {
        return slab.withoutLoss().line(polarisation());
    }

    @Override
    public Spectrum spectrum(Design feed) {
        return new SlabSpectrum(this, feed);
    }

    @Override
    public Sample sample(Point point) {
        return DispersionFunction.sample(this, point);
    }

    @Override
    public Broadside broadside() {
        return SlabBroadside.of(this);
    }

    @Override
    public Cx squaredPhase() {
        return product.times(t * t);
    }

    @Override
    public Cx phaseRate() {
        return ratio.times(t * t);
    }

    @Override
    public double phaseReach(Sample sample) {
        return Math.abs(sample.phase().im()) > DispersionFunction.NO_REFLECTION
                ? sample.point().u().abs()
                : Line.reachOfChange(sample, 3 * Math.max(1, sample.phase().abs()) / rateSize);
    }

    @Override
    public boolean isInPhase(Sample from, Sample to, Cx step) {
        double change =
                rateSize * step.abs() * (from.point().u().abs() + to.point().u().abs());
        return change * change
                <= 4 * Math.max(1, Math.min(from.phase().norm(), to.phase().norm()));
    }

    @Override
    public boolean isInStepWith(Line other) {
        Cx mine = squaredPhase();
        Cx theirs = other.squaredPhase();
        double change = mine.minus(theirs).abs();
        // A change of the square is twice the phase times the change of the phase.
        return change <= STEP_OF_SQUARE || change <= 2 * STEP_OF_PHASE * Math.sqrt(Math.min(mine.abs(), theirs.abs()));
    }

    /** The phase is held as a change from broadside, so nothing is lost. */
    @Override
    public double roundingNearBroadside() {
        return 0;
    }

    @Override
    public Point denoised(Point zero) {
        return isLossless() ? zero.snappedToRealWavenumber() : zero;
    }

    @Override
    public VoltageCurrent standingWave(double zOverH) {
        Phase phase = broadsidePhase();
        Angle across = phase.upTo(1);
        Angle below = phase.upTo(zOverH);
        Cx voltage = slab.medium().mu().times(phase.sinOverK(below, zOverH * t)).timesJ();
        Cx denominator = DispersionFunction.value(slab.line(Polarisation.TE), Point.BROADSIDE, phase, across);
        return new VoltageCurrent(voltage, below.cos().times(-1))
                .times(new Cx(2 * Math.exp(below.decay() - across.decay()), 0).over(denominator));
    }
}

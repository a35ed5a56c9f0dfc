package dbrr.solver.internal.wires;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.grid.GridStack;
import dbrr.solver.internal.grid.GridWave;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Scaled;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Profile;
import dbrr.solver.internal.structure.Sample;
import dbrr.solver.internal.structure.Spectrum;

/**
 * Layers of wires as a transmission line. The dipole excites only waves with no Hy, so both polarisations have the same
 * dispersion function: that of an air-filled TE line with one shunt impedance for each layer.
 *
 * <p>The air alone turns D by t·kz0, but the layers crowd its zeros into pass bands. There the bound on how fast it
 * turns is (ln D)″ = −Σ 1/(kz0 − zero)², which a row of zeros cannot cancel as it can the first derivative.
 */
record WireLine(WireStructure structure, Polarisation polarisation) implements Line {
    /**
     * Two lines are near if their zeros differ by this share of the way to the nearest, or turn D by this many radians.
     */
    private static final double MAX_SHIFT = 0.4;

    /** The |Im kz0| below which iteration leaves more rounding in it than the energy balance has error. */
    private static final double SEALED = 1e-11;

    GridStack grids() {
        return structure.grids();
    }

    @Override
    public boolean isLossless() {
        return grids().isLossless();
    }

    @Override
    public Line withoutLoss() {
        return structure.withConductivity(Double.POSITIVE_INFINITY).line(polarisation);
    }

    @Override
    public Spectrum spectrum(Design feed) {
        return new WireSpectrum(this, feed.sourceHeight());
    }

    @Override
    public Sample sample(Point point) {
        return WireDispersion.sample(grids(), point);
    }

    @Override
    public Broadside broadside() {
        return new State(this, sample(Point.BROADSIDE));
    }

    private record State(WireLine line, Sample sample) implements Broadside {
        @Override
        public boolean isNear(Broadside state) {
            State other = (State) state;
            return line.isInPhase(sample, other.sample, new Cx(line.shiftTo(other.line) / MAX_SHIFT, 0));
        }
    }

    /**
     * Bounds how far the zeros near broadside differ: scaling any length or impedance by 1 + x moves them by under x.
     */
    private double shiftTo(WireLine other) {
        GridStack mine = grids();
        GridStack theirs = other.grids();
        int middle = mine.layers() / 2;
        return Math.max(
                Math.abs(theirs.thickness() / mine.thickness() - 1),
                theirs.kink(middle).over(mine.kink(middle)).minus(Cx.ONE).abs());
    }

    @Override
    public Profile.VoltageCurrent standingWave(double zOverH) {
        double z = Math.min(1, zOverH) * grids().thickness();
        GridWave wave = grids().shortedAt(Cx.ONE, z);
        Scaled denominator = grids().broadsideDenominator();
        double scale = 2 * Math.exp(grids().gapAt(z) * grids().logGain() - denominator.exponent());
        return new Profile.VoltageCurrent(wave.value().timesJ(), wave.slope().times(-1))
                .times(new Cx(scale, 0).over(denominator.mantissa()));
    }

    @Override
    public Cx squaredPhase() {
        return phaseRate();
    }

    @Override
    public Cx phaseRate() {
        return new Cx(grids().thickness() * grids().thickness(), 0);
    }

    /** Half the spacing of the air's own zeros. */
    @Override
    public double phaseReach(Sample sample) {
        return Math.PI / 2 / grids().thickness();
    }

    @Override
    public boolean isInPhase(Sample from, Sample to, Cx step) {
        double thickness = grids().thickness();
        return step.norm() * Math.max(thickness * thickness, Math.max(from.logCurvature(), to.logCurvature())) <= 1;
    }

    @Override
    public boolean isInStepWith(Line other) {
        return shiftTo((WireLine) other) * grids().thickness() <= MAX_SHIFT;
    }

    /** A thin grid's reactance goes as the frequency, so every zero nearly keeps its k0·kz0. */
    @Override
    public Point carriedFrom(Line before, Point zero) {
        return zero.moved(zero.u().times(before.structure().thickness() / grids().thickness() - 1));
    }

    /**
     * A cavity under many perfect layers can leak 1e-100 of its energy. Its Im kz0 is then taken from the balance of
     * energy, Im kz0 = |ψ(h)|² / (2·∫|ψ|² dz), where the integral is |D′·ψ′(0)| / (2·kz0).
     */
    @Override
    public Point denoised(Point zero) {
        Cx u = zero.u();
        if (!isLossless()) {
            return zero;
        }
        if (Math.abs(u.im()) > SEALED) {
            return zero.snappedToRealWavenumber();
        }
        Sample sample = sample(zero);
        double slopeAtGround = WireProfile.matchedAtGround(grids(), u).slope().abs();
        double leak = Math.abs(u.re()) / (sample.slope().abs() * slopeAtGround) * Math.exp(-2 * sample.logScale());
        return zero.withLeak(leak);
    }

    @Override
    public double polesWithin(double radius) {
        return Line.polesOfLayer(grids().thickness(), Cx.ONE, Cx.ONE, radius);
    }

    @Override
    public double radiusPastCutOff(double halfWaves) {
        double eps = grids().equivalentEps();
        double k = halfWaves * Math.PI / grids().thickness();
        return (Double.isNaN(eps) ? 1 : Math.abs(eps)) + k * k;
    }
}

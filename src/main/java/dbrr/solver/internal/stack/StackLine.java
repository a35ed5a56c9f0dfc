package dbrr.solver.internal.stack;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.layers.LineWave;
import dbrr.solver.internal.layers.Section;
import dbrr.solver.internal.layers.Segment;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Scaled;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Profile;
import dbrr.solver.internal.structure.Sample;

/**
 * A stack as one polarisation sees it: a line with a segment for each layer and a shunt admittance for each sheet. The
 * wave that leaves the ground with V = 0 and I = 1 gives D_TE = I − kz0·V and D_TM = kz0·I − V at the top.
 *
 * <p>Layers of bare air on top only multiply D by e^{j·t·kz0}, which the transfer matrices would lose to cancellation
 * on the improper sheet. D is therefore taken under them.
 *
 * <p>Each bound on the phase is the sum of the slab's bound over the layers. Reflections also crowd the zeros into pass
 * bands, where the bound is (ln D)″ = −Σ 1/(kz0 − zero)², as it is for wires.
 */
final class StackLine implements Line {
    /** The |Im kz0| below which iteration leaves more rounding in it than the energy balance has error. */
    private static final double SEALED = 1e-14;

    final StackStructure structure;
    final boolean te;
    final Segment[] segments;

    /** The number of segments below the bare air on top. */
    final int covered;

    /** For each segment, the size of the rate at which the square of its phase falls with kρ². */
    private final double[] rates;

    StackLine(StackStructure structure, Polarisation polarisation) {
        this.structure = structure;
        te = polarisation == Polarisation.TE;
        segments = Segment.of(structure.sections, te);
        rates = new double[segments.length];
        int last = 0;
        for (int i = 0; i < segments.length; i++) {
            rates[i] = segments[i].t() * segments[i].t() * segments[i].ratio().abs();
            last = segments[i].isBareAir() ? last : i + 1;
        }
        covered = last;
    }

    /** Returns the wave that leaves the ground, at a height up to h. At a sheet it is the one just below. */
    LineWave shortedAt(Point point, double z) {
        int layer = structure.layerAt(z);
        return within(shortedThrough(point, layer), point, layer, z - structure.bottom(layer));
    }

    /** Carries a wave a distance up a layer, or down it if that is negative. */
    LineWave within(LineWave wave, Point point, int layer, double distance) {
        return wave.across(segments[layer], segments[layer].squaredWavenumber(point.u(), point.w()), distance);
    }

    private LineWave shortedThrough(Point point, int count) {
        LineWave wave = LineWave.shorted();
        for (int i = 0; i < count; i++) {
            wave.up(segments[i], point.u(), point.w());
        }
        return wave;
    }

    /** Returns D. */
    Scaled denominator(Point point) {
        LineWave wave = shortedThrough(point, covered);
        return new Scaled(LineWave.matched(te, point.u()).wronskian(wave), wave.logScale());
    }

    @Override
    public StackStructure structure() {
        return structure;
    }

    @Override
    public Polarisation polarisation() {
        return te ? Polarisation.TE : Polarisation.TM;
    }

    @Override
    public boolean isLossless() {
        return structure.isLossless();
    }

    @Override
    public Line withoutLoss() {
        return structure.map(Section::withoutLoss).line(polarisation());
    }

    @Override
    public StackSpectrum spectrum(Design feed) {
        return new StackSpectrum(this, feed);
    }

    @Override
    public Sample sample(Point point) {
        return StackDispersion.sample(this, point);
    }

    @Override
    public Broadside broadside() {
        return new StackBroadside(this);
    }

    @Override
    public Profile.VoltageCurrent standingWave(double zOverH) {
        LineWave wave = shortedAt(Point.BROADSIDE, Math.min(1, zOverH) * structure.thickness());
        Scaled denominator = denominator(Point.BROADSIDE);
        double scale = -2 * Math.exp(wave.logScale() - denominator.exponent());
        return new Profile.VoltageCurrent(wave.v(), wave.i()).times(new Cx(scale, 0).over(denominator.mantissa()));
    }

    /** A stack has no one phase, so this is that of a single medium which is cut off at the stack's slowest wave. */
    @Override
    public Cx squaredPhase() {
        return new Cx(phaseRate().abs() * structure.maxIndex() * structure.maxIndex(), 0);
    }

    /** Far past every cut-off the phases of the layers add. The rate is negative if any layer is hyperbolic. */
    @Override
    public Cx phaseRate() {
        double sum = 0;
        double sign = 1;
        for (int i = 0; i < segments.length; i++) {
            sum += Math.sqrt(rates[i]);
            sign = segments[i].ratio().re() < 0 ? -1 : sign;
        }
        return new Cx(sign * sum * sum, 0);
    }

    /** Returns twice the rate at which the sum of the phases changes with kρ², at the worse of two points. */
    private double turnRate(Point from, Point to) {
        double sum = 0;
        for (int i = 0; i < segments.length; i++) {
            Segment segment = segments[i];
            double least = Math.min(
                    segment.squaredWavenumber(from.u(), from.w()).norm(),
                    segment.squaredWavenumber(to.u(), to.w()).norm());
            sum += rates[i] / Math.max(1, segment.t() * Math.sqrt(Math.sqrt(least)));
        }
        return sum;
    }

    @Override
    public double phaseReach(Sample sample) {
        return Line.reachOfChange(sample, 3 / turnRate(sample.point(), sample.point()));
    }

    @Override
    public boolean isInPhase(Sample from, Sample to, Cx step) {
        double change = step.abs() * (from.point().u().abs() + to.point().u().abs());
        return change * turnRate(from.point(), to.point()) <= 2
                && step.norm() * Math.max(from.logCurvature(), to.logCurvature()) <= 1;
    }

    @Override
    public boolean isInStepWith(Line other) {
        return StackBroadside.areInStep(segments, ((StackLine) other).segments);
    }

    /**
     * A cavity under many covers, or under an opaque one, can leak 1e-100 of its energy. Its Im kz0 is then taken from
     * the power that the outgoing wave carries, which is the same at the ground: Im kz0 = |kz0| / |D′·I(0)|, where
     * 2·kz0/D′ is the residue of 1/D.
     */
    @Override
    public Point denoised(Point zero) {
        Cx u = zero.u();
        if (!isLossless()) {
            return zero;
        }
        if (Math.abs(u.im()) > SEALED || Math.abs(u.re()) < Math.sqrt(SEALED)) {
            return zero.snappedToRealWavenumber();
        }
        Scaled residue = StackDispersion.residueOfInverse(this, zero);
        LineWave outgoing = LineWave.matched(te, u);
        for (int i = covered - 1; i >= 0; i--) {
            outgoing.down(segments[i], u, zero.w());
        }
        double leak = residue.mantissa().abs()
                / (2 * outgoing.i().abs())
                * Math.exp(residue.exponent() - outgoing.logScale());
        return zero.withLeak(Math.min(SEALED, leak));
    }

    @Override
    public double polesWithin(double radius) {
        double sum = 0;
        for (Segment segment : segments) {
            sum += Line.polesOfLayer(segment.t(), segment.product(), segment.ratio(), radius);
        }
        return sum;
    }

    @Override
    public double radiusPastCutOff(double halfWaves) {
        double cutOff = SlowestWave.cutOff(segments);
        return cutOff * cutOff
                + halfWaves * halfWaves * Math.PI * Math.PI / phaseRate().abs();
    }
}

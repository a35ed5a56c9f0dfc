package dbrr.solver.internal.wires;

import dbrr.solver.internal.grid.AirGap;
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
 * The electric dipole among layers of wires: F_TE = 2j·kz0·ψ(hs)/D for the wave ψ that leaves the ground, and F_TM =
 * kz0·F_TE.
 */
final class WireSpectrum implements Spectrum {
    /** D is known to about 1e-15 of its terms, so a lobe narrower than this has fewer than five digits. */
    private static final double RESOLUTION = 1e-10;

    /** Powers are taken relative to broadside, but a pass band must not then overflow. */
    private static final double MAX_DECAY = 250;

    private final WireLine line;
    private final GridStack grids;
    private final double height;
    private final double source;
    private final int sourceGap;
    private final Scaled broadside;

    WireSpectrum(WireLine line, double height) {
        this.line = line;
        this.height = height;
        grids = line.grids();
        source = height * grids.thickness();
        sourceGap = grids.gapAt(source);
        broadside = at(Point.BROADSIDE);
    }

    @Override
    public Line line() {
        return line;
    }

    @Override
    public double sourceHeight() {
        return height;
    }

    @Override
    public Profile profile(Point point) {
        return new WireProfile(line, source, point.u(), null);
    }

    @Override
    public Profile residueProfile(Point pole) {
        return new WireProfile(
                line, source, pole.u(), line.sample(pole).residueOfInverse().mantissa());
    }

    @Override
    public Scaled at(Point point) {
        Cx u = point.u();
        GridWave wave = GridWave.shorted();
        AirGap lowest = AirGap.of(u, grids.height(0));
        AirGap between = grids.layers() == 1 ? lowest : AirGap.of(u, grids.spacing());
        if (sourceGap > 0) {
            wave.across(lowest).through(grids, 0).climb(grids, between, 1, sourceGap);
        }
        Cx atSource = wave.copy()
                .across(AirGap.of(u, source - grids.floor(sourceGap)))
                .value();
        wave.across(sourceGap == 0 ? lowest : between)
                .through(grids, sourceGap)
                .climb(grids, between, sourceGap + 1, grids.layers());
        Cx denominator = wave.slope().plus(u.times(wave.value()).timesJ());
        return new Scaled(
                drive(u, atSource).times(u).over(denominator),
                -Math.abs(u.im()) * (grids.thickness() - source) - (grids.layers() - sourceGap) * grids.logGain());
    }

    /** Returns F·D/kz0. */
    private Cx drive(Cx u, Cx atSource) {
        return (line.isTe() ? atSource : atSource.times(u)).times(2).timesJ();
    }

    @Override
    public Scaled atBroadside() {
        return broadside;
    }

    @Override
    public Scaled residueAt(Point pole) {
        Cx u = pole.u();
        Scaled inverse = line.sample(pole).residueOfInverse();
        return new Scaled(
                drive(u, grids.shortedAt(u, source).value()).times(inverse.mantissa()),
                inverse.exponent() + Math.abs(u.im()) * source + sourceGap * grids.logGain());
    }

    /** A pass band can lie in any direction, so none is written off as opaque. */
    @Override
    public double decay(Sample sample) {
        return Math.max(0, Math.min(MAX_DECAY, -0.5 * broadside.logPower()));
    }

    @Override
    public double resolution(double versine) {
        return RESOLUTION;
    }

    @Override
    public boolean hasBroadsideNull() {
        GridWave wave = grids.shortedAt(Cx.ONE, source);
        return wave.value().abs() < ON_NODE * source * wave.slope().abs();
    }
}

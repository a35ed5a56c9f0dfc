package dbrr.solver.internal.slab;

import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.internal.math.Angle;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Scaled;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Profile;
import dbrr.solver.internal.structure.Sample;
import dbrr.solver.internal.structure.Spectrum;

/**
 * The far-field factor F of one polarisation, relative to the same dipole at broadside in free space.
 *
 * <pre>
 * electric:  F_TE = 2j·kz0·μ·sin(k0·hs·kz1) / (kz1·D_TE)     F_TM = 2j·kz0·kz1·sin(k0·hs·kz1) / D_TM
 * magnetic:  F_TE = 2·kz0 / D_TE                             F_TM = 2·ε·kz0 / D_TM</pre>
 */
final class SlabSpectrum implements Spectrum {
    private final SlabLine line;

    /** hs/h, and 0 for the magnetic dipole. */
    private final double height;

    private final boolean lossless;

    /** The 1 − cos θ at which a lossless slab has kz1 = 0, or NaN if there is no such direction. */
    private final double cutOff;

    SlabSpectrum(SlabLine line, Design feed) {
        this.line = line;
        lossless = line.isLossless();
        height = feed.source() == Source.ELECTRIC ? feed.sourceHeight() : 0;
        double w = line.product.re() / line.ratio.re();
        cutOff = w > 0 && w < 1 ? Point.versineAt(w) : Double.NaN;
    }

    @Override
    public SlabLine line() {
        return line;
    }

    @Override
    public Scaled at(Point point) {
        return at(point, line.phaseAt(point));
    }

    @Override
    public Scaled atBroadside() {
        return at(Point.BROADSIDE, line.broadsidePhase());
    }

    /** Most of a design's time is spent here, so a lossless slab takes a shorter way in real arithmetic. */
    @Override
    public double power(double edge, double step, double offset) {
        double v = edge + step;
        double u = 1 - v;
        double w = v * (2 - v);
        double ratio = line.ratio.re();
        double q;
        if (Double.isNaN(cutOff)) {
            q = w < 0.5 ? line.product.re() - ratio * w : line.product.re() - ratio + ratio * u * u;
        } else {
            // The lobes next to the cut-off can be a few roundings of v wide, so the step must not be added to v first.
            q = ratio * ((cutOff - edge) - step) * (u + (1 - cutOff));
        }
        double norm;
        double exponent;
        if (lossless && q != 0) {
            // kz1 is real or imaginary, so the two terms of D are in quadrature.
            Angle across = line.realPhaseUpTo(1, w, q);
            double cos2 = across.cos().norm();
            double sin2 = across.sin().norm();
            double kk = Math.abs(q);
            double zz = line.weight.norm();
            double drive = line.te ? kk : zz;
            exponent = offset - across.decay();
            if (height > 0) {
                Angle below = line.realPhaseUpTo(height, w, q);
                drive = (line.te ? zz : kk) * below.sin().norm();
                exponent += below.decay();
            }
            norm = 4 * u * u * drive / (line.te ? kk * cos2 + zz * u * u * sin2 : zz * u * u * cos2 + kk * sin2);
        } else {
            Scaled field = at(Point.ofVersine(v));
            norm = field.mantissa().norm();
            exponent = offset + field.exponent();
        }
        return exponent == 0 ? norm : norm * Math.exp(2 * exponent);
    }

    private Scaled at(Point point, Phase phase) {
        Angle across = phase.upTo(1);
        Scaled drive = drive(phase);
        Cx denominator = DispersionFunction.value(line, point, phase, across);
        return new Scaled(drive.mantissa().times(point.u()).over(denominator), drive.exponent() - across.decay());
    }

    /** Returns F·D/kz0. */
    private Scaled drive(Phase phase) {
        if (height == 0) {
            return new Scaled(line.te ? new Cx(2, 0) : line.weight.times(2), 0);
        }
        Angle below = phase.upTo(height);
        Cx field = line.te
                ? line.weight.times(phase.sinOverK(below, height * line.t))
                : phase.k().times(below.sin());
        return new Scaled(field.times(2).timesJ(), below.decay());
    }

    @Override
    public boolean hasBroadsideNull() {
        Phase phase = line.broadsidePhase();
        double angle = height * line.t * phase.k().abs();
        return angle > 1 && phase.upTo(height).sin().abs() < ON_NODE * angle;
    }

    @Override
    public Scaled residueAt(Point pole) {
        return drive(line.phaseAt(pole)).times(line.sample(pole).residueOfInverse());
    }

    @Override
    public double sourceHeight() {
        return height;
    }

    @Override
    public Profile profile(Point point) {
        return SlabProfile.at(line, height, point);
    }

    @Override
    public Profile residueProfile(Point pole) {
        return SlabProfile.residueAt(line, height, pole);
    }

    @Override
    public double decay(Sample sample) {
        return (1 - height) * Math.abs(sample.phase().im());
    }

    /** As (Im kz1)² is convex in kρ², it has one minimum, where arg kz1² is 0 or twice that of the ratio. */
    @Override
    public double clearestDirection() {
        Cx turn = line.ratio.conjugate().square();
        double best = 0;
        double least = Math.abs(line.broadsidePhase().rest().im());
        for (double w : new double[] {
            line.product.im() / line.ratio.im(),
            line.product.times(turn).im() / line.ratio.times(turn).im()
        }) {
            double v = Point.versineAt(w);
            if (v > 0 && v < Point.LAST_VERSINE) {
                double depth = Math.abs(line.phaseAt(Point.ofVersine(v)).rest().im());
                best = depth < least ? v : best;
                least = Math.min(depth, least);
            }
        }
        return best;
    }

    /** The phase is held as a change from broadside or from the cut-off, so every lobe keeps its precision. */
    @Override
    public double resolution(double versine) {
        return 0;
    }
}

package dbrr.solver.internal.slab;

import dbrr.solver.internal.math.Angle;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Jet;
import dbrr.solver.internal.math.LayerSeries;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Sample;

/**
 * The functions whose zeros are the poles, with C = cos(t·kz1), S = sin(t·kz1)/kz1, q = kz1² and u = kz0:
 *
 * <pre>
 * D_TE = C + j·μ·u·S        D_TM = ε·u·C + j·q·S</pre>
 *
 * These are eq. 8 of Lovat et al. (2007), the first divided by kz1 so that both are even in it and entire in u.
 */
final class DispersionFunction {
    /** Past this |Im t·kz1| the reflection from the ground is below the rounding of the growing wave. */
    static final double NO_REFLECTION = 40;

    /** The squared ratio of k ± P from which the smaller has lost a digit. */
    private static final double CANCELLED = 0.01;

    private DispersionFunction() {}

    /** Returns D / e^decay, given the angle across the slab. */
    static Cx value(SlabLine line, Point point, Phase phase, Angle angle) {
        Cx load = line.weight.times(point.u());
        Cx cos = angle.cos();
        if (line.te) {
            return cos.plus(load.times(phase.sinOverK(angle, line.t)).timesJ());
        }
        return load.times(cos).plus(phase.k().times(angle.sin()).timesJ());
    }

    static Sample sample(SlabLine line, Point point) {
        Phase phase = line.phaseAt(point);
        return Math.abs(phase.rest().im()) > Angle.LARGE
                ? asTravellingWaves(line, point, phase)
                : asStandingWave(line, point, phase);
    }

    private static Sample asStandingWave(SlabLine line, Point point, Phase phase) {
        Cx u = point.u();
        LayerSeries layer = LayerSeries.of(line.t, phase.k(), phase.upTo(1));
        Jet alone = line.te ? layer.cos() : layer.kSin().multiply(Cx.J);
        Jet timesU = line.te
                ? layer.sinOverK().multiply(line.weight.timesJ())
                : layer.cos().multiply(line.weight);
        // The series are in q, whose derivative in u² is the ratio.
        Jet d = alone.stretch(line.ratio)
                .ofRoot(u)
                .addTimesVariable(u, timesU.stretch(line.ratio).ofRoot(u));
        return new Sample(point, d, phase.k().times(line.t), 0);
    }

    /**
     * With k = kz1, P = μ·u or ε·u, and φ = t·k:
     *
     * <pre>
     * 2k·D_TE = (k + P)·e^{jφ} + (k − P)·e^{−jφ}        2·D_TM = (k + P)·e^{jφ} − (k − P)·e^{−jφ}</pre>
     *
     * On the improper sheet of a slab that is nearly air, k + P or k − P cancels. The smaller is therefore found from
     * their product, which is a polynomial in u.
     */
    private static Sample asTravellingWaves(SlabLine line, Point point, Phase phase) {
        Cx u = point.u();
        Cx z = line.weight;
        Cx k1 = line.ratio.times(u).over(phase.k());
        Jet k = new Jet(
                phase.k(), k1, line.ratio.minus(k1.square()).over(phase.k().times(2)));
        Jet load = new Jet(z.times(u), z, Cx.ZERO);
        Cx leading = line.ratio.minus(z.square());
        Cx productValue = point.isNearBroadside()
                ? line.product.minus(z.square()).minus(leading.times(point.w()))
                : line.product.minus(line.ratio).plus(leading.times(u.square()));
        Jet product = new Jet(productValue, leading.times(u).times(2), leading);
        Jet sum = k.copy().add(Cx.ONE, load);
        Jet difference = k.copy().add(Cx.MINUS_ONE, load);
        if (sum.value().norm() < CANCELLED * difference.value().norm()) {
            sum = product.over(difference);
        } else if (difference.value().norm() < CANCELLED * sum.value().norm()) {
            difference = product.over(sum);
        }

        double im = phase.rest().im();
        double logRatio = 0.5 * Math.log(difference.value().norm() / sum.value().norm()) + 2 * im;
        boolean air = productValue.norm() == 0 && leading.norm() == 0;
        // Far into the opaque region a coefficient that rounds to zero is a pole, not a sign that the reflection has
        // won.
        boolean byDecay = Math.abs(im) > NO_REFLECTION && !air;
        double branch = (byDecay ? im : logRatio) > 0 ? -1 : 1;
        Jet growing = branch > 0 ? sum : difference.multiply(-1);
        Jet reflection = branch > 0 ? difference : sum.multiply(-1);
        if (!air && !byDecay) {
            Cx turn = Angle.of(
                            -2 * branch * phase.quarterTurns(),
                            -2 * branch * phase.rest().re(),
                            0)
                    .unitPhasor()
                    .times(Math.exp(2 * branch * im));
            Cx rate = k.slope().timesJ().times(-2 * branch * line.t);
            Cx bend = k.curvature().timesJ().times(-2 * branch * line.t);
            Jet roundTrip = new Jet(
                    turn, turn.times(rate), turn.times(rate.square().plus(bend)).times(0.5));
            growing.add(line.te ? Cx.ONE : Cx.MINUS_ONE, reflection.multiply(roundTrip));
        }
        Jet d = line.te ? growing.over(k.multiply(2 * branch)) : growing.multiply(0.5);
        double logReflection = byDecay ? -2 * Math.abs(im) : branch * logRatio;
        return new Sample(
                point, d.value(), d.slope(), d.curvature(), phase.k().times(branch * line.t), true, logReflection, 0);
    }
}

package dbrr.solver.internal.slab;

import dbrr.solver.internal.math.Angle;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.SinOverRoot;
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
        double t = line.t;
        Cx q = phase.q();
        Angle angle = phase.upTo(1);
        // Suffixes 1 and 2 are derivatives in q, which has dq/du = 2·ratio·u.
        Cx c = angle.cos();
        Cx s = phase.sinOverK(angle, t);
        Cx c1 = s.times(-0.5 * t);
        SinOverRoot sine = SinOverRoot.of(t, q, c, s);
        Cx s1 = sine.slope();
        Cx s2 = sine.curvature();
        Cx c2 = s1.times(-0.5 * t);
        Cx whole = phase.k().times(t);
        if (line.te) {
            Cx z = line.weight.timesJ();
            return combine(line, point, whole, c, c1, c2, z.times(s), z.times(s1), z.times(s2));
        }
        Cx z = line.weight;
        Cx a = q.times(s).timesJ();
        Cx a1 = s.plusProduct(c, t).times(0.5).timesJ();
        Cx a2 = s1.plusProduct(c1, t).times(0.5).timesJ();
        return combine(line, point, whole, a, a1, a2, z.times(c), z.times(c1), z.times(c2));
    }

    /** Differentiates D = A(q) + u·B(q) in u. */
    private static Sample combine(SlabLine line, Point point, Cx phase, Cx a, Cx a1, Cx a2, Cx b, Cx b1, Cx b2) {
        Cx u = point.u();
        Cx dq = line.ratio.times(u).times(2);
        Cx first = a1.plusProduct(u, b1);
        Cx second = a2.plusProduct(u, b2);
        Cx curvature = second.times(dq).plusProduct(b1, 2).times(dq).plusProduct(first.times(line.ratio), 2);
        return new Sample(point, a.plusProduct(u, b), b.plusProduct(first, dq), curvature, phase, false, 0, 0);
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
        Jet k = new Jet(phase.k(), k1, line.ratio.minus(k1.square()).over(phase.k()));
        Jet load = new Jet(z.times(u), z, Cx.ZERO);
        Cx leading = line.ratio.minus(z.square());
        Cx productValue = point.isNearBroadside()
                ? line.product.minus(z.square()).minus(leading.times(point.w()))
                : line.product.minus(line.ratio).plus(leading.times(u.square()));
        Jet product = new Jet(productValue, leading.times(u).times(2), leading.times(2));
        Jet sum = k.plus(load, 1);
        Jet difference = k.plus(load, -1);
        if (sum.value.norm() < CANCELLED * difference.value.norm()) {
            sum = product.over(difference);
        } else if (difference.value.norm() < CANCELLED * sum.value.norm()) {
            difference = product.over(sum);
        }

        double im = phase.rest().im();
        double logRatio = 0.5 * Math.log(difference.value.norm() / sum.value.norm()) + 2 * im;
        boolean air = productValue.norm() == 0 && leading.norm() == 0;
        // Far into the opaque region a coefficient that rounds to zero is a pole, not a sign that the reflection has
        // won.
        boolean byDecay = Math.abs(im) > NO_REFLECTION && !air;
        double branch = (byDecay ? im : logRatio) > 0 ? -1 : 1;
        Jet growing = branch > 0 ? sum : difference.times(-1);
        Jet reflection = branch > 0 ? difference : sum.times(-1);
        Jet total = growing;
        if (!air && !byDecay) {
            Cx turn = Angle.of(
                            -2 * branch * phase.quarterTurns(),
                            -2 * branch * phase.rest().re(),
                            0)
                    .unitPhasor()
                    .times(Math.exp(2 * branch * im));
            Cx rate = k.slope.timesJ().times(-2 * branch * line.t);
            Cx bend = k.curvature.timesJ().times(-2 * branch * line.t);
            Jet roundTrip =
                    new Jet(turn, turn.times(rate), turn.times(rate.square().plus(bend)));
            total = growing.plus(reflection.times(roundTrip), line.te ? 1 : -1);
        }
        Jet d = line.te ? total.over(k.times(2 * branch)) : total.times(0.5);
        double logReflection = byDecay ? -2 * Math.abs(im) : branch * logRatio;
        return new Sample(
                point, d.value, d.slope, d.curvature, phase.k().times(branch * line.t), true, logReflection, 0);
    }

    /** A function's value with its first two derivatives. */
    private record Jet(Cx value, Cx slope, Cx curvature) {
        Jet plus(Jet other, double weight) {
            return new Jet(
                    value.plus(other.value.times(weight)),
                    slope.plus(other.slope.times(weight)),
                    curvature.plus(other.curvature.times(weight)));
        }

        Jet times(double factor) {
            return new Jet(value.times(factor), slope.times(factor), curvature.times(factor));
        }

        Jet times(Jet other) {
            return new Jet(
                    value.times(other.value),
                    slope.times(other.value).plus(value.times(other.slope)),
                    curvature
                            .times(other.value)
                            .plus(slope.times(other.slope).times(2))
                            .plus(value.times(other.curvature)));
        }

        Jet over(Jet other) {
            Cx inverse = Cx.ONE.over(other.value);
            Cx quotient = value.times(inverse);
            Cx first = slope.minus(quotient.times(other.slope)).times(inverse);
            Cx second = curvature
                    .minus(first.times(other.slope).times(2))
                    .minus(quotient.times(other.curvature))
                    .times(inverse);
            return new Jet(quotient, first, second);
        }
    }
}

package dbrr.solver.internal.slab;

import dbrr.solver.internal.math.Angle;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Scaled;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Profile;

/**
 * V and I in a slab, from two solutions of its line: one that is shorted at the ground and one that is matched to the
 * air. With C = cos(kz1·s) and S = sin(kz1·s)/kz1 at a distance s from where each starts, q = kz1² and u = kz0:
 *
 * <pre>
 *        shorted V, I         matched V, I
 * TE     jμS,  −C             C + jμuS,  uC + jqS/μ
 * TM     jqS/ε,  −C           εuC + jqS,  εC + jε²uS</pre>
 *
 * Their Wronskian is D. Above the source the field is the matched solution times the shorted V at the source over D,
 * and below it the reverse (Michalski and Mosig 1997, IEEE Trans. AP 45, 508).
 */
final class SlabProfile implements Profile {
    private final SlabLine line;
    private final Cx u;
    private final Phase phase;
    private final double height;

    /** The nepers across the slab. Each solution is held divided by its own growth, so that none overflows. */
    private final double depth;

    private final Cx above;
    private final Cx below;

    private SlabProfile(SlabLine line, double height, Point point, Phase phase, Scaled inverseD) {
        this.line = line;
        this.height = height;
        this.phase = phase;
        u = point.u();
        depth = Math.abs(phase.rest().im());
        Cx inverse = inverseD.mantissa().times(Math.exp(inverseD.exponent() + depth));
        above = height == 0 ? inverse : shorted(height).v().times(inverse);
        below = height == 0 ? Cx.ZERO : matched(1 - height).v().times(inverse);
    }

    static SlabProfile at(SlabLine line, double height, Point point) {
        Phase phase = line.phaseAt(point);
        Angle across = phase.upTo(1);
        Cx inverse = Cx.ONE.over(DispersionFunction.value(line, point, phase, across));
        return new SlabProfile(line, height, point, phase, new Scaled(inverse, -across.decay()));
    }

    static SlabProfile residueAt(SlabLine line, double height, Point pole) {
        return new SlabProfile(
                line, height, pole, line.phaseAt(pole), line.sample(pole).residueOfInverse());
    }

    @Override
    public VoltageCurrent at(double z) {
        if (z > line.t) {
            Cx top = at(line.t).v();
            // The load, not the current just below, gives I: the dipole may lie on the surface.
            Cx current = line.te ? top.times(u) : above.times(line.weight).times(Math.exp(-depth * (1 - height)));
            return new VoltageCurrent(top, current).propagated(u, z - line.t);
        }
        double share = z / line.t;
        double fall = Math.exp(-depth * Math.abs(share - height));
        return height > 0 && z <= height * line.t
                ? shorted(share).times(below.times(fall))
                : matched(1 - share).times(above.times(fall));
    }

    private VoltageCurrent shorted(double share) {
        Angle angle = phase.upTo(share);
        Cx v = line.te
                ? line.weight.times(phase.sinOverK(angle, share * line.t))
                : phase.k().times(angle.sin()).over(line.weight);
        double scale = angle.remainingScale(depth * share);
        return new VoltageCurrent(v.timesJ().times(scale), angle.cos().times(-scale));
    }

    private VoltageCurrent matched(double share) {
        Angle angle = phase.upTo(share);
        double scale = angle.remainingScale(depth * share);
        Cx load = line.weight.times(u);
        Cx first = angle.cos()
                .plus(load.times(phase.sinOverK(angle, share * line.t)).timesJ());
        Cx second = load.times(angle.cos()).plus(phase.k().times(angle.sin()).timesJ());
        return line.te
                ? new VoltageCurrent(
                        first.times(scale), second.over(line.weight).times(scale))
                : new VoltageCurrent(
                        second.times(scale), first.times(line.weight).times(scale));
    }
}

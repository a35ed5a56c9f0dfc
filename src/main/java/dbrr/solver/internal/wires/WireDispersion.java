package dbrr.solver.internal.wires;

import dbrr.solver.internal.grid.AirGap;
import dbrr.solver.internal.grid.GridStack;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Jet;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Sample;

/**
 * The dispersion function of layers of wires, with two derivatives in u = kz0: the value at the ground of the wave that
 * is outgoing above the top layer. That is the direction in which a wave trapped under the layers grows, so it is the
 * stable one. With no wires it is the air slab's D_TE.
 */
final class WireDispersion {
    /**
     * Below this |u·d|², three terms give the derivatives of sin(u·d)/u better than their closed forms, which cancel.
     */
    private static final double SERIES_NORM = 1e-3;

    private WireDispersion() {}

    static Sample sample(GridStack grids, Point point) {
        Cx u = point.u();
        Jet value = new Jet(Cx.ONE, Cx.ZERO, Cx.ZERO);
        Jet slope = new Jet(u.timesJ(), new Cx(0, 1), Cx.ZERO);
        Jet spare = new Jet(Cx.ZERO, Cx.ZERO, Cx.ZERO);
        Matrix lowest = Matrix.of(AirGap.of(u, grids.height(0)), grids.shrink());
        Matrix between = grids.layers() == 1 ? lowest : Matrix.of(AirGap.of(u, grids.spacing()), grids.shrink());
        for (int layer = grids.layers() - 1; layer >= 0; layer--) {
            Matrix gap = layer == 0 ? lowest : between;
            slope.add(grids.kink(layer), value);
            spare.setToSum(gap.cos, value, gap.sinOverU, slope);
            slope.setToSum(gap.minusUSin, value, gap.cos, slope);
            Jet next = spare;
            spare = value;
            value = next;
        }
        Cx phase = u.times(grids.thickness());
        return new Sample(
                point,
                value.value(),
                value.slope(),
                value.curvature(),
                phase,
                false,
                0,
                Math.abs(phase.im()) + grids.layers() * grids.logGain());
    }

    /** The entries of an {@link AirGap} with their derivatives, times a factor. */
    private record Matrix(Jet cos, Jet sinOverU, Jet minusUSin) {
        static Matrix of(AirGap gap, double factor) {
            Cx u = gap.u();
            double d = gap.length();
            Cx cos = gap.cos().times(factor);
            Cx sin = gap.sin().times(factor);
            Cx s = gap.sinOverU().times(factor);
            Cx q = gap.minusUSin().times(factor);
            Cx x = u.square().times(d * d);
            Cx s1OverU = x.abs() < SERIES_NORM
                    ? x.square()
                            .times(1.0 / 280)
                            .minus(x.times(0.1))
                            .plus(Cx.ONE)
                            .times(-d * d * d / 3 * gap.scale() * factor)
                    : cos.times(d).minus(s).over(u.square());
            return new Matrix(
                    new Jet(cos, sin.times(-d), cos.times(-d * d / 2)),
                    new Jet(s, s1OverU.times(u), s.times(-d * d / 2).minus(s1OverU)),
                    new Jet(
                            q,
                            u.times(cos).times(-d).minus(sin),
                            q.times(-d * d / 2).minus(cos.times(d))));
        }
    }
}

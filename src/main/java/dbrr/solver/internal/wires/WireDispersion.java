package dbrr.solver.internal.wires;

import dbrr.solver.internal.grid.AirGap;
import dbrr.solver.internal.grid.GridStack;
import dbrr.solver.internal.math.Angle;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Jet;
import dbrr.solver.internal.math.LayerSeries;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Sample;

/**
 * The dispersion function of layers of wires, with two derivatives in u = kz0: the value at the ground of the wave that
 * is outgoing above the top layer. That is the direction in which a wave trapped under the layers grows, so it is the
 * stable one. With no wires it is the air slab's D_TE.
 */
final class WireDispersion {
    private WireDispersion() {}

    static Sample sample(GridStack grids, Point point) {
        Cx u = point.u();
        Jet value = Jet.constant(1);
        Jet slope = new Jet(u.timesJ(), Cx.J, Cx.ZERO);
        Jet spare = Jet.constant(0);
        Matrix lowest = Matrix.of(u, grids.height(0), grids.shrink());
        Matrix between = grids.layers() == 1 ? lowest : Matrix.of(u, grids.spacing(), grids.shrink());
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
        return new Sample(point, value, phase, Math.abs(phase.im()) + grids.layers() * grids.logGain());
    }

    /** The entries of an {@link AirGap} as series in u, scaled as those are and then by a further factor. */
    private record Matrix(Jet cos, Jet sinOverU, Jet minusUSin) {
        static Matrix of(Cx u, double length, double factor) {
            Angle angle = Angle.of(0, u.re() * length, u.im() * length);
            double scale = factor * angle.remainingScale(u.im() * length);
            LayerSeries air = LayerSeries.of(length, u, angle);
            return new Matrix(
                    air.cos().ofRoot(u).multiply(scale),
                    air.sinOverK().ofRoot(u).multiply(scale),
                    air.kSin().ofRoot(u).multiply(-scale));
        }
    }
}

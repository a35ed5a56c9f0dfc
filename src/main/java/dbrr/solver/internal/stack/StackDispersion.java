package dbrr.solver.internal.stack;

import dbrr.solver.internal.layers.LineWave;
import dbrr.solver.internal.layers.Segment;
import dbrr.solver.internal.math.Angle;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Jet;
import dbrr.solver.internal.math.Scaled;
import dbrr.solver.internal.math.SinOverRoot;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Sample;

/**
 * The dispersion function of a {@link StackLine} with two derivatives in u = kz0. It carries the Taylor series of V and I
 * through the transfer matrices of {@link LineWave}. Those depend on u only through u², which is the series' variable.
 *
 * <p>A sample is D times each sheet's transmission coefficient. That has the same zeros, and stays finite where a sheet
 * resonates, so that a pole can be followed through that frequency.
 */
final class StackDispersion {
    private StackDispersion() {}

    static Sample sample(StackLine line, Point point) {
        Jet voltage = new Jet(Cx.ZERO, Cx.ZERO, Cx.ZERO);
        Jet current = new Jet(Cx.ONE, Cx.ZERO, Cx.ZERO);
        Jet spare = new Jet(Cx.ZERO, Cx.ZERO, Cx.ZERO);
        double logScale = 0;
        for (int i = 0; i < line.covered; i++) {
            Segment segment = line.segments[i];
            double t = segment.t();
            Cx q = segment.squaredWavenumber(point.u(), point.w());
            Cx k = q.sqrt();
            Angle angle = Angle.of(0, t * k.re(), t * k.im());
            Cx c = angle.cos();
            SinOverRoot s = SinOverRoot.of(
                    t, q, c, k.norm() == 0 ? new Cx(t, 0) : angle.sin().over(k));
            // These are series in q = kz², whose derivative in u² is the segment's ratio.
            Jet cos = new Jet(c, s.value(), s.slope()).scaleOrders(-t / 2, -t / 4);
            Jet plain = new Jet(s.value(), s.slope(), s.curvature()).scaleOrders(1, 0.5);
            Jet withQ = new Jet(
                            angle.sin().times(k),
                            c.times(t).plus(s.value()),
                            s.slope().minus(s.value().times(t * t / 2)))
                    .scaleOrders(0.5, 0.25);
            cos.stretch(segment.ratio());
            plain.stretch(segment.ratio()).multiply(timesMinusJ(segment.weight()));
            withQ.stretch(segment.ratio()).multiply(timesMinusJ(segment.inverseWeight()));

            spare.setToSum(cos, voltage, line.te ? plain : withQ, current);
            current.setToSum(line.te ? withQ : plain, voltage, cos, current);
            Jet next = spare;
            spare = voltage;
            voltage = next;
            if (segment.sheet().norm() != 0) {
                current.add(segment.sheet().times(-1), voltage);
                current.multiply(transmission(segment));
                voltage.multiply(transmission(segment));
            }
            logScale += angle.decay();
            double size = voltage.size() + current.size();
            if (size > LineWave.LARGE || (size < 1 / LineWave.LARGE && size > 0)) {
                voltage.multiply(new Cx(1 / size, 0));
                current.multiply(new Cx(1 / size, 0));
                logScale += Math.log(size);
            }
        }
        Cx u = point.u();
        Jet alone = (line.te ? current : voltage).ofRoot(u).multiply(new Cx(line.te ? 1 : -1, 0));
        Jet load = new Jet(u, Cx.ONE, Cx.ZERO).multiply(new Cx(line.te ? -1 : 1, 0));
        spare.setToSum(new Jet(Cx.ONE, Cx.ZERO, Cx.ZERO), alone, load, (line.te ? voltage : current).ofRoot(u));
        return new Sample(point, spare.value(), spare.slope(), spare.curvature(), Cx.ZERO, false, 0, logScale);
    }

    /** Returns the residue of 1/D as a function of kρ², at a pole. */
    static Scaled residueOfInverse(StackLine line, Point pole) {
        Scaled residue = sample(line, pole).residueOfInverse();
        for (Segment segment : line.segments) {
            Cx factor = transmission(segment);
            residue = new Scaled(
                    residue.mantissa().times(factor).times(1 / factor.abs()),
                    residue.exponent() + Math.log(factor.abs()));
        }
        return residue;
    }

    /** Returns the transmission coefficient that a segment's sheet would have in free space. */
    static Cx transmission(Segment segment) {
        return new Cx(2, 0)
                .over(new Cx(2 + segment.sheet().re(), segment.sheet().im()));
    }

    private static Cx timesMinusJ(Cx value) {
        return new Cx(value.im(), -value.re());
    }
}

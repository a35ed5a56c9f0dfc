package dbrr.solver.internal.stack;

import dbrr.solver.internal.layers.LineWave;
import dbrr.solver.internal.layers.Segment;
import dbrr.solver.internal.math.Angle;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Jet;
import dbrr.solver.internal.math.LayerSeries;
import dbrr.solver.internal.math.Scaled;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Sample;

/**
 * The dispersion function of a {@link StackLine} with two derivatives in u = kz0. It carries the Taylor series of V and
 * I through the transfer matrices of {@link LineWave}. Those depend on u only through u², which is the series'
 * variable.
 *
 * <p>A sample is D times each sheet's transmission coefficient. That has the same zeros, and stays finite where a sheet
 * resonates, so that a pole can be followed through that frequency.
 */
final class StackDispersion {
    private StackDispersion() {}

    static Sample sample(StackLine line, Point point) {
        Jet voltage = Jet.constant(0);
        Jet current = Jet.constant(1);
        Jet spare = Jet.constant(0);
        double logScale = 0;
        for (int i = 0; i < line.covered; i++) {
            Segment segment = line.segments[i];
            double t = segment.t();
            Cx k = segment.squaredWavenumber(point.u(), point.w()).sqrt();
            Angle angle = Angle.of(0, t * k.re(), t * k.im());
            // These are series in kz², whose derivative in u² is the segment's ratio.
            LayerSeries layer = LayerSeries.of(t, k, angle);
            Jet cos = layer.cos().stretch(segment.ratio());
            Jet plain = layer.sinOverK().stretch(segment.ratio()).multiply(timesMinusJ(segment.weight()));
            Jet withQ = layer.kSin().stretch(segment.ratio()).multiply(timesMinusJ(segment.inverseWeight()));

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
                voltage.multiply(1 / size);
                current.multiply(1 / size);
                logScale += Math.log(size);
            }
        }
        Cx u = point.u();
        voltage.ofRoot(u).multiply(-1);
        current.ofRoot(u);
        Jet d = line.te ? current.addTimesVariable(u, voltage) : voltage.addTimesVariable(u, current);
        return new Sample(point, d, Cx.ZERO, logScale);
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

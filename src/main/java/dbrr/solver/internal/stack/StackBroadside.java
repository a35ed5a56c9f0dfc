package dbrr.solver.internal.stack;

import dbrr.solver.internal.layers.Segment;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Scaled;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;

/** A stack at broadside, for a walk over frequency or over a dimension. */
final class StackBroadside implements Line.Broadside {
    private final Segment[] segments;
    private final Scaled denominator;

    StackBroadside(StackLine line) {
        segments = line.segments;
        denominator = line.denominator(Point.BROADSIDE);
    }

    @Override
    public boolean isNear(Line.Broadside state) {
        StackBroadside other = (StackBroadside) state;
        Cx opaque = opaqueChange(segments, other.segments);
        if (Double.isNaN(opaque.re())) {
            return false;
        }
        // An opaque layer multiplies D by e^{j·phase}, which moves no zero and is divided out.
        double nepers = other.denominator.exponent() - denominator.exponent() + opaque.im();
        Cx ratio = other.denominator.mantissa().over(denominator.mantissa());
        ratio = nepers == 0 && opaque.re() == 0 ? ratio : ratio.times(Cx.polar(Math.exp(nepers), -opaque.re()));
        return ratio.minus(Cx.ONE).norm() <= MAX_CHANGE * MAX_CHANGE * Math.min(1, ratio.norm());
    }

    /** Tells whether the phases and the sheets of two lines differ so little that no whole resonance fits between. */
    static boolean areInStep(Segment[] mine, Segment[] theirs) {
        for (int i = 0; i < mine.length; i++) {
            boolean changed = mine[i].sheet().norm() + theirs[i].sheet().norm() > 0
                    && StackDispersion.transmission(mine[i])
                                    .minus(StackDispersion.transmission(theirs[i]))
                                    .abs()
                            > MAX_CHANGE;
            if (changed) {
                return false;
            }
        }
        return !Double.isNaN(opaqueChange(mine, theirs).re());
    }

    /** Returns the change of the phase across the opaque layers, or NaN if any layers have changed too much. */
    private static Cx opaqueChange(Segment[] mine, Segment[] theirs) {
        Cx opaque = Cx.ZERO;
        double turn = 0;
        for (int i = 0; i < mine.length; i++) {
            Cx from = mine[i].product().times(mine[i].t() * mine[i].t());
            Cx to = theirs[i].product().times(theirs[i].t() * theirs[i].t());
            double fromSize = from.abs();
            double toSize = to.abs();
            // These are the squares of the phases, and the square of a phase's imaginary part is (size − real part)/2.
            double least = Math.min(fromSize - from.re(), toSize - to.re()) / 2;
            if (least > OPAQUE * OPAQUE) {
                Cx change = to.decayingSqrt().minus(from.decayingSqrt());
                opaque = opaque.plus(change);
                turn += Math.abs(change.im()) > MAX_DECAY_CHANGE * Math.sqrt(least) ? 1 : 0;
            } else {
                // A change of the square is twice the phase times the change of the phase.
                turn += to.minus(from).abs() / (2 * Math.sqrt(Math.max(1, Math.min(fromSize, toSize))));
            }
        }
        return turn <= MAX_CHANGE ? opaque : new Cx(Double.NaN, Double.NaN);
    }
}

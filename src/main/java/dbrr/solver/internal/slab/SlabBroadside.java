package dbrr.solver.internal.slab;

import dbrr.solver.internal.math.Angle;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;

/**
 * A slab at broadside.
 *
 * @param denominator D, scaled as an {@link Angle} is
 * @param decay the nepers across the slab
 */
record SlabBroadside(SlabLine line, Cx denominator, double decay) implements Line.Broadside {
    static SlabBroadside of(SlabLine line) {
        Phase phase = line.broadsidePhase();
        return new SlabBroadside(
                line,
                DispersionFunction.value(line, Point.BROADSIDE, phase, phase.upTo(1)),
                Math.abs(phase.rest().im()));
    }

    @Override
    public boolean isNear(Line.Broadside state) {
        SlabBroadside other = (SlabBroadside) state;
        double least = Math.min(decay, other.decay);
        if (least > (1 - MAX_DECAY_CHANGE) * Angle.LARGE) {
            return Math.abs(decay - other.decay) <= MAX_DECAY_CHANGE * least
                    && (least > OPAQUE || line.isInStepWith(other.line));
        }
        return line.isInStepWith(other.line)
                && denominator.minus(other.denominator).norm()
                        <= MAX_CHANGE * MAX_CHANGE * Math.min(denominator.norm(), other.denominator.norm());
    }
}

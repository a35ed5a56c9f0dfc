package dbrr.solver.internal.structure;

import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Jet;
import dbrr.solver.internal.math.Scaled;

/**
 * A dispersion function and its first two derivatives in kz0, at one point.
 *
 * <p>Where the slab is opaque, D is the sum of a growing wave and its reflection from the ground, and may overflow.
 * There the three values are those of D·e^{−j·phase}, which has the same zeros and varies slowly until the reflection
 * matters.
 *
 * @param phase t·kz1, on the branch of the growing wave if {@code factored}
 * @param factored whether e^{j·phase} has been divided out
 * @param logReflection ln |reflection / growing wave|, or 0 unless {@code factored}
 * @param logScale ln of a constant that has also been divided out
 */
public record Sample(
        Point point,
        Cx value,
        Cx slope,
        Cx curvature,
        Cx phase,
        boolean factored,
        double logReflection,
        double logScale) {
    /** Takes D as a series in kz0, from which only a constant has been divided out. */
    public Sample(Point point, Jet series, Cx phase, double logScale) {
        this(point, series.value(), series.slope(), series.curvature(), phase, false, 0, logScale);
    }

    /** Returns about how far the nearest zero is, in kz0. */
    public double distanceToZero() {
        return Math.sqrt(value.norm() / slope.norm());
    }

    /** Returns |(ln D)″|, which is the size of the sum of 1/(kz0 − zero)² over all the zeros. */
    public double logCurvature() {
        return curvature.over(value).minus(slope.over(value).square()).abs();
    }

    /** Returns the argument that has been divided out of the value. */
    public double factoredArgument() {
        return factored ? phase.re() : 0;
    }

    /** At a zero, returns the residue of 1/D as a function of kρ², from dD/dkρ² = −(dD/dkz0) / (2·kz0). */
    public Scaled residueOfInverse() {
        Cx residue = point.u().over(slope).times(-2);
        return factored
                ? new Scaled(residue.times(Cx.polar(1, -phase.re())), phase.im() - logScale)
                : new Scaled(residue, -logScale);
    }

    /** Returns another sample's slope over this one's, with the same factor divided out of both. */
    public Cx slopeRatioTo(Sample other) {
        Cx ratio = other.slope.over(slope).times(logScale == other.logScale ? 1 : Math.exp(other.logScale - logScale));
        if (factored == other.factored && (!factored || phase.minus(other.phase).norm() < phase.norm())) {
            return ratio;
        }
        Cx turn = (other.factored ? other.phase : Cx.ZERO).minus(factored ? phase : Cx.ZERO);
        return ratio.times(Cx.polar(Math.exp(-turn.im()), turn.re()));
    }

    /** At a zero, returns about how far the next one is, in kz0. */
    public double separation(Line line) {
        return Math.min(2 * Math.sqrt(slope.norm() / curvature.norm()), line.phaseReach(this));
    }

    /** Tells whether no zero is as near to either sample as they are to each other. */
    public boolean isClearOfZerosTo(Sample other, Cx step) {
        return step.norm() * slope.norm() < value.norm() && step.norm() * other.slope.norm() < other.value.norm();
    }

    /**
     * Tells whether the reflection stays below e^logLimit all the way to another sample, so that the phase may turn by
     * any amount unwatched. The reflection's logarithm is bounded by its tangents at the two ends.
     *
     * @param leaving the path's tangent here, as long as the whole stretch
     * @param arriving the same at the other sample
     */
    public boolean isReflectionFreeTo(Sample other, Cx leaving, Cx arriving, Line line, double logLimit) {
        if (!factored || !other.factored) {
            return false;
        }
        Cx mine = phaseChange(leaving, line);
        Cx theirs = other.phaseChange(arriving, line);
        double longest = 0.25 * Math.min(phase.norm(), other.phase.norm());
        return phase.minus(other.phase).norm() <= longest
                && Math.max(mine.norm(), theirs.norm()) <= longest
                && logReflection + Math.max(0, 2 * mine.im()) < logLimit
                && other.logReflection + Math.max(0, -2 * theirs.im()) < logLimit;
    }

    /** To first order: d(t·kz1)/dkz0 = phaseRate·kz0 / (t·kz1). */
    private Cx phaseChange(Cx step, Line line) {
        return line.phaseRate().times(point.u()).times(step).over(phase);
    }
}

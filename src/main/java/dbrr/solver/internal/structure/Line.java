package dbrr.solver.internal.structure;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.math.Cx;

/**
 * A structure as one polarisation sees it: the dispersion function D, which is entire in kz0 and zero at the poles, and
 * bounds on how fast it turns. Two lines or samples that are compared must come from the same kind of structure.
 */
public interface Line {
    /** The state of a line at broadside, for a walk over frequency or over a dimension. */
    interface Broadside {
        /**
         * The share of itself by which D may change in a step, and the radians by which a phase may. A step towards a
         * zero then covers a third of the way at most.
         */
        double MAX_CHANGE = 0.3;

        /** The share by which the decay across a layer may change, once it has made the scaled values of D incomparable. */
        double MAX_DECAY_CHANGE = 0.1;

        /** Past this many nepers the reflection from a layer's far face is under 1e-4, and its phase makes no resonance. */
        double OPAQUE = 5;

        /** Tells whether so little has changed that no resonance can lie between the two. */
        boolean isNear(Broadside other);
    }

    Structure structure();

    Polarisation polarisation();

    default boolean isTe() {
        return polarisation() == Polarisation.TE;
    }

    boolean isLossless();

    Line withoutLoss();

    /** Returns this line driven by a design's source. */
    Spectrum spectrum(Design feed);

    /** Returns D and its first two derivatives. */
    Sample sample(Point point);

    Broadside broadside();

    /** Returns E and η0·H at a height up to h, under a unit plane wave that arrives from broadside. */
    Profile.VoltageCurrent standingWave(double zOverH);

    /** Returns the square of the phase across the medium at broadside. At any kρ it is this − phaseRate·kρ². */
    Cx squaredPhase();

    /** Returns the rate at which the square of the phase across the medium falls with kρ². */
    Cx phaseRate();

    /** Returns about how far kz0 can move from a sample before the phase has turned from one zero towards the next. */
    double phaseReach(Sample sample);

    /** Returns how far kz0 can move from a sample before kρ² has changed by a given amount. */
    static double reachOfChange(Sample sample, double change) {
        double size = sample.point().u().abs();
        return change / (size + Math.sqrt(size * size + change));
    }

    /** Tells whether D can turn by no more than about a radian between two samples that are clear of zeros. */
    boolean isInPhase(Sample from, Sample to, Cx step);

    /** Tells whether two lines are close enough at broadside that no whole resonance fits between them. */
    boolean isInStepWith(Line other);

    /**
     * Returns where a zero of the line at another frequency lies on this one, as far as all the zeros move together.
     */
    default Point carriedFrom(Line before, Point zero) {
        return zero;
    }

    /**
     * Returns how much of kρ² is lost near broadside, where it is subtracted from a kz² of about 1. A sharp resonance
     * magnifies that into steps in every function of kρ.
     */
    default double roundingNearBroadside() {
        return 2 * Math.ulp(1.0);
    }

    /** Returns a converged zero without the rounding noise that would put it on the wrong side of an axis. */
    Point denoised(Point zero);

    /** Returns about how many poles of one sheet lie within |kρ²| &lt; radius. */
    double polesWithin(double radius);

    /** Returns {@link #polesWithin} for one layer, in which kz² = product − ratio·kρ². */
    static double polesOfLayer(double t, Cx product, Cx ratio, double radius) {
        double reach = ratio.abs() * radius;
        double halfChord = Math.sqrt(Math.max(0, (reach - product.im()) * (reach + product.im())));
        double far = Math.sqrt(Math.max(0, product.re() + halfChord));
        double near = Math.sqrt(Math.max(0, product.re() - halfChord));
        return t * (far - near) / Math.PI;
    }

    /** Returns the radius in kρ² that reaches a number of half waves past the medium's cut-off. */
    double radiusPastCutOff(double halfWaves);
}

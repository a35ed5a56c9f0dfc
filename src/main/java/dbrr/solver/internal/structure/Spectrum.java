package dbrr.solver.internal.structure;

import dbrr.solver.internal.math.Scaled;

/**
 * One polarisation's line, driven by a unit shunt current at hs (the electric dipole) or a unit series voltage at the
 * ground (the magnetic one). The far-field factor is F_TM = 2·V(h) or F_TE = 2·kz0·V(h), relative to the same dipole at
 * broadside in free space.
 */
public interface Spectrum {
    /** The share of its own height within which the dipole is on a node, to within rounding. */
    double ON_NODE = 1e-14;

    Line line();

    /** Returns hs/h, and 0 for the magnetic dipole. */
    double sourceHeight();

    /** Returns V and I along z at any point of either sheet. */
    Profile profile(Point point);

    /** Returns the residues of V and I, as functions of kρ², at a simple pole. */
    Profile residueProfile(Point pole);

    /** Returns F. */
    Scaled at(Point point);

    /** Returns F(0). */
    default Scaled atBroadside() {
        return at(Point.BROADSIDE);
    }

    /** Returns the residue of F/kz0 as a function of kρ², up to a phase, at a pole. */
    Scaled residueAt(Point pole);

    /** Returns |F|²·e^{2·offset} in the direction 1 − cos θ = edge + step. */
    default double power(double edge, double step, double offset) {
        Scaled field = at(Point.ofVersine(edge + step));
        double exponent = field.exponent() + offset;
        return (exponent == 0 ? field.mantissa() : field.mantissa().times(Math.exp(exponent))).norm();
    }

    /** Returns about the nepers lost between the source and the air. Over real directions it has one minimum. */
    double decay(Sample sample);

    /** Returns 1 − cos θ of the direction of least {@link #decay}, or 0 if that is broadside or the horizon. */
    default double clearestDirection() {
        return 0;
    }

    /** Returns the width in cos θ below which a lobe at 1 − cos θ = versine is lost in rounding, or 0 if none is. */
    double resolution(double versine);

    /** Tells whether the electric dipole sits on a node of the broadside standing wave, to within rounding. */
    boolean hasBroadsideNull();

    /** Returns E_P = |F(0)|². */
    default double enhancement() {
        return atBroadside().norm();
    }
}

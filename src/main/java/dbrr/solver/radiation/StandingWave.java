package dbrr.solver.radiation;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.structure.Line;

/**
 * The field that a plane wave arriving from broadside sets up in the slab. By reciprocity a dipole radiates at
 * broadside in proportion to this field where it sits: E_P is |E|² at an electric dipole and |H|² at a magnetic one.
 */
public final class StandingWave {
    private final Line line;

    private StandingWave(Line line) {
        this.line = line;
    }

    /** Returns the standing wave at the design frequency. This is closed-form, with nothing to solve. */
    public static StandingWave of(Design design) {
        return new StandingWave(Structures.of(design).atDesign().line(Polarisation.TE));
    }

    /** Returns |E| over that of the incident wave, at a height from 0 (the ground) to 1 (the top). */
    public double electric(double zOverH) {
        return line.standingWave(checked(zOverH)).v().abs();
    }

    /** Returns |H| over that of the incident wave, at a height from 0 (the ground) to 1 (the top). */
    public double magnetic(double zOverH) {
        return line.standingWave(checked(zOverH)).i().abs();
    }

    private static double checked(double zOverH) {
        if (!(zOverH >= 0 && zOverH <= 1 + 1e-12)) {
            throw new InvalidInputException("The height z/h is " + Text.number(zOverH) + "; it must be from 0 to 1.");
        }
        return zOverH;
    }
}

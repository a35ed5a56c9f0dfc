package dbrr.solver.internal.model;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.structure.Point;

/** Directions of radiation, as the public methods take them. */
public final class Directions {
    private Directions() {}

    /** Returns the direction at an angle from broadside, or refuses one below the horizon. Patterns are even in θ. */
    public static Point ofDegrees(double thetaDeg) {
        if (!(Math.abs(thetaDeg) <= 90 + 1e-9)) {
            throw new InvalidInputException(
                    "The angle θ is " + Text.number(thetaDeg) + "°; it must be from -90° to 90°.");
        }
        return Point.ofAngle(Math.toRadians(Math.min(90, Math.abs(thetaDeg))));
    }
}

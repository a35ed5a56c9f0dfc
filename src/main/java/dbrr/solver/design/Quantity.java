package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import java.util.Locale;

/**
 * The quantities that {@link Tolerances} varies. Each gives a way to scale a design, from which a {@link Drift} is
 * found.
 */
public enum Quantity {
    /** h; for wires, the height of every layer in proportion. */
    THICKNESS,
    /** εr at every frequency, in the plane and along z. */
    EPS,
    /** μr at every frequency, in the plane and along z. */
    MU,
    /** The period of wires, with every layer at its height. */
    PERIOD,
    /** The radius of wires. */
    RADIUS;

    /**
     * Returns a design with this quantity multiplied by a positive factor, and with hs/h and every other length kept.
     *
     * @throws InvalidInputException if the design has no such quantity, or the result is past its limits
     */
    public Design scaled(Design design, double factor) {
        return design.parameter(name().toLowerCase(Locale.ROOT)).scaled(factor);
    }
}

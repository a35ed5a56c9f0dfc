package dbrr.solver.radiation;

import org.apache.commons.math3.complex.Complex;

/**
 * The array factor of currents that all run along y. {@link FarField#of(dbrr.solver.Design, ArrayFactor)} makes a
 * pattern of it. Any method that a later release adds will have a default.
 */
public interface ArrayFactor {
    /**
     * Returns ∫ J·e^{jk·r} dV of the currents and their images, over that of the source alone, with the phase referred
     * to the top of the antenna. The direction's cosines with x and y are given, and it is even in both.
     */
    Complex at(double cosX, double cosY);

    /** Returns k0 times the greatest distance of a current from the origin, which bounds how fast the pattern turns. */
    double electricalRadius();

    /** Returns the directivity at broadside, as a ratio. */
    double directivity();

    /** Returns radiated over accepted power. */
    double efficiency();
}

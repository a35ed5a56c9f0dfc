package dbrr.ui.model;

import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.Stack;
import dbrr.solver.material.Material;

/** The stack that a user starts from. */
final class StackStart {
    /** That of a common ceramic-filled laminate. A cover of it gives about 18 dBi. */
    private static final double COVER_EPS = 10.2;

    private StackStart() {}

    /** Returns a quarter-wave cover over a resonant air gap, with another design's frequency and diameter. */
    static Design inPlaceOf(Design other) {
        double lambda0 = other.wavelengthMetres();
        Stack cover = Stack.of(
                Layer.air(lambda0 / 2), Layer.of(lambda0 / 4 / Math.sqrt(COVER_EPS), Material.constant(COVER_EPS)));
        return other.toBuilder().antenna(cover).atFirstResonance().build();
    }
}

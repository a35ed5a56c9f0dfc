package dbrr.solver;

/**
 * One part of a {@link Stack}: a layer, or a sheet that lies on top of the layer before it.
 *
 * <p>Later releases may add kinds, so code that tells them apart should have a default case.
 */
public sealed interface StackItem permits Layer, LumpedSheet, PrintedSheet {
    /** Returns the thickness, which is 0 for a sheet. */
    default double thicknessMetres() {
        return 0;
    }
}

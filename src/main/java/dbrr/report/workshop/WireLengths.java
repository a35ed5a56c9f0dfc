package dbrr.report.workshop;

import dbrr.solver.Design;
import dbrr.solver.Wires;

/** The wires that a disc is cut from. */
public final class WireLengths {
    /** With more chords on a side than this, their sum is the area over the period to 1e-8. */
    private static final int MAX_CHORDS = 100_000;

    private WireLengths() {}

    /** Returns the length of all the wire: the chords of both halves of every layer. */
    public static double totalMetres(Wires wires, double diameterMetres) {
        double radius = diameterMetres / 2;
        double perLayer = radius > MAX_CHORDS * wires.periodMetres()
                ? Math.PI * radius * radius / wires.periodMetres()
                : 2 * wires.chordsMetres(diameterMetres).sum();
        return wires.layers() * perLayer;
    }

    public static boolean appliesTo(Design design) {
        return design.wires().isPresent();
    }

    /** Returns the length of all the wire in a design that this {@link #appliesTo}. */
    public static double totalMetres(Design design, double diameterMetres) {
        return totalMetres(design.wires().orElseThrow(), diameterMetres);
    }
}

package dbrr.report;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import java.util.stream.DoubleStream;

/** The wires that a disc is cut from. */
public final class WireLengths {
    /** With more chords on a side than this, their sum is the area over the period to 1e-8. */
    private static final int MAX_CHORDS = 100_000;

    private WireLengths() {}

    /**
     * Returns the lengths of the wires in half of one layer, from the centre outwards. Wire k is the chord at (k + ½)
     * periods from the centre. A chord at the rim that is shorter than the period is left out.
     */
    public static DoubleStream chordsMetres(Wires wires, double diameterMetres) {
        double radius = diameterMetres / 2;
        return DoubleStream.iterate(0.5, periods -> periods + 1)
                .map(periods -> 2 * Math.sqrt(radius * radius - Math.pow(periods * wires.periodMetres(), 2)))
                .takeWhile(chord -> chord >= wires.periodMetres());
    }

    /** Returns the length of all the wire: the chords of both halves of every layer. */
    public static double totalMetres(Wires wires, double diameterMetres) {
        double radius = diameterMetres / 2;
        double perLayer = radius > MAX_CHORDS * wires.periodMetres()
                ? Math.PI * radius * radius / wires.periodMetres()
                : 2 * chordsMetres(wires, diameterMetres).sum();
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

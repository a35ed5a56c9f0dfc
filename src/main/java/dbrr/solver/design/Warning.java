package dbrr.solver.design;

/** One way in which a solution's figures could mislead. */
public final class Warning {
    /** What a warning is about, for programs that choose among them. Later releases may add kinds. */
    public enum Kind {
        /** A figure exists, but could not be computed. */
        UNRESOLVED,
        /** A constant below 1 makes the bandwidth wider than a passive material allows. */
        OPTIMISTIC_BANDWIDTH,
        /** The design frequency lies outside the band whose width is given. */
        OUTSIDE_BAND,
        /** Something about a material's values. */
        MATERIAL,
        /** Nothing is radiated at broadside. */
        BROADSIDE_NULL,
        /** The slab would be impractically large. */
        SIZE,
        /** Wires or a printed sheet lie where their model is less accurate. */
        WIRE_MODEL,
        /** The diameter is too small for the disc's estimate to be trusted. */
        SMALL_DISC,
        /** Surface waves reach the disc's rim, so its estimate is not to be trusted. */
        SURFACE_WAVES_AT_RIM,
        /** The full solution was asked for, and the design has none, or a figure of it is withheld. */
        NO_FULL_SOLUTION
    }

    private final Kind kind;
    private final String text;

    Warning(Kind kind, String text) {
        this.kind = kind;
        this.text = text;
    }

    /** Returns what it is about. */
    public Kind kind() {
        return kind;
    }

    /** Returns a sentence or two, whose wording may change. */
    public String text() {
        return text;
    }

    @Override
    public String toString() {
        return text;
    }
}

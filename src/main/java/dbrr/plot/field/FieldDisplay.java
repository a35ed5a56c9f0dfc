package dbrr.plot.field;

/** What is shown of the field. */
public enum FieldDisplay {
    /** Its value at one instant. */
    WAVE,
    MAGNITUDE,
    /** Curves of the waves that make it, along the aperture. */
    APERTURE,
    /** The current on each wire of a disc, which is always seen from above. */
    CURRENTS
}

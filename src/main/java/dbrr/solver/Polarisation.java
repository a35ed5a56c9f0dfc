package dbrr.solver;

/** The two families of waves on the antenna, named by the field that is transverse to z. */
public enum Polarisation {
    /** Transverse electric. It shapes the H plane for both sources. */
    TE,
    /** Transverse magnetic. It shapes the E plane for both sources. */
    TM
}

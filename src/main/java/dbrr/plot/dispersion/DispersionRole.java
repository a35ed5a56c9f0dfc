package dbrr.plot.dispersion;

import dbrr.plot.draw.StyleRole;

/** The style roles of the dispersion plot, from the lowest layer to the highest. */
public enum DispersionRole implements StyleRole {
    OTHER_TE,
    OTHER_TM,
    OTHER_ALPHA_TE,
    OTHER_ALPHA_TM,
    ENHANCEMENT,
    UNPHYSICAL_TE,
    UNPHYSICAL_TM,
    UNPHYSICAL_ALPHA_TE,
    UNPHYSICAL_ALPHA_TM,
    TE,
    ALPHA_TE,
    TM,
    ALPHA_TM
}

package dbrr.plot.frequency;

import dbrr.plot.draw.StyleRole;

/** The style roles of the frequency response. */
enum FrequencyRole implements StyleRole {
    BAND,
    /** The narrower band that a passive material would give, inside that of a constant one. */
    PASSIVE_BAND,
    /** The design's own curve, in any panel. */
    RESPONSE,
    /** The infinite antenna's curve, beside a disc's. */
    INFINITE,
    /** The directivity, beside the realised gain. */
    DIRECTIVITY,
    /** The level of S11 that counts as matched. */
    MATCH_LEVEL,
    SMITH_GRID,
    SMITH_LABEL,
    TARGET,
    TARGET_LEVEL
}

package dbrr.plot.frequency;

import dbrr.plot.draw.StyleRole;

/** The style roles of the frequency response. */
enum FrequencyRole implements StyleRole {
    BAND,
    /** The design's own curve, in any panel. */
    RESPONSE,
    /** The infinite antenna's curve, beside a disc's. */
    INFINITE,
    TARGET,
    TARGET_LEVEL
}

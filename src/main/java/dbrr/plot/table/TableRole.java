package dbrr.plot.table;

import dbrr.plot.draw.StyleRole;

/** The style roles of a drawn table. */
enum TableRole implements StyleRole {
    HEADING,
    CELL,
    RULE,
    STRIPE
}

package dbrr.plot.drawing;

import dbrr.plot.draw.StyleRole;

/** The style roles of the drawing. */
enum DrawingRole implements StyleRole {
    BORDER,
    HEADING,
    DIMENSION,
    CENTRE_LINE,
    RIM,
    GROUND,
    WIRE,
    BOARD,
    COPPER,
    PRINTED,
    SMALL,
    DIPOLE
}

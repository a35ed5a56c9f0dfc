package dbrr.plot.map;

import dbrr.plot.draw.StyleRole;
import dbrr.solver.design.MapBand;

/** The style roles of the map. */
enum MapRole implements StyleRole {
    THICK_SLAB,
    THIN_SLAB,
    ELECTRIC_SOURCE,
    MAGNETIC_SOURCE,
    BAND_EDGE,
    LOBE,
    BAND_LABEL,
    LEADER,
    LOBE_LABEL,
    /** The colour of any text on the DBRR, which is light in both themes. */
    ON_LOBE,
    /** A dark line under the dotted one of the wire media, where its dots are light. */
    UNDER_WIRE_MEDIA,
    OVER_LAYER,
    CONTOUR,
    LANDMARK,
    ORDINARY,
    WIRE_MEDIA,
    PATH,
    OTHER_LAYER,
    DESIGN_RIM,
    DESIGN_ON_LABEL,
    DESIGN;

    static MapRole of(MapBand band) {
        return switch (band) {
            case LOW_INDEX -> THICK_SLAB;
            case HIGH_INDEX -> THIN_SLAB;
            case HIGH_IMPEDANCE -> ELECTRIC_SOURCE;
            case LOW_IMPEDANCE -> MAGNETIC_SOURCE;
        };
    }
}

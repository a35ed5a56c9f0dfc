package dbrr.plot.study;

import dbrr.plot.draw.StyleRole;
import dbrr.report.study.TradeOffKind;

/** The style roles of a study and of the trade-off. */
enum StudyRole implements StyleRole {
    FIGURE,
    /** A figure's second curve, unless that is of the H plane. */
    SECOND_FIGURE,
    TARGET_LEVEL,
    /** The part of the range in which no design exists. */
    GAP,
    REMARK,
    THIS_DESIGN,
    PLASMA_SLAB,
    MNZ_SLAB,
    WIRE_MEDIUM,
    SINGLE_GRID,
    DIELECTRIC_COVERS,
    PRINTED_SHEET;

    static StudyRole of(TradeOffKind kind) {
        return switch (kind) {
            case PLASMA_SLAB -> PLASMA_SLAB;
            case MNZ_SLAB -> MNZ_SLAB;
            case WIRE_MEDIUM -> WIRE_MEDIUM;
            case SINGLE_GRID -> SINGLE_GRID;
            case DIELECTRIC_COVERS -> DIELECTRIC_COVERS;
            case PRINTED_SHEET -> PRINTED_SHEET;
        };
    }
}

package dbrr.plot.study;

import dbrr.plot.draw.StyleRole;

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
    KIND_1,
    KIND_2,
    KIND_3,
    KIND_4,
    KIND_5,
    KIND_6
}

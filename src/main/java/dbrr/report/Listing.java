package dbrr.report;

/** The places in which figures of merit are listed. */
public enum Listing {
    /** The window's panel, which is computed at every step of a drag and has room for about eleven rows. */
    WINDOW,
    /** The report of {@code solve} and its JSON. */
    REPORT,
    /** The table of the current and the pinned designs, and its CSV. */
    COMPARISON,
    /** The plots and the CSV of a study, which solves too many designs to solve any in full. */
    STUDY,
    /** The table of the designs that a search found, which has a column for each figure. */
    SEARCH
}

package dbrr.plot.field;

/**
 * The size inside a picture's axes.
 *
 * @param pixelsPerUnit more than 1 on a dense screen, or in a fine export
 */
record PictureSize(int width, int height, double pixelsPerUnit) {
    /** Enough for a large screen; a larger picture is smoothed up from this. */
    private static final double MAX_PIXELS = 1.3e6;

    private static final int MIN_SIDE = 24;

    /** A draft is small enough to follow a drag at 30 updates a second. Columns cost more than rows. */
    private static final int DRAFT_WIDTH = 176;

    private static final int DRAFT_HEIGHT = 132;

    PictureSize {
        width = Math.max(MIN_SIDE, width);
        height = Math.max(MIN_SIDE, height);
    }

    double aspect() {
        return (double) height / width;
    }

    /** The pixels that are computed for it. */
    PictureSize raster(boolean isDraft) {
        if (isDraft) {
            return new PictureSize(Math.min(width, DRAFT_WIDTH), Math.min(height, DRAFT_HEIGHT), 1);
        }
        double scale = Math.min(pixelsPerUnit, Math.sqrt(MAX_PIXELS / width / height));
        return new PictureSize((int) Math.round(width * scale), (int) Math.round(height * scale), 1);
    }
}

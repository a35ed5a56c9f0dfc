package dbrr.plot.draw;

import javafx.geometry.Rectangle2D;

/**
 * The grid of pixels onto which a drawing is rendered.
 *
 * @param bounds the part of the layout that is being drawn
 * @param scale pixels for each unit of the layout
 */
public record PixelGrid(Rectangle2D bounds, double scale, Medium medium) {
    /** Where a drawing is seen. */
    public enum Medium {
        /** The window, where drawing must be quick. */
        SCREEN,
        /** An image whose units are pixels, or a small multiple of them. */
        IMAGE,
        /** A figure of a physical size. Nothing is moved to suit the pixels. */
        PRINT
    }
}

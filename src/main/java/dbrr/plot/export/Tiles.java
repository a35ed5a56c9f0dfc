package dbrr.plot.export;

import dbrr.plot.chart.PlotChart;
import dbrr.plot.draw.CanvasSurface;
import dbrr.plot.draw.PixelGrid;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Draws a page piece by piece, at the image's own resolution. For the JavaFX thread. */
final class Tiles {
    /** Well inside every graphics card's largest texture, and quick enough to draw between two frames. */
    static final int SIDE = 1024;

    final int width;
    final int height;

    private final PlotChart chart;
    private final double scale;
    private final PixelGrid.Medium medium;
    private final Canvas canvas;
    private @Nullable WritableImage tile;

    Tiles(Page page, PageSize size, double pixelsPerUnit) {
        chart = page.plot().chart;
        scale = pixelsPerUnit;
        medium = size.medium();
        width = (int) Math.max(1, Math.round(size.layoutWidth() * scale));
        height = (int) Math.max(1, Math.round(size.layoutHeight() * scale));
        canvas = new Canvas(Math.min(SIDE, width), Math.min(SIDE, height));
    }

    /** Draws the tile with this top left corner into a strip: the whole rows of the image that start at y. */
    void draw(int x, int y, int[] strip) {
        chart.paint(CanvasSurface.ofTile(canvas, x, y, scale, medium, chart.styles()));
        tile = snapshot();
        tile.getPixelReader()
                .getPixels(
                        0,
                        0,
                        Math.min(SIDE, width - x),
                        Math.min(SIDE, height - y),
                        PixelFormat.getIntArgbPreInstance(),
                        strip,
                        x,
                        width);
    }

    /**
     * JavaFX only prints an error of its renderer, and leaves the image as it was. A snapshot is opaque, so a pixel that
     * stays clear shows that this has happened.
     */
    private WritableImage snapshot() {
        if (tile != null) {
            tile.getPixelWriter().setArgb(0, 0, 0);
        }
        WritableImage drawn = canvas.snapshot(null, tile);
        if (drawn.getPixelReader().getArgb(0, 0) == 0) {
            throw new OutOfMemoryError("The renderer could not draw a tile.");
        }
        return drawn;
    }

    int[] newStrip() {
        return new int[width * Math.min(SIDE, height)];
    }

    /** Draws every tile into one image, after which these tiles cannot be used. */
    WritableImage toImage() {
        WritableImage image = new WritableImage(width, height);
        int[] strip = newStrip();
        for (int y = 0; y < height; y += SIDE) {
            for (int x = 0; x < width; x += SIDE) {
                draw(x, y, strip);
            }
            image.getPixelWriter()
                    .setPixels(
                            0,
                            y,
                            width,
                            Math.min(SIDE, height - y),
                            PixelFormat.getIntArgbPreInstance(),
                            strip,
                            0,
                            width);
        }
        dispose();
        return image;
    }

    /** Frees the canvas's texture, which it keeps until it is drawn with no size. */
    void dispose() {
        canvas.setWidth(0);
        canvas.snapshot(null, tile);
    }
}

package dbrr.plot.draw;

import io.fair_acc.chartfx.renderer.spi.utils.ColorGradient;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;

/** The colours of a heat map, from its lowest value to its highest. */
public final class ColourScale {
    private static final int LEVELS = 256;

    /** Perceptually uniform, and readable in grey. */
    public static final ColourScale VIRIDIS = new ColourScale(ColorGradient.VIRIDIS::getColor);

    private final int[] argb = new int[LEVELS];

    /** A scale with the colour that a function gives each fraction from 0 to 1. */
    public ColourScale(DoubleFunction<Color> colourAt) {
        Arrays.setAll(argb, level -> Colours.argb(colourAt.apply(level / (LEVELS - 1.0))));
    }

    /** The pixel at a fraction of the scale, which is held to 0..1. */
    public int argb(double fraction) {
        return argb[(int) Math.max(0, Math.min(LEVELS - 1, fraction * (LEVELS - 1) + 0.5))];
    }

    /** Draws the scale upward as strips. Each reaches under the next, or viewers would show the seams. */
    public void paintBar(Painter painter, double width, double height) {
        for (int level = 0; level < LEVELS; level++) {
            double bottom = height * (1 - (double) level / LEVELS);
            double top = Math.max(0, bottom - height / LEVELS - 2);
            painter.rectangle(Colours.of(argb[level]), new Rectangle2D(0, top, width, bottom - top));
        }
    }

    /** Fills a rectangle with the colour of a fraction of the scale. */
    public void paintCell(Painter painter, double fraction, Rectangle2D bounds) {
        painter.rectangle(Colours.of(argb(fraction)), bounds);
    }
}

package dbrr.plot.export;

import dbrr.plot.draw.PixelGrid;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Typeset;

/**
 * A size for the screen. The lettering is chosen to suit it.
 *
 * @param width the width at which the plot is laid out
 * @param height the height at which the plot is laid out
 * @param scale the pixels drawn for each unit of width and height, from 1 to 4
 */
public record PixelSize(int width, int height, double scale, double dpi) implements PageSize {
    public static final int MIN_WIDTH = 240;
    public static final int MIN_HEIGHT = 180;
    public static final PixelSize USUAL = new PixelSize(800, 600, 2);

    /** The size that CSS gives a pixel. */
    private static final double UNITS_PER_INCH = 96;

    public PixelSize {
        if (!(scale >= 1 && scale <= 4)) {
            throw new InvalidInputException("The scale must be from 1 to 4, not " + Typeset.number(scale, 9) + ".");
        }
        if (width < MIN_WIDTH || height < MIN_HEIGHT) {
            throw new InvalidInputException("An image must be at least " + MIN_WIDTH + " by " + MIN_HEIGHT
                    + " to hold its labels, not " + width + " by " + height + ".");
        }
        if (Math.round(Math.max(width, height) * scale) > MAX_PIXELS_A_SIDE) {
            throw new InvalidInputException("An image may have at most " + MAX_PIXELS_A_SIDE + " pixels a side, not "
                    + Math.round(width * scale) + " by " + Math.round(height * scale) + ".");
        }
        PrintSize.checkDpi(dpi);
    }

    public PixelSize(int width, int height, double scale) {
        this(width, height, scale, UNITS_PER_INCH * scale);
    }

    @Override
    public double layoutWidth() {
        return width;
    }

    @Override
    public double layoutHeight() {
        return height;
    }

    @Override
    public double pointsPerUnit() {
        return POINTS_PER_INCH * scale / dpi;
    }

    @Override
    public double pixelsPerUnit() {
        return scale;
    }

    @Override
    public PixelGrid.Medium medium() {
        return PixelGrid.Medium.IMAGE;
    }
}

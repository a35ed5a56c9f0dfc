package dbrr.plot.export;

import dbrr.plot.chart.ChartLook;
import dbrr.solver.input.InvalidInputException;

/** The format, size and look of an exported plot. */
public record ImageOptions(ImageFormat format, PageSize size, Palette palette, ChartLook look) {
    public ImageOptions {
        int longest = Math.max(size.pixelWidth(), size.pixelHeight());
        if (format == ImageFormat.PNG && longest > PageSize.MAX_PIXELS_A_SIDE) {
            throw new InvalidInputException("A PNG may have at most " + PageSize.MAX_PIXELS_A_SIDE
                    + " pixels a side, not "
                    + size.pixelWidth() + " by " + size.pixelHeight() + ". Lower the resolution to "
                    + (int) (size.dpi() * PageSize.MAX_PIXELS_A_SIDE / longest) + " dpi, or choose SVG or PDF.");
        }
    }

    /** A PNG of the whole plot, in colour on white. */
    public static ImageOptions of(int width, int height, double scale) {
        return new ImageOptions(ImageFormat.PNG, new PixelSize(width, height, scale), Palette.COLOUR, ChartLook.FULL);
    }
}

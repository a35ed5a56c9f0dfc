package dbrr.cli.options;

import dbrr.plot.export.ImageFormat;
import dbrr.plot.export.PageSize;
import dbrr.plot.export.PixelSize;
import dbrr.plot.export.PrintSize;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Numbers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The size of an exported plot: physical, or in pixels. */
public final class ImageSizeOptions {
    private static final int LONGEST_SIDE = PageSize.MAX_PIXELS_A_SIDE;
    private static final String SIDE_LIMIT = "an image has at most " + LONGEST_SIDE + " pixels a side";

    @Option(
            names = "--print-width",
            paramLabel = "LENGTH",
            description = "Width on paper, with its unit (default 3.5in).")
    @Nullable
    String printWidth;

    @Option(
            names = "--print-height",
            paramLabel = "LENGTH",
            description = "Height on paper (default 0.75 of the width, or 1.15 for a tall plot).")
    @Nullable
    String printHeight;

    @Option(
            names = "--font-size",
            paramLabel = "PT",
            description = "Size of the lettering on paper, in points (default 8).")
    @Nullable
    String fontSize;

    @Option(names = "--dpi", paramLabel = "N", description = "Resolution of a PNG on paper (default 600).")
    @Nullable
    String dpi;

    @Option(
            names = "--width",
            paramLabel = "N",
            description = "Width in pixels before scaling, in place of a size on paper (default 800). A PNG with no"
                    + " size given is in pixels.")
    @Nullable
    String width;

    @Option(names = "--height", paramLabel = "N", description = "Height in pixels before scaling (default 600).")
    @Nullable
    String height;

    @Option(names = "--scale", paramLabel = "K", description = "Pixels for each unit of size, 1 to 4 (default 2).")
    @Nullable
    String scale;

    /** Returns the size. On paper, a height that is not given is the width times a shape. */
    public PageSize size(ImageFormat format, double shape) {
        boolean onPaper = printWidth != null || printHeight != null || fontSize != null;
        boolean inPixels = width != null || height != null || scale != null;
        if (onPaper && inPixels) {
            throw new InvalidInputException("Give a size on paper (--print-width, --print-height, --font-size) or"
                    + " in pixels (--width, --height, --scale), not both.");
        }
        Optional<Double> resolution = Arguments.optional("--dpi", dpi, PrintSize::parseDpi);
        if (inPixels || (!onPaper && resolution.isEmpty() && format == ImageFormat.PNG)) {
            PixelSize usual = PixelSize.USUAL;
            PixelSize size = new PixelSize(
                    width == null
                            ? usual.width()
                            : Arguments.count("--width", width, PixelSize.MIN_WIDTH, LONGEST_SIDE, SIDE_LIMIT),
                    height == null
                            ? usual.height()
                            : Arguments.count("--height", height, PixelSize.MIN_HEIGHT, LONGEST_SIDE, SIDE_LIMIT),
                    Arguments.optional("--scale", scale, Numbers::real).orElse(usual.scale()));
            return new PixelSize(size.width(), size.height(), size.scale(), resolution.orElse(size.dpi()));
        }
        double metres = side("--print-width", printWidth).orElse(PrintSize.COLUMN_METRES);
        return new PrintSize(
                metres,
                side("--print-height", printHeight).orElse(PrintSize.heightFor(metres, shape)),
                Arguments.optional("--font-size", fontSize, PrintSize::parseFont)
                        .orElse(PrintSize.USUAL_FONT_POINTS),
                resolution.orElse(PrintSize.USUAL_DPI));
    }

    private static Optional<Double> side(String option, @Nullable String text) {
        return Arguments.optional(option, text, typed -> PrintSize.checkSide(Numbers.lengthMetres(typed)));
    }
}

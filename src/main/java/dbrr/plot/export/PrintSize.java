package dbrr.plot.export;

import dbrr.plot.draw.PixelGrid;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Numbers;
import dbrr.text.Typeset;

/**
 * A physical size. Lines, ticks, markers and gaps are all in proportion to the font.
 *
 * @param fontPoints the size of the axes' lettering
 */
public record PrintSize(double widthMetres, double heightMetres, double fontPoints, double dpi) implements PageSize {
    static final double METRES_PER_INCH = 0.0254;

    /** The width of a column in IEEE and IET journals. */
    public static final double COLUMN_METRES = 3.5 * METRES_PER_INCH;

    public static final double USUAL_FONT_POINTS = 8;
    public static final double USUAL_DPI = 600;

    /** The height, as a share of the width, when none is given. */
    public static final double USUAL_SHAPE = 0.75;

    /** The same for stacked panels, which the usual shape would squeeze to two ticks each. */
    public static final double TALL_SHAPE = 1.15;

    /** A layout's edges are on whole units, so this many to the font's size keeps that rounding out of sight. */
    static final double UNITS_PER_EM = 20;

    static final double MAX_SIDE_METRES = 2;

    public PrintSize {
        checkSide(widthMetres);
        checkSide(heightMetres);
        checkFont(fontPoints);
        checkDpi(dpi);
    }

    /** Returns a width or height, in metres, if it is allowed. */
    public static double checkSide(double metres) {
        if (!(metres > 0 && metres <= MAX_SIDE_METRES)) {
            throw new InvalidInputException(
                    "A side of a figure must be above 0 and at most 2 m, not " + Typeset.length(metres) + ".");
        }
        return metres;
    }

    /** Returns the height that a shape gives a width, or the greatest that is allowed. */
    public static double heightFor(double widthMetres, double shape) {
        return Math.min(MAX_SIDE_METRES, shape * widthMetres);
    }

    /** Reads a size in points, with or without its unit. */
    public static double parseFont(String text) {
        return checkFont(Numbers.real(text.strip().replaceFirst("(?i)(?<=.)(pts?|points?)$", "")));
    }

    /** Reads a resolution, with or without its unit. */
    public static double parseDpi(String text) {
        return checkDpi(Numbers.real(text.strip().replaceFirst("(?i)(?<=.)[dp]pi$", "")));
    }

    private static double checkFont(double points) {
        return checked(points, 4, 72, "The font size", "pt");
    }

    static double checkDpi(double dpi) {
        return checked(dpi, 50, 4800, "The resolution", "dpi");
    }

    private static double checked(double value, int min, int max, String name, String unit) {
        if (!(value >= min && value <= max)) {
            throw new InvalidInputException(
                    name + " must be from " + min + " to " + max + " " + unit + ", not " + Numbers.text(value) + ".");
        }
        return value;
    }

    /** A length in units of the layout. */
    double units(double metres) {
        return metres / METRES_PER_INCH * POINTS_PER_INCH / pointsPerUnit();
    }

    @Override
    public double layoutWidth() {
        return units(widthMetres);
    }

    @Override
    public double layoutHeight() {
        return units(heightMetres);
    }

    @Override
    public double pointsPerUnit() {
        return fontPoints / UNITS_PER_EM;
    }

    @Override
    public PixelGrid.Medium medium() {
        return PixelGrid.Medium.PRINT;
    }
}

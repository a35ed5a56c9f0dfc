package dbrr.plot.field;

import dbrr.plot.chart.AxisLimits;
import dbrr.plot.draw.ColourScale;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import java.util.OptionalDouble;
import javafx.scene.paint.Color;

/**
 * A small picture of the wave in the H plane, with no axes. The antenna takes the same rows of it whatever the design, so
 * its height is not to scale. The colours are scaled as in the Field tab.
 */
public final class WaveThumbnail {
    public static final int WIDTH = 200;
    public static final int HEIGHT = 140;

    /** The share of the picture's height, from the top, that is air. */
    public static final double AIR = 0.6;

    /** The share of the picture's height, from the bottom, that is ground. */
    public static final double GROUND = FieldFrame.GROUND;

    /** The wavelengths of air that are shown: enough to see a front form, and few enough to tell the fronts apart. */
    private static final double MIN_AIR_WAVES = 1.5;

    private static final double MAX_AIR_WAVES = 5;

    private final FieldImage image;
    private final double widthMetres;

    private WaveThumbnail(FieldImage image, double widthMetres) {
        this.image = image;
        this.widthMetres = widthMetres;
    }

    /** Solves the field, so it is not for the JavaFX thread. */
    public static WaveThumbnail of(Design design) {
        FieldRequest request = new FieldRequest(
                Solution.of(design),
                FieldPlane.H,
                FieldDisplay.WAVE,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                FieldPlane.H.home(),
                new PictureSize(WIDTH, HEIGHT, 1),
                AxisLimits.NONE,
                false);
        FieldFrame suited = FieldFrame.of(request);
        double wavelength = design.wavelengthMetres();
        double airToScale = 2 * suited.reach() * AIR * HEIGHT / WIDTH;
        double air = Math.max(MIN_AIR_WAVES * wavelength, Math.min(MAX_AIR_WAVES * wavelength, airToScale));
        double slab = air * (1 - AIR - GROUND) / AIR;
        double thickness = design.thicknessMetres();
        FieldFrame frame =
                new FieldFrame(thickness, suited.reach(), suited.reach(), slab / thickness, air + slab, suited.leaks());
        return new WaveThumbnail(
                new FieldImage(new FieldRaster(request, frame), FieldDisplay.WAVE, OptionalDouble.empty()),
                2 * suited.reach());
    }

    public double widthMetres() {
        return widthMetres;
    }

    /** Returns the palette for {@link #paint} that runs through three colours. */
    public static int[] palette(Color trough, Color zero, Color crest) {
        return FieldImage.movingPalette(
                new ColourScale(share -> zero.interpolate(share < 0.5 ? trough : crest, Math.abs(2 * share - 1))));
    }

    /** Fills {@link #WIDTH} by {@link #HEIGHT} pixels with the wave at a phase ωt. */
    public void paint(double phaseDeg, int[] palette, int[] argb) {
        // The fronts in the air are always resolved, so no row needs the second palette.
        image.paint(phaseDeg, palette, palette, argb);
    }
}

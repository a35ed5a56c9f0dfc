package dbrr.plot.field;

import dbrr.plot.draw.ColourScale;
import dbrr.text.Typeset;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A raster that can be coloured at any phase with two multiplications for each pixel. The colour scale suits the bulk
 * of the picture, so the singularity at the source does not dominate it.
 */
final class FieldImage {
    /** The number of colours in a palette. */
    private static final int LEVELS = 256;

    /** Amplitudes are held to this many times the scale, and the palette repeats its ends that far, so no pixel is clipped. */
    private static final int OVERSHOOT = 8;

    /** The share of pixels that the scale takes in. */
    private static final double AIR_QUANTILE = 0.96;

    private static final double SLAB_QUANTILE = 0.9;

    /** The slab shares the air's scale unless its field is this much stronger. */
    private static final double MAX_CONTRAST = 2.2;

    /** How far the slab, which holds the source, may pass the end of its scale. */
    private static final double SLAB_EXCESS = 1.2;

    /** The range of magnitudes reaches this far above the strongest level and below the weakest, in dB. */
    private static final double HEADROOM_DB = 4;

    private static final double DEPTH_DB = 30;
    private static final double MAX_RANGE_DB = 160;

    /** The field at the ends of the diverging scale. */
    final double level;

    /** How many times stronger the field in the slab is than its colours say. */
    final double slabFactor;

    final double minDb;
    final double maxDb;

    private final FieldRaster raster;
    private final int[] places;
    private final int span;

    /** By row and place, in steps of the palette. Where the colour does not move, the first holds it. */
    private final float[] re;

    private final float[] im;
    private final int steadyRows;

    /** Colours a raster on the scale that suits it, unless the field at the ends of the scale is given. */
    FieldImage(FieldRaster raster, FieldDisplay display, OptionalDouble heldLevel) {
        this.raster = raster;
        places = IntStream.range(0, raster.width()).map(raster.columns::place).toArray();
        span = Math.max(places[0], places[places.length - 1]) + 1;
        double air = heldLevel.orElseGet(() -> quantile(0, raster.airRows, AIR_QUANTILE));
        double slab = quantile(raster.airRows, raster.fieldRows, SLAB_QUANTILE);
        // A resonant slab would hide its own beam. Where the wave is trapped, that the air is faint is the point.
        boolean byAir = raster.frame.leaks() && air > 1e-12 * slab && raster.airRows > raster.height / 10;
        level = heldLevel.orElse(Math.max(1e-300, byAir ? air : Math.max(air, slab / SLAB_EXCESS)));
        slabFactor = byAir && slab > MAX_CONTRAST * air
                ? Typeset.round(slab / air / SLAB_EXCESS, 2).doubleValue()
                : 1;
        maxDb = 5 * Math.ceil((20 * Math.log10(Math.max(level, slab)) + HEADROOM_DB) / 5);
        minDb = Math.max(maxDb - MAX_RANGE_DB, 5 * Math.floor((20 * Math.log10(level) - DEPTH_DB) / 5));
        boolean moves = display == FieldDisplay.WAVE;
        steadyRows = !moves ? raster.fieldRows : raster.resolvesAir ? 0 : raster.airRows;
        re = new float[raster.fieldRows * span];
        im = new float[re.length];
        for (int row = 0; row < raster.fieldRows; row++) {
            fillRow(row, moves);
        }
    }

    private void fillRow(int row, boolean moves) {
        double inverse = 1 / (level * (moves && row >= raster.airRows ? slabFactor : 1));
        double levelDb = 20 * Math.log10(level);
        for (int place = 0; place < span; place++) {
            double real = inverse * raster.picture.real(place, raster.rows[row]);
            double imaginary = inverse * raster.picture.imaginary(place, raster.rows[row]);
            double norm = real * real + imaginary * imaginary;
            int index = row * span + place;
            if (row >= steadyRows) {
                double steps = (LEVELS - 1) / 2.0 * (norm > OVERSHOOT * OVERSHOOT ? OVERSHOOT / Math.sqrt(norm) : 1);
                re[index] = (float) (steps * real);
                im[index] = (float) (steps * imaginary);
            } else {
                double share = moves ? Math.sqrt(norm) : (10 * Math.log10(norm) + levelDb - minDb) / (maxDb - minDb);
                re[index] = share > 0 ? (float) ((LEVELS - 1) * Math.min(1, share)) : 0;
            }
        }
    }

    /** From a few thousand pixels, spread evenly. */
    private double quantile(int fromRow, int toRow, double share) {
        int rows = Math.min(48, toRow - fromRow);
        int columns = Math.min(61, places.length);
        double[] sizes = new double[rows * columns];
        for (int i = 0; i < sizes.length; i++) {
            int row = raster.rows[fromRow + (int) ((Math.floorDiv(i, columns) + 0.5) * (toRow - fromRow) / rows)];
            int place = places[(int) ((i % columns + 0.25) * places.length / columns)];
            sizes[i] = length(raster.picture.real(place, row), raster.picture.imaginary(place, row));
        }
        Arrays.sort(sizes);
        return sizes.length == 0 ? 0 : sizes[(int) (share * (sizes.length - 1))];
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    static int[] palette(ColourScale scale) {
        return IntStream.range(0, LEVELS)
                .map(i -> scale.argb(i / (LEVELS - 1.0)))
                .toArray();
    }

    static int[] movingPalette(ColourScale scale) {
        return IntStream.range(0, OVERSHOOT * LEVELS)
                .map(i -> scale.argb((i - (OVERSHOOT - 1) * LEVELS / 2.0) / (LEVELS - 1)))
                .toArray();
    }

    /** Colours every pixel for a phase ωt. Rows in the ground repeat the last above it. */
    void paint(double phaseDeg, int[] moving, int[] steady, int[] argb) {
        float cos = (float) Math.cos(Math.toRadians(phaseDeg));
        float sin = (float) Math.sin(Math.toRadians(phaseDeg));
        int[] line = new int[span];
        for (int row = 0; row < raster.height; row++) {
            int start = row * span;
            if (row < steadyRows) {
                for (int place = 0; place < span; place++) {
                    line[place] = steady[(int) (re[start + place] + 0.5f)];
                }
            } else if (row < raster.fieldRows) {
                for (int place = 0; place < span; place++) {
                    line[place] =
                            moving[(int) (re[start + place] * cos - im[start + place] * sin + OVERSHOOT * LEVELS / 2f)];
                }
            }
            int offset = row * places.length;
            for (int column = 0; column < places.length; column++) {
                argb[offset + column] = line[places[column]];
            }
        }
    }
}

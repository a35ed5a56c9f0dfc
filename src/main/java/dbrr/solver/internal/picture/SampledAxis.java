package dbrr.solver.internal.picture;

import dbrr.solver.internal.math.Interpolation;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The few pixels along an axis at which a smooth field is computed, and Lagrange's interpolation to the others. */
final class SampledAxis {
    /** Radians between samples at which eight of them interpolate a wave to 6e-5. */
    static final double PHASE_STEP = 0.7;

    /** The spacing, over the distance from a point source, that is as good. */
    static final double NEAR_SOURCE = 0.15;

    /** The samples that each pixel is interpolated from. */
    private static final int STENCIL = 8;

    /** Samples crowd towards the ends, where the stencil is lopsided. */
    private static final double NEAR_END = 0.4;

    final double[] samples;
    private final int[] first;
    private final double[][] weights;

    /** Takes ascending pixels, and the greatest spacing at each position. */
    SampledAxis(double[] pixels, DoubleUnaryOperator spacing) {
        int last = pixels.length - 1;
        double[] chosen = new double[pixels.length];
        int[] before = new int[pixels.length];
        int count = 0;
        for (int i = 0; i <= last; i++) {
            if (i == 0 || i == last || pixels[i + 1] - chosen[count - 1] > allowed(pixels, i, spacing)) {
                chosen[count++] = pixels[i];
            }
            before[i] = count - 1;
        }
        samples = Arrays.copyOf(chosen, count);
        first = new int[pixels.length];
        weights = new double[pixels.length][];
        for (int i = 0; i <= last; i++) {
            int size = samples[before[i]] == pixels[i] ? 1 : Math.min(STENCIL, count);
            first[i] = Math.max(0, Math.min(count - size, before[i] - (size - 1) / 2));
            weights[i] = Interpolation.lagrange(samples, first[i], size, pixels[i]);
        }
    }

    private static double allowed(double[] pixels, int i, DoubleUnaryOperator spacing) {
        double here = spacing.applyAsDouble(pixels[i]);
        double fromEnd = Math.min(pixels[i] - pixels[0], pixels[pixels.length - 1] - pixels[i]);
        return Math.min(Math.min(here, (pixels[pixels.length - 1] - pixels[0]) / STENCIL), NEAR_END * (here + fromEnd));
    }

    /** Returns the value at every pixel, from those at the samples. */
    double[] spread(double[] values) {
        double[] spread = new double[first.length];
        for (int pixel = 0; pixel < spread.length; pixel++) {
            double[] basis = weights[pixel];
            int start = first[pixel];
            double sum = 0;
            for (int i = 0; i < basis.length; i++) {
                sum += basis[i] * values[start + i];
            }
            spread[pixel] = sum;
        }
        return spread;
    }

    /** Returns one pixel's row, from the rows at the samples. */
    double[] spread(double[][] rows, int pixel) {
        double[] basis = weights[pixel];
        if (basis.length == 1) {
            return rows[first[pixel]];
        }
        double[] spread = new double[rows[0].length];
        int start = first[pixel];
        int last = basis.length - 1;
        // Four rows at once, to store less. Past the stencil's end the last row is repeated with no weight.
        for (int i = 0; i <= last; i += 4) {
            double[] a = rows[start + i];
            double[] b = rows[start + Math.min(last, i + 1)];
            double[] c = rows[start + Math.min(last, i + 2)];
            double[] d = rows[start + Math.min(last, i + 3)];
            double[] w = Arrays.copyOfRange(basis, i, i + 4);
            double wa = w[0];
            double wb = w[1];
            double wc = w[2];
            double wd = w[3];
            for (int column = 0; column < spread.length; column++) {
                spread[column] += wa * a[column] + wb * b[column] + (wc * c[column] + wd * d[column]);
            }
        }
        return spread;
    }
}

package dbrr.solver.internal.moments;

import java.util.Arrays;

/** A value at each point of a row of points, which is zero outside the run that starts at {@code first}. */
final class Weights {
    /** Lagrange interpolation through this many points follows e^{jy} to 1e-5 at twelve points a wavelength. */
    static final int STENCIL = 8;

    /** The denominators of Lagrange's formula. */
    private static final double[] DENOMINATORS = {-5040, 720, -240, 144, -144, 240, -720, 5040};

    final int first;
    final double[] values;

    private Weights(int first, double[] values) {
        this.first = first;
        this.values = values;
    }

    /** Leaves out the zeros at both ends. */
    static Weights of(double[] all) {
        int from = 0;
        int to = all.length;
        while (to > 0 && all[to - 1] == 0) {
            to--;
        }
        while (from < to && all[from] == 0) {
            from++;
        }
        return new Weights(from, Arrays.copyOfRange(all, from, to));
    }

    int end() {
        return first + values.length;
    }

    double at(int index) {
        return index >= first && index < end() ? values[index - first] : 0;
    }

    /** Returns the weights that interpolate an even function at a position from its values at 0, 1, 2 and so on. */
    static Weights interpolating(double position) {
        int start = (int) position - STENCIL / 2 + 1;
        int first = Math.max(0, start);
        double[] values = new double[start + STENCIL - first];
        for (int i = 0; i < STENCIL; i++) {
            double product = 1 / DENOMINATORS[i];
            for (int j = 0; j < STENCIL; j++) {
                product *= j == i ? 1 : position - start - j;
            }
            values[Math.abs(start + i) - first] += product;
        }
        return new Weights(first, values);
    }

    /** Adds these values, times a factor, to those of a whole row. */
    void addTo(double[] all, double factor) {
        for (int i = 0; i < values.length; i++) {
            all[first + i] += factor * values[i];
        }
    }
}

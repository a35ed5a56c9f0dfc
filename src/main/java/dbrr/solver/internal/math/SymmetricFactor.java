package dbrr.solver.internal.math;

import dbrr.solver.work.Budget;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The factor L of a complex symmetric matrix A = L·Lᵀ, by Cholesky's method with complex square roots (Golub and Van
 * Loan, Matrix Computations, section 4.2). It does not pivot, so rows can be added to a finished factor. That suits a
 * matrix whose real part is positive, as is the impedance matrix of anything that radiates.
 *
 * <p>Row i holds columns 0 to i, with the real and imaginary part of each in turn.
 */
public final class SymmetricFactor {
    /** The factor of a matrix with no rows. */
    public static final SymmetricFactor EMPTY = new SymmetricFactor(new double[0][]);

    /** This many rows stay in the processor's cache while the earlier ones pass by. It must be even. */
    private static final int BLOCK = 16;

    /**
     * The rows that are shared out among the cores at once. It is the same on every machine, and so is the rounding.
     * The part of the work that one core does alone is about this over the size of the matrix.
     */
    private static final int BAND = 4 * BLOCK;

    /** With fewer finished rows than this, a block takes too little time to repay handing it to another core. */
    private static final int MIN_SHARED_ROWS = 256;

    /** This many complex products take as long as one step of a {@link Budget}. */
    private static final int PRODUCTS_PER_STEP = 400;

    private final double[][] rows;

    private SymmetricFactor(double[][] rows) {
        this.rows = rows;
    }

    public int size() {
        return rows.length;
    }

    /**
     * Returns the factor of the matrix with more rows, which it overwrites and keeps. This factor stays as it is.
     *
     * @param rowsDone is told how many rows are finished, every few rows
     */
    public SymmetricFactor extended(double[][] more, IntConsumer rowsDone) {
        double[][] all = Arrays.copyOf(rows, rows.length + more.length);
        System.arraycopy(more, 0, all, rows.length, more.length);
        for (int from = rows.length; from < all.length; from += BAND) {
            int to = Math.min(from + BAND, all.length);
            int sharedColumns = from >= MIN_SHARED_ROWS && to - from == BAND ? from - from % 2 : 0;
            if (sharedColumns > 0) {
                finishColumnsInParallel(all, from, sharedColumns);
            }
            for (int first = from; first < to; first += BLOCK) {
                finishRows(all, first, Math.min(first + BLOCK, to), sharedColumns);
            }
            rowsDone.accept(to);
        }
        return new SymmetricFactor(all);
    }

    /** The rows of a band do not depend on each other in the columns before it. */
    private static void finishColumnsInParallel(double[][] all, int firstRow, int columns) {
        Budget.ofSeconds(Double.POSITIVE_INFINITY).attemptInParallel(0, BAND / BLOCK, block -> {
            int from = firstRow + block * BLOCK;
            finishColumns(all, from, from + BLOCK, 0, columns);
        });
    }

    /** Finishes an even number of columns, whose own rows are finished, in an even number of later rows. */
    private static void finishColumns(double[][] all, int from, int to, int firstColumn, int endColumn) {
        Budget.spend(
                (long) (to - from) * (endColumn - firstColumn) * (endColumn + firstColumn) / (2 * PRODUCTS_PER_STEP));
        for (int j = firstColumn; j < endColumn; j += 2) {
            for (int i = from; i < to; i += 2) {
                eliminateFour(all[i], all[i + 1], all[j], all[j + 1], 2 * j);
            }
        }
    }

    /** Finishes a block of rows that follows the finished ones, from an even column on. */
    private static void finishRows(double[][] all, int from, int to, int firstColumn) {
        int pairedRows = to - (to - from) % 2;
        int pairedColumns = from - from % 2;
        finishColumns(all, from, pairedRows, firstColumn, pairedColumns);
        for (int i = from; i < to; i++) {
            for (int j = i < pairedRows ? pairedColumns : firstColumn; j < i; j++) {
                subtractProducts(all[i], all[j], 0, 2 * j);
                divide(all[i], all[j], 2 * j);
            }
            subtractProducts(all[i], all[i], 0, 2 * i);
            Cx pivot = new Cx(all[i][2 * i], all[i][2 * i + 1]).sqrt();
            all[i][2 * i] = pivot.re();
            all[i][2 * i + 1] = pivot.im();
        }
    }

    /** Returns the square of the last diagonal element of L, which is 1 over that element of A's inverse. */
    public Cx lastPivot() {
        double[] last = rows[rows.length - 1];
        return new Cx(last[last.length - 2], last[last.length - 1]).square();
    }

    /** Finishes two columns of the rows a and b at once, so that each number that is loaded is used four times. */
    private static void eliminateFour(double[] a, double[] b, double[] c, double[] d, int end) {
        double acRe = 0;
        double acIm = 0;
        double adRe = 0;
        double adIm = 0;
        double bcRe = 0;
        double bcIm = 0;
        double bdRe = 0;
        double bdIm = 0;
        for (int k = 0; k < end; k += 2) {
            double cRe = c[k];
            double cIm = c[k + 1];
            double dRe = d[k];
            double dIm = d[k + 1];
            double re = a[k];
            double im = a[k + 1];
            acRe += re * cRe - im * cIm;
            acIm += re * cIm + im * cRe;
            adRe += re * dRe - im * dIm;
            adIm += re * dIm + im * dRe;
            re = b[k];
            im = b[k + 1];
            bcRe += re * cRe - im * cIm;
            bcIm += re * cIm + im * cRe;
            bdRe += re * dRe - im * dIm;
            bdIm += re * dIm + im * dRe;
        }
        a[end] -= acRe;
        a[end + 1] -= acIm;
        a[end + 2] -= adRe;
        a[end + 3] -= adIm;
        b[end] -= bcRe;
        b[end + 1] -= bcIm;
        b[end + 2] -= bdRe;
        b[end + 3] -= bdIm;
        finishTwo(a, c, d, end);
        finishTwo(b, c, d, end);
    }

    private static void finishTwo(double[] row, double[] first, double[] second, int at) {
        divide(row, first, at);
        subtractProducts(row, second, at, at + 2);
        divide(row, second, at + 2);
    }

    /** Takes the sum of row[k]·other[k] over a range from the element of the row that follows the range. */
    private static void subtractProducts(double[] row, double[] other, int from, int end) {
        double re = 0;
        double im = 0;
        for (int k = from; k < end; k += 2) {
            re += row[k] * other[k] - row[k + 1] * other[k + 1];
            im += row[k] * other[k + 1] + row[k + 1] * other[k];
        }
        row[end] -= re;
        row[end + 1] -= im;
    }

    private static void divide(double[] row, double[] by, int at) {
        double inverse = 1 / (by[at] * by[at] + by[at + 1] * by[at + 1]);
        double re = (row[at] * by[at] + row[at + 1] * by[at + 1]) * inverse;
        row[at + 1] = (row[at + 1] * by[at] - row[at] * by[at + 1]) * inverse;
        row[at] = re;
    }

    /** Returns x such that A·x = b. Both are laid out like a row. */
    public double[] solve(double[] b) {
        double[] x = b.clone();
        int firstNonZero = 0;
        while (firstNonZero < rows.length && x[2 * firstNonZero] == 0 && x[2 * firstNonZero + 1] == 0) {
            firstNonZero++;
        }
        for (int i = firstNonZero; i < rows.length; i++) {
            subtractProducts(x, rows[i], 2 * firstNonZero, 2 * i);
            divide(x, rows[i], 2 * i);
        }
        for (int i = rows.length - 1; i >= 0; i--) {
            double[] row = rows[i];
            divide(x, row, 2 * i);
            double re = x[2 * i];
            double im = x[2 * i + 1];
            for (int k = 0; k < 2 * i; k += 2) {
                x[k] -= re * row[k] - im * row[k + 1];
                x[k + 1] -= re * row[k + 1] + im * row[k];
            }
        }
        return x;
    }
}

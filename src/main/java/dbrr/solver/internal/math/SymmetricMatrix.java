package dbrr.solver.internal.math;

/** A small complex symmetric matrix in plain doubles. Commons Math's field matrices are too slow for this use. */
public final class SymmetricMatrix {
    /** The rows of the upper triangle. */
    private final double[][] re;

    private final double[][] im;

    public SymmetricMatrix(int size) {
        re = new double[size][size];
        im = new double[size][size];
    }

    /** Sets an entry and its mirror image. */
    public void set(int row, int column, Cx value) {
        re[Math.min(row, column)][Math.max(row, column)] = value.re();
        im[Math.min(row, column)][Math.max(row, column)] = value.im();
    }

    /**
     * Returns 1 over the last diagonal entry of the inverse, by Gaussian elimination in the order of the rows. That uses
     * the matrix up.
     */
    public Cx lastPivot() {
        int size = re.length;
        for (int pivot = 0; pivot < size - 1; pivot++) {
            double[] pivotRe = re[pivot];
            double[] pivotIm = im[pivot];
            Cx inverse = Cx.ONE.over(new Cx(pivotRe[pivot], pivotIm[pivot]));
            for (int row = pivot + 1; row < size; row++) {
                double factorRe = pivotRe[row] * inverse.re() - pivotIm[row] * inverse.im();
                double factorIm = pivotRe[row] * inverse.im() + pivotIm[row] * inverse.re();
                double[] rowRe = re[row];
                double[] rowIm = im[row];
                for (int column = row; column < size; column++) {
                    rowRe[column] -= factorRe * pivotRe[column] - factorIm * pivotIm[column];
                    rowIm[column] -= factorRe * pivotIm[column] + factorIm * pivotRe[column];
                }
            }
        }
        return new Cx(re[size - 1][size - 1], im[size - 1][size - 1]);
    }
}

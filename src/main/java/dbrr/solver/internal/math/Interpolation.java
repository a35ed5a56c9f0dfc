package dbrr.solver.internal.math;

/** Polynomial interpolation through a few nodes (Berrut and Trefethen 2004, SIAM Review 46, 501). */
public final class Interpolation {
    private Interpolation() {}

    /** Returns the share that each of a run of nodes has in the value at x, by Lagrange's formula. */
    public static double[] lagrange(double[] nodes, int start, int count, double x) {
        double[] shares = new double[count];
        for (int i = 0; i < count; i++) {
            double above = 1;
            double below = 1;
            for (int j = 0; j < count; j++) {
                if (j != i) {
                    above *= x - nodes[start + j];
                    below *= nodes[start + i] - nodes[start + j];
                }
            }
            shares[i] = above / below;
        }
        return shares;
    }

    /**
     * Returns the value at x by the barycentric formula.
     *
     * @param weights the barycentric weights of the nodes, on any scale
     * @param start the index among the values of that at the first node
     */
    public static Cx barycentric(double[] nodes, double[] weights, Cx[] values, int start, double x) {
        double re = 0;
        double im = 0;
        double total = 0;
        for (int i = 0; i < nodes.length; i++) {
            Cx value = values[start + i];
            if (x == nodes[i]) {
                return value;
            }
            double share = weights[i] / (x - nodes[i]);
            re += share * value.re();
            im += share * value.im();
            total += share;
        }
        return new Cx(re / total, im / total);
    }
}

package dbrr.solver.internal.layers;

import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.SymmetricFactor;
import dbrr.solver.work.Budget;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The admittance of square patches or a mesh among plane layers, at normal incidence, by Galerkin's method in the
 * spectral domain (Mittra, Chan and Cwik 1988, Proc. IEEE 76, 1593).
 *
 * <p>The unknown is the current on a patch, or the magnetic current in a hole of the mesh. Its basis functions are
 * Chebyshev polynomials with the right behaviour at the edges. With (x, y) = (kx, ky)·side/2 their transforms are
 *
 * <pre>along y:  Jm(x)·Jn(y)/y        along x:  Jm(x)/x·Jn(y)        m even, n odd</pre>
 *
 * Two with the same m and n have the same charge, so their difference is a loop with none. The basis is those along y
 * and the loops, which keeps the matrix well conditioned however small the period is against the wavelength.
 *
 * <p>Each Floquet harmonic but (0, 0) sees the admittances looking up and down through the layers, added. The part of
 * the unknown along (kx, ky) has the kernel 1/Y_TM for a patch and Y_TE for a hole, and the part across it has 1/Y_TE
 * and Y_TM. With M that matrix and d the transforms at (0, 0), dᵀM⁻¹d is Y for patches and 1/Y for a mesh.
 */
public final class UnitCell {
    /** Orders n. Against ten, four are within 0.03 % for gaps down to 1/40 of the period, and 0.3 % at 1/100. */
    private static final int ODD = 4;

    private static final int EVEN = ODD + 1;
    private static final int ALONG_Y = EVEN * ODD;
    private static final int UNKNOWNS = ALONG_Y + ODD * ODD;
    private static final int NODES = HarmonicWeights.NODES;

    /** A harmonic that has fallen by this many nepers returns under 1e-8 of itself from whatever lies beyond. */
    private static final double OUT_OF_REACH = 9.3;

    /** Past this many nepers what returns is below rounding, and a layer acts as if it had no end. */
    private static final double ENDLESS = 19;

    /** A lossless layer can guide a harmonic exactly. Its admittance is then only known to within this. */
    private static final Cx LEAST_ADMITTANCE = new Cx(0, 1e-30);

    /** The steps of a {@link Budget} that one solve takes. */
    private static final int COST = 400;

    private final boolean mesh;
    private final double side;
    private final HarmonicWeights weights;

    /** Takes the gap between patches, or the width of a mesh's strips, as a share of the period. */
    public UnitCell(boolean mesh, double feature) {
        this.mesh = mesh;
        side = 1 - feature;
        weights = new HarmonicWeights(feature, ODD);
    }

    /** Takes k0 times the period, and the layers below and above the sheet, each from the ground up. */
    public Cx admittance(double period, List<Section> below, List<Section> above) {
        Budget.spend(COST);
        Surroundings te = new Surroundings(true, Segment.of(below, true), Segment.of(above, true));
        Surroundings tm = new Surroundings(false, Segment.of(below, false), Segment.of(above, false));
        // The kernel between two currents is `across`, and between two charges it is what `along` adds to that.
        Kernel current = new Kernel();
        Kernel charge = new Kernel();
        for (int i = 1; i < NODES; i++) {
            double p = HarmonicWeights.node(i);
            for (int j = 0; j <= i; j++) {
                double q = HarmonicWeights.node(j);
                double squared = p * p + q * q;
                Cx w = new Cx(squared * 4 * Math.PI * Math.PI / (period * period), 0);
                Cx u = new Cx(Math.sqrt(Math.max(0, 1 - w.re())), -Math.sqrt(Math.max(0, w.re() - 1)));
                Cx along = mesh ? te.admittance(u, w) : Cx.ONE.over(tm.admittance(u, w));
                Cx across = mesh ? tm.admittance(u, w) : Cx.ONE.over(te.admittance(u, w));
                current.set(i, j, across);
                charge.set(i, j, along.minus(across).times(1 / (squared * Math.PI * Math.PI * side * side)));
            }
        }
        // Only the first basis function has a mean, of 1/2. It is numbered last, where elimination ends.
        Cx inverse = SymmetricFactor.EMPTY
                .extended(matrix(current, charge), done -> {})
                .lastPivot()
                .times(4);
        Cx admittance = mesh ? inverse : Cx.ONE.over(inverse);
        boolean lossless = below.stream().allMatch(section -> section.medium().isLossless())
                && above.stream().allMatch(section -> section.medium().isLossless());
        return new Cx(lossless ? 0 : Math.max(0, admittance.re()), admittance.im());
    }

    /** Returns the rows of the lower triangle. */
    private double[][] matrix(Kernel current, Kernel charge) {
        double[][] matrix = new double[UNKNOWNS][];
        Arrays.setAll(matrix, row -> new double[2 * (row + 1)]);
        for (int m = 0; m < EVEN; m++) {
            for (int other = 0; other <= m; other++) {
                double[] alongY = current.summed(weights.even[m][other]);
                double[] alongX = current.summed(weights.evenOverSquare[m][other]);
                double[] charges = charge.summed(weights.even[m][other]);
                for (int n = 0; n < ODD; n++) {
                    for (int k = 0; k <= n; k++) {
                        Cx y = dot(alongY, weights.oddOverSquare[n][k]);
                        Cx withCharge = y.plus(dot(charges, weights.odd[n][k]));
                        Cx loops = y.plus(dot(alongX, weights.odd[n][k]));
                        set(matrix, m * ODD + n, other * ODD + k, y, withCharge, loops);
                        set(matrix, m * ODD + k, other * ODD + n, y, withCharge, loops);
                    }
                }
            }
        }
        return matrix;
    }

    /** Sets the entries between two functions along y, and between their loops. Those with m = 0 have no loop. */
    private static void set(double[][] matrix, int row, int column, Cx mixed, Cx plain, Cx loops) {
        int loopOffset = ALONG_Y - ODD;
        set(matrix, row, column, plain);
        if (row >= ODD) {
            set(matrix, row + loopOffset, column, mixed);
        }
        if (column >= ODD) {
            set(matrix, row, column + loopOffset, mixed);
        }
        if (row >= ODD && column >= ODD) {
            set(matrix, row + loopOffset, column + loopOffset, loops);
        }
    }

    /** The matrix holds the functions in reverse order. */
    private static void set(double[][] matrix, int function, int other, Cx value) {
        double[] row = matrix[UNKNOWNS - 1 - Math.min(function, other)];
        int column = UNKNOWNS - 1 - Math.max(function, other);
        row[2 * column] = value.re();
        row[2 * column + 1] = value.im();
    }

    private static Cx dot(double[] pairs, double[] weights) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < NODES; j++) {
            double weight = weights[j];
            re += pairs[2 * j] * weight;
            im += pairs[2 * j + 1] * weight;
        }
        return new Cx(re, im);
    }

    /** A symmetric function of the nodes along x and y, with the real and imaginary parts in turn. */
    private static final class Kernel {
        private final double[][] values = new double[NODES][2 * NODES];

        void set(int i, int j, Cx value) {
            values[i][2 * j] = value.re();
            values[i][2 * j + 1] = value.im();
            values[j][2 * i] = value.re();
            values[j][2 * i + 1] = value.im();
        }

        /** Sums along x, which leaves a function of the node along y. By symmetry each column is also a row. */
        double[] summed(double[] weights) {
            double[] sums = new double[2 * NODES];
            for (int j = 0; j < NODES; j++) {
                Cx sum = dot(values[j], weights);
                sums[2 * j] = sum.re();
                sums[2 * j + 1] = sum.im();
            }
            return sums;
        }
    }

    /** The layers around the sheet, as one polarisation sees them. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays are never changed.
    private record Surroundings(boolean te, Segment[] below, Segment[] above) {
        Cx admittance(Cx u, Cx w) {
            Cx sum = lookingUp(u, w).plus(lookingDown(u, w));
            return sum.norm() > 0 && Double.isFinite(sum.norm()) ? sum : LEAST_ADMITTANCE;
        }

        private Cx lookingUp(Cx u, Cx w) {
            Cx endless = above.length == 0 ? null : ifEndless(above[0], u, w);
            if (endless != null) {
                return endless;
            }
            LineWave wave = LineWave.matched(te, u);
            for (int i = above.length == 0 ? -1 : farthest(above, 0, 1, u, w); i >= 0; i--) {
                wave.down(above[i], u, w);
            }
            return wave.i().over(wave.v());
        }

        private Cx lookingDown(Cx u, Cx w) {
            Cx endless = ifEndless(below[below.length - 1], u, w);
            if (endless != null) {
                return endless;
            }
            LineWave wave = LineWave.shorted();
            for (int i = farthest(below, below.length - 1, -1, u, w); i < below.length; i++) {
                wave.up(below[i], u, w);
            }
            return wave.i().over(wave.v()).times(-1);
        }

        /** Returns a layer's wave admittance if the harmonic dies out within it, as most do, or else null. */
        private @Nullable Cx ifEndless(Segment layer, Cx u, Cx w) {
            Cx squared = layer.squaredWavenumber(u, w);
            if (-squared.re() * layer.t() * layer.t() < ENDLESS * ENDLESS) {
                return null;
            }
            Cx kz = squared.decayingSqrt();
            return te ? kz.times(layer.inverseWeight()) : layer.weight().over(kz);
        }

        /** Returns the last layer, from the nearest outward, that a harmonic reaches. */
        private static int farthest(Segment[] layers, int nearest, int step, Cx u, Cx w) {
            int index = nearest;
            for (double nepers = 0; index + step >= 0 && index + step < layers.length; index += step) {
                Segment layer = layers[index];
                nepers += layer.t()
                        * Math.sqrt(Math.max(0, -layer.squaredWavenumber(u, w).re()));
                if (nepers > OUT_OF_REACH) {
                    break;
                }
            }
            return index;
        }
    }
}

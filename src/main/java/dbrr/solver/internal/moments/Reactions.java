package dbrr.solver.internal.moments;

import dbrr.solver.internal.Limits;
import dbrr.solver.internal.math.Cx;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The elements of the impedance matrix, by Galerkin's method (Harrington, Field Computation by Moment Methods). For
 * piecewise sinusoids whose slopes jump by Jp at yp, Z = (j·η0/4π)·Σp Σq Jp·Jq·F(|yp − yq|), with the F of
 * {@link ThinWireKernel}. An image counts with the opposite sign. An instance keeps its tables of F, and serves one
 * thread.
 */
final class Reactions {
    /** A lattice serves wires that are at least this many of its steps apart, where it misses 1e-4 of a reaction. */
    private static final double STEPS_APART = 3;

    /** Distances that agree to one part in this many of a radian share a table. */
    private static final double KEYS_PER_RADIAN = 1e11;

    private record TableKey(long distance, int level) {}

    private record BlockKey(Basis other, long distance) {}

    private final double reach;
    private final Map<TableKey, double[]> tables = new HashMap<>();

    /**
     * The blocks between the basis that is being filled and wires too near for a lattice. Layers are evenly spaced, so
     * the same distances recur in each of them.
     */
    private final Map<BlockKey, double[][]> nearBlocks = new HashMap<>();

    private @Nullable Basis filling;

    /** Takes the greatest sum of the half lengths of two wires. */
    Reactions(double reach) {
        this.reach = reach;
    }

    /** Writes the block between two conductors into the rows of the first, from a column on, as far as each row goes. */
    void fill(Conductor a, Conductor b, double[][] rows, int firstColumn) {
        double[][] block = new double[a.basis().size()][2 * b.basis().size()];
        double[][] sums = new double[Basis.LATTICES.length][0];
        for (int copy = 0; copy < b.copies(); copy++) {
            double across = copy == 0 ? a.x() - b.x() : a.x() + b.x();
            for (int sign = 1; sign >= -1; sign -= 2) {
                double up = a.z() - sign * b.z();
                double distance = Math.sqrt(across * across + up * up);
                int level = levelFor(distance);
                if (level == sums.length) {
                    addScaled(block, nearBlock(a, b, distance), sign);
                } else {
                    if (sums[level].length == 0) {
                        sums[level] = new double
                                [2 * (a.basis().points(level) + b.basis().points(level))];
                    }
                    addScaled(sums[level], table(distance, level), sign);
                }
            }
        }
        for (int level = 0; level < sums.length; level++) {
            if (sums[level].length > 0) {
                addOnLattice(block, a.basis(), b.basis(), level, sums[level]);
            }
        }
        // The other half of the first wire doubles the sum, and so does its twin.
        double scale = 2 * a.copies() * Limits.FREE_SPACE_OHMS / (4 * Math.PI);
        boolean isOwn = a.equals(b);
        for (int m = 0; m < block.length; m++) {
            double[] row = rows[m];
            for (int n = 0; n < (isOwn ? m + 1 : b.basis().size()); n++) {
                Cx metal = isOwn ? a.metalImpedance(m, n) : Cx.ZERO;
                row[2 * (firstColumn + n)] = metal.re() - scale * block[m][2 * n + 1];
                row[2 * (firstColumn + n) + 1] = metal.im() + scale * block[m][2 * n];
            }
        }
    }

    /** Returns the coarsest lattice that serves a distance, or the number of lattices if none does. */
    private static int levelFor(double distance) {
        int level = 0;
        while (level < Basis.LATTICES.length && distance < STEPS_APART * Basis.LATTICES[level]) {
            level++;
        }
        return level;
    }

    private double[] table(double distance, int level) {
        return tables.computeIfAbsent(
                new TableKey(Math.round(distance * KEYS_PER_RADIAN), level),
                key -> new ThinWireKernel(distance, false)
                        .table(Basis.points(reach, level) + Weights.STENCIL, Basis.LATTICES[level]));
    }

    /** Takes the distance between the axes, which is 0 for a wire and itself. */
    private double[][] nearBlock(Conductor a, Conductor b, double distance) {
        if (!a.basis().equals(filling)) {
            nearBlocks.clear();
            filling = a.basis();
        }
        ThinWireKernel kernel = new ThinWireKernel(distance == 0 ? a.radius() : distance, distance == 0);
        return nearBlocks.computeIfAbsent(
                new BlockKey(b.basis(), Math.round(distance * KEYS_PER_RADIAN)),
                key -> near(a.basis(), b.basis(), kernel));
    }

    /** Returns the block from the meshes' own nodes. */
    private static double[][] near(Basis a, Basis b, ThinWireKernel between) {
        Mesh first = a.mesh;
        Mesh second = b.mesh;
        int tabulated = first.step == second.step ? second.evenNodes : 0;
        double[] table = between.table(tabulated == 0 ? 0 : first.evenNodes + tabulated, first.step);
        double[][] kernel = new double[first.nodes.length][2 * second.nodes.length];
        for (int p = 0; p < kernel.length; p++) {
            int known = p < first.evenNodes ? tabulated : 0;
            lookUp(table, p, kernel[p], known);
            for (int q = known; q < second.nodes.length; q++) {
                if (between.isOwn() && q < p) {
                    System.arraycopy(kernel[q], 2 * p, kernel[p], 2 * q, 2);
                } else {
                    between.addTo(kernel[p], q, Math.abs(first.nodes[p] - second.nodes[q]));
                    between.addTo(kernel[p], q, first.nodes[p] + second.nodes[q]);
                }
            }
        }
        double[][] block = new double[a.size()][2 * b.size()];
        double[][] fields = new double[kernel.length][];
        Arrays.setAll(fields, p -> weighed(kernel[p], b.jumps));
        addWeighed(block, a.jumps, fields);
        return block;
    }

    private static void addOnLattice(double[][] block, Basis a, Basis b, int level, double[] table) {
        int columns = b.points(level);
        double[] kernel = new double[2 * columns];
        double[][] fields = new double[a.points(level)][];
        for (int p = 0; p < fields.length; p++) {
            lookUp(table, p, kernel, columns);
            fields[p] = weighed(kernel, b.latticeJumps[level]);
        }
        addWeighed(block, a.latticeJumps[level], fields);
    }

    /** Fills a row with F from the point p to each point q and to its mirror image at −q. */
    private static void lookUp(double[] table, int p, double[] row, int count) {
        int from = 2 * p;
        for (int q = 0; q < 2 * count; q += 2) {
            int apart = q < from ? from - q : q - from;
            row[q] = table[apart] + table[from + q];
            row[q + 1] = table[apart + 1] + table[from + q + 1];
        }
    }

    /** Returns the sum of a complex row with each function's weights. */
    private static double[] weighed(double[] row, Weights[] functions) {
        double[] sums = new double[2 * functions.length];
        for (int n = 0; n < functions.length; n++) {
            double[] weights = functions[n].values;
            double re = 0;
            double im = 0;
            for (int i = 0, q = 2 * functions[n].first; i < weights.length; i++, q += 2) {
                double weight = weights[i];
                re += weight * row[q];
                im += weight * row[q + 1];
            }
            sums[2 * n] = re;
            sums[2 * n + 1] = im;
        }
        return sums;
    }

    private static void addWeighed(double[][] block, Weights[] functions, double[][] fields) {
        for (int m = 0; m < functions.length; m++) {
            Weights weights = functions[m];
            for (int i = 0; i < weights.values.length; i++) {
                addScaled(block[m], fields[weights.first + i], weights.values[i]);
            }
        }
    }

    private static void addScaled(double[][] sum, double[][] term, double factor) {
        for (int m = 0; m < sum.length; m++) {
            addScaled(sum[m], term[m], factor);
        }
    }

    private static void addScaled(double[] sum, double[] term, double factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }
}

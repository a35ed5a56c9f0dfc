package dbrr.solver.internal.layers;

import dbrr.solver.internal.math.Bessel;
import dbrr.solver.internal.math.Interpolation;
import java.util.stream.IntStream;

/**
 * Rules that sum a smooth kernel K(p) times a product of two Bessel functions over all Floquet harmonics p, from the
 * kernel at a few nodes: Σ K(p)·Ja(ξ)·Jb(ξ) = Σ weight[node]·K(node), with ξ = π·p·side/period.
 *
 * <p>The first harmonics are nodes themselves. Past them the nodes are spaced evenly in ln p, where a kernel of plane
 * layers is smooth, and K is interpolated between them. Once the Bessel functions have gone through a few beats they
 * are faded into their mean, whose sum is an integral. That takes in the tail, which converges only as 1/p.
 */
final class HarmonicWeights {
    /** The harmonics from 0 up to but excluding this are nodes. */
    private static final int EXACT = 5;

    /** With this spacing in ln p and this many nodes for each interpolation, the admittance is right to about 1e-4. */
    private static final double LOG_SPACING = 0.7;

    private static final int STENCIL = 6;

    /** The last node is at p = 3.6e4, past which lies under 1e-4 of the admittance at the narrowest gap. */
    static final int NODES = EXACT + 13;

    /** The beats of the Bessel functions against the lattice that are summed one by one, and the least that takes. */
    private static final double BEATS = 6;

    private static final double MIN_SUMMED = 40;

    /** The step in ln p of the tail's integral, and the share of the summed harmonics from which the fade starts. */
    private static final double TAIL_STEP = 0.1;

    private static final double FADE_START = 0.25;

    private static final double[] LOG_NODES = logNodes();

    /** The harmonic, not always a whole number, at which each node lies. */
    private static final double[] HARMONICS = IntStream.range(0, NODES)
            .mapToDouble(i -> i < EXACT ? i : Math.exp(LOG_NODES[i]))
            .toArray();

    /** For the orders 2a and 2b, at [a][b][node]. The arrays for b &gt; a are those for b &lt; a. */
    final double[][][] even;

    /** For the orders 2a + 1 and 2b + 1. */
    final double[][][] odd;

    /** The same two with each product divided by ξ². Those with the order 0 are not used. */
    final double[][][] evenOverSquare;

    final double[][][] oddOverSquare;

    private final int orders;

    /** Takes the gap as a share of the period, and the number of odd orders. There is one more even order. */
    HarmonicWeights(double gap, int count) {
        orders = 2 * count + 1;
        even = symmetric(count + 1);
        evenOverSquare = symmetric(count + 1);
        odd = symmetric(count);
        oddOverSquare = symmetric(count);
        double phasePerHarmonic = Math.PI * (1 - gap);
        double summed = Math.max(MIN_SUMMED, BEATS / Math.min(gap, 1 - gap));
        // At p = 0 only J0 and J1/ξ are left.
        even[0][0][0] = 1;
        oddOverSquare[0][0][0] = 0.25;
        double[] zero = new double[orders];
        for (int p = 1; p < summed; p++) {
            double xi = phasePerHarmonic * p;
            add(p, xi, 2 * (1 - fade(p / summed)), Bessel.upTo(orders - 1, xi), zero);
        }
        for (double p = FADE_START * summed; Math.log(p) < LOG_NODES[NODES - 1]; p *= Math.exp(TAIL_STEP)) {
            addMean(p, phasePerHarmonic * p, 2 * p * TAIL_STEP * fade(p / summed));
        }
    }

    static double node(int index) {
        return HARMONICS[index];
    }

    private static double[] logNodes() {
        double[] logs = new double[NODES];
        for (int i = 1; i < NODES; i++) {
            logs[i] = i < EXACT ? Math.log(i) : logs[i - 1] + LOG_SPACING;
        }
        return logs;
    }

    private static double[][][] symmetric(int size) {
        double[][][] table = new double[size][size][];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b <= a; b++) {
                table[a][b] = new double[NODES];
                table[b][a] = table[a][b];
            }
        }
        return table;
    }

    /** Rises smoothly from 0 at the start of the fade to 1 at the last harmonic that is summed. */
    private static double fade(double share) {
        double x = Math.max(0, (share - FADE_START) / (1 - FADE_START));
        return x >= 1 ? 1 : x - Math.sin(2 * Math.PI * x) / (2 * Math.PI);
    }

    /** The mean of Ja·Jb is cos(θa − θb)/(πξ), where θn = nπ/2 − n²/(2ξ) (DLMF 10.18.18). */
    private void addMean(double p, double xi, double weight) {
        double[] cos = new double[orders];
        double[] sin = new double[orders];
        for (int n = 0; n < orders; n++) {
            double phase = n * Math.PI / 2 - n * n / (2 * xi);
            cos[n] = Math.cos(phase);
            sin[n] = Math.sin(phase);
        }
        add(p, xi, weight / (Math.PI * xi), cos, sin);
    }

    /** Adds one harmonic, whose product for the orders a and b is first[a]·first[b] + second[a]·second[b]. */
    private void add(double p, double xi, double weight, double[] first, double[] second) {
        int above = EXACT + (int) ((Math.log(p) - LOG_NODES[EXACT - 1]) / LOG_SPACING);
        int start = p < EXACT ? (int) p : Math.min(above - STENCIL / 2, NODES - STENCIL);
        double[] shares = p < EXACT ? new double[] {1} : interpolatedShares(p, start);
        for (int a = 0; a < orders; a++) {
            for (int b = a % 2; b <= a; b += 2) {
                double product = weight * (first[a] * first[b] + second[a] * second[b]);
                double overSquare = product / (xi * xi);
                double[] plain = (a % 2 == 0 ? even : odd)[a / 2][b / 2];
                double[] divided = (a % 2 == 0 ? evenOverSquare : oddOverSquare)[a / 2][b / 2];
                for (int i = 0; i < shares.length; i++) {
                    plain[start + i] += product * shares[i];
                    divided[start + i] += overSquare * shares[i];
                }
            }
        }
    }

    /** Returns each node's share of K(p). It interpolates p·K, since every kernel falls as 1/p in the end. */
    private static double[] interpolatedShares(double p, int start) {
        double[] shares = Interpolation.lagrange(LOG_NODES, start, STENCIL, Math.log(p));
        for (int i = 0; i < STENCIL; i++) {
            shares[i] *= node(start + i) / p;
        }
        return shares;
    }
}

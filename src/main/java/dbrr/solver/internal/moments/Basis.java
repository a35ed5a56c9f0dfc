package dbrr.solver.internal.moments;

import java.util.Arrays;

/**
 * The functions of one {@link Mesh} in the forms that reactions and the far field need.
 *
 * <p>Seen from a distance, a weight at any point acts like weights at the nearest points of a coarse lattice, as in the
 * adaptive integral method (Bleszynski, Bleszynski and Jaroszewicz 1996, Radio Science 31, 1225). All wires share those
 * lattices, so the kernel between them comes from short tables.
 */
final class Basis {
    /** The steps of the lattices, coarsest first. */
    static final double[] LATTICES = {2 * Math.PI / 12, Math.PI / 12};

    final Mesh mesh;
    final double[][] overlaps;

    /** The slope jumps of each function at the mesh's own nodes. */
    final Weights[] jumps;

    /** The same on each lattice. */
    final Weights[][] latticeJumps = new Weights[LATTICES.length][];

    /** ∫ f dy of each function, spread over the coarsest lattice. */
    final Weights[] moments;

    Basis(Mesh mesh) {
        this.mesh = mesh;
        overlaps = mesh.overlaps();
        jumps = mesh.slopeJumps();
        Arrays.setAll(latticeJumps, level -> spread(jumps, stencils(mesh.nodes, level), level));
        moments = spread(mesh.currents, nodeMoments(), 0);
    }

    /** Returns how many points of a lattice a wire of some half length needs. */
    static int points(double halfLength, int level) {
        return (int) (halfLength / LATTICES[level]) + Weights.STENCIL / 2 + 1;
    }

    int points(int level) {
        return points(mesh.halfLength(), level);
    }

    private static Weights[] stencils(double[] positions, int level) {
        Weights[] stencils = new Weights[positions.length];
        Arrays.setAll(stencils, i -> Weights.interpolating(positions[i] / LATTICES[level]));
        return stencils;
    }

    /** What a unit current at each node adds to the lattice, by Simpson's rule on the segments beside it. */
    private Weights[] nodeMoments() {
        double[] nodes = mesh.nodes;
        double[][] sums = new double[nodes.length][points(0)];
        Weights[] ends = stencils(nodes, 0);
        for (int i = 0; i < nodes.length - 1; i++) {
            double length = nodes[i + 1] - nodes[i];
            Weights middle = Weights.interpolating((nodes[i] + length / 2) / LATTICES[0]);
            for (int node = i; node <= i + 1; node++) {
                ends[node].addTo(sums[node], length / 6);
                middle.addTo(sums[node], length / (3 * Math.cos(length / 2)));
            }
        }
        return Arrays.stream(sums).map(Weights::of).toArray(Weights[]::new);
    }

    private Weights[] spread(Weights[] functions, Weights[] ofNodes, int level) {
        Weights[] result = new Weights[functions.length];
        for (int n = 0; n < functions.length; n++) {
            double[] sum = new double[points(level)];
            for (int node = functions[n].first; node < functions[n].end(); node++) {
                ofNodes[node].addTo(sum, functions[n].at(node));
            }
            result[n] = Weights.of(sum);
        }
        return result;
    }

    int size() {
        return jumps.length;
    }
}

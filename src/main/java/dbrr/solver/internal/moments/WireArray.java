package dbrr.solver.internal.moments;

import dbrr.solver.internal.math.SymmetricFactor;
import dbrr.solver.work.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Equal layers of parallel wires with their impedance matrix factorised, ready for any dipole at their centre. The
 * currents are even in x and in y, so only a quarter of the antenna has unknowns.
 */
public final class WireArray {
    /** Two wires of each layer, at ±offset. */
    public record Pair(double offset, double length) {}

    /**
     * The wires.
     *
     * @param surfaceOhms the metal's surface resistance
     */
    public record Shape(List<Pair> pairs, List<Double> heights, double radius, double surfaceOhms) {
        /** Returns the order of the wires' matrix, or stops counting once it is past a limit. */
        public int unknownsUpTo(int limit) {
            int count = 0;
            for (int i = 0; i < pairs.size() && count <= limit; i++) {
                count += heights.size()
                        * Mesh.knots(half(pairs.get(i).length, radius), radius, piece(pairs.get(i)), 1).length;
            }
            return count;
        }
    }

    /** The dipole, which is driven by a uniform field across a gap at its centre. */
    public record Feed(double length, double radius, double gap, double height, double surfaceOhms) {}

    /** Cubic pieces a quarter of a wavelength long follow a wave along the wire to 1 %. */
    private static final double PIECE = 2 * Math.PI / 4;

    /** Beside the dipole the current changes faster, over about the distance to it. This bounds the cost of that. */
    private static final double MIN_PIECE = 2 * Math.PI / 8;

    /** Half of the dipole has at least this many pieces, to follow the current beside the gap. */
    private static final double DIPOLE_PIECES = 4;

    /**
     * The kernel is that of an open tube, but a solid wire also holds charge on its end face. A tube that is longer by
     * this many radii at each end has the reactance that nec2c, which models the face, gives.
     */
    private static final double END_FACE_RADII = 0.1;

    /** At this many unknowns, filling the matrix takes as long as factorising it. It shares out the progress. */
    private static final double EQUAL_WORK_UNKNOWNS = 400;

    /** What the reactions between two wires cost, in the steps of a {@link Budget}. */
    private static final long STEPS_PER_BLOCK = 100;

    private final List<Conductor> wires = new ArrayList<>();
    private final SymmetricFactor factor;
    private final double longestHalf;
    private final int refinement;

    /**
     * Fills and factorises the matrix. Interrupting the thread cancels it.
     *
     * @param refinement by how much to divide every segment: 1, except to check the convergence
     * @param progress is told the share of the work that is done
     */
    public WireArray(Shape shape, int refinement, DoubleConsumer progress) {
        this.refinement = refinement;
        longestHalf = half(shape.pairs.stream().mapToDouble(Pair::length).max().orElse(0), shape.radius);
        double resistance = shape.surfaceOhms / (2 * Math.PI * shape.radius);
        for (Pair pair : shape.pairs) {
            Basis basis = new Basis(new Mesh(half(pair.length, shape.radius), shape.radius, piece(pair), refinement));
            for (double height : shape.heights) {
                wires.add(new Conductor(pair.offset, height, shape.radius, resistance, basis));
            }
        }
        double size = wires.stream().mapToInt(wire -> wire.basis().size()).sum();
        double fillShare = EQUAL_WORK_UNKNOWNS / (EQUAL_WORK_UNKNOWNS + size);
        Reactions reactions = new Reactions(2 * longestHalf);
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < wires.size(); i++) {
            rows.addAll(List.of(rowsOf(wires.subList(0, i + 1), rows.size(), reactions)));
            progress.accept(fillShare * Math.pow(rows.size() / size, 2));
        }
        factor = SymmetricFactor.EMPTY.extended(
                rows.toArray(double[][]::new),
                done -> progress.accept(1 - (1 - fillShare) * (1 - Math.pow(done / size, 3))));
    }

    private static double half(double length, double radius) {
        return length / 2 + END_FACE_RADII * radius;
    }

    private static double piece(Pair pair) {
        return Math.max(MIN_PIECE, Math.min(PIECE, pair.offset));
    }

    /** Returns the rows of the last conductor, whose first unknown has the given index. */
    private static double[][] rowsOf(List<Conductor> conductors, int first, Reactions reactions) {
        Budget.spend(STEPS_PER_BLOCK * conductors.size());
        Conductor last = conductors.get(conductors.size() - 1);
        double[][] rows = new double[last.basis().size()][];
        for (int m = 0; m < rows.length; m++) {
            rows[m] = new double[2 * (first + m + 1)];
        }
        int column = 0;
        for (Conductor other : conductors) {
            reactions.fill(last, other, rows, column);
            column += other.basis().size();
        }
        return rows;
    }

    /** Solves for the currents with one volt across the dipole's gap. Any number of threads may do so at once. */
    public Currents drivenBy(Feed feed) {
        double half = half(feed.length, feed.radius);
        Mesh mesh = new Mesh(half, feed.radius, Math.min(MIN_PIECE, half / DIPOLE_PIECES), refinement);
        List<Conductor> all = new ArrayList<>(wires);
        all.add(new Conductor(
                0, feed.height, feed.radius, feed.surfaceOhms / (2 * Math.PI * feed.radius), new Basis(mesh)));
        double[][] rows = rowsOf(all, factor.size(), new Reactions(half + Math.max(half, longestHalf)));
        double[] voltages = new double[2 * (factor.size() + mesh.size())];
        for (int n = 0; n < mesh.size(); n++) {
            voltages[2 * (factor.size() + n)] = mesh.mean(n, feed.gap / 2);
        }
        return new Currents(all, voltages, factor.extended(rows, done -> {}).solve(voltages));
    }
}

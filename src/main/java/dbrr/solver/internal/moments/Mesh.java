package dbrr.solver.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Half of a straight wire, from its centre to its end, and the even functions in which its current is expanded.
 *
 * <p>The current is a sinusoid on each segment, which puts every reaction in closed form. A nearly uniform current
 * needs many such segments, but it is smooth. So the unknowns are not the currents at the nodes: they are the far fewer
 * coefficients of a cubic spline through them (de Boor, A Practical Guide to Splines, chapter 9).
 */
final class Mesh {
    /** With 48 segments a wavelength, the ripple that sinusoids put on a uniform current costs about 0.01 dB. */
    private static final double SEGMENT = 2 * Math.PI / 48;

    /** However short a wire is, each half gets this many segments, to follow the shape of its current. */
    private static final int MIN_SEGMENTS = 12;

    /** The spline's last piece is this many radii long, since the charge at an end gathers within about a radius. */
    private static final double END_PIECE_RADII = 1;

    /** The last piece of a very thin wire is no shorter than this share of the others, since its end holds little charge. */
    private static final double MIN_END_PIECE = 0.01;

    /** Segments are at most this part of the last piece at first, so that each function has nodes of its own. */
    private static final int SEGMENTS_IN_END_PIECE = 6;

    /** From the end inwards, each piece and each segment is this much longer than the last, until it is full size. */
    private static final double PIECE_GROWTH = 5;

    private static final double SEGMENT_GROWTH = 1.7;
    private static final int DEGREE = 3;

    /** The nodes from 0 to the end. The first {@link #evenNodes} are multiples of {@link #step}. */
    final double[] nodes;

    final int evenNodes;
    final double step;

    /** Each function's current at the nodes. */
    final Weights[] currents;

    /**
     * Divides a wire.
     *
     * @param piece the greatest length of a piece of the spline
     * @param refinement by how much to divide every segment and piece: 1, except to check the convergence
     */
    Mesh(double halfLength, double radius, double piece, int refinement) {
        double[] knots = knots(halfLength, radius, piece, refinement);
        step = Math.min(SEGMENT, halfLength / MIN_SEGMENTS) / refinement;
        List<Double> tail = new ArrayList<>(List.of(halfLength));
        double segment = Math.min(step, (halfLength - knots[knots.length - 2]) / SEGMENTS_IN_END_PIECE);
        do {
            tail.add(0, tail.get(0) - segment);
            segment *= SEGMENT_GROWTH;
        } while (segment < step);
        evenNodes = (int) (tail.get(0) / step + 0.5);
        nodes = DoubleStream.concat(
                        IntStream.range(0, evenNodes).mapToDouble(i -> i * step),
                        tail.stream().mapToDouble(Double::doubleValue))
                .toArray();
        currents = splines(knots, nodes);
    }

    /** Returns the ends of the pieces, from 0 up. There are as many functions as knots. */
    static double[] knots(double halfLength, double radius, double piece, int refinement) {
        double full = Math.min(piece, halfLength) / refinement;
        double width = Math.max(END_PIECE_RADII * radius / refinement, MIN_END_PIECE * full);
        width = Math.min(width, full / PIECE_GROWTH);
        List<Double> tail = new ArrayList<>(List.of(halfLength));
        for (; width < full && 2 * width < tail.get(0); width *= PIECE_GROWTH) {
            tail.add(0, tail.get(0) - width);
        }
        double rest = tail.get(0);
        int pieces = (int) Math.ceil(rest / full);
        return DoubleStream.concat(
                        IntStream.range(0, pieces).mapToDouble(i -> rest * i / pieces),
                        tail.stream().mapToDouble(Double::doubleValue))
                .toArray();
    }

    /** Each function is a B-spline plus its mirror image. The one that does not vanish at the end is left out. */
    private static Weights[] splines(double[] knots, double[] nodes) {
        int last = knots.length - 1;
        double[][] values = new double[knots.length + 1][nodes.length];
        double[] spline = new double[DEGREE + 1];
        int piece = 0;
        for (int node = 0; node < nodes.length - 1; node++) {
            double y = nodes[node];
            while (piece < last - 1 && y >= knots[piece + 1]) {
                piece++;
            }
            // The recurrence of Cox and de Boor.
            spline[0] = 1;
            for (int degree = 1; degree <= DEGREE; degree++) {
                double carried = 0;
                for (int i = 0; i < degree; i++) {
                    double right = knot(knots, piece + i + 1) - y;
                    double left = y - knot(knots, piece + i + 1 - degree);
                    double share = spline[i] / (right + left);
                    spline[i] = carried + right * share;
                    carried = left * share;
                }
                spline[degree] = carried;
            }
            for (int i = 0; i <= DEGREE; i++) {
                values[Math.abs(piece + i - 1)][node] += spline[i];
            }
        }
        return Arrays.stream(values, 0, knots.length).map(Weights::of).toArray(Weights[]::new);
    }

    /** The knots continue as their mirror images below 0, and repeat at the ends of the wire. */
    private static double knot(double[] knots, int index) {
        return Math.copySign(knots[Math.min(Math.abs(index), knots.length - 1)], index);
    }

    double halfLength() {
        return nodes[nodes.length - 1];
    }

    int size() {
        return currents.length;
    }

    /** Returns by how much the slope of each function jumps at the nodes. The centre has half of its jump. */
    Weights[] slopeJumps() {
        double[] cosecants = new double[nodes.length - 1];
        double[] cotangents = new double[nodes.length - 1];
        for (int i = 0; i < cosecants.length; i++) {
            cosecants[i] = 1 / Math.sin(nodes[i + 1] - nodes[i]);
            cotangents[i] = Math.cos(nodes[i + 1] - nodes[i]) * cosecants[i];
        }
        Weights[] result = new Weights[size()];
        for (int n = 0; n < size(); n++) {
            Weights current = currents[n];
            double[] jumps = new double[nodes.length];
            for (int i = Math.max(0, current.first - 1); i < current.end(); i++) {
                jumps[i] += current.at(i + 1) * cosecants[i] - current.at(i) * cotangents[i];
                jumps[i + 1] += current.at(i) * cosecants[i] - current.at(i + 1) * cotangents[i];
            }
            result[n] = Weights.of(jumps);
        }
        return result;
    }

    /** Returns ∫ fm·fn dy over the half wire, by Simpson's rule on each segment. */
    double[][] overlaps() {
        double[] middles = new double[nodes.length - 1];
        Arrays.setAll(middles, i -> 1 / Math.pow(Math.cos((nodes[i + 1] - nodes[i]) / 2), 2));
        double[][] overlaps = new double[size()][size()];
        for (int m = 0; m < size(); m++) {
            for (int n = Math.max(0, m - DEGREE - 1); n <= m; n++) {
                Weights a = currents[m];
                Weights b = currents[n];
                double sum = 0;
                for (int i = Math.max(0, a.first - 1); i < Math.min(a.end(), b.end()); i++) {
                    double ends = a.at(i) * b.at(i) + a.at(i + 1) * b.at(i + 1);
                    double middle = (a.at(i) + a.at(i + 1)) * (b.at(i) + b.at(i + 1)) * middles[i];
                    sum += (nodes[i + 1] - nodes[i]) * (ends + middle) / 6;
                }
                overlaps[m][n] = sum;
                overlaps[n][m] = sum;
            }
        }
        return overlaps;
    }

    /** Returns the mean of a function from the centre out to a distance. */
    double mean(int function, double distance) {
        Weights current = currents[function];
        double sum = 0;
        for (int i = 0; nodes[i] < distance; i++) {
            double length = nodes[i + 1] - nodes[i];
            double part = Math.min(length, distance - nodes[i]);
            sum += 2
                    * Math.sin(part / 2)
                    / Math.sin(length)
                    * (current.at(i) * Math.sin(length - part / 2) + current.at(i + 1) * Math.sin(part / 2));
        }
        return sum / distance;
    }
}

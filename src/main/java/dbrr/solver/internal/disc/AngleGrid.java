package dbrr.solver.internal.disc;

import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Interpolation;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Gauss nodes in θ from broadside to the horizon. A disc's pattern varies no faster than e^{jR·sin θ}, whatever the
 * aperture field, so nodes chosen by R alone both integrate its power and interpolate it.
 */
final class AngleGrid {
    /** The nodes in each panel. */
    private static final int NODES = 24;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(NODES);

    private static final double[] POINTS =
            IntStream.range(0, NODES).mapToDouble(RULE::getPoint).toArray();

    /** Radians of R·sin θ in a panel. The polynomial then misses J24(9) = 3e-9 of the pattern nearby. */
    private static final double PHASE = 18;

    /** In a wider panel the curvature of sin θ would add to the phase. */
    private static final double MAX_WIDTH = Math.PI / 4;

    /** The barycentric weights of Legendre nodes (Wang and Xiang 2012, Math. Comp. 81, 861). */
    private static final double[] BARYCENTRIC = IntStream.range(0, NODES)
            .mapToDouble(i -> (i % 2 == 0 ? 1 : -1) * Math.sqrt((1 - POINTS[i] * POINTS[i]) * RULE.getWeight(i)))
            .toArray();

    final double radius;
    private final double[] edges;

    AngleGrid(double radius) {
        this.radius = radius;
        double horizon = Math.PI / 2;
        DoubleStream starts = DoubleStream.iterate(
                0, theta -> theta < horizon, theta -> theta + Math.min(MAX_WIDTH, PHASE / (radius * Math.cos(theta))));
        edges = DoubleStream.concat(starts, DoubleStream.of(horizon)).toArray();
    }

    int size() {
        return NODES * (edges.length - 1);
    }

    private double halfWidth(int panel) {
        return 0.5 * (edges[panel + 1] - edges[panel]);
    }

    double angle(int index) {
        return edges[index / NODES] + halfWidth(index / NODES) * (1 + RULE.getPoint(index % NODES));
    }

    double weight(int index) {
        return halfWidth(index / NODES) * RULE.getWeight(index % NODES);
    }

    /** Returns the value at any θ of a function that has the given values at the nodes. */
    Cx interpolate(Cx[] values, double theta) {
        int found = Arrays.binarySearch(edges, theta);
        int panel = Math.min(found < 0 ? -found - 2 : found, edges.length - 2);
        double x = (theta - edges[panel]) / halfWidth(panel) - 1;
        return Interpolation.barycentric(POINTS, BARYCENTRIC, values, NODES * panel, x);
    }
}

package dbrr.solver.internal.stack;

import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Interpolation;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A printed sheet's admittance over frequency, from few solves of its unit cell. Patches are nearly a series circuit
 * and a mesh a parallel one, so f/Y or f·Y is smooth even through their resonance. That is interpolated in ln f, piece
 * by piece, at Chebyshev points (Berrut and Trefethen 2004, SIAM Review 46, 501). The design frequency is one of the
 * points, and the value at a frequency never depends on which others were asked for.
 */
final class AdmittanceCurve {
    private static final int DEGREE = 8;

    /** The width of a piece in ln f. The one around the design takes in a plot of ±25 %. */
    private static final double WIDTH = 0.6;

    /** A piece serves if its last Chebyshev coefficient is under this share of its values, well inside the model's error. */
    private static final double TOLERANCE = 1e-5;

    /** How often a piece is cut in three. Where that is not enough, as where a layer guides a harmonic, each is solved. */
    private static final int MAX_CUTS = 2;

    /** The Chebyshev points of the second kind, and their barycentric weights. */
    private static final double[] POINTS = IntStream.rangeClosed(0, DEGREE)
            .mapToDouble(i -> Math.sin(Math.PI * (2 * i - DEGREE) / (2 * DEGREE)))
            .toArray();

    private static final double[] WEIGHTS = IntStream.rangeClosed(0, DEGREE)
            .mapToDouble(i -> (i % 2 == 0 ? 1 : -1) * (i == 0 || i == DEGREE ? 0.5 : 1))
            .toArray();

    private static final Cx[] NOT_SMOOTH = {};

    private record Piece(int cuts, long index) {}

    private final DoubleFunction<Cx> solved;
    private final boolean mesh;
    private final double designHz;
    private final Map<Piece, Cx[]> pieces = new HashMap<>();

    AdmittanceCurve(DoubleFunction<Cx> solved, boolean mesh, double designHz) {
        this.solved = solved;
        this.mesh = mesh;
        this.designHz = designHz;
    }

    synchronized Cx at(double hertz) {
        double log = Math.log(hertz / designHz);
        double width = WIDTH;
        for (int cuts = 0; cuts <= MAX_CUTS && log != 0; cuts++, width /= 3) {
            long index = Math.round(log / width);
            double span = width;
            Cx[] values = pieces.computeIfAbsent(new Piece(cuts, index), piece -> solve(index * span, span / 2));
            if (values.length > 0) {
                Cx smooth = Interpolation.barycentric(POINTS, WEIGHTS, values, 0, 2 * (log / width - index));
                return mesh ? smooth.times(1 / hertz) : new Cx(hertz, 0).over(smooth);
            }
        }
        return solved.apply(hertz);
    }

    private Cx[] solve(double centre, double halfWidth) {
        Cx[] values = new Cx[DEGREE + 1];
        Cx last = Cx.ZERO;
        double largest = 0;
        for (int i = 0; i <= DEGREE; i++) {
            double hertz = designHz * Math.exp(centre + halfWidth * POINTS[i]);
            Cx admittance = solved.apply(hertz);
            values[i] = mesh ? admittance.times(hertz) : new Cx(hertz, 0).over(admittance);
            last = last.plus(values[i].times(WEIGHTS[i] / DEGREE));
            largest = Math.max(largest, values[i].abs());
        }
        return last.abs() <= TOLERANCE * largest ? values : NOT_SMOOTH;
    }
}

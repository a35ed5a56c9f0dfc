package dbrr.solver.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A converged zero of a dispersion function.
 *
 * @param separation about how far the next zero is, in kz0
 * @param reach the distance in kz0 over which the function is close to a quadratic
 */
public record Root(Point point, double separation, double reach) {
    private static final double TOLERANCE = 1e-14;

    /** Two zeros closer than this, relative to their reach, are better known from the quadratic than by iteration. */
    private static final double COINCIDENT = 1e-6;

    /** Runs Halley's iteration from a guess. Returns null unless it converges. */
    static @Nullable Root near(Line line, Point guess, int maxSteps) {
        Point point = guess;
        for (int i = 0; i < maxSteps; i++) {
            Sample sample = DispersionFunction.sample(line, point);
            Cx newton = sample.value().over(sample.slope());
            Cx bend = newton.times(sample.curvature()).over(sample.slope());
            Cx step = newton.over(new Cx(0.5 * bend.re() - 1, 0.5 * bend.im()));
            double size = step.abs();
            if (!Double.isFinite(size)) {
                return null;
            }
            point = point.moved(step);
            // Convergence is cubic, so the error left after a step is about size³ / separation².
            double separation = sample.separation(line);
            double share = size / separation;
            if (share < 0.01 && size * share * share <= TOLERANCE * point.scale()) {
                return of(line, point, separation, sample);
            }
        }
        return null;
    }

    /**
     * Returns the two zeros on either side of the stationary point nearest to a guess, or none. Iteration alone cannot
     * separate two zeros that nearly coincide, as they do at the edge of a spectral gap.
     */
    static List<Root> pairNear(Line line, Point guess) {
        Point centre = guess;
        for (int i = 0; i < 30; i++) {
            Sample sample = DispersionFunction.sample(line, centre);
            Cx step = sample.slope().over(sample.curvature()).times(-1);
            double reach = reach(line, sample);
            if (!Double.isFinite(step.norm())) {
                break;
            }
            centre = centre.moved(step);
            if (step.abs() <= 1e-12 * reach) {
                Cx half = sample.value().over(sample.curvature()).times(-2).sqrt();
                Point first = centre.moved(half);
                Point second = centre.moved(half.times(-1));
                double gap = 2 * half.abs();
                if (gap < COINCIDENT * reach) {
                    return List.of(of(line, first, gap, sample), of(line, second, gap, sample));
                }
                Root one = near(line, first, 20);
                Root other = near(line, second, 20);
                return one == null || other == null || one.isSameAs(other) ? List.of() : List.of(one, other);
            }
        }
        return List.of();
    }

    /** Tells whether a pole is real, or has only been nudged off the real axis by the slab's loss. */
    public static boolean isRealWithoutLoss(Line line, Point pole) {
        if (line.isLossless()) {
            return pole.u().re() == 0;
        }
        Root twin = near(line.slab.withoutLoss().line(line.polarisation()), pole, 12);
        return twin != null
                && twin.point.u().re() == 0
                && pole.stepTo(twin.point).abs() < 0.5 * twin.separation;
    }

    private static Root of(Line line, Point point, double separation, Sample sample) {
        return new Root(line.isLossless() ? point.snappedToRealWavenumber() : point, separation, reach(line, sample));
    }

    private static double reach(Line line, Sample sample) {
        return Math.min(sample.point().u().abs(), sample.phaseReach(line));
    }

    public boolean isSameAs(Root other) {
        return point.stepTo(other.point).abs() <= 1e-3 * Math.min(separation, other.separation);
    }

    /** Returns |kρ²|. */
    public double radius() {
        return point.w().abs();
    }
}

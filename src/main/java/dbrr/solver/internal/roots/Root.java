package dbrr.solver.internal.roots;

import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Sample;
import dbrr.solver.work.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A converged zero of a dispersion function. */
public final class Root {
    /** The relative error to which a zero is converged, which is a few roundings of D. */
    private static final double TOLERANCE = 1e-14;

    /** Two zeros closer than this, relative to their reach, are better known from the quadratic than by iteration. */
    static final double COINCIDENT = 1e-6;

    /** The share of the way to the next zero within which Halley's iteration converges cubically. */
    private static final double CUBIC_RANGE = 0.01;

    /** A relative step whose square is already near the tolerance, and so needs no second look. */
    private static final double UNCONFIRMED_STEP = 1e-6;

    /** Two results are one zero if they are this share of the way to the next. */
    private static final double SAME_ZERO = 1e-3;

    /** A neighbour that passes turns the slope by π, and one that halves its distance halves the slope. */
    private static final double MAX_SLOPE_CHANGE = 0.4;

    /** What an iteration is charged to the budget, whether it takes more steps or fewer. */
    private static final int USUAL_STEPS = 4;

    /** Newton's iteration for a stationary point has diverged if it takes more steps than this. */
    private static final int MAX_CENTRE_STEPS = 30;

    private final Line line;
    private final Point point;
    private final double separation;

    /** The last sample taken on the way here, which is near enough to stand for the zero's surroundings. */
    private final Sample nearby;

    private Root(Line line, Point point, double separation, Sample nearby) {
        this.line = line;
        this.point = line.denoised(point);
        this.separation = separation;
        this.nearby = nearby;
    }

    /** Runs Halley's iteration (DLMF section 3.8) from a guess. Returns null unless it converges. */
    static @Nullable Root near(Line line, Point guess, int maxSteps) {
        Point point = guess;
        boolean confirming = false;
        Budget.spend((long) USUAL_STEPS * line.structure().cost());
        for (int i = 0; i < maxSteps; i++) {
            Sample sample = line.sample(point);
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
            boolean converged = share < CUBIC_RANGE && size * share * share <= TOLERANCE * point.scale();
            // Two neighbours on opposite sides hide each other from that estimate, so a sizeable step is confirmed.
            if (converged && (confirming || size <= UNCONFIRMED_STEP * point.scale())) {
                return new Root(line, point, separation, sample);
            }
            confirming = converged;
        }
        return null;
    }

    /**
     * Returns the two zeros on either side of the stationary point nearest to a guess, or none. Iteration alone cannot
     * separate two zeros that nearly coincide, as they do at the edge of a spectral gap.
     */
    static List<Root> pairNear(Line line, Point guess) {
        Point centre = guess;
        Budget.spend((long) USUAL_STEPS * line.structure().cost());
        for (int i = 0; i < MAX_CENTRE_STEPS; i++) {
            Sample sample = line.sample(centre);
            Cx step = sample.slope().over(sample.curvature()).times(-1);
            double reach = reach(line, sample);
            if (!Double.isFinite(step.norm())) {
                break;
            }
            centre = centre.moved(step);
            if (step.abs() <= 1e-12 * reach) {
                return pairAbout(line, centre, sample);
            }
        }
        return List.of();
    }

    /** Takes a stationary point, and a sample that is as good as on it. */
    private static List<Root> pairAbout(Line line, Point centre, Sample sample) {
        Cx half = sample.value().over(sample.curvature()).times(-2).sqrt();
        Point first = centre.moved(half);
        Point second = centre.moved(half.times(-1));
        double gap = 2 * half.abs();
        boolean coincident = gap < COINCIDENT * reach(line, sample);
        if (!coincident || !isQuadraticBetween(sample, line.sample(first))) {
            Root one = near(line, first, 20);
            Root other = near(line, second, 20);
            if (one != null && other != null && !one.isSameAs(other)) {
                return List.of(one, other);
            }
        }
        return coincident
                ? List.of(new Root(line, first, gap, sample), new Root(line, second, gap, sample))
                : List.of();
    }

    /** The reach knows only the layers' phases. A third zero can be far nearer than that, and changes the curvature. */
    private static boolean isQuadraticBetween(Sample from, Sample to) {
        double rescale = Math.exp(to.logScale() - from.logScale());
        return to.curvature()
                        .times(rescale)
                        .over(from.curvature())
                        .minus(Cx.ONE)
                        .abs()
                < COINCIDENT;
    }

    /** Tells whether a pole is real, or has only been nudged off the real axis by the slab's loss. */
    public static boolean isRealWithoutLoss(Line line, Point pole) {
        if (line.isLossless()) {
            return pole.u().re() == 0;
        }
        Root twin = near(line.withoutLoss(), pole, 12);
        return twin != null
                && twin.point.u().re() == 0
                && pole.stepTo(twin.point).abs() < 0.5 * twin.separation;
    }

    public Point point() {
        return point;
    }

    /** Returns about how far the next zero is, in kz0. */
    double separation() {
        return separation;
    }

    /** Returns the distance in kz0 over which the function is close to a quadratic. */
    double reach() {
        return reach(line, nearby);
    }

    /**
     * Tells whether the function's slope at a zero is much the same as at this one. That slope is the product of the
     * distances to all other zeros, so it changes if one of them has come near or passed by in between.
     */
    boolean hasSameNeighboursAs(Root other) {
        return nearby.slopeRatioTo(other.nearby).minus(Cx.ONE).norm() <= MAX_SLOPE_CHANGE * MAX_SLOPE_CHANGE;
    }

    private static double reach(Line line, Sample sample) {
        return Math.min(sample.point().u().abs(), line.phaseReach(sample));
    }

    public boolean isSameAs(Root other) {
        return point.stepTo(other.point).abs() <= SAME_ZERO * Math.min(separation, other.separation);
    }

    /** Returns |kρ²|. */
    public double radius() {
        return point.w().abs();
    }
}

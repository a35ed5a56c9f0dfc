package dbrr.solver.internal.roots;

import dbrr.solver.SolverException;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.work.Budget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pole with Re kz0 &gt; 0 that is nearest to kρ = 0, within |kρ| &lt; 1, and proves by a count that none is
 * nearer. The search works outward from the origin, since the unit disc may hold millions of poles.
 */
public final class DominantSearch {
    /** The unit circle passes through the branch point, where an air slab has a zero. */
    private static final double UNIT_DISC = 1 - 1e-12;

    /** Poles whose radii differ by less than this share count as equally near. */
    private static final double TIE = 1e-10;

    /** Each circle that cannot be counted may take a million samples, so the search gives up after this many. */
    private static final int MAX_UNCOUNTED = 4;

    /** Enough halvings to narrow the whole range of radii to a tie, with a try at the edge between each two. */
    private static final int MAX_CIRCLES = 200;

    /** The first circle is this much wider than a guess: clear of that pole, and usually inside the next. */
    private static final double AROUND_GUESS = 1.5;

    /** The factor by which the circle shrinks until one holds no pole. */
    private static final double SHRINK = 16;

    /** A usual search takes a ten-thousandth of this. */
    private static final double BUDGET_SECONDS = 1;

    private DominantSearch() {}

    /**
     * Returns the dominant pole, or null if there is none.
     *
     * @throws SolverException if a pole exists but could not be isolated
     */
    public static @Nullable Root find(Line line) {
        return Budget.ofSeconds(BUDGET_SECONDS)
                .attempt(() -> Optional.ofNullable(search(line)))
                .orElseThrow(() -> new SolverException(
                        "The dominant " + line.polarisation() + " pole is withheld: " + Budget.REASON + "."))
                .orElse(null);
    }

    private static @Nullable Root search(Line line) {
        Root guess = nearerThan(UNIT_DISC, line, Point.BROADSIDE);
        if (guess != null) {
            ZeroCounter around =
                    ZeroCounter.insideLightLine(line, Math.min(AROUND_GUESS * guess.radius(), UNIT_DISC), 1);
            if (around != null && around.zeros() == 1) {
                return guess;
            }
        }
        return bisect(line, guess);
    }

    /**
     * Narrows a ring whose inner circle holds no pole and whose outer one holds some. Each circle passes nearer to the
     * dominant pole, until iteration from its closest approach finds it.
     */
    private static @Nullable Root bisect(Line line, @Nullable Root guess) {
        Root best = guess;
        double edge = best == null ? UNIT_DISC : best.radius() * (1 - TIE);
        double inner = 0;
        double outer = edge;
        boolean edgeUntested = true;
        boolean atEdge = false;
        int uncounted = 0;
        for (int i = 0; i < MAX_CIRCLES; i++) {
            // Never twice running at the edge: that could creep down a dense row of poles one at a time.
            atEdge = edgeUntested && !atEdge;
            double radius = atEdge ? edge : inner == 0 ? outer / SHRINK : Math.sqrt(inner * outer);
            ZeroCounter circle = circleNear(line, radius);
            if (circle == null) {
                // It crosses poles too dense to count, so the dominant one is further in.
                if (++uncounted > MAX_UNCOUNTED) {
                    break;
                }
                outer = inner == 0 ? Math.min(radius / SHRINK, SHRINK * line.radiusPastCutOff(8)) : radius;
                edgeUntested = false;
                continue;
            }
            if (circle.zeros() > 0) {
                outer = radius;
                edgeUntested = false;
            } else if (radius >= edge) {
                return best;
            } else {
                inner = radius;
            }
            Root nearer = nearerThan(edge, line, circle.closestApproach());
            if (nearer != null) {
                best = nearer;
                edge = nearer.radius() * (1 - TIE);
                edgeUntested = edge <= outer;
                outer = Math.min(outer, edge);
            }
            if (outer - inner < 1e-3 * TIE * outer && !edgeUntested) {
                break;
            }
        }
        throw new SolverException("The dominant " + line.polarisation()
                + " pole could not be isolated: its neighbours are closer than double precision can tell apart.");
    }

    private static @Nullable ZeroCounter circleNear(Line line, double radius) {
        for (int attempt = 0; attempt < 3; attempt++) {
            ZeroCounter circle = ZeroCounter.insideLightLine(line, radius * (1 - 0.1 * TIE * attempt), 1);
            if (circle != null) {
                return circle;
            }
        }
        return null;
    }

    private static @Nullable Root nearerThan(double radius, Line line, Point start) {
        Root root = Root.near(line, start, 24);
        return root != null && root.point().u().re() > 0 && root.radius() < radius ? root : null;
    }
}

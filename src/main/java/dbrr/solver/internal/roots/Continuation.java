package dbrr.solver.internal.roots;

import dbrr.solver.Polarisation;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Structure;
import dbrr.solver.work.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows one pole as the frequency moves one way, in steps of its own choosing. Each step predicts the pole and then
 * corrects it by iteration (Allgower and Georg, Numerical Continuation Methods).
 *
 * <p>A step is accepted only if the pole has moved a small part of the way to its nearest neighbour (beyond what they
 * all move together), has arrived where it was predicted to, and has not been passed by another pole. So the spacing
 * of the caller's points has no say in which pole is followed.
 */
public final class Continuation {
    /** Shares of the way to the nearest other pole: how far a pole may move, and how far from its prediction. */
    private static final double MAX_MOVE = 0.3;

    private static final double MAX_SURPRISE = 0.05;

    /** Steps as shares of the frequency: one that is mostly rounding, and the shortest that is worth halving. */
    private static final double ROUNDING_STEP = 1e-14;

    private static final double SHORTEST_STEP = 1e-12;

    /** From a good prediction the iteration converges in two or three steps. If it needs more, a shorter step is safer. */
    private static final int MAX_CORRECTIONS = 6;

    /** How near a pole and its mirror image are, as a share of their reach, when they count as meeting. */
    private static final double GAP_EDGE = 1e-2;

    /** The same with loss, which keeps the two apart unless it is next to nothing. */
    private static final double LOSSY_GAP_EDGE = 1e-5;

    private final Family family;
    private final Polarisation polarisation;
    private int trialsLeft;
    private boolean lost;

    private double hertz;
    private Line line;
    private Root root;
    private double step = Double.POSITIVE_INFINITY;

    // Divided differences of kz0 in frequency, and the last step, for a quadratic prediction.
    private Cx rate = Cx.ZERO;
    private Cx bend = Cx.ZERO;
    private double lastStep;

    /** Starts from a known pole. After {@code maxTrials} trial steps between the caller's points, the pole is lost. */
    public Continuation(Family family, double hertz, Line line, Root root, int maxTrials) {
        this.family = family;
        this.polarisation = line.polarisation();
        this.hertz = hertz;
        this.line = line;
        this.root = root;
        trialsLeft = maxTrials;
    }

    /** Returns the line at the frequency last reached. */
    public Line line() {
        return line;
    }

    /** Returns the pole at the next frequency, whose structure is given, or null once it can be followed no further. */
    public @Nullable Point advanceTo(double target, Structure atTarget) {
        while (!lost && hertz != target) {
            double remaining = Math.abs(target - hertz);
            double length = Math.min(step, family.safeStep(hertz));
            boolean arrives = length >= remaining;
            double next = arrives ? target : hertz + Math.copySign(length, target - hertz);
            Structure structure = arrives ? atTarget : family.at(next);
            if (structure != null && tryStep(next, structure.line(polarisation))) {
                step = arrives ? step : 1.5 * length;
            } else {
                step = 0.5 * Math.min(length, remaining);
            }
            if (hertz != target) {
                lost = --trialsLeft < 0 || step < Math.ulp(hertz);
                Budget.spend(line.structure().cost());
            }
        }
        return lost ? null : root.point();
    }

    private boolean tryStep(double next, Line nextLine) {
        if (!line.isInStepWith(nextLine)) {
            return false;
        }
        double length = next - hertz;
        Cx predicted = rate.plus(bend.times(length + lastStep)).times(length);
        Point carried = nextLine.carriedFrom(line, root.point());
        Root found = Root.near(nextLine, carried.moved(predicted), MAX_CORRECTIONS);
        if (found != null) {
            Cx moved = carried.stepTo(found.point());
            double room = Math.min(root.separation(), found.separation());
            if (moved.abs() <= MAX_MOVE * room
                    && moved.minus(predicted).abs() <= MAX_SURPRISE * room
                    && root.hasSameNeighboursAs(found)) {
                // A step at the rounding level says nothing about the slope.
                if (Math.abs(length) > ROUNDING_STEP * hertz) {
                    Cx nextRate = moved.times(1 / length);
                    bend = nextRate.minus(rate).times(lastStep == 0 ? 0 : 1 / (length + lastStep));
                    rate = nextRate;
                    lastStep = length;
                }
                return arrive(next, nextLine, found);
            }
        }
        Root across = acrossGapEdge(nextLine, Math.abs(length) < SHORTEST_STEP * hertz);
        if (across == null) {
            return false;
        }
        rate = Cx.ZERO;
        bend = Cx.ZERO;
        lastStep = 0;
        return arrive(next, nextLine, across);
    }

    private boolean arrive(double next, Line nextLine, Root found) {
        hertz = next;
        line = nextLine;
        root = found;
        return true;
    }

    /**
     * At the edge of a spectral gap a lossless slab's pole meets its mirror image on the imaginary kz0 axis, and the
     * two leave along that axis. No step is short enough to tell them apart, so this chooses: the one that heads for
     * the proper sheet and becomes the surface wave, or on the way back the one that is not the mirror image.
     *
     * @param cornered whether steps can get no shorter, as when the whole gap is narrower than the frequency's rounding
     */
    private @Nullable Root acrossGapEdge(Line nextLine, boolean cornered) {

        double near = (nextLine.isLossless() ? GAP_EDGE : LOSSY_GAP_EDGE) * root.reach();
        if (!cornered && (root.separation() > near || Math.abs(root.point().u().re()) > near)) {
            return null;
        }
        List<Root> before = Root.pairNear(line, root.point());
        List<Root> after = Root.pairNear(nextLine, root.point());
        if (before.isEmpty() || after.isEmpty()) {
            return null;
        }
        if (before.stream()
                .noneMatch(other -> distanceTo(other) <= 0.1 * root.separation() + Root.COINCIDENT * root.reach())) {
            return null;
        }
        boolean wasFirst = distanceTo(before.get(0)) <= distanceTo(before.get(1));
        Cx was = before.get(1).point().stepTo(before.get(0).point()).times(wasFirst ? 1 : -1);
        Cx now = after.get(1).point().stepTo(after.get(0).point());
        boolean wasReal = Math.abs(was.im()) > Math.abs(was.re());
        boolean isReal = Math.abs(now.im()) > Math.abs(now.re());
        boolean first;
        if (wasReal == isReal && root.separation() > Root.COINCIDENT * root.reach()) {
            first = was.re() * now.re() + was.im() * now.im() > 0;
        } else {
            first = isReal ? now.im() < 0 : now.re() > 0;
        }
        Root chosen = after.get(first ? 0 : 1);
        return distanceTo(chosen) <= (cornered ? 10 * root.separation() : 0.1 * root.reach()) ? chosen : null;
    }

    private double distanceTo(Root other) {
        return root.point().stepTo(other.point()).abs();
    }
}

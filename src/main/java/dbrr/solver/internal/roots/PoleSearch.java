package dbrr.solver.internal.roots;

import dbrr.solver.SolverException;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.work.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Finds every zero of one dispersion function with |kρ| &lt; R, on both sheets.
 *
 * <p>The rim of the disc gives the number to find. Boxes in the kz0 plane, where there is no branch cut, are then
 * counted and split until iteration has found as many zeros in each as it holds. Every box that touches the disc is
 * searched, so the two tallies are independent.
 */
public final class PoleSearch {
    /** Off-centre, so that no edge falls on an axis, where the real poles of a lossless slab lie. */
    private static final double[] SPLITS = {0.4871, 0.5377, 0.4409, 0.5813};

    /** How much the rim may grow to get clear of a pole or the branch point. */
    private static final double[] RIM_MARGINS = {1e-9, 1e-7, 1e-5, 1e-3};

    /** Boxes that may be opened, for the search and for each pole. Past that it has failed. */
    private static final int BASE_BOXES = 200_000;

    private static final int BOXES_PER_POLE = 200;

    private final Line line;
    private final double radius;
    private final double rim;
    private final long count;

    private PoleSearch(Line line, double radius, double rim, long count) {
        this.line = line;
        this.radius = radius;
        this.rim = rim;
        this.count = count;
    }

    /** Counts the zeros with |kρ²| &lt; radius, ready to find them. */
    public static PoleSearch counting(Line line, double radius) {
        for (double margin : RIM_MARGINS) {
            double rim = radius * (1 + margin);
            ZeroCounter first =
                    rim < 1 ? ZeroCounter.insideLightLine(line, rim, 1) : ZeroCounter.outsideLightLine(line, rim);
            ZeroCounter second = rim < 1 ? ZeroCounter.insideLightLine(line, rim, -1) : first;
            if (first != null && second != null) {
                return new PoleSearch(line, radius, rim, first.zeros() + (rim < 1 ? second.zeros() : 0));
            }
        }
        throw new SolverException("The pole search failed: the " + line.polarisation()
                + " poles could not be counted on the rim of the disc. Try another radius.");
    }

    public long count() {
        return count;
    }

    /**
     * Returns the zeros, a double one twice.
     *
     * @throws SolverException unless as many were found as were counted
     */
    public List<Root> find() {
        Queue<Cell> open = new PriorityQueue<>(Comparator.comparingDouble(cell -> cell.box.leastRadius()));
        if (rim < 0.5) {
            double reach = Point.versineAt(rim);
            open.add(enclosing(0, reach, 1));
            open.add(enclosing(0, reach, -1));
        } else {
            open.add(enclosing(1, Math.sqrt(1 + rim), 1));
        }
        List<Root> found = new ArrayList<>();
        for (int boxesLeft = BASE_BOXES + BOXES_PER_POLE * (int) count; boxesLeft > 0; boxesLeft--) {
            Cell cell = open.poll();
            if (cell == null || cell.box.leastRadius() > rim) {
                break;
            }
            Budget.spend(1);
            List<Root> roots = cell.zeros <= 2 ? rootsIn(cell) : List.of();
            if (roots.size() == cell.zeros) {
                roots.stream().filter(root -> root.radius() < rim).forEach(found::add);
            } else {
                open.addAll(split(cell));
            }
        }
        if (found.size() != count) {
            throw failure(found.size());
        }
        found.removeIf(root -> root.radius() >= radius);
        return found;
    }

    private List<Root> rootsIn(Cell cell) {
        List<Root> roots = List.of();
        if (cell.zeros == 2) {
            roots = Root.pairNear(line, cell.box.centre());
        } else if (cell.zeros == 1) {
            Root root = Root.near(line, cell.box.centre(), 12);
            roots = root == null ? roots : List.of(root);
        }
        return roots.stream().filter(root -> cell.box.holds(root.point())).toList();
    }

    private Cell enclosing(double centre, double reach, int side) {
        for (double split : SPLITS) {
            double low = reach * (1 + split / 10);
            double high = reach * (1 + split / 5);
            Cell cell = counted(new Box(centre - low, centre + high, -high, low, side));
            if (cell != null) {
                return cell;
            }
        }
        throw failure(0);
    }

    /** Returns the halves that hold zeros, or nothing if the cell cannot be split, which the final tally reveals. */
    private List<Cell> split(Cell cell) {
        for (double share : SPLITS) {
            List<Box> halves = cell.box.split(share);
            Cell first = counted(halves.get(0));
            if (first != null && first.zeros <= cell.zeros) {
                Cell second = new Cell(halves.get(1), cell.zeros - first.zeros);
                return first.zeros == 0 ? List.of(second) : second.zeros == 0 ? List.of(first) : List.of(first, second);
            }
        }
        return List.of();
    }

    private @Nullable Cell counted(Box box) {
        ZeroCounter counter = ZeroCounter.walk(line, box::onEdge, 4);
        return counter == null ? null : new Cell(box, counter.zeros());
    }

    private SolverException failure(int found) {
        return new SolverException("The pole search failed: the argument principle counts " + count + " "
                + line.polarisation() + " poles in the disc, but " + found + " could be isolated.");
    }

    private record Cell(Box box, long zeros) {}

    /** A rectangle of v = 1 − side·kz0, which keeps its precision in the smallest disc. */
    private record Box(double left, double right, double bottom, double top, int side) {
        Point centre() {
            return Point.ofVersine(new Cx(0.5 * (left + right), 0.5 * (bottom + top)), side);
        }

        Point onEdge(double position) {
            int edge = (int) (4 * position);
            double along = 4 * position - edge;
            Cx v = switch (edge) {
                case 0 -> new Cx(left + along * (right - left), bottom);
                case 1 -> new Cx(right, bottom + along * (top - bottom));
                case 2 -> new Cx(right - along * (right - left), top);
                default -> new Cx(left, top - along * (top - bottom));
            };
            return Point.ofVersine(v, side);
        }

        boolean holds(Point point) {
            Cx v = point.versine(side);
            return v.re() >= left && v.re() < right && v.im() >= bottom && v.im() < top;
        }

        List<Box> split(double share) {
            if (right - left >= top - bottom) {
                double cut = left + share * (right - left);
                return List.of(new Box(left, cut, bottom, top, side), new Box(cut, right, bottom, top, side));
            }
            double cut = bottom + share * (top - bottom);
            return List.of(new Box(left, right, bottom, cut, side), new Box(left, right, cut, top, side));
        }

        /** Returns a lower bound on |kρ²| = |v|·|2 − v|. */
        double leastRadius() {
            return distanceFrom(0) * distanceFrom(2);
        }

        private double distanceFrom(double real) {
            return new Cx(Math.max(0, Math.max(left - real, real - right)), Math.max(0, Math.max(bottom, -top))).abs();
        }
    }
}

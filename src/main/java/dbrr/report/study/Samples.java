package dbrr.report.study;

import dbrr.solver.work.Budget;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The points of one or more curves, of which some may not be solved yet. They are solved coarse first and on all cores,
 * in steps, so that a plot can show them as they come. It is immutable, and each step returns a new value.
 */
public final class Samples {
    /** A draft must follow a drag, together with everything else that is on screen. */
    private static final double DRAFT_SECONDS = 0.01;

    /** One in this many points is enough to show the shape of a curve. */
    private static final int DRAFT_STRIDE = 8;

    /** A step begins no new point after this much work, so the plot fills in several times a second. */
    private static final double STEP_SECONDS = 0.1;

    private final int perCurve;
    private final IntFunction<SolvedPoint> solver;
    private final Map<Integer, SolvedPoint> solved;
    private final int size;

    /** @param solver takes the index of a point, counted through one curve after another, on any thread */
    Samples(int curves, int perCurve, IntFunction<SolvedPoint> solver) {
        this(curves * perCurve, perCurve, solver, Map.of());
    }

    private Samples(int size, int perCurve, IntFunction<SolvedPoint> solver, Map<Integer, SolvedPoint> solved) {
        this.size = size;
        this.perCurve = perCurve;
        this.solver = solver;
        this.solved = solved;
    }

    public int size() {
        return size;
    }

    public int solvedCount() {
        return solved.size();
    }

    public boolean isComplete() {
        return solved.size() == size;
    }

    /** Returns a point, if it has been solved. */
    public Optional<SolvedPoint> get(int index) {
        return Optional.ofNullable(solved.get(index));
    }

    /** Adds as many of the coarsest points as a small, fixed amount of work allows, on this thread alone. */
    public Samples draft() {
        Map<Integer, SolvedPoint> more = new HashMap<>(solved);
        Budget.ofSeconds(DRAFT_SECONDS).attempt(() -> {
            unsolved().filter(i -> stride(i) >= DRAFT_STRIDE).forEachOrdered(i -> more.put(i, solver.apply(i)));
            return more;
        });
        return new Samples(size, perCurve, solver, more);
    }

    /** Adds the next points: at least one, unless it is complete. Interrupting the thread cancels it. */
    public Samples step() {
        Map<Integer, SolvedPoint> more = new ConcurrentHashMap<>(solved);
        Queue<Integer> waiting = unsolved().collect(Collectors.toCollection(ConcurrentLinkedQueue::new));
        // Each point has a limit of its own. This budget only counts, and passes a cancellation on to every core.
        Budget work = Budget.ofSeconds(Double.POSITIVE_INFINITY);
        work.attemptInParallel(0, Runtime.getRuntime().availableProcessors(), core -> {
            while (work.seconds() < STEP_SECONDS) {
                Integer index = waiting.poll();
                if (index == null) {
                    return;
                }
                Budget.spend(0);
                more.put(index, solver.apply(index));
            }
        });
        return new Samples(size, perCurve, solver, more);
    }

    /** Solves every point, and tells after each step how many are done. */
    public Samples completed(IntConsumer progress) {
        Samples samples = this;
        while (!samples.isComplete()) {
            samples = samples.step();
            progress.accept(samples.solvedCount());
        }
        return samples;
    }

    private Stream<Integer> unsolved() {
        return IntStream.range(0, size)
                .boxed()
                .filter(index -> !solved.containsKey(index))
                .sorted(Comparator.comparingInt(this::stride).reversed());
    }

    /** Returns the spacing of the coarsest grid that holds a point. The ends of a curve are on every grid. */
    private int stride(int index) {
        int place = index % perCurve;
        return place == 0 || place == perCurve - 1 ? Integer.MAX_VALUE : Integer.lowestOneBit(place);
    }
}

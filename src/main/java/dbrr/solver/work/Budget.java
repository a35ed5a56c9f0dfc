package dbrr.solver.work;

import dbrr.solver.input.InvalidInputException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the work of a computation. Work is counted in steps and never timed, so a design gives the same figures on
 * every machine and under any load. One step is about one evaluation of a slab's dispersion function.
 *
 * <p>The numerical methods {@linkplain #spend report their steps} to the budgets that are open on their thread. Budgets
 * nest: a step counts against all of them, and the outermost one that runs out ends its {@link #attempt}.
 */
public final class Budget {
    /** Why a figure is missing when its budget ran out, to follow a colon. Its wording may change. */
    public static final String REASON = "it takes too much work to compute";

    /** The steps that one core of the machine in the manual's page on performance takes in a second. */
    private static final double STEPS_PER_SECOND = 2e6;

    private static final ThreadLocal<@Nullable Scope> OPEN = new ThreadLocal<>();

    /** An attempt that is under way. Interrupting the thread that began it cancels its helpers too. */
    private record Scope(Budget budget, @Nullable Scope outer, Thread owner) {}

    /** Unwinds a computation as a cancellation does, so that nothing on the way takes it for a figure's own failure. */
    private static final class Exhausted extends CancellationException {
        private static final long serialVersionUID = 1L;
        private final transient Budget budget;

        private Exhausted(Budget budget) {
            this.budget = budget;
        }
    }

    private final long limit;
    private final AtomicLong spent = new AtomicLong();

    private Budget(long limit) {
        this.limit = limit;
    }

    /**
     * Returns a new budget with as many steps as an ordinary processor takes in about this many seconds.
     *
     * @param seconds from 0 up; an infinite budget only counts the work
     */
    public static Budget ofSeconds(double seconds) {
        if (!(seconds >= 0)) {
            throw new InvalidInputException("The budget is " + seconds + " s; it must be 0 or more.");
        }
        return new Budget((long) (seconds * STEPS_PER_SECOND));
    }

    /**
     * Does the work on this thread, and returns its result, or nothing if what is left of the budget is too little.
     *
     * @param work must not return null
     */
    public <T> Optional<T> attempt(Supplier<T> work) {
        Scope outer = OPEN.get();
        OPEN.set(new Scope(this, outer, outer == null ? Thread.currentThread() : outer.owner()));
        try {
            return Optional.of(work.get());
        } catch (Exhausted exhausted) {
            if (exhausted.budget != this) {
                throw exhausted;
            }
            return Optional.empty();
        } finally {
            OPEN.set(outer);
        }
    }

    /**
     * Attempts one of several figures that share this budget. It may use half of what is left, so that one slow figure
     * does not starve the later ones.
     */
    public <T> Optional<T> attemptWithHalf(Supplier<T> work) {
        Budget half = new Budget((limit - steps()) / 2);
        return attempt(() -> half.attempt(work)).flatMap(result -> result);
    }

    /**
     * Runs a task for each index on all cores, and tells whether the budget lasted for them all. No task is still
     * running when it returns.
     *
     * @param to the index after the last
     */
    public boolean attemptInParallel(int from, int to, IntConsumer task) {
        return attempt(() -> {
                    Scope callers = OPEN.get();
                    IntStream.range(from, to).parallel().forEach(index -> help(callers, () -> task.accept(index)));
                    spend(0);
                    return true;
                })
                .isPresent();
    }

    private static void help(@Nullable Scope callers, Runnable task) {
        Scope own = OPEN.get();
        OPEN.set(callers);
        try {
            task.run();
        } catch (Exhausted exhausted) {
            // The caller finds that out for itself once every task has ended.
        } finally {
            OPEN.set(own);
        }
    }

    /** Returns the work that has been counted, in the seconds of {@link #ofSeconds}. */
    public double seconds() {
        return steps() / STEPS_PER_SECOND;
    }

    /** Returns the steps that have been counted against this budget. */
    long steps() {
        return spent.get();
    }

    /**
     * Counts steps against the open budgets, and ends the computation if one has run out. With 0 steps it only checks.
     *
     * @throws CancellationException if the thread has been interrupted
     */
    public static void spend(long steps) {
        Scope innermost = OPEN.get();
        if ((innermost == null ? Thread.currentThread() : innermost.owner()).isInterrupted()) {
            throw new CancellationException("The computation was cancelled.");
        }
        Budget exhausted = null;
        for (Scope scope = innermost; scope != null; scope = scope.outer()) {
            if (scope.budget().spent.addAndGet(steps) > scope.budget().limit) {
                exhausted = scope.budget();
            }
        }
        if (exhausted != null) {
            throw new Exhausted(exhausted);
        }
    }
}

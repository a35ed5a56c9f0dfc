package dbrr.ui.results;

import dbrr.report.BestSolution;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The solution of one design, which all slots share. They get a draft of it first. If that says that it {@linkplain
 * Solution#isDraft is only a draft}, every slot that read it is solved again at rest from the complete one. For a disc of
 * wires, the full solution then takes the place of the estimate in the same way.
 */
final class SharedSolution {
    private final Design design;
    private final Object bestLock = new Object();
    private volatile @Nullable Solution complete;
    private volatile @Nullable Solution best;

    SharedSolution(Design design) {
        this.design = design;
    }

    Design design() {
        return design;
    }

    /** Returns the best solution that can be had at once. */
    Solution draft() {
        Solution known = complete;
        if (known == null) {
            known = Solution.draft(design);
            if (!known.isDraft()) {
                complete = known;
            }
        }
        return known;
    }

    /** Returns what a slot is given at once: the {@link BestSolution} if it reads that and it takes no more work. */
    Solution draftFor(Subject subject, Solution draft) {
        if (!subject.readsFullWave()) {
            return draft;
        }
        Solution known = best;
        return known != null ? known : BestSolution.isFull(design) ? draft : BestSolution.from(draft);
    }

    /** Returns what a slot is given at rest. Only one that reads the full solution of a disc of wires waits for it. */
    Supplier<Solution> atRestFor(Subject subject) {
        if (!subject.readsFullWave()) {
            return this::complete;
        }
        // This is solved now, so that it does not count against the budget of the first plot to ask.
        Optional<Solution> solved = BestSolution.isFull(design) ? Optional.of(best()) : Optional.empty();
        return () -> solved.orElseGet(this::best);
    }

    private Solution best() {
        synchronized (bestLock) {
            Solution known = best;
            if (known == null) {
                known = BestSolution.from(complete());
                best = known;
            }
            return known;
        }
    }

    /** The first thread to ask solves it, and the others wait. If that thread is cancelled, the next takes over. */
    private synchronized Solution complete() {
        Solution known = complete;
        if (known == null) {
            known = Solution.of(design);
            complete = known;
        }
        return known;
    }
}

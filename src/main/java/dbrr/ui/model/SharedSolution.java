package dbrr.ui.model;

import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The solution of one design, which all slots share. They get a draft of it first. If that says that it {@linkplain
 * Solution#isDraft is only a draft}, every slot that read it is solved again at rest from the full solution.
 */
final class SharedSolution {
    private final Design design;
    private volatile @Nullable Solution full;

    SharedSolution(Design design) {
        this.design = design;
    }

    Design design() {
        return design;
    }

    /** Returns the best solution that can be had at once. */
    Solution draft() {
        Solution known = full;
        if (known == null) {
            known = Solution.draft(design);
            if (!known.isDraft()) {
                full = known;
            }
        }
        return known;
    }

    /** The first thread to ask solves it, and the others wait. If that thread is cancelled, the next takes over. */
    synchronized Solution full() {
        Solution known = full;
        if (known == null) {
            known = Solution.of(design);
            full = known;
        }
        return known;
    }
}

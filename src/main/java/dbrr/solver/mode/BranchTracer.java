package dbrr.solver.mode;

import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.model.Anchor;
import dbrr.solver.internal.roots.Continuation;
import dbrr.solver.internal.roots.DominantSearch;
import dbrr.solver.internal.roots.PoleSearch;
import dbrr.solver.internal.roots.Root;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Structure;
import java.util.Comparator;
import java.util.List;

/** Follows poles from an anchor to a monotonic list of frequencies. */
final class BranchTracer {
    private static final int MAX_OTHER_BRANCHES = 3;

    private final Anchor anchor;
    private final double[] frequencies;
    private final int maxSteps;

    /**
     * @param frequencies NaN where a point has no frequency
     * @param maxSteps how many steps a pole may take between points before it counts as lost
     */
    BranchTracer(Anchor anchor, double[] frequencies, int maxSteps) {
        this.anchor = anchor;
        this.frequencies = frequencies;
        this.maxSteps = maxSteps;
    }

    Branch dominant(Polarisation polarisation) {
        Line line = anchor.structure().line(polarisation);
        Root root;
        try {
            root = DominantSearch.find(line);
        } catch (SolverException unresolved) {
            return Branch.unresolved(polarisation, frequencies.length);
        }
        return root == null ? new Branch(polarisation, frequencies.length) : follow(line, root);
    }

    /** Returns the few poles next nearest to the origin, leaving out mirror images. */
    List<Branch> others(Polarisation polarisation) {
        double radius = Poles.framingRadius(anchor.structure());
        Line line = anchor.structure().line(polarisation);
        Root dominant = DominantSearch.find(line);
        return PoleSearch.counting(line, radius * radius).find().stream()
                .filter(root -> new Pole(line, root.point()).kind() != PoleKind.MIRROR_IMAGE)
                .filter(root -> dominant == null || !root.isSameAs(dominant))
                .sorted(Comparator.comparingDouble(Root::radius))
                .limit(MAX_OTHER_BRANCHES)
                .map(root -> follow(line, root))
                .toList();
    }

    private Branch follow(Line line, Root root) {
        Branch branch = new Branch(line.polarisation(), frequencies.length);
        boolean ascending = isAscending();
        follow(anchor.follow(line, root, maxSteps), true, ascending, branch);
        follow(anchor.follow(line, root, maxSteps), false, !ascending, branch);
        return branch;
    }

    private void follow(Continuation continuation, boolean upward, boolean forward, Branch branch) {
        int size = frequencies.length;
        for (int visited = 0; visited < size; visited++) {
            int index = forward ? visited : size - 1 - visited;
            double hertz = frequencies[index];
            Structure structure = (upward ? hertz >= anchor.hertz() : hertz < anchor.hertz())
                    ? anchor.family().at(hertz)
                    : null;
            if (structure != null) {
                Limits.stopIfInterrupted(Thread.currentThread());
                Point pole = continuation.advanceTo(hertz, structure);
                if (pole == null) {
                    branch.markUnresolved();
                    return;
                }
                branch.set(index, new Pole(continuation.line(), pole));
            }
        }
    }

    private boolean isAscending() {
        int first = 0;
        int last = frequencies.length - 1;
        while (first < last && Double.isNaN(frequencies[first])) {
            first++;
        }
        while (first < last && Double.isNaN(frequencies[last])) {
            last--;
        }
        return frequencies[first] <= frequencies[last];
    }
}

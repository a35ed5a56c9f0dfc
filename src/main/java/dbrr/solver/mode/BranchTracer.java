package dbrr.solver.mode;

import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.roots.Continuation;
import dbrr.solver.internal.roots.DominantSearch;
import dbrr.solver.internal.roots.PoleSearch;
import dbrr.solver.internal.roots.Root;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Structure;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Follows poles from the frequency at which they are identified, the anchor, to a monotonic list of frequencies. */
final class BranchTracer {
    private static final int MAX_OTHER_BRANCHES = 3;

    private final Family family;
    private final double anchorHz;
    private final Structure anchor;
    private final double[] frequencies;
    private final int budget;

    /**
     * Anchors at the design frequency if there is no slab at the one given.
     *
     * @param frequencies NaN where a point has no frequency
     * @param budget how many steps a pole may take between points before it counts as lost
     */
    BranchTracer(Family family, double anchorHz, double[] frequencies, int budget) {
        Structure structure = family.at(anchorHz);
        this.family = family;
        this.anchorHz = structure == null ? family.designHz() : anchorHz;
        this.anchor = structure == null ? family.atDesign() : structure;
        this.frequencies = frequencies;
        this.budget = budget;
    }

    Branch dominant(Polarisation polarisation) {
        Line line = anchor.line(polarisation);
        Root root;
        try {
            root = DominantSearch.find(line);
        } catch (SolverException unresolved) {
            return Branch.unresolved(polarisation, frequencies.length);
        }
        return root == null ? new Branch(polarisation, frequencies.length) : follow(line, root);
    }

    /** Returns the pole that is dominant at the anchor, followed to the design frequency, if there is such a pole. */
    Optional<Pole> dominantAtDesign(Polarisation polarisation) {
        Line line = anchor.line(polarisation);
        Root root = DominantSearch.find(line);
        if (root == null) {
            return Optional.empty();
        }
        Continuation continuation = new Continuation(family, anchorHz, line, root, budget);
        Point pole = continuation.advanceTo(family.designHz(), family.atDesign());
        if (pole == null) {
            throw new SolverException(
                    "The " + polarisation + " pole could not be followed from the resonance to the design.");
        }
        return Optional.of(new Pole(continuation.line(), pole));
    }

    /** Returns the few poles next nearest to the origin, leaving out mirror images. */
    List<Branch> others(Polarisation polarisation) {
        double radius = Poles.framingRadius(anchor);
        Line line = anchor.line(polarisation);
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
        follow(new Continuation(family, anchorHz, line, root, budget), true, ascending, branch);
        follow(new Continuation(family, anchorHz, line, root, budget), false, !ascending, branch);
        return branch;
    }

    private void follow(Continuation continuation, boolean upward, boolean forward, Branch branch) {
        int size = frequencies.length;
        for (int visited = 0; visited < size; visited++) {
            int index = forward ? visited : size - 1 - visited;
            double hertz = frequencies[index];
            Structure structure = (upward ? hertz >= anchorHz : hertz < anchorHz) ? family.at(hertz) : null;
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

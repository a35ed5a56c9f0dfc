package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.Target;
import java.util.List;

/** One kind of design that a search may offer. */
interface Candidates {
    /**
     * Returns at least one design, or refuses with the reason.
     *
     * @param explains whether to say why variants of a stock are missing, which takes further searches
     */
    default SearchOutcome find(Target target, boolean explains) {
        Candidates all = new ThinnedToFit(this);
        FigureCache cache = new FigureCache();
        List<Design> designs = all.meeting(target, cache);
        if (designs.isEmpty()) {
            throw new InvalidInputException(new Shortfall(all, target, cache).explanation());
        }
        return SearchOutcome.solving(designs);
    }

    /** Returns a short list of designs that meet a target. */
    List<Design> meeting(Target target, FigureCache cache);

    /** Tells whether {@link #meeting} would find any, with less work. */
    boolean canMeet(Target target, FigureCache cache);

    /** Completes "The search found no … that has", as in "Drude slab with μr = 1". */
    String name();

    /** Completes "It tried …" with all that a search for this target covers, since it proves nothing of the rest. */
    String tried(Target target);
}

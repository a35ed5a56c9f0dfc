package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import java.util.List;

/** One kind of design that a search may offer. */
interface Candidates {
    /** Returns a short list of designs that meet a target. */
    List<Design> meeting(Target target, FigureCache cache);

    /** Tells whether {@link #meeting} would find any, with less work. */
    boolean canMeet(Target target, FigureCache cache);

    /** Completes "The search found no … that has", as in "Drude slab with μr = 1". */
    String name();

    /** Completes "It tried …" with all that a search for this target covers, since it proves nothing of the rest. */
    String tried(Target target);
}

package dbrr.solver.search;

import dbrr.solver.design.Solution;
import java.util.List;
import java.util.Map;

/** Lets the tests of other packages present chosen designs as the outcome of a search. */
public final class SearchOutcomes {
    private SearchOutcomes() {}

    public static SearchOutcome of(List<Solution> solutions) {
        return new SearchOutcome(solutions, List.of(), Map.of());
    }
}

package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The designs that a {@link TargetSearch} found, with notes on those that it left out. */
public final class SearchOutcome {
    private final List<Solution> solutions;
    private final List<String> notes;
    private final Map<Design, Double> tolerances;

    SearchOutcome(List<Solution> solutions, List<String> notes, Map<Design, Double> tolerances) {
        this.solutions = List.copyOf(solutions);
        this.notes = List.copyOf(notes);
        this.tolerances = Map.copyOf(tolerances);
    }

    /** Returns an outcome with no notes and no tolerances. */
    static SearchOutcome solving(List<Design> designs) {
        return new SearchOutcome(designs.stream().map(Solution::of).toList(), List.of(), Map.of());
    }

    /** Returns the designs, of which there is at least one. */
    public List<Solution> solutions() {
        return solutions;
    }

    /** Returns sentences on why a kind or a number of layers is missing. Their wording may change. */
    public List<String> notes() {
        return notes;
    }

    /**
     * Returns how far the length that tunes a design may be off either way, with the infinite antenna still meeting the
     * target and the frequency still in its half-power band. That length is the spacing of several layers of wires, and
     * otherwise the gap of air over the ground. Only a design that was rounded has this.
     */
    public OptionalDouble toleranceMetres(Design design) {
        Double metres = tolerances.get(design);
        return metres == null ? OptionalDouble.empty() : OptionalDouble.of(metres);
    }
}

package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.SolverException;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.FarField;
import dbrr.solver.work.Budget;
import java.util.Optional;

/**
 * The estimated far field of a design's disc.
 *
 * @param failure why a design with a diameter has no far field
 * @param isSkipped whether the disc was left out because it is too slow for a draft
 */
record DiscEstimate(Optional<FarField> farField, Optional<Warning> failure, boolean isSkipped) {
    /** A disc within this budget can follow a drag. An ordinary one is, up to several hundred wavelengths across. */
    private static final double DRAFT_SECONDS = 0.04;

    /** A change of frequency can take the diameter past its limits, and the design's other figures stand even so. */
    static DiscEstimate of(Design design) {
        try {
            return new DiscEstimate(
                    design.diameterMetres().isPresent() ? Optional.of(FarField.ofAntenna(design)) : Optional.empty(),
                    Optional.empty(),
                    false);
        } catch (SolverException | InvalidInputException unsolved) {
            Warning failure = new Warning(Warning.Kind.UNRESOLVED, String.valueOf(unsolved.getMessage()));
            return new DiscEstimate(Optional.empty(), Optional.of(failure), false);
        }
    }

    static DiscEstimate draft(Design design) {
        return Budget.ofSeconds(DRAFT_SECONDS)
                .attempt(() -> of(design))
                .orElse(new DiscEstimate(Optional.empty(), Optional.empty(), true));
    }
}

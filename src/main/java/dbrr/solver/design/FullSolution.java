package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.MatchedBand;
import dbrr.solver.work.Budget;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * What {@link Solution#inFull} adds to a solution.
 *
 * @param failure why there is no full solution, or why its matched band is withheld
 */
record FullSolution(Optional<FullWave> fullWave, Optional<MatchedBand> matchedBand, Optional<Warning> failure) {
    static final FullSolution NOT_ASKED = new FullSolution(Optional.empty(), Optional.empty(), Optional.empty());

    /** The matched band takes about a dozen full solutions, which this allows up to about a thousand unknowns. */
    private static final double MATCHED_BAND_SECONDS = 6;

    /** Past this size the search for the matched band would only use its budget up. */
    private static final int MATCHED_BAND_MAX_UNKNOWNS = 1500;

    static FullSolution of(Design design, DoubleConsumer progress) {
        Optional<String> obstacle = FullWave.obstacle(design);
        if (obstacle.isPresent()) {
            return failed(
                    Optional.empty(),
                    obstacle.get()
                            + (FullWave.appliesTo(design) ? " The estimate stands." : "")
                            + (FullWave.isFed(design) ? " These figures leave out the dipole's mismatch." : ""));
        }
        double share = FullWave.isFed(design) ? 0.5 : 1;
        FullWave solved = FullWave.of(design, done -> progress.accept(share * done));
        return Budget.ofSeconds(solved.unknowns() > MATCHED_BAND_MAX_UNKNOWNS ? 0 : MATCHED_BAND_SECONDS)
                .attempt(() -> MatchedBand.of(solved, done -> progress.accept(share + (1 - share) * done)))
                .map(band -> new FullSolution(Optional.of(solved), band, Optional.empty()))
                .orElseGet(() -> failed(Optional.of(solved), "The matched band is withheld: " + Budget.REASON + "."));
    }

    private static FullSolution failed(Optional<FullWave> solved, String why) {
        return new FullSolution(solved, Optional.empty(), Optional.of(new Warning(Warning.Kind.NO_FULL_SOLUTION, why)));
    }
}

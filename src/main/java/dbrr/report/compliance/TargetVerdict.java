package dbrr.report.compliance;

import dbrr.report.JobProgress;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWaveSweep;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.Requirement;
import dbrr.solver.work.Budget;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;

/**
 * Whether a design meets a target, and sentences that say so or name each miss. Every factory runs the solver, so none
 * is for the JavaFX thread.
 *
 * @param isUndecided whether nothing is known to be missed, but a figure that the target needs is unknown or withheld
 * @param leastDirectivityDbi in the target's band
 * @param leastRealisedGainDbi in that band; only the full solution of a design with a dipole has it
 * @param reservations why a design that meets the target by its figures may still disappoint; empty for any other
 */
public record TargetVerdict(
        List<Requirement> missed,
        boolean isUndecided,
        OptionalDouble leastDirectivityDbi,
        OptionalDouble leastRealisedGainDbi,
        List<String> reservations,
        String text) {
    /** One frequency of the largest disc counts as about 13 s, so a wide band of it would take minutes. */
    private static final double FULL_BUDGET_SECONDS = 30;

    private static final double COMMAND_BUDGET_SECONDS = 8;

    /** Past this size the five or more solutions across a band would only use that budget up. */
    private static final int COMMAND_MAX_UNKNOWNS = 2000;

    /** Judges by the estimate. */
    public static TargetVerdict of(Design design, Target target) {
        return new EstimateVerdict(design, target).judge();
    }

    /**
     * Judges by the full solution if the given solution has one, and else by the estimate. It serves the commands, which
     * must end soon, so it has a smaller budget than {@link #inFullWithinBudget}.
     */
    public static TargetVerdict of(Solution solution, Target target) {
        return solution.fullWave()
                .map(solved -> Budget.ofSeconds(solved.unknowns() > COMMAND_MAX_UNKNOWNS ? 0 : COMMAND_BUDGET_SECONDS))
                .map(budget -> inFullWithin(budget, solution.design(), target))
                .orElseGet(() -> of(solution.design(), target));
    }

    /** Tells whether a design can be solved in full across a target's band. It solves nothing. */
    public static boolean canJudgeInFull(Design design, Target target) {
        return FullWaveSweep.obstacle(design, target.lowHz(), target.highHz()).isEmpty();
    }

    /** Judges by the full solution if there is one across the target's band, and else by the estimate. */
    public static TargetVerdict inFull(Design design, Target target, DoubleConsumer progress) {
        return canJudgeInFull(design, target)
                ? FullWaveVerdict.of(design, target, FullWaveSweep.over(design, target, progress))
                : of(design, target);
    }

    /** Judges as {@link #inFull} does, unless that is too much work. Then it judges by the estimate, and says so. */
    public static TargetVerdict inFullWithinBudget(Design design, Target target) {
        return inFullWithin(Budget.ofSeconds(FULL_BUDGET_SECONDS), design, target);
    }

    static TargetVerdict inFullWithin(Budget budget, Design design, Target target) {
        return budget.attempt(() -> inFull(design, target, JobProgress.listener()))
                .orElseGet(() -> of(design, target)
                        .followedBy("The full solution's verdict is withheld: " + Budget.REASON + "."));
    }

    TargetVerdict followedBy(String sentence) {
        return new TargetVerdict(
                missed, isUndecided, leastDirectivityDbi, leastRealisedGainDbi, reservations, text + " " + sentence);
    }

    public boolean isMet() {
        return missed.isEmpty() && !isUndecided;
    }

    /** Tells whether there is no reservation. A design that meets its target with one is shown in amber. */
    public boolean isTrusted() {
        return reservations.isEmpty();
    }

    /** Returns the whole target, as in "20 dBi over 2 % at 10 GHz, up to 60 mm thick". */
    public static String describe(Target target) {
        List<String> sizes = new ArrayList<>();
        target.maxThicknessMetres().ifPresent(metres -> sizes.add(Typeset.length(metres) + " thick"));
        target.maxDiameterMetres().ifPresent(metres -> sizes.add(Typeset.length(metres) + " across"));
        return brief(target) + " " + atFrequency(target)
                + (sizes.isEmpty() ? "" : ", up to " + String.join(" and ", sizes));
    }

    /** Returns the target's directivity and band, as in "20 dBi over 2 %". */
    static String brief(Target target) {
        return level(target) + (target.bandwidth() > 0 ? " over " + Typeset.percent(target.bandwidth()) : "");
    }

    public static String level(Target target) {
        return Typeset.level(target.directivityDbi(), "dBi");
    }

    static String atFrequency(Target target) {
        return "at " + Typeset.frequency(target.frequencyHz(), 6);
    }
}

package dbrr.report.compliance;

import dbrr.report.JobProgress;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.FullWaveSweep;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.Target;
import dbrr.solver.radiation.TargetBand;
import dbrr.solver.search.Requirement;
import dbrr.solver.work.Budget;
import dbrr.text.Bandwidths;
import dbrr.text.Typeset;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * Whether a design meets a target, and sentences that say so or name each miss.
 *
 * @param leastDirectivityDbi in the target's band
 * @param leastRealisedGainDbi in that band; only the full solution of a design with a dipole has it
 * @param reservations why a design that meets the target by its figures may still disappoint; empty for one that misses
 */
public record TargetVerdict(
        List<Requirement> missed,
        OptionalDouble leastDirectivityDbi,
        OptionalDouble leastRealisedGainDbi,
        List<String> reservations,
        String text) {
    /** How far a trusted estimate of a disc's directivity is from NEC-2's at resonance, by the manual's validation. */
    static final double DISC_ERROR_DB = 0.5;

    /** Describes the accuracy of a trusted disc's directivity. */
    public static final String DISC_ESTIMATE =
            "an estimate that is good to about " + Typeset.level(DISC_ERROR_DB, "dB");

    private static final double BUDGET_SECONDS = 4;

    /** One frequency of the largest disc counts as about 13 s, so a wide band of it would take minutes. */
    private static final double FULL_BUDGET_SECONDS = 30;

    private static final double COMMAND_BUDGET_SECONDS = 8;

    /** Past this size the five or more solutions across a band would only use that budget up. */
    private static final int COMMAND_MAX_UNKNOWNS = 2000;

    private TargetVerdict(
            List<Requirement> missed, OptionalDouble leastDirectivityDbi, List<String> reservations, String text) {
        this(missed, leastDirectivityDbi, OptionalDouble.empty(), reservations, text);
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

    /** Judges by the full solution if there is one across the target's band, and else by the estimate. */
    public static TargetVerdict inFull(Design design, Target target, DoubleConsumer progress) {
        return FullWaveSweep.obstacle(design, target.lowHz(), target.highHz()).isPresent()
                ? of(design, target)
                : FullWaveVerdict.of(design, target, FullWaveSweep.over(design, target, progress));
    }

    /** Judges as {@link #inFull} does, unless that is too much work. Then it judges by the estimate, and says so. */
    public static TargetVerdict inFullWithinBudget(Design design, Target target) {
        return inFullWithin(Budget.ofSeconds(FULL_BUDGET_SECONDS), design, target);
    }

    static TargetVerdict inFullWithin(Budget budget, Design design, Target target) {
        return budget.attempt(() -> inFull(design, target, JobProgress.listener()))
                .orElseGet(() -> {
                    TargetVerdict estimate = of(design, target);
                    return new TargetVerdict(
                            estimate.missed,
                            estimate.leastDirectivityDbi,
                            estimate.reservations,
                            estimate.text + " The full solution's verdict is withheld: " + Budget.REASON + ".");
                });
    }

    /** Judges by the estimate. It solves, so it is not for the JavaFX thread. */
    public static TargetVerdict of(Design design, Target target) {
        Optional<OptionalDouble> attempt = Budget.ofSeconds(BUDGET_SECONDS)
                .attempt(() -> Requirement.DIRECTIVITY.achieved(judged(design), target));
        OptionalDouble least = attempt.orElse(OptionalDouble.empty());
        List<Requirement> missed = new ArrayList<>();
        List<String> misses = new ArrayList<>();
        for (Requirement requirement : Requirement.values()) {
            boolean withheld = requirement == Requirement.DIRECTIVITY && attempt.isEmpty();
            if (requirement.asked(target).isPresent() && !withheld) {
                OptionalDouble achieved =
                        requirement == Requirement.DIRECTIVITY ? least : requirement.achieved(design, target);
                if (!requirement.isMetBy(achieved, target)) {
                    missed.add(requirement);
                    misses.add(words(requirement, achieved, design, target));
                }
            }
        }
        if (attempt.isEmpty()) {
            String verdict = missed.isEmpty()
                    ? "May or may not meet the target, " + brief(target, design) + "."
                    : "Misses the target, " + brief(target, design) + ": " + String.join("; ", misses) + ".";
            String subject = isJudgedAsDisc(design) ? " The disc's least directivity" : " The least directivity";
            return new TargetVerdict(
                    List.copyOf(missed), least, List.of(), verdict + subject + " is withheld: " + Budget.REASON + ".");
        }
        Optional<String> doubt = doubt(design);
        if (!missed.isEmpty()) {
            String text = "Misses the target, " + brief(target, design) + ": " + String.join("; ", misses) + "."
                    + doubt.filter(why -> isJudgedAsDisc(design))
                            .map(why -> " The directivity is the disc's, but " + why + ".")
                            .orElseGet(() -> scope(design));
            return new TargetVerdict(List.copyOf(missed), least, List.of(), text);
        }
        Optional<String> uncertain = doubt.or(() -> thinMargin(design, least.orElseThrow() - target.directivityDbi()));
        List<String> reservations = Stream.of(uncertain, bandOutsideHalfPower(design, target), mismatchLeftOut(design))
                .flatMap(Optional::stream)
                .toList();
        String text =
                "Meets the target, " + brief(target, design) + (reservations.isEmpty() ? "" : ", with a reservation")
                        + ": " + directivity(least, design, target)
                        + (reservations.isEmpty() ? "" : ", but " + String.join(", and ", reservations)) + "."
                        + (uncertain.isPresent() && isJudgedAsDisc(design) ? "" : scope(design));
        return new TargetVerdict(List.of(), least, reservations, text);
    }

    /** Returns a sentence on which antenna's directivity was judged. */
    private static String scope(Design design) {
        if (isJudgedAsDisc(design)) {
            return " The directivity is the disc's, by " + DISC_ESTIMATE + ".";
        }
        return " The directivity is the infinite antenna's"
                + (design.diameterMetres().isEmpty()
                        ? "."
                        : ", since the disc is over " + Target.MAX_JUDGED_DIAMETER_OVER_LAMBDA0 + " λ₀ across.");
    }

    private static boolean isJudgedAsDisc(Design design) {
        return judged(design).diameterMetres().isPresent();
    }

    /** Returns why a disc may be several decibels from its figure. One too wide to judge may still be too narrow. */
    private static Optional<String> doubt(Design design) {
        if (design.diameterMetres().isEmpty()) {
            return Optional.empty();
        }
        Solution infinite = Solution.of(design.withoutDiameter());
        if (infinite.hasStrongSurfaceWaves()) {
            return Optional.of("that estimate is not to be trusted, because surface waves reach the rim");
        }
        double trusted = infinite.minTrustedDiameterMetres();
        return design.diameterMetres().orElseThrow() < trusted
                ? Optional.of("that estimate is not to be trusted below a diameter of "
                        + Typeset.length(LeastDiameter.rounded(trusted, RoundingMode.UP)))
                : Optional.empty();
    }

    private static Optional<String> mismatchLeftOut(Design design) {
        return Optional.of("the dipole's mismatch is not counted").filter(why -> FullWave.isFed(design));
    }

    private static Optional<String> thinMargin(Design design, double spareDb) {
        return design.diameterMetres().isPresent() && spareDb < DISC_ERROR_DB
                ? Optional.of("the disc has only " + Typeset.level(Math.max(0, spareDb), "dB") + " to spare, by "
                        + DISC_ESTIMATE)
                : Optional.empty();
    }

    /** The target asks only that the half-power band be wide enough, so one that is off centre must be named. */
    private static Optional<String> bandOutsideHalfPower(Design design, Target target) {
        return target.bandwidth() == 0
                ? Optional.empty()
                : Band.passive(design)
                        .filter(band -> shareOutside(band, target) > 0)
                        .map(band -> shareText(shareOutside(band, target)) + " of that band lies outside the "
                                + passive(design) + "half-power band, "
                                + Bandwidths.range(band.lowHz(), band.highHz()));
    }

    /** Returns the share of a target's band that lies outside a half-power band. The target must have a band. */
    public static double shareOutside(Band band, Target target) {
        double outside = Math.max(0, band.lowHz() - target.lowHz()) + Math.max(0, target.highHz() - band.highHz());
        return outside == 0 ? 0 : Math.min(1, outside / (target.highHz() - target.lowHz()));
    }

    public static String shareText(double share) {
        return share > 0 && share < 0.01 ? "under 1 %" : Math.round(100 * share) + " %";
    }

    /** Tells whether a design has all that a target asks besides its directivity. */
    static boolean keepsLimits(Design design, Target target) {
        return Stream.of(Requirement.values())
                .filter(limit ->
                        limit != Requirement.DIRECTIVITY && limit.asked(target).isPresent())
                .allMatch(limit -> limit.isMetBy(limit.achieved(design, target), target));
    }

    /** Returns the antenna whose directivity is judged. */
    static Design judged(Design design) {
        return design.diameterMetres().orElse(0) > Target.MAX_JUDGED_DIAMETER_OVER_LAMBDA0 * design.wavelengthMetres()
                ? design.withoutDiameter()
                : design;
    }

    public boolean isMet() {
        return missed.isEmpty() && !isUndecided();
    }

    /** Tells whether the verdict hangs on a directivity that is withheld, so that it is neither met nor missed. */
    public boolean isUndecided() {
        return missed.isEmpty() && leastDirectivityDbi.isEmpty();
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
        return brief(target) + " at " + Typeset.frequency(target.frequencyHz(), 6)
                + (sizes.isEmpty() ? "" : ", up to " + String.join(" and ", sizes));
    }

    /** Names the target's frequency too, if the design is for another. */
    static String brief(Target target, Design design) {
        return brief(target)
                + (design.frequencyHz() == target.frequencyHz()
                        ? ""
                        : " at " + Typeset.frequency(target.frequencyHz(), 6));
    }

    private static String brief(Target target) {
        return level(target) + (target.bandwidth() > 0 ? " over " + Typeset.percent(target.bandwidth()) : "");
    }

    public static String level(Target target) {
        return Typeset.level(target.directivityDbi(), "dBi");
    }

    static String words(Requirement requirement, OptionalDouble achieved, Design design, Target target) {
        double asked = requirement.asked(target).orElseThrow();
        return switch (requirement) {
            case DIRECTIVITY -> directivity(achieved, design, target);
            case BANDWIDTH -> bandwidth(achieved, design, target);
            case THICKNESS -> "it is " + over(achieved.orElseThrow(), asked, "thick");
            case DIAMETER ->
                achieved.isEmpty()
                        ? "no leaky mode was found to give it a diameter"
                        : (design.diameterMetres().isPresent() ? "it is " : "it needs to be ")
                                + over(achieved.getAsDouble(), asked, "across");
        };
    }

    private static String bandwidth(OptionalDouble achieved, Design design, Target target) {
        String band = passive(design) + "half-power band";
        if (achieved.isEmpty()) {
            return Band.passive(design).isEmpty()
                    ? "no " + band + " was found"
                    : Typeset.frequency(target.frequencyHz(), 6) + " is outside the " + band;
        }
        String width = Typeset.percent(achieved.getAsDouble());
        return "the " + band + " is " + (width.equals(Typeset.percent(target.bandwidth())) ? "just under " : "") + width
                + " wide";
    }

    private static String over(double metres, double limitMetres, String way) {
        String length = Typeset.length(metres);
        String limit = Typeset.length(limitMetres);
        return length.equals(limit) ? "just over " + limit + " " + way : length + " " + way + ", over " + limit;
    }

    private static String passive(Design design) {
        return Band.isOptimistic(design) ? "passive " : "";
    }

    private static String directivity(OptionalDouble least, Design design, Target target) {
        boolean band = target.bandwidth() > 0;
        String where = band
                ? "in " + Bandwidths.range(target.lowHz(), target.highHz())
                : "at " + Typeset.frequency(target.frequencyHz(), 6);
        if (least.isEmpty()) {
            return "the directivity is not known " + (band ? "everywhere " : "") + where;
        }
        boolean modelled = TargetBand.isOptimistic(design) && (band || target.frequencyHz() != design.frequencyHz());
        return (band ? "the least " + where + " is " : "")
                + Typeset.level(least.getAsDouble(), "dBi")
                + (band ? "" : " " + where)
                + (modelled ? " in a passive material" : "");
    }
}

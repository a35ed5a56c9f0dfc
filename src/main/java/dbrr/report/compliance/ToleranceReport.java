package dbrr.report.compliance;

import dbrr.solver.Design;
import dbrr.solver.design.Drift;
import dbrr.solver.design.Solution;
import dbrr.solver.design.Tolerances;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.Target;
import dbrr.solver.radiation.TargetBand;
import dbrr.solver.work.Budget;
import dbrr.text.Bandwidths;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How far the frequency and each parameter can drift before the power halves, or before a target is missed. Creating a
 * report runs the solver, and a report for a target is too slow to follow a drag. The lines share a budget of work, and
 * a line that exceeds its share is withheld.
 *
 * @param drifts in the same order for either criterion
 */
public record ToleranceReport(List<BandLine> bands, List<DriftLine> drifts) {
    public static final String HALF_POWER_MEANING =
            "How far one value can change, with all else fixed, before the broadside power halves. The search stops at a factor of 100, or after dozens of resonances. There is no tolerance if nothing is radiated at broadside. 1 ppm is 0.0001 %.";

    public static final String TARGET_MEANING =
            "How far one value can change, with all else fixed, before the design misses the target's directivity, bandwidth or size. A constant below 1 counts as the Drude model of the same value."
                    + " There is no tolerance unless the design meets the target as it is.";

    private static final String WITHHELD = "withheld";
    private static final double HALF_POWER_BUDGET_SECONDS = 2;
    private static final double TARGET_BUDGET_SECONDS = 7;

    /** A drift judges at least this many designs, so none is begun if one design takes more than its share. */
    private static final int VERDICTS_PER_DRIFT = 14;

    /** A band's edges and width in words. Its numbers are NaN if there is none. */
    public record BandLine(String key, String title, String text, double lowHz, double highHz, double fraction) {}

    /**
     * One parameter's drift each way, in words and as fractions.
     *
     * @param metres the parameter's value if its drift is given as a length, or else NaN
     */
    public record DriftLine(String key, String title, String down, String up, Optional<Drift> drift, double metres) {}

    public static ToleranceReport toHalfPower(Solution solution) {
        Design design = solution.design();
        List<BandLine> bands = new ArrayList<>(List.of(halfPowerBand("band", "Half-power band", solution.band())));
        if (Band.isOptimistic(design)) {
            bands.add(halfPowerBand("passiveBand", "Its passive limit", solution.passiveBand()));
        }
        Budget budget = Budget.ofSeconds(HALF_POWER_BUDGET_SECONDS);
        Optional<Tolerances> tolerances = budget.attemptWithHalf(() -> Tolerances.of(design));
        String unreached = solution.farField().hasBroadsideNull() ? "not defined" : "not reached";
        return new ToleranceReport(
                List.copyOf(bands),
                DriftingParameter.of(design).stream()
                        .map(each -> tolerances
                                .flatMap(solved -> budget.attemptWithHalf(() ->
                                        line(each, Optional.of(each.halfPower().apply(solved)), unreached)))
                                .orElseGet(() -> withheld(each)))
                        .toList());
    }

    public static ToleranceReport toTarget(Design given, Target target) {
        Design design = EstimateVerdict.judged(given);
        String criterion = TargetVerdict.level(target) + " or more";
        boolean isAffordable = Budget.ofSeconds(TARGET_BUDGET_SECONDS / VERDICTS_PER_DRIFT)
                .attempt(() -> target.leastDirectivityDbi(design))
                .isPresent();
        Budget budget = Budget.ofSeconds(isAffordable ? TARGET_BUDGET_SECONDS : 0);
        List<BandLine> bands = new ArrayList<>(List.of(targetBand(
                "band", "Band of " + criterion, budget.attemptWithHalf(() -> TargetBand.of(design, target)), target)));
        if (TargetBand.isOptimistic(design)) {
            bands.add(targetBand(
                    "passiveBand",
                    "Its passive limit",
                    budget.attemptWithHalf(() -> TargetBand.passive(design, target)),
                    target));
        }
        return new ToleranceReport(
                List.copyOf(bands),
                DriftingParameter.of(design).stream()
                        .map(each -> budget.attemptWithHalf(() ->
                                        line(each, drift(given, target, each.scaled(), any -> true), "not reached"))
                                .orElseGet(() -> withheld(each)))
                        .toList());
    }

    /**
     * Solves for how far one quantity may drift before a design misses a target by the estimate, or for nothing if it
     * does not meet it as it is.
     *
     * @param scaled gives the design with that quantity multiplied by a factor
     * @param inRange ends the search early, at the first design for which it is false
     */
    public static Optional<Drift> drift(
            Design design, Target target, DoubleFunction<Design> scaled, Predicate<Design> inRange) {
        return Drift.toTarget(
                target,
                factor -> EstimateVerdict.judged(scaled.apply(factor)),
                drifted -> inRange.test(drifted) && keepsLimits(withDiameterOf(design, drifted), target));
    }

    private static boolean keepsLimits(Design design, Target target) {
        Findings findings = new Findings(design, target);
        findings.checkSize();
        findings.checkBandwidth();
        return findings.areAllMet();
    }

    /** Returns a sentence that says why some lines are withheld, if any are. */
    public Optional<String> withheldNote() {
        boolean any = Stream.concat(
                        bands.stream().map(BandLine::text), drifts.stream().map(DriftLine::down))
                .anyMatch(WITHHELD::equals);
        return any ? Optional.of("Where a tolerance is withheld, " + Budget.REASON + ".") : Optional.empty();
    }

    private static DriftLine withheld(DriftingParameter parameter) {
        return new DriftLine(
                parameter.key(), parameter.title(), WITHHELD, WITHHELD, Optional.empty(), parameter.metres());
    }

    /** A disc that is judged as infinite still has its own diameter. */
    private static Design withDiameterOf(Design given, Design drifted) {
        return given.diameterMetres().isEmpty()
                ? drifted
                : drifted.toBuilder()
                        .diameterMetres(given.diameterMetres().getAsDouble())
                        .build();
    }

    private static BandLine halfPowerBand(String key, String title, Optional<Band> found) {
        return found.map(band -> bandLine(key, title, band.lowHz(), band.highHz(), band.fraction(), ""))
                .orElseGet(() -> noBand(key, title, "none"));
    }

    private static BandLine targetBand(
            String key, String title, Optional<Optional<TargetBand>> attempt, Target target) {
        if (attempt.isEmpty()) {
            return noBand(key, title, WITHHELD);
        }
        return attempt.get()
                .map(band -> bandLine(
                        key, title, band.lowHz(), band.highHz(), band.fraction(), band.isCutShort() ? "at least " : ""))
                .orElseGet(() -> noBand(key, title, "none " + TargetVerdict.atFrequency(target)));
    }

    private static BandLine bandLine(
            String key, String title, double lowHz, double highHz, double fraction, String bound) {
        String text = bound + Bandwidths.range(lowHz, highHz) + ", " + Typeset.percent(fraction);
        return new BandLine(key, title, text, lowHz, highHz, fraction);
    }

    private static BandLine noBand(String key, String title, String text) {
        return new BandLine(key, title, text, Double.NaN, Double.NaN, Double.NaN);
    }

    private static DriftLine line(DriftingParameter parameter, Optional<Drift> drift, String unreached) {
        double metres = parameter.metres();
        return new DriftLine(
                parameter.key(),
                parameter.title(),
                drift.map(found -> words("−", found.down(), metres, unreached)).orElse("none"),
                drift.map(found -> words("+", found.up(), metres, unreached)).orElse("none"),
                drift,
                metres);
    }

    private static String words(String sign, OptionalDouble fraction, double metres, String unreached) {
        if (fraction.isEmpty()) {
            return unreached;
        }
        double share = fraction.getAsDouble();
        if (share == 0) {
            return "0";
        }
        return sign + (Double.isNaN(metres) ? Typeset.percent(share) : Typeset.length(share * metres, 3));
    }
}

package dbrr.report.compliance;

import dbrr.report.SizeWords;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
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

/** Judges a target by the infinite antenna, or by the estimate for a disc that is cut from it. */
public final class EstimateVerdict {
    /** How far a trusted estimate of a disc's directivity is from NEC-2's at resonance, by the manual's validation. */
    private static final double DISC_ERROR_DB = 0.5;

    /** Describes the accuracy of a trusted disc's directivity. */
    public static final String ACCURACY =
            "an estimate that is good to about " + Typeset.level(DISC_ERROR_DB, "dB") + " at resonance";

    private static final double BUDGET_SECONDS = 4;

    private final Design design;
    private final Target target;
    private final boolean isDisc;

    EstimateVerdict(Design design, Target target) {
        this.design = design;
        this.target = target;
        isDisc = judged(design).diameterMetres().isPresent();
    }

    /** Returns the antenna whose directivity is judged, which for a very wide disc is the infinite one. */
    static Design judged(Design design) {
        return design.diameterMetres().orElse(0) > Target.MAX_JUDGED_DIAMETER_OVER_LAMBDA0 * design.wavelengthMetres()
                ? design.withoutDiameter()
                : design;
    }

    TargetVerdict judge() {
        Optional<OptionalDouble> attempt =
                Budget.ofSeconds(BUDGET_SECONDS).attempt(() -> target.leastDirectivityDbi(judged(design)));
        OptionalDouble least = attempt.orElse(OptionalDouble.empty());
        Findings findings = new Findings(design, target);
        least.ifPresentOrElse(
                dbi -> findings.check(Requirement.DIRECTIVITY, dbi, achievement(dbi)),
                () -> findings.addUnknown(whyUnknown(attempt.isEmpty())));
        findings.checkBandwidth();
        findings.checkSize();
        if (least.isEmpty()) {
            return findings.verdict(least, OptionalDouble.empty(), "", List.of());
        }
        double leastDbi = least.getAsDouble();
        String achievement = achievement(leastDbi);
        Optional<String> doubt = doubt();
        if (!findings.areAllMet()) {
            return findings.verdict(least, OptionalDouble.empty(), achievement, List.of())
                    .followedBy(
                            isDisc && doubt.isPresent()
                                    ? "The directivity is the disc's, but " + doubt.get() + "."
                                    : scope());
        }
        Optional<String> uncertainty = doubt.or(() -> thinMargin(leastDbi - target.directivityDbi()));
        List<String> reservations = new ArrayList<>();
        uncertainty.ifPresent(reservations::add);
        bandOutsideHalfPower().ifPresent(reservations::add);
        limitTooSmall().ifPresent(reservations::add);
        if (FullWave.isFed(design)) {
            reservations.add("the dipole's mismatch is not counted");
        }
        TargetVerdict verdict = findings.verdict(least, OptionalDouble.empty(), achievement, List.copyOf(reservations));
        // A reservation about the disc has said already that its directivity is an estimate.
        return isDisc && uncertainty.isPresent() ? verdict : verdict.followedBy(scope());
    }

    private String whyUnknown(boolean isWithheld) {
        return isWithheld
                ? (isDisc ? "the disc's" : "the") + " least directivity is withheld, because " + Budget.REASON
                : "the directivity is not known " + (target.bandwidth() > 0 ? "everywhere " : "")
                        + Findings.where(target);
    }

    private String achievement(double leastDbi) {
        boolean hasBand = target.bandwidth() > 0;
        String level = Typeset.level(leastDbi, "dBi");
        String where = Findings.where(target);
        boolean isModelled =
                TargetBand.isOptimistic(design) && (hasBand || target.frequencyHz() != design.frequencyHz());
        return (hasBand ? "the least " + where + " is " + level : level + " " + where)
                + (isModelled ? " in a passive material" : "");
    }

    /** Returns a sentence on which antenna's directivity was judged. */
    private String scope() {
        if (isDisc) {
            return "The directivity is the disc's, by " + ACCURACY + ".";
        }
        return "The directivity is the infinite antenna's"
                + (design.diameterMetres().isEmpty()
                        ? "."
                        : ", since the disc is over " + Target.MAX_JUDGED_DIAMETER_OVER_LAMBDA0 + " λ₀ across.");
    }

    /** Returns why a disc may be several decibels from its figure. One too wide to judge may still be too narrow. */
    private Optional<String> doubt() {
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
                        + Typeset.length(SizeWords.rounded(trusted, RoundingMode.UP)))
                : Optional.empty();
    }

    /** An infinite design is held to a greatest diameter by its needed one, which may be too small for its beam. */
    private Optional<String> limitTooSmall() {
        if (design.diameterMetres().isPresent() || target.maxDiameterMetres().isEmpty()) {
            return Optional.empty();
        }
        double trusted = Solution.of(design).minTrustedDiameterMetres();
        return target.maxDiameterMetres().orElseThrow() < trusted
                ? Optional.of("a disc under " + Typeset.length(SizeWords.rounded(trusted, RoundingMode.UP))
                        + " across may fall short of that")
                : Optional.empty();
    }

    private Optional<String> thinMargin(double spareDb) {
        return design.diameterMetres().isPresent() && spareDb < DISC_ERROR_DB
                ? Optional.of(Findings.toSpare(spareDb) + ", by " + ACCURACY)
                : Optional.empty();
    }

    /** The target asks only that the half-power band be wide enough, so one that is off centre must be named. */
    private Optional<String> bandOutsideHalfPower() {
        if (target.bandwidth() == 0) {
            return Optional.empty();
        }
        return Band.passive(design)
                .filter(band -> band.lowHz() > target.lowHz() || band.highHz() < target.highHz())
                .map(band -> shareOutside(band, target) + " of that band lies outside the "
                        + Findings.halfPowerBand(design) + ", " + Bandwidths.range(band.lowHz(), band.highHz()));
    }

    /** Returns the share of a target's band that lies outside a half-power band, as in "44 %". */
    public static String shareOutside(Band band, Target target) {
        double outside = Math.max(0, band.lowHz() - target.lowHz()) + Math.max(0, target.highHz() - band.highHz());
        double share = outside == 0 ? 0 : Math.min(1, outside / (target.highHz() - target.lowHz()));
        return share > 0 && share < 0.01 ? "under 1 %" : Math.round(100 * share) + " %";
    }
}

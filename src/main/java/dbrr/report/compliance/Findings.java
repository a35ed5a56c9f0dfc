package dbrr.report.compliance;

import dbrr.solver.Design;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.Requirement;
import dbrr.text.Bandwidths;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Collects the requirements of a target that a design misses and those that cannot be judged, and makes a verdict of
 * them. A figure that was not found is no miss: a half-power band with no upper edge may be wider than was asked.
 */
final class Findings {
    private final Design design;
    private final Target target;
    private final List<Requirement> missed = new ArrayList<>();
    private final List<String> misses = new ArrayList<>();
    private final List<String> unknowns = new ArrayList<>();

    Findings(Design design, Target target) {
        this.design = design;
        this.target = target;
    }

    /** Notes a requirement that cannot be judged, with a clause that says why. */
    void addUnknown(String clause) {
        unknowns.add(clause);
    }

    /** Judges a figure, given the clause that reports it in case it falls short. */
    void check(Requirement requirement, double achieved, String clause) {
        if (!requirement.isMetBy(OptionalDouble.of(achieved), target)) {
            missed.add(requirement);
            misses.add(clause);
        }
    }

    void checkBandwidth() {
        if (target.bandwidth() == 0) {
            return;
        }
        String band = halfPowerBand(design);
        OptionalDouble achieved = Requirement.BANDWIDTH.achieved(design, target);
        if (achieved.isPresent()) {
            String width = Typeset.percent(achieved.getAsDouble());
            String nearly = width.equals(Typeset.percent(target.bandwidth())) ? "just under " : "";
            check(Requirement.BANDWIDTH, achieved.getAsDouble(), "the " + band + " is " + nearly + width + " wide");
        } else if (Band.passive(design).isPresent()) {
            check(Requirement.BANDWIDTH, 0, Typeset.frequency(target.frequencyHz(), 6) + " is outside the " + band);
        } else {
            addUnknown("no " + band + " was found, so the bandwidth is not known");
        }
    }

    void checkSize() {
        double thickness = design.thicknessMetres();
        target.maxThicknessMetres()
                .ifPresent(
                        limit -> check(Requirement.THICKNESS, thickness, "it is " + over(thickness, limit, "thick")));
        String is = design.diameterMetres().isPresent() ? "it is " : "the needed disc is ";
        target.maxDiameterMetres()
                .ifPresent(limit -> Requirement.DIAMETER
                        .achieved(design, target)
                        .ifPresentOrElse(
                                metres -> check(Requirement.DIAMETER, metres, is + over(metres, limit, "across")),
                                () -> addUnknown("no leaky mode was found to give it a diameter")));
    }

    private static String over(double metres, double limitMetres, String way) {
        String length = Typeset.length(metres);
        String limit = Typeset.length(limitMetres);
        return length.equals(limit) ? "just over " + limit + " " + way : length + " " + way + ", over " + limit;
    }

    boolean areAllMet() {
        return missed.isEmpty() && unknowns.isEmpty();
    }

    /**
     * Returns the verdict, with its first sentence as its text.
     *
     * @param achievement the clause that reports the directivity or the gain of a design that meets the target
     * @param reservations clauses, which must be none unless {@link #areAllMet}
     */
    TargetVerdict verdict(
            OptionalDouble directivityDbi,
            OptionalDouble realisedGainDbi,
            String achievement,
            List<String> reservations) {
        String asked = " the target, " + TargetVerdict.brief(target)
                + (design.frequencyHz() == target.frequencyHz() ? "" : " " + TargetVerdict.atFrequency(target));
        String text;
        if (!areAllMet()) {
            List<String> clauses = new ArrayList<>(misses);
            clauses.addAll(unknowns);
            text = (missed.isEmpty() ? "May or may not meet" : "Misses") + asked + ": " + String.join("; ", clauses);
        } else if (reservations.isEmpty()) {
            text = "Meets" + asked + ": " + achievement;
        } else {
            text = "Meets" + asked + ", with a reservation: " + achievement + ", but "
                    + String.join(", and ", reservations);
        }
        boolean isUndecided = missed.isEmpty() && !unknowns.isEmpty();
        return new TargetVerdict(
                List.copyOf(missed), isUndecided, directivityDbi, realisedGainDbi, reservations, text + ".");
    }

    static String halfPowerBand(Design design) {
        return Band.isOptimistic(design) ? "passive half-power band" : "half-power band";
    }

    /** Returns "in 9.9–10.1 GHz", or "at 10 GHz" for a target with no band. */
    static String where(Target target) {
        return target.bandwidth() > 0
                ? "in " + Bandwidths.range(target.lowHz(), target.highHz())
                : TargetVerdict.atFrequency(target);
    }

    static String toSpare(double spareDb) {
        return "the disc has only " + Typeset.level(Math.max(0, spareDb), "dB") + " to spare";
    }
}

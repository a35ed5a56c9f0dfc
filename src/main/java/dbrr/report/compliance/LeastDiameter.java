package dbrr.report.compliance;

import static dbrr.report.SizeWords.rounded;

import dbrr.report.SizeWords;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.Requirement;
import dbrr.solver.work.Budget;
import dbrr.text.Typeset;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Finds the smallest disc that has a target's directivity and is large enough for that estimate to be trusted. */
public final class LeastDiameter {
    public static final String TITLE = "Least diameter";

    private static final String SEARCHED =
            "Diameters are tried in steps of 5 %, from the least that can be trusted to twice"
                    + " that or twice the needed one. None is tried if surface waves spoil the estimate, or if the infinite antenna"
                    + " misses by over 3 dB.";

    public static final String MEANING =
            "The narrowest disc that has the target's directivity and is wide enough for that estimate to be trusted. It may"
                    + " have nothing to spare. " + SEARCHED;

    public static final String NONE_FOUND = "The search found no disc that has the target's directivity. " + SEARCHED;

    public static final String WITHHELD = "The least diameter is withheld: " + Budget.REASON + ".";

    /** The directivity ripples with the diameter, so it is walked up in steps before it is bisected. */
    private static final double STEP = 1.05;

    /** At twice the needed diameter 0.01 % of the power reaches the rim, and a wider disc gains nothing. */
    private static final double REACH = 2;

    /** About the most that a trusted disc gains on the infinite antenna, which it does at the lower edge of a band. */
    private static final double MAX_SHORTFALL_DB = 3;

    private static final double BUDGET_SECONDS = 2;
    private static final double FULL_BUDGET_SECONDS = 10;

    private LeastDiameter() {}

    /** Returns the diameter that {@link #attempt} finds, or nothing if there is none or it is withheld. */
    public static OptionalDouble metres(Design design, Target target) {
        return attempt(design, target).orElse(OptionalDouble.empty());
    }

    /**
     * Solves for a diameter of three digits, if there is one. A disc may reach a target that the infinite antenna
     * misses.
     *
     * @return nothing if the budget of work ran out
     */
    public static Optional<OptionalDouble> attempt(Design design, Target target) {
        return Budget.ofSeconds(BUDGET_SECONDS).attempt(() -> search(design, target));
    }

    /**
     * Returns a diameter that was found by the estimate, widened until the full solution of a disc of wires has the target's
     * directivity too. It stays as it is if there is no full solution, or if no wider disc passes within the budget.
     */
    public static double widenedInFull(Design design, Target target, double metres) {
        double end = Math.min(REACH * metres, target.maxDiameterMetres().orElse(Double.POSITIVE_INFINITY));
        return Budget.ofSeconds(FULL_BUDGET_SECONDS)
                .attempt(() -> DoubleStream.iterate(
                                metres, next -> next <= end, next -> rounded(STEP * next, RoundingMode.UP))
                        .takeWhile(next -> next <= Design.MAX_DIAMETER_OVER_LAMBDA0 * design.wavelengthMetres()
                                && TargetVerdict.canJudgeInFull(design.withDiameterMetres(next), target))
                        .filter(next -> Requirement.DIRECTIVITY.isMetBy(
                                TargetVerdict.inFull(design.withDiameterMetres(next), target, share -> {})
                                        .leastDirectivityDbi(),
                                target))
                        .findFirst()
                        .orElse(metres))
                .orElse(metres);
    }

    /** Returns the least diameter, {@linkplain #widenedInFull widened} where the full solution asks for more. */
    public static OptionalDouble confirmed(Design design, Target target) {
        return metres(design, target).stream()
                .map(metres -> widenedInFull(design, target, metres))
                .findAny();
    }

    /** Chooses the diameter to build: the design's own, else the least that was found, else the usual one. */
    public static OptionalDouble toBuild(Design design, OptionalDouble least) {
        if (design.diameterMetres().isPresent()) {
            return design.diameterMetres();
        }
        return least.isPresent() ? least : SizeWords.usualDiameter(Solution.of(design));
    }

    private static OptionalDouble search(Design design, Target target) {
        Solution solution = Solution.of(design.withoutDiameter());
        if (solution.hasStrongSurfaceWaves() || !isWithinReach(design, target)) {
            return OptionalDouble.empty();
        }
        // Most discs that fail do so in the middle of the band, which is far quicker to tell.
        DoublePredicate passes = metres -> Stream.of(target.withBandwidth(0), target)
                .distinct()
                .allMatch(asked -> reaches(design.withDiameterMetres(metres), asked));
        double start = rounded(solution.minTrustedDiameterMetres(), RoundingMode.UP);
        double end = Math.min(
                REACH * Math.max(start, solution.neededDiameterMetres().orElse(0)),
                Design.MAX_DIAMETER_OVER_LAMBDA0 * design.wavelengthMetres());
        double failing = start;
        for (double metres = start; metres <= end; metres = rounded(STEP * metres, RoundingMode.UP)) {
            if (passes.test(metres)) {
                return OptionalDouble.of(bisect(passes, failing, metres));
            }
            failing = metres;
        }
        return OptionalDouble.empty();
    }

    /** Trying every diameter of a thick slab takes minutes, so there must be a sign that one will do. */
    private static boolean isWithinReach(Design design, Target target) {
        double infinite = target.leastDirectivityDbi(design.withoutDiameter()).orElse(Double.NaN);
        return infinite >= target.directivityDbi() - MAX_SHORTFALL_DB
                || (design.diameterMetres().isPresent() && reaches(design, target));
    }

    /** Solves for the least diameter, and returns it in words or says why there is none. */
    public static String text(Design design, Target target) {
        Optional<OptionalDouble> attempt = attempt(design, target);
        return text(attempt) + (attempt.isEmpty() ? ": " + Budget.REASON : "");
    }

    /** Returns the result of an {@link #attempt} in a word or two. */
    public static String text(Optional<OptionalDouble> attempt) {
        return attempt.map(metres -> metres.isPresent() ? Typeset.length(metres.getAsDouble()) : "none found")
                .orElse("withheld");
    }

    private static double bisect(DoublePredicate passes, double failing, double passing) {
        double middle = rounded((failing + passing) / 2, RoundingMode.HALF_EVEN);
        if (middle <= failing || middle >= passing) {
            return passing;
        }
        return passes.test(middle) ? bisect(passes, failing, middle) : bisect(passes, middle, passing);
    }

    private static boolean reaches(Design design, Target target) {
        return Requirement.DIRECTIVITY.isMetBy(target.leastDirectivityDbi(design), target);
    }
}

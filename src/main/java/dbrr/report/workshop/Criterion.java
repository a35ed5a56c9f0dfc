package dbrr.report.workshop;

import dbrr.report.compliance.TargetVerdict;
import dbrr.solver.Design;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * What a disc must still do with one of its dimensions at the limit of its tolerance.
 *
 * @param isUsersTarget false if the target only stands for a loss of half a decibel
 * @param inFull whether the measure is the full solution's realised gain, and not the estimate's directivity
 */
record Criterion(Target target, boolean isUsersTarget, boolean inFull) {
    private static final double ALLOWED_LOSS_DB = 0.5;

    /**
     * Returns the disc's target if it meets it, and else a loss of half a decibel. There is none if the disc's
     * directivity cannot be computed.
     */
    static Optional<Criterion> of(SizedDesign sized) {
        Design disc = sized.design();
        return sized.target()
                .map(target -> new Criterion(target, true, needsFullSolution(disc, target)))
                .filter(criterion -> sized.meetsTarget() && criterion.isMetBy(disc))
                .or(() -> nearlyAsGoodAs(disc));
    }

    private static boolean needsFullSolution(Design disc, Target target) {
        return FullWave.isFed(disc) && TargetVerdict.canJudgeInFull(disc, target);
    }

    private static Optional<Criterion> nearlyAsGoodAs(Design disc) {
        Target any = Target.of(disc.frequencyHz(), 0);
        boolean inFull = needsFullSolution(disc, any);
        OptionalDouble dbi = inFull
                ? TargetVerdict.inFullWithinBudget(disc, any).leastRealisedGainDbi()
                : TargetVerdict.of(disc, any).leastDirectivityDbi();
        return dbi.stream()
                .filter(Double::isFinite)
                .mapToObj(own -> new Criterion(any.withDirectivityDbi(own - ALLOWED_LOSS_DB), false, inFull))
                .findAny();
    }

    /** The full solution is slow, so it is tried only at the edges of the band, where a drift shows first. */
    boolean isMetBy(Design disc) {
        if (!inFull) {
            return TargetVerdict.of(disc, target).isMet();
        }
        return TargetVerdict.canJudgeInFull(disc, target)
                && DoubleStream.of(target.highHz(), target.lowHz())
                        .distinct()
                        .mapToObj(edge -> target.withBandwidth(0).withFrequencyHz(edge))
                        .allMatch(atEdge ->
                                TargetVerdict.inFull(disc, atEdge, share -> {}).isMet());
    }

    /** Returns it as a clause whose subject is the antenna. */
    String words() {
        String kept = isUsersTarget
                ? "still meets " + TargetVerdict.describe(target)
                : "loses at most " + Typeset.level(ALLOWED_LOSS_DB, "dB") + " of "
                        + (inFull ? "realised gain" : "directivity");
        return kept + (inFull ? ", by the full solution" : ", by the disc's estimate");
    }
}

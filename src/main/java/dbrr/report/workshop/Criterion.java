package dbrr.report.workshop;

import dbrr.report.compliance.TargetVerdict;
import dbrr.solver.Design;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.FullWaveSweep;
import dbrr.solver.fullwave.MatchedBand;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.Requirement;
import dbrr.text.Typeset;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What a disc must still do with one of its dimensions at the limit of its tolerance.
 *
 * @param isUsersTarget false if the target only stands for a loss of half a decibel
 */
record Criterion(Target target, boolean isUsersTarget, Measure measure) {
    enum Measure {
        /** The directivity, by the disc's estimate. */
        ESTIMATE,
        /** The realised gain, by the full solution. */
        REALISED_GAIN,
        /** The realised gain, and a dipole that is matched as drawn must also stay matched. */
        GAIN_AND_MATCH
    }

    private static final double ALLOWED_LOSS_DB = 0.5;

    /**
     * Returns the disc's target if it meets it, and else a loss of half a decibel. There is none if the disc's
     * directivity cannot be computed.
     */
    static Optional<Criterion> of(SizedDesign sized) {
        Design disc = sized.design();
        return sized.target()
                .filter(target -> sized.meetsTarget())
                .flatMap(target -> strictestMetBy(disc, target, true))
                .or(() -> nearlyAsGoodAs(disc).flatMap(target -> strictestMetBy(disc, target, false)));
    }

    private static Optional<Criterion> strictestMetBy(Design disc, Target target, boolean isUsersTarget) {
        return (needsFullSolution(disc, target)
                        ? Stream.of(Measure.GAIN_AND_MATCH, Measure.REALISED_GAIN)
                        : Stream.of(Measure.ESTIMATE))
                .map(measure -> new Criterion(target, isUsersTarget, measure))
                .filter(criterion -> criterion.isMetBy(disc))
                .findFirst();
    }

    private static boolean needsFullSolution(Design disc, Target target) {
        return FullWave.isFed(disc) && TargetVerdict.canJudgeInFull(disc, target);
    }

    private static Optional<Target> nearlyAsGoodAs(Design disc) {
        Target any = Target.of(disc.frequencyHz(), 0);
        OptionalDouble dbi = needsFullSolution(disc, any)
                ? OptionalDouble.of(solved(disc, disc.frequencyHz()).leastDbi())
                : TargetVerdict.of(disc, any).leastDirectivityDbi();
        return dbi.stream()
                .filter(Double::isFinite)
                .mapToObj(own -> any.withDirectivityDbi(own - ALLOWED_LOSS_DB))
                .findAny();
    }

    private static FullWaveSweep solved(Design disc, double hertz) {
        return FullWaveSweep.of(disc, hertz, hertz, 1, share -> {});
    }

    boolean inFull() {
        return measure != Measure.ESTIMATE;
    }

    /** The full solution is slow, so it is tried only at the edges of the band, where a drift shows first. */
    boolean isMetBy(Design disc) {
        if (!inFull()) {
            return TargetVerdict.of(disc, target).isMet();
        }
        return TargetVerdict.canJudgeInFull(disc, target)
                && Stream.of(Requirement.THICKNESS, Requirement.DIAMETER)
                        .allMatch(size -> size.isMetBy(size.achieved(disc, target), target))
                && DoubleStream.of(target.highHz(), target.lowHz())
                        .distinct()
                        .allMatch(edge -> isMetBy(solved(disc, edge)));
    }

    private boolean isMetBy(FullWaveSweep solved) {
        return Requirement.DIRECTIVITY.isMetBy(OptionalDouble.of(solved.leastDbi()), target)
                && (measure != Measure.GAIN_AND_MATCH || solved.worstS11Db().orElseThrow() < MatchedBand.LEVEL_DB);
    }

    /** Returns it as a clause whose subject is the antenna. */
    String words() {
        String kept = isUsersTarget
                ? "still meets " + TargetVerdict.describe(target)
                : "loses at most " + Typeset.level(ALLOWED_LOSS_DB, "dB") + " of "
                        + (inFull() ? "realised gain" : "directivity");
        return kept
                + switch (measure) {
                    case ESTIMATE -> ", by the disc's estimate";
                    case REALISED_GAIN -> ", by the full solution";
                    case GAIN_AND_MATCH -> ", with S11 under −10 dB, by the full solution";
                };
    }
}

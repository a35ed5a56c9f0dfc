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
 * @param s11Db the worst at the edges of the band, as drawn. It is present if the measure is the full solution's
 *     realised gain, and absent if it is the estimate's directivity.
 */
record Criterion(Target target, boolean isUsersTarget, OptionalDouble s11Db) {
    private static final double ALLOWED_LOSS_DB = 0.5;

    /**
     * Returns the disc's target if it meets it, and else a loss of half a decibel. There is none if the disc's
     * directivity cannot be computed.
     */
    static Optional<Criterion> of(SizedDesign sized) {
        Design disc = sized.design();
        return sized.target()
                .filter(target -> sized.verdict().orElseThrow().isMet())
                .flatMap(target -> ifMetBy(disc, target))
                .or(() -> nearlyAsGoodAs(disc));
    }

    private static Optional<Criterion> ifMetBy(Design disc, Target target) {
        if (!needsFullSolution(disc, target)) {
            return Optional.of(new Criterion(target, true, OptionalDouble.empty()))
                    .filter(criterion -> criterion.isMetBy(disc));
        }
        FullWaveSweep edges =
                FullWaveSweep.of(disc, target.lowHz(), target.highHz(), target.bandwidth() > 0 ? 2 : 1, share -> {});
        return Optional.of(new Criterion(target, true, edges.worstS11Db()))
                .filter(criterion -> criterion.isMetBy(edges));
    }

    private static Optional<Criterion> nearlyAsGoodAs(Design disc) {
        Target any = Target.of(disc.frequencyHz(), 0);
        Optional<FullWaveSweep> full =
                needsFullSolution(disc, any) ? Optional.of(solved(disc, disc.frequencyHz())) : Optional.empty();
        double dbi = full.map(FullWaveSweep::leastDbi)
                .orElseGet(
                        () -> TargetVerdict.of(disc, any).leastDirectivityDbi().orElse(Double.NaN));
        OptionalDouble s11Db = full.map(FullWaveSweep::worstS11Db).orElse(OptionalDouble.empty());
        return Double.isFinite(dbi)
                ? Optional.of(new Criterion(any.withDirectivityDbi(dbi - ALLOWED_LOSS_DB), false, s11Db))
                : Optional.empty();
    }

    private static boolean needsFullSolution(Design disc, Target target) {
        return FullWave.isFed(disc) && TargetVerdict.canJudgeInFull(disc, target);
    }

    private static FullWaveSweep solved(Design disc, double hertz) {
        return FullWaveSweep.of(disc, hertz, hertz, 1, share -> {});
    }

    boolean inFull() {
        return s11Db.isPresent();
    }

    /** A dipole that is matched as drawn must stay matched, however much gain there is to spare. */
    private boolean keepsMatch() {
        return s11Db.orElse(0) < MatchedBand.LEVEL_DB;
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
                && (!keepsMatch() || solved.worstS11Db().orElseThrow() < MatchedBand.LEVEL_DB);
    }

    /** Returns it as a clause whose subject is the antenna. */
    String words() {
        String kept = isUsersTarget
                ? "still meets " + TargetVerdict.describe(target)
                : "loses at most " + Typeset.level(ALLOWED_LOSS_DB, "dB") + " of "
                        + (inFull() ? "realised gain" : "directivity");
        return kept
                + (keepsMatch() ? ", with S11 under −10 dB" : "")
                + (inFull() ? ", by the full solution" : ", by the disc's estimate");
    }
}

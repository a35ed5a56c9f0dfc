package dbrr.report.compliance;

import dbrr.report.Verdict;
import dbrr.solver.Design;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.FullWaveSweep;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.Requirement;
import dbrr.text.Bandwidths;
import dbrr.text.Names;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Judges a target by the full solution across its band: on realised gain if there is a dipole, and else on directivity.
 * That settles the band, so the infinite antenna's half-power band plays no part.
 */
final class FullWaveVerdict {
    /** How far the full solution's directivity is from NEC-2's at most, by the manual's validation. */
    private static final double ERROR_DB = 0.15;

    private FullWaveVerdict() {}

    static TargetVerdict of(Design design, Target target, FullWaveSweep band) {
        boolean fed = FullWave.isFed(design);
        OptionalDouble least = OptionalDouble.of(band.leastDbi());
        String level = level(band, target, fed);
        List<Requirement> missed = new ArrayList<>();
        List<String> misses = new ArrayList<>();
        if (!Requirement.DIRECTIVITY.isMetBy(least, target)) {
            missed.add(Requirement.DIRECTIVITY);
            misses.add(level);
        }
        for (Requirement size : List.of(Requirement.THICKNESS, Requirement.DIAMETER)) {
            if (!size.isMetBy(size.achieved(design, target), target)) {
                missed.add(size);
                misses.add(TargetVerdict.words(size, size.achieved(design, target), design, target));
            }
        }
        double spareDb = band.leastDbi() - target.directivityDbi();
        List<String> reservations = missed.isEmpty() && spareDb < ERROR_DB
                ? List.of("the disc has only " + Typeset.level(Math.max(0, spareDb), "dB")
                        + " to spare, and its solution is good to about " + Typeset.level(ERROR_DB, "dB"))
                : List.of();
        String brief = TargetVerdict.brief(target, design);
        String text = missed.isEmpty()
                ? "Meets the target, " + brief
                        + (reservations.isEmpty()
                                ? ": " + level
                                : ", with a reservation: " + level + ", but " + reservations.get(0))
                : "Misses the target, " + brief + ": " + String.join("; ", misses);
        String scope = fed
                ? " This is by the full solution, in which S11 " + (target.bandwidth() > 0 ? "rises to " : "is ")
                        + Verdict.decibels(band.worstS11Db().orElseThrow()) + "."
                : " This is by the full solution, and leaves out the mismatch of a real dipole.";
        OptionalDouble directivity = band.samples().stream()
                .mapToDouble(sample -> 10 * Math.log10(sample.directivity()))
                .min();
        return new TargetVerdict(
                List.copyOf(missed),
                directivity,
                fed ? least : OptionalDouble.empty(),
                reservations,
                text + "." + scope);
    }

    static String level(FullWaveSweep band, Target target, boolean fed) {
        String figure = fed ? "realised gain" : Names.of(Requirement.DIRECTIVITY);
        return (target.bandwidth() > 0
                        ? "the least " + figure + " in " + Bandwidths.range(target.lowHz(), target.highHz())
                        : "the " + figure + " at " + Typeset.frequency(target.frequencyHz(), 6))
                + " is " + Typeset.level(band.leastDbi(), "dBi");
    }
}

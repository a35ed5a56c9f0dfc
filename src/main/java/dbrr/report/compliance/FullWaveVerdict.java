package dbrr.report.compliance;

import dbrr.report.Verdict;
import dbrr.solver.Design;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.FullWaveSweep;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.Requirement;
import dbrr.text.Typeset;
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
        boolean hasBand = target.bandwidth() > 0;
        String achievement = (hasBand ? "the least " : "the ") + (fed ? "realised gain " : "directivity ")
                + Findings.where(target) + " is " + Typeset.level(band.leastDbi(), "dBi");
        Findings findings = new Findings(design, target);
        findings.check(Requirement.DIRECTIVITY, band.leastDbi(), achievement);
        findings.checkSize();

        double spareDb = band.leastDbi() - target.directivityDbi();
        List<String> reservations = findings.areAllMet() && spareDb < ERROR_DB
                ? List.of(Findings.toSpare(spareDb) + ", and its solution is good to about "
                        + Typeset.level(ERROR_DB, "dB"))
                : List.of();
        OptionalDouble directivity = band.samples().stream()
                .mapToDouble(sample -> 10 * Math.log10(sample.directivity()))
                .min();
        OptionalDouble realisedGain = fed ? OptionalDouble.of(band.leastDbi()) : OptionalDouble.empty();
        String mismatch = fed
                ? "in which S11 " + (hasBand ? "rises to " : "is ")
                        + Verdict.decibels(band.worstS11Db().orElseThrow())
                : "and leaves out the mismatch of a real dipole";
        return findings.verdict(directivity, realisedGain, achievement, reservations)
                .followedBy("This is by the full solution, " + mismatch + ".");
    }
}

package dbrr.io.table;

import dbrr.io.table.scattering.Reference;
import dbrr.io.table.scattering.Sample;
import dbrr.io.table.scattering.TwoPort;
import dbrr.solver.material.TableWarning;
import dbrr.text.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** Watches a retrieval, row by row, for the signs that its ε and μ are not the sample's. */
final class RetrievalWarnings {
    /**
     * One row of a retrieval.
     *
     * @param s at the faces of the sample
     * @param lineOhms the wave impedance of the empty line
     * @param angle β1·d
     * @param angleIfNonMagnetic the β1·d that the sample's impedance would mean if μ were 1
     */
    record Step(TwoPort s, double lineOhms, Complex angle, Complex angleIfNonMagnetic, Complex eps, Complex mu) {}

    /** A network analyser's usual error in S. */
    private static final double ERROR = 0.005;
    /** Below this |S11|, that error is a tenth of the reflection. */
    private static final double WEAK_REFLECTION = 10 * ERROR;
    /** A difference of S that is plainly more than that error. */
    private static final double ASYMMETRY = 4 * ERROR;
    /** A cell that absorbs less than this share of the power counts as lossless. */
    private static final double LOSSLESS = 0.05;
    /** The phase is followed by the nearer turn, which is in doubt as a step nears half a turn. */
    private static final double LARGE_PHASE_STEP = Math.PI / 2;
    /** A measured dielectric's μ is within this of 1, even with its position known only to a few tenths of a mm. */
    private static final double NEARLY_NON_MAGNETIC = 0.3;
    /** Impedances within this share of each other, such as 377 Ω and η0, are the same. */
    private static final double SAME_OHMS = 0.002;

    private final Sample sample;
    private final Reference reference;
    private final BitSet weak = new BitSet();
    private final BitSet asymmetric = new BitSet();
    private final BitSet mirrored = new BitSet();
    private final BitSet afterJump = new BitSet();
    /** For each branch, the number of rows at which it makes μ nearly 1. */
    private final Map<Long, Integer> nonMagneticRows = new HashMap<>();

    private int rows;
    private int rowsWithGain;
    private int rowsBackwards;
    private int rowsProvingAsymmetry;
    private boolean referenceDiffers;
    private double lastPhase;

    RetrievalWarnings(Sample sample, Reference reference) {
        this.sample = sample;
        this.reference = reference;
    }

    void add(Step step) {
        TwoPort s = step.s();
        double phase = step.angle().getReal();
        weak.set(rows, s.s11().abs() < WEAK_REFLECTION);
        asymmetric.set(rows, s.hasS22() && s.s11().subtract(s.s22()).abs() > ASYMMETRY);
        addMirroring(step);
        afterJump.set(rows, rows > 0 && (afterJump.get(rows - 1) || Math.abs(phase - lastPhase) > LARGE_PHASE_STEP));
        if (Math.max(LossSign.share(step.eps()), LossSign.share(step.mu())) >= LossSign.NOISE) {
            rowsWithGain++;
        }
        // Where a wave passes with little loss, its delay is positive, even if the index is negative.
        if (rows > 0
                && phase < lastPhase
                && Math.abs(step.angle().getImaginary()) < LOSSLESS * Math.min(1, Math.abs(phase))) {
            rowsBackwards++;
        }
        long turns = Math.round((step.angleIfNonMagnetic().getReal() - phase) / (2 * Math.PI));
        Complex mu = step.angle().add(2 * Math.PI * turns).divide(step.angleIfNonMagnetic());
        if (!weak.get(rows) && mu.subtract(1).abs() < NEARLY_NON_MAGNETIC) {
            nonMagneticRows.merge(sample.branch() + turns, 1, Integer::sum);
        }
        referenceDiffers |= Math.abs(reference.ohms1() - step.lineOhms()) > SAME_OHMS * step.lineOhms();
        lastPhase = phase;
        rows++;
    }

    /**
     * Marks a row at which a lossless cell has gain in one of ε and μ, and loss in the other. A symmetric, passive cell
     * has |S11 ± S21| ≤ 1, so an excess over that, beyond the errors that the file shows, proves it asymmetric. Without
     * one, the cause may as well be the period of a thick cell (Koschny et al., Phys. Rev. E 68, 065602, 2003).
     */
    private void addMirroring(Step step) {
        TwoPort s = step.s();
        double ofEps = LossSign.share(step.eps());
        double ofMu = LossSign.share(step.mu());
        double absorbed =
                Math.abs(1 - Math.pow(s.s11().abs(), 2) - Math.pow(s.s21().abs(), 2));
        double excess =
                Math.max(s.s11().add(s.s21()).abs(), s.s11().subtract(s.s21()).abs()) - 1;
        if (absorbed < LOSSLESS && Math.max(ofEps, ofMu) >= LossSign.NOISE && ofEps * ofMu < 0) {
            boolean isProof = excess > (s.hasS22() && !asymmetric.get(rows) ? 2 * ERROR : Math.min(ERROR, absorbed));
            rowsProvingAsymmetry += isProof ? 1 : 0;
            mirrored.set(rows, isProof || !s.hasS22());
        }
    }

    /** Returns the warnings, starting with those that concern the whole file. */
    List<TableWarning> warnings(String name, Curve grid, int port) {
        List<TableWarning> warnings = new ArrayList<>();
        onReference(name).ifPresent(text -> warnings.add(grid.warning(text)));
        onMaterial(name).ifPresent(text -> warnings.add(grid.warning(text)));
        if (2 * rowsBackwards > rows) {
            warnings.add(grid.warning("The wave seems to leave the sample of " + name + " before it enters. The offsets"
                    + " may be too long, or the file may use exp(−iωt), whose phases have the other sign."));
        }
        if (!sample.isNonMagnetic()) {
            warnings.addAll(grid.warnings(
                    weak,
                    range ->
                            "|S11| of " + name + " is near 0 " + range + ", as for a sample half a wavelength thick, so"
                                    + " small errors in S change the retrieved ε and μ greatly. If the sample is a dielectric,"
                                    + " retrieve it as non-magnetic (--non-magnetic)."));
        }
        // In a few of the rows with gain, it is mere noise.
        if (2 * mirrored.cardinality() > rowsWithGain) {
            String cause = 2 * rowsProvingAsymmetry > mirrored.cardinality()
                    ? "This means that the cell is asymmetric, or that the offsets are wrong."
                    : "The cell may be asymmetric, or too thick to act as a uniform material.";
            warnings.addAll(grid.warnings(
                    mirrored,
                    range -> "The cell of " + name
                            + " absorbs almost nothing, yet gain in one of ε and μ mirrors loss in the other " + range
                            + ". " + cause));
        }
        warnings.addAll(grid.warnings(
                asymmetric,
                range -> "S11 and S22 of " + name + " differ " + range + ": the cell is asymmetric, or the offsets are"
                        + " wrong. ε and μ are those seen from port " + port + "."));
        warnings.addAll(grid.warnings(
                afterJump,
                range -> "The phase through the sample of " + name + " jumps by more than 90° between two rows, so the"
                        + " branch may be wrong " + range + "."));
        return warnings;
    }

    private Optional<String> onReference(String name) {
        if (sample.isRenormalised()) {
            return Optional.of(name
                            + " says that its S-parameters are not renormalised, but they are read as if they were.")
                    .filter(text -> reference.isDenied());
        }
        return reference
                .clue()
                .filter(clue -> referenceDiffers)
                .map(clue -> name + " seems to be renormalised to " + Numbers.text(reference.ohms1()) + " Ω: " + clue
                        + ". Unless the empty line has that impedance, these ε and μ are wrong. Read it as renormalised"
                        + " (--renormalised).");
    }

    private Optional<String> onMaterial(String name) {
        int reflecting = rows - weak.cardinality();
        Optional<Long> fitting = nonMagneticRows.entrySet().stream()
                .filter(branch -> 2 * branch.getValue() > reflecting)
                .map(Map.Entry::getKey)
                .findFirst();
        Optional<String> otherBranch = fitting.filter(branch -> branch != sample.branch())
                .map(branch -> " On branch " + branch + " (--branch " + branch + "), μ would be near 1.");
        if (2 * rowsWithGain > rows) {
            return Optional.of("Most rows of " + name + " have gain, which a passive sample cannot have."
                    + (sample.isNonMagnetic()
                            ? ""
                            : " If the sample is a dielectric, retrieve it as non-magnetic (--non-magnetic).")
                    + otherBranch.orElse(" If it is over half a wavelength thick, try another branch (--branch).")
                    + " Check the offsets too.");
        }
        if (sample.isNonMagnetic() && reflecting > 0 && fitting.isEmpty()) {
            return Optional.of("The reflection of " + name + " does not fit μ = 1 on any branch. The sample may be"
                    + " magnetic, or its thickness or offsets may be wrong.");
        }
        // A metamaterial may have such a μ by chance, but hardly across a band.
        return otherBranch.map(advice -> "The branch may be wrong for " + name + "." + advice);
    }
}

package dbrr.io.table;

import dbrr.io.table.Curve.Point;
import dbrr.io.table.column.Parameter;
import dbrr.io.table.touchstone.Sample;
import dbrr.io.table.touchstone.TwoPort;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.TableWarning;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * ε and μ from the reflection and transmission of a uniform sample: the method of Nicolson, Ross and Weir, with the
 * impedance's sign chosen as by Chen et al., Phys. Rev. E 70, 016608 (2004).
 */
final class Retrieval {
    /** Below this |S11|, a network analyser's usual error of 0.005 is a tenth of the reflection. */
    private static final double WEAK_REFLECTION = 0.05;
    /** Four times that error, between S11 and S22. */
    private static final double ASYMMETRY = 0.02;
    /** Below this share of |z|, noise may set the sign of Re z. */
    private static final double NEARLY_REACTIVE = 0.05;
    /** The phase is followed by the nearer turn, which is in doubt as a step nears half a turn. */
    private static final double LARGE_PHASE_STEP = Math.PI / 2;

    private final Sample sample;
    private final double cutoff;
    private final List<Point> eps = new ArrayList<>();
    private final List<Point> mu = new ArrayList<>();
    private final BitSet weak = new BitSet();
    private final BitSet asymmetric = new BitSet();
    private final BitSet afterJump = new BitSet();
    private double lastPhase;

    private Retrieval(Sample sample) {
        this.sample = sample;
        this.cutoff = sample.guideWidthMetres() == 0 ? 0 : Math.PI / sample.guideWidthMetres();
    }

    static ImportedMaterial of(String name, List<String> fileNotes, List<TwoPort> rows, Sample sample) {
        Retrieval retrieval = new Retrieval(sample);
        for (int i = 0; i < rows.size(); i++) {
            TwoPort row = rows.get(i);
            if (i == 0 || row.hertz() > rows.get(i - 1).hertz()) {
                retrieval.add(row);
            }
        }
        double cutoffHz = retrieval.cutoff * Constants.SPEED_OF_LIGHT / (2 * Math.PI);
        if (retrieval.eps.isEmpty()) {
            throw new InvalidInputException(
                    rows.get(rows.size() - 1).hertz() <= cutoffHz && cutoffHz > 0
                            ? "all its frequencies are below the guide's cut-off, " + Typeset.frequency(cutoffHz)
                                    + ". Give the width of the broad wall."
                            : "none of its rows gives a finite ε and μ. The sample must transmit something.");
        }
        List<String> notes = new ArrayList<>(fileNotes);
        notes.add("ε and μ are retrieved for a sample " + Typeset.length(sample.thicknessMetres()) + " thick, in "
                + (cutoffHz == 0 ? "a TEM line or free space" : "a guide cut off at " + Typeset.frequency(cutoffHz))
                + ", starting on branch " + sample.branch() + ".");
        notes.add("S is taken as normalised to the empty line, whatever reference resistance the file gives.");
        if (retrieval.eps.size() < rows.size()) {
            notes.add("Rows dropped, which repeat a frequency, are at or below the cut-off, or give no finite value: "
                    + (rows.size() - retrieval.eps.size()) + ".");
        }
        Curve eps = new Curve(retrieval.eps, "", false);
        List<TableWarning> warnings = retrieval.warnings(name, eps);
        Curve mu = new Curve(retrieval.mu, "", false);
        return new ImportedMaterial(
                name,
                notes,
                Map.of(
                        Parameter.EPS, new Reading(eps, List.of(), warnings),
                        Parameter.MU, new Reading(mu, List.of(), warnings)));
    }

    private void add(TwoPort row) {
        double k0 = 2 * Math.PI * row.hertz() / Constants.SPEED_OF_LIGHT;
        if (k0 <= cutoff) {
            return;
        }
        double beta0 = Math.sqrt((k0 - cutoff) * (k0 + cutoff));
        Complex s11 = advanced(row.s11(), 2 * beta0 * sample.offset1Metres());
        Complex s21 = advanced(row.s21(), beta0 * (sample.offset1Metres() + sample.offset2Metres()));
        Complex s22 = advanced(row.s22(), 2 * beta0 * sample.offset2Metres());

        // z² = ((1 + S11)² − S21²) / ((1 − S11)² − S21²), and the principal root has Re z ≥ 0.
        Complex z = squared(s11.add(1))
                .subtract(squared(s21))
                .divide(squared(s11.subtract(1)).subtract(squared(s21)))
                .sqrt();
        if (z.getReal() < NEARLY_REACTIVE * z.abs() && transmission(s11, s21, z).abs() > 1) {
            z = z.negate();
        }
        // T = exp(−jβ1·d)
        Complex t = transmission(s11, s21, z);
        double principal = -t.getArgument();
        double phase = eps.isEmpty()
                ? principal + 2 * Math.PI * sample.branch()
                : lastPhase + Math.IEEEremainder(principal - lastPhase, 2 * Math.PI);
        Complex beta1 = new Complex(phase, Math.log(t.abs())).divide(sample.thicknessMetres());
        Complex permeability = z.multiply(beta1).divide(beta0);
        Complex permittivity = squared(beta1).add(cutoff * cutoff).divide(permeability.multiply(k0 * k0));
        if (!Double.isFinite(permeability.abs() + permittivity.abs())) {
            return;
        }
        int index = eps.size();
        weak.set(index, s11.abs() < WEAK_REFLECTION);
        // An analyser that measures one way only writes zeros for S22.
        asymmetric.set(index, s22.abs() > 0 && s11.subtract(s22).abs() > ASYMMETRY);
        afterJump.set(index, index > 0 && (afterJump.get(index - 1) || Math.abs(phase - lastPhase) > LARGE_PHASE_STEP));
        lastPhase = phase;
        eps.add(new Point(row.hertz(), permittivity, row.line()));
        mu.add(new Point(row.hertz(), permeability, row.line()));
    }

    private static Complex advanced(Complex wave, double radians) {
        return wave.multiply(new Complex(Math.cos(radians), Math.sin(radians)));
    }

    private static Complex squared(Complex value) {
        return value.multiply(value);
    }

    private static Complex transmission(Complex s11, Complex s21, Complex z) {
        Complex reflection = z.subtract(1).divide(z.add(1));
        return s21.divide(Complex.ONE.subtract(s11.multiply(reflection)));
    }

    private List<TableWarning> warnings(String name, Curve grid) {
        List<TableWarning> warnings = new ArrayList<>();
        warnings.addAll(grid.warnings(
                weak,
                range -> "|S11| of " + name + " is near 0 " + range + ", as for a sample half a wavelength thick, so"
                        + " small errors in S change the retrieved ε and μ greatly."));
        warnings.addAll(grid.warnings(
                asymmetric,
                range -> "S11 and S22 of " + name + " differ " + range + ": the cell is asymmetric, or the offsets are"
                        + " wrong. ε and μ are those seen from port 1."));
        warnings.addAll(grid.warnings(
                afterJump,
                range -> "The phase through the sample of " + name + " jumps by more than 90° between two rows, so the"
                        + " branch may be wrong " + range + "."));
        return warnings;
    }
}

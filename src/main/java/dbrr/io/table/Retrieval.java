package dbrr.io.table;

import dbrr.io.table.Curve.Point;
import dbrr.io.table.column.Parameter;
import dbrr.io.table.scattering.Reference;
import dbrr.io.table.scattering.Sample;
import dbrr.io.table.scattering.TwoPort;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.TableWarning;
import dbrr.text.Numbers;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * ε and μ from the reflection and transmission of a uniform sample: the method of Nicolson, Ross and Weir, with the
 * impedance's sign chosen as by Chen et al., Phys. Rev. E 70, 016608 (2004).
 */
final class Retrieval {
    /** Below this share of |z|, noise may set the sign of Re z. */
    private static final double NEARLY_REACTIVE = 0.05;

    private final Sample sample;
    private final Reference reference;
    private final ScatteringReader file;
    private final Curve.Builder eps;
    private final Curve.Builder mu;
    private final RetrievalWarnings doubts;
    private double lastPhase;

    private Retrieval(ScatteringReader file, Reference reference, Sample sample) {
        this.sample = sample;
        this.reference = reference;
        this.file = file;
        this.eps = new Curve.Builder(file.grid().size());
        this.mu = new Curve.Builder(file.grid().size());
        this.doubts = new RetrievalWarnings(sample, reference);
    }

    static ImportedMaterial of(
            String name, List<String> fileNotes, ScatteringReader file, Reference reference, Sample sample) {
        if (sample.isRenormalised() && !(reference.ohms1() > 0 && reference.ohms2() > 0)) {
            throw new InvalidInputException(
                    "it gives no resistance above 0 Ω, so its S-parameters were not renormalised.");
        }
        Retrieval retrieval = new Retrieval(file, reference, sample);
        for (int row = 0; row < file.grid().size(); row++) {
            retrieval.add(file.grid().point(row), file.at(row));
        }
        double cutoffHz = sample.cutoff() * Constants.SPEED_OF_LIGHT / (2 * Math.PI);
        if (retrieval.eps.size() == 0) {
            throw new InvalidInputException(
                    file.grid().last().hertz() <= cutoffHz && cutoffHz > 0
                            ? "all its frequencies are below the guide's cut-off, " + Typeset.frequency(cutoffHz)
                                    + ". Give the width of the broad wall."
                            : "none of its rows gives a finite ε and μ. The sample must transmit something.");
        }
        List<String> notes = new ArrayList<>(fileNotes);
        notes.addAll(retrieval.notes(cutoffHz));
        Curve eps = retrieval.eps.build("", false);
        Curve mu = retrieval.mu.build("", false);
        List<TableWarning> warnings = retrieval.doubts.warnings(name, eps, file.isFromPort2() ? 2 : 1);
        return new ImportedMaterial(
                name,
                notes,
                Map.of(
                        Parameter.EPS, new Reading(eps, List.of(), warnings),
                        Parameter.MU, new Reading(mu, List.of(), warnings)));
    }

    private List<String> notes(double cutoffHz) {
        List<String> notes = new ArrayList<>();
        notes.add((sample.isNonMagnetic() ? "μ is taken as 1, and ε is" : "ε and μ are") + " retrieved for a sample "
                + Typeset.length(sample.thicknessMetres()) + " thick, in "
                + (cutoffHz == 0 ? "a TEM line or free space" : "a guide cut off at " + Typeset.frequency(cutoffHz))
                + ", starting on branch " + sample.branch() + ".");
        notes.add(
                sample.isRenormalised()
                        ? "S is referred back from " + Numbers.text(reference.ohms1())
                                + (reference.ohms2() == reference.ohms1()
                                        ? ""
                                        : " and " + Numbers.text(reference.ohms2()))
                                + " Ω to the wave impedance of the empty line."
                        : "S is taken as normalised to the empty line, and not as renormalised to a resistance by a simulator.");
        int dropped = file.grid().size() - eps.size();
        if (dropped > 0) {
            notes.add("Rows dropped, which are at or below the cut-off, or give no finite value: " + dropped + ".");
        }
        return notes;
    }

    private void add(Point place, TwoPort given) {
        double cutoff = sample.cutoff();
        double k0 = 2 * Math.PI * place.hertz() / Constants.SPEED_OF_LIGHT;
        if (k0 <= cutoff) {
            return;
        }
        double beta0 = Math.sqrt((k0 - cutoff) * (k0 + cutoff));
        double lineOhms = Constants.VACUUM_IMPEDANCE * k0 / beta0;
        TwoPort s = atSample(given, beta0, lineOhms);
        Complex z = impedance(s);
        // T = exp(−jβ1·d)
        Complex t = transmission(s, z);
        double principal = -t.getArgument();
        double phase = eps.size() == 0
                ? principal + 2 * Math.PI * sample.branch()
                : lastPhase + Math.IEEEremainder(principal - lastPhase, 2 * Math.PI);
        Complex angle = new Complex(phase, Math.log(t.abs()));
        Complex beta1 = angle.divide(sample.thicknessMetres());
        Complex permeability =
                sample.isNonMagnetic() ? Complex.ONE : z.multiply(beta1).divide(beta0);
        Complex permittivity = squared(beta1).add(cutoff * cutoff).divide(permeability.multiply(k0 * k0));
        if (Double.isFinite(permeability.abs() + permittivity.abs())) {
            Complex angleIfNonMagnetic = z.reciprocal().multiply(beta0 * sample.thicknessMetres());
            doubts.add(new RetrievalWarnings.Step(s, lineOhms, angle, angleIfNonMagnetic, permittivity, permeability));
            lastPhase = phase;
            eps.add(new Point(place.hertz(), permittivity, place.line()));
            mu.add(new Point(place.hertz(), permeability, place.line()));
        }
    }

    /** S at the faces of the sample, normalised to the empty line. */
    private TwoPort atSample(TwoPort given, double beta0, double lineOhms) {
        double near = beta0 * (file.isFromPort2() ? sample.offset2Metres() : sample.offset1Metres());
        double far = beta0 * (file.isFromPort2() ? sample.offset1Metres() : sample.offset2Metres());
        if (sample.isRenormalised() && !given.hasS22() && (near != far || reference.ohms1() != reference.ohms2())) {
            throw new InvalidInputException(
                    "with ports that differ in offset or resistance, both S11 and S22 are needed"
                            + " to undo a renormalisation.");
        }
        TwoPort s = sample.isRenormalised() ? given.referred(reference.ohms1(), reference.ohms2(), lineOhms) : given;
        return s.moved(near, far);
    }

    /** z² = ((1 + S11)² − S21²) / ((1 − S11)² − S21²), and the principal root has Re z ≥ 0. */
    private Complex impedance(TwoPort s) {
        Complex z = squared(s.s11().add(1))
                .subtract(squared(s.s21()))
                .divide(squared(s.s11().subtract(1)).subtract(squared(s.s21())))
                .sqrt();
        // With no reflection at all z is 0/0, but T is S21 whatever z is.
        if (sample.isNonMagnetic() && z.isNaN()) {
            return Complex.ONE;
        }
        return z.getReal() < NEARLY_REACTIVE * z.abs() && transmission(s, z).abs() > 1 ? z.negate() : z;
    }

    private static Complex squared(Complex value) {
        return value.multiply(value);
    }

    private static Complex transmission(TwoPort s, Complex z) {
        Complex reflection = z.subtract(1).divide(z.add(1));
        return s.s21().divide(Complex.ONE.subtract(s.s11().multiply(reflection)));
    }
}

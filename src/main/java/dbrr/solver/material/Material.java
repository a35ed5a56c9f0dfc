package dbrr.solver.material;

import dbrr.solver.input.InvalidInputException;
import org.apache.commons.math3.complex.Complex;

/**
 * A relative permittivity or permeability as a function of frequency. Loss is a negative imaginary part.
 *
 * <p>Later releases may add kinds, so code that tells them apart should have a default case.
 */
public sealed interface Material permits ConstantMaterial, DrudeMaterial, LorentzMaterial, TableMaterial {
    /** Returns a lossless constant, whose magnitude must be from 1e-8 to 1e8. */
    static Material constant(double value) {
        return ConstantMaterial.of(new Complex(value));
    }

    /** Returns a constant, whose magnitude must be from 1e-8 to 1e8 and whose imaginary part must not be positive. */
    static Material constant(Complex value) {
        return ConstantMaterial.of(value);
    }

    /**
     * Returns the relative value at a frequency.
     *
     * @throws InvalidInputException unless {@link #isDefinedAt} that frequency
     */
    Complex valueAt(double frequencyHz);

    /** Tells whether there is a value: there is none outside a table, or exactly on a lossless resonance. */
    default boolean isDefinedAt(double frequencyHz) {
        return frequencyHz > 0;
    }

    /** Tells whether the value may change with frequency. */
    default boolean isDispersive() {
        return true;
    }

    /** Returns a like material whose value at the given frequency has the given real part. */
    Material tunedTo(double realPart, double frequencyHz);

    /** Returns a material of the same kind whose value at every frequency is a positive factor times this one's. */
    Material times(double factor);
}

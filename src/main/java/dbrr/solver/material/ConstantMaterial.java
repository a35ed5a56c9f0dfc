package dbrr.solver.material;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The same value at every frequency: the paper's ideal material. */
public final class ConstantMaterial implements Material {
    private final Complex value;

    private ConstantMaterial(Complex value) {
        this.value = value;
    }

    /** Returns a constant, whose magnitude must be from 1e-8 to 1e8 and whose imaginary part must not be positive. */
    public static ConstantMaterial of(Complex value) {
        if (!Limits.within(value.abs(), Limits.MIN_MATERIAL, Limits.MAX_MATERIAL)) {
            throw new InvalidInputException(
                    "The material value is " + Text.complex(value) + "; its magnitude must be from 1e-8 to 1e8.");
        }
        Limits.passive("The material value", value);
        // Adding zero turns −0 into +0, so that equal values compare equal.
        return new ConstantMaterial(new Complex(value.getReal() + 0.0, value.getImaginary() + 0.0));
    }

    /** Returns a constant with a new real part and the loss tangent of {@code like}. */
    static ConstantMaterial withLossOf(Complex like, double realPart) {
        double scale = like.getReal() == 0 ? 1 : Math.abs(realPart / like.getReal());
        return of(new Complex(realPart, like.getImaginary() * scale));
    }

    /** Returns the value. */
    public Complex value() {
        return value;
    }

    @Override
    public Complex valueAt(double frequencyHz) {
        return value;
    }

    @Override
    public boolean isDispersive() {
        return false;
    }

    /** Keeps the loss tangent. */
    @Override
    public ConstantMaterial tunedTo(double realPart, double frequencyHz) {
        return withLossOf(value, realPart);
    }

    @Override
    public ConstantMaterial times(double factor) {
        return of(value.multiply(Limits.factor(factor)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConstantMaterial that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return Text.complex(value);
    }
}

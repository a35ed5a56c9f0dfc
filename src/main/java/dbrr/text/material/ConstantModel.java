package dbrr.text.material;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.ConstantMaterial;
import dbrr.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** The same value at every frequency. It is written as a bare number, and its loss can be set in two ways. */
public final class ConstantModel implements MaterialModel<ConstantMaterial> {
    public static final ModelParameter REAL =
            ModelParameter.number("re", "re", "ε′", "Real part", "It may be negative.");

    private static final ModelParameter IMAGINARY = ModelParameter.number(
                    "im", "im", "Im ε", "Imaginary part", "Loss is negative.")
            .usually(0);
    private static final ModelParameter LOSS = ModelParameter.number(
            "loss",
            "loss",
            "ε″",
            "Loss",
            "The size of the imaginary part: the value is real − j·loss, since time goes as exp(+jωt).");
    private static final ModelParameter TANGENT = ModelParameter.number(
            "tangent", "tangent", "tan δ", "Loss tangent", "The loss divided by the size of the real part.");

    @Override
    public Class<ConstantMaterial> type() {
        return ConstantMaterial.class;
    }

    @Override
    public String title() {
        return "Constant";
    }

    @Override
    public String formula() {
        return "ε′ − j·ε″";
    }

    @Override
    public String example() {
        return "0.0506-0.001j";
    }

    @Override
    public List<ModelParameter> parameters() {
        return List.of(REAL, IMAGINARY);
    }

    @Override
    public double[] valuesOf(ConstantMaterial material) {
        return new double[] {material.value().getReal(), material.value().getImaginary()};
    }

    @Override
    public ConstantMaterial create(double[] values) {
        return ConstantMaterial.of(new Complex(values[0], values[1]));
    }

    @Override
    public ConstantMaterial through(Complex value, double hertz) {
        return ConstantMaterial.of(value);
    }

    @Override
    public List<Field<ConstantMaterial>> fields() {
        return List.of(
                field("real", REAL, Complex::getReal, (old, real) -> new Complex(real, old.getImaginary())),
                field(
                        "loss",
                        LOSS,
                        value -> Math.abs(value.getImaginary()),
                        (old, loss) -> new Complex(old.getReal(), -requireLoss(loss))),
                field(
                        "tangent",
                        TANGENT,
                        value -> value.getImaginary() == 0 ? 0 : Math.abs(value.getImaginary() / value.getReal()),
                        (old, tangent) -> new Complex(old.getReal(), -requireLoss(tangent) * Math.abs(old.getReal()))));
    }

    private static Field<ConstantMaterial> field(
            String id,
            ModelParameter label,
            ToDoubleFunction<Complex> read,
            BiFunction<Complex, Double, Complex> write) {
        return new Field<>(
                id,
                label,
                material -> read.applyAsDouble(material.value()),
                (material, number) -> ConstantMaterial.of(write.apply(material.value(), number)));
    }

    private static double requireLoss(double loss) {
        if (loss < 0) {
            throw new InvalidInputException("Give the loss as 0 or more: a negative loss would be gain.");
        }
        return loss;
    }

    @Override
    public String text(ConstantMaterial material) {
        return Numbers.text(material.value());
    }

    @Override
    public Optional<String> describe(ConstantMaterial material, String quantity) {
        return Optional.empty();
    }
}

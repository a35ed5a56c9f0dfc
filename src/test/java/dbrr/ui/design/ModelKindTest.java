package dbrr.ui.design;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.solver.material.Material;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelKindTest {
    @ParameterizedTest
    @CsvSource({"0.0506, 0", "0.0506, 0.001", "-2, 0.3", "1, 0", "1, 0.1", "4.4, 0.09", "1e-6, 0", "1e5, 10"})
    void changingTheModelKeepsTheValueAtTheDesignFrequency(double real, double loss) {
        Complex value = new Complex(real, -loss);
        for (Material model : List.of(ModelKind.drudeThrough(value, 20e9), ModelKind.lorentzThrough(value, 20e9))) {
            assertThat(model.valueAt(20e9).subtract(value).abs()).isLessThan(1e-9 * value.abs());
        }
    }
}

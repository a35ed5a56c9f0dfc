package dbrr.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.Material;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DesignParameterTest {
    private static final Design WIRES = Design.of(Wires.of(8.65e-3, 0.25e-3, 4).withConductivity(5.8e7), 10e9);

    static List<Design> designs() {
        return List.of(
                Design.builder()
                        .eps(Material.constant(new Complex(0.05, -0.001)))
                        .epsZ(Material.constant(2))
                        .build(),
                Design.builder().eps(DrudeMaterial.of(19e9)).build(),
                WIRES,
                Design.of(
                        Stack.of(
                                Layer.air(5.5e-3),
                                PrintedSheet.patches(3.2e-3, 0.15e-3),
                                Layer.of(0.305e-3, Material.constant(new Complex(3.55, -0.01))),
                                LumpedSheet.of(2, 1e-9, 1e-13)),
                        28e9),
                Design.of(Wires.of(4e-3, 0.25e-3, 1).withFirstMetres(14e-3).withConductivity(5.8e7), 10e9));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void everyParameterReadsBackWhatWasSet(Design infinite) {
        Design design = infinite.withDiameterMetres(0.2);
        assertThat(design.parameters()).extracting(DesignParameter::name).doesNotHaveDuplicates();
        for (DesignParameter parameter : design.parameters()) {
            double value =
                    parameter.unit() == DesignParameter.Unit.COUNT ? parameter.value() + 1 : 1.01 * parameter.value();
            assertThat(parameter.with(value).parameter(parameter.name()).value())
                    .as(parameter.name())
                    .isCloseTo(value, withinPercentage(1e-9));
            assertThat(parameter.from()).as(parameter.name()).isLessThan(parameter.to());
        }
    }

    @ParameterizedTest
    @MethodSource("designs")
    void aChangeOnResonanceIsTunedUnlessTuningWouldUndoIt(Design given) {
        Design design = given.withDiameterMetres(0.2).atFirstResonance();
        for (DesignParameter parameter : design.parameters()) {
            assertThat(parameter.onResonanceWith(1.01 * parameter.value()).isAtFirstResonance())
                    .as(parameter.name())
                    .isEqualTo(!parameter.isTuned());
        }
    }

    @Test
    void wiresAreTunedBeforeTheirLimitsAreChecked() {
        DesignParameter frequency = WIRES.parameter("freq");
        assertThatThrownBy(() -> frequency.with(20e9)).hasMessageContaining("grating lobes");
        assertThat(frequency.onResonanceWith(20e9).isAtFirstResonance()).isTrue();
    }

    @Test
    void anUnknownNameIsRefusedWithTheKnownOnes() {
        assertThatThrownBy(() -> WIRES.parameter("eps"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("period, radius, layers");
    }
}

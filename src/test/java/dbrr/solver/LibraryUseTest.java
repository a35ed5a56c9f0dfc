package dbrr.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dbrr.solver.design.MaterialMap;
import dbrr.solver.design.Tolerances;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.search.TargetSearch;
import dbrr.solver.work.Budget;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Calls that only an outside program makes, because the window and the commands check their own input first. */
class LibraryUseTest {
    private static final Wires WIRES = Wires.of(8e-3, 0.25e-3, 4);
    private static final Stack BOARD =
            Stack.of(Layer.air(15e-3), PrintedSheet.patches(9e-3, 0.4e-3), Layer.of(0.8e-3, Material.constant(3.55)));

    @Test
    void badInputIsRefusedByName() {
        assertRefused(() -> BOARD.admittance(1, -10e9), "The frequency is -10 GHz");
        assertRefused(() -> BOARD.admittance(1, Double.NaN), "The frequency is not a number");
        assertRefused(() -> DrudeMaterial.of(9e9).valueAt(-10e9), "The frequency is -10 GHz");
        assertRefused(() -> TargetSearch.inMaterialsOf(Design.of(BOARD, 10e9)), "no one material");
        assertRefused(() -> TargetSearch.wires(1e-4, 5.8e7).resonantDesigns(10e9, 20, -1), "layers is -1");
        assertRefused(() -> BOARD.layerAt(-1e-3), "The height is -1 mm");
        assertRefused(() -> WIRES.chordsMetres(Double.POSITIVE_INFINITY), "The diameter is infinite");
        assertRefused(() -> Checks.ENZ.parameter("thickness").scaled(-1), "The factor is -1");
        assertRefused(() -> Checks.ENZ.parameter("eps").with(Double.NaN), "The value for eps is not a number");
        assertRefused(() -> Checks.ENZ.parameter("loss-tangent").with(-0.1), "The loss tangent is -0.1");
        assertRefused(() -> MaterialMap.logSpaced(-1, 10, 3), "both ends must be positive");
        assertRefused(() -> Budget.ofSeconds(Double.NaN), "The budget is NaN");
        assertRefused(() -> Tolerances.of(Checks.ENZ).on("period"), "It has one on thickness, eps, mu.");
    }

    private static void assertRefused(ThrowingCallable call, String words) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(words);
    }

    @Test
    void anInfiniteApertureIsNoDiameter() {
        DesignParameter aperture = Checks.ENZ.withDiameterMetres(0.2).parameter("aperture");

        assertThat(aperture.with(Checks.ENZ.parameter("aperture").value())).isEqualTo(Checks.ENZ);
    }

    @Test
    void aMissingAntennaDoesNotBecomeTheDefaultSlab() {
        assertThatThrownBy(() -> Design.of((Antenna) null, 10e9)).isInstanceOf(NullPointerException.class);
    }

    @Test
    void detuningKeepsEveryLength() {
        Design wires = Design.of(WIRES, 10e9);

        assertThat(Checks.ENZ.detunedTo(21e9).thicknessMetres()).isEqualTo(Checks.ENZ.thicknessMetres());
        assertThat(wires.withFrequencyHz(16e9).sourceHeight()).isNotEqualTo(wires.sourceHeight());
        assertThat(wires.detunedTo(16e9).sourceHeight()).isEqualTo(wires.sourceHeight());
    }
}

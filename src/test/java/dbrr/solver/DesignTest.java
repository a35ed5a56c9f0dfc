package dbrr.solver;

import static dbrr.solver.Checks.ENZ;
import static dbrr.solver.Checks.assertClose;
import static dbrr.solver.Checks.lossy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.LorentzMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class DesignTest {
    private static final TableMaterial TABLE =
            TableMaterial.of("sample", new double[] {10e9, 20e9, 30e9}, new Complex[] {
                new Complex(1, -1), new Complex(3), new Complex(4, 1)
            });

    @Test
    void defaultsFollowTheImpedance() {
        assertThat(Design.builder().build()).isEqualTo(ENZ).hasSameHashCodeAs(ENZ);
        assertThat(Design.of(1, 1).source()).isEqualTo(Source.ELECTRIC);
        assertThat(Design.of(1, 1).hOverLambda1()).hasValue(0.5);
        assertThat(ENZ.tunedTo(1.2, 0.01).atFirstResonance()).isEqualTo(Checks.MNZ);
    }

    @Test
    void thicknessIsKeptAsItWasGiven() {
        assertThat(ENZ.withFrequencyHz(7e9).tunedTo(3, 11).hOverLambda1()).hasValue(0.5);
        assertThat(ENZ.withThicknessMetres(0.01).withFrequencyHz(7e9).thicknessMetres())
                .isEqualTo(0.01);
        Design negative = ENZ.withEps(Material.constant(-2));
        assertThat(negative.thicknessMetres()).isEqualTo(ENZ.thicknessMetres());
        assertThat(negative.hOverLambda1()).isEmpty();
        assertThat(negative.holdsHOverLambda1()).isFalse();
    }

    @Test
    void modelsFollowTheirFormulas() {
        Complex drude = new Complex(2).subtract(new Complex(81).divide(new Complex(100, -10 * 0.5)));
        assertClose(
                DrudeMaterial.of(9e9)
                        .withCollisionHz(0.5e9)
                        .withHighFrequencyValue(2)
                        .valueAt(10e9),
                drude,
                1e-14);
        Complex lorentz = Complex.ONE.add(new Complex(36).divide(new Complex(64 - 100, 10 * 0.5)));
        assertClose(LorentzMaterial.of(8e9, 6e9).withCollisionHz(0.5e9).valueAt(10e9), lorentz, 1e-14);
        assertClose(TABLE.valueAt(12.5e9), new Complex(1.5, -0.75), 1e-14);
    }

    @Test
    void everyMaterialCanBeTunedToAnyPoint() {
        List<Material> materials = List.of(
                lossy(2, -0.02),
                DrudeMaterial.of(19e9).withCollisionHz(2e7),
                LorentzMaterial.of(8e9, 6e9).withCollisionHz(2e6),
                LorentzMaterial.of(30e9, 6e9),
                TABLE);
        for (Material material : materials) {
            for (double value : new double[] {1e-6, 0.3, 1, 1e6, -4}) {
                assertClose(material.tunedTo(value, 20e9).valueAt(20e9).getReal(), value, 1e-8);
            }
        }
        assertClose(lossy(2, -0.02).tunedTo(50, 20e9).valueAt(20e9), new Complex(50, -0.5), 1e-14);
        assertThat(DrudeMaterial.of(19e9).tunedTo(0.75, 20e9)).isEqualTo(DrudeMaterial.of(10e9));
    }

    @Test
    void refusalsNameTheValueAndTheLimit() {
        assertRefused(() -> Material.constant(1e-9), "1e-9", "1e-8 to 1e8");
        assertRefused(() -> Material.constant(Double.NaN), "not a number", "1e-8 to 1e8");
        assertRefused(() -> lossy(2, 0.1), "2+0.1j", "2-0.1j");
        assertRefused(() -> ENZ.withFrequencyHz(999), "999 Hz", "1 kHz");
        assertRefused(() -> ENZ.withHOverLambda1(50.001), "50.001", "1e-4 to 50");
        assertRefused(() -> ENZ.withThicknessMetres(40), "40 m", "1e-4 to 50");
        assertRefused(() -> ENZ.withSourceHeight(0), "is 0", "at most 1");
        assertRefused(() -> Design.of(-2, 1), "εr = -2", "as a length");
        assertRefused(() -> ENZ.withEps(TABLE).withFrequencyHz(31e9), "31 GHz", "10 GHz to 30 GHz");
        assertRefused(() -> ENZ.withEps(TABLE).withFrequencyHz(25e9), "25 GHz", "gain");
        assertRefused(() -> ENZ.withMu(LorentzMaterial.of(20e9, 1e9)), "20 GHz", "collision frequency");
    }

    private static void assertRefused(ThrowingCallable call, String value, String allowed) {
        assertThatIllegalArgumentException()
                .isThrownBy(call)
                .withMessageContaining(value)
                .withMessageContaining(allowed);
    }
}

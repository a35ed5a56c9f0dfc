package dbrr.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.fullwave.FullWave;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.FarField;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SidelobeTest {
    /** A slab at its third resonance, its disc, a cone, a stack, and a disc of wires by the estimate and in full. */
    static List<FarField> fields() {
        Design enz = Design.of(0.0506, 1);
        Design wires = Design.of(Wires.of(6e-3, 0.25e-3, 1).tunedTo(10e9), 10e9).withDiameterMetres(0.154);
        return List.of(
                FarField.of(enz.withHOverLambda1(1.5)),
                FarField.ofAntenna(enz.withDiameterMetres(0.15)),
                FarField.ofAntenna(enz.withHOverLambda1(0.56).withDiameterMetres(0.3)),
                FarField.of(Design.of(
                                Stack.of(List.of(Layer.air(0.03), Layer.of(2.35e-3, Material.constant(10.2)))), 10e9)
                        .withSourceHeight(0.2)),
                FarField.ofAntenna(wires),
                FullWave.of(wires).farField());
    }

    @ParameterizedTest
    @MethodSource("fields")
    void itIsWhatAFineEvenScanFinds(FarField field) {
        double beam = 0;
        double sidelobe = Double.NEGATIVE_INFINITY;
        for (Polarisation plane : Polarisation.values()) {
            boolean pastHalf = false;
            boolean outside = false;
            double before = 0;
            for (int step = 1; step <= 45_000; step++) {
                double level = field.levelDb(plane, step / 500.0);
                outside |= pastHalf && level > before;
                pastHalf |= level < -3.0103;
                before = level;
                if (outside) {
                    sidelobe = Math.max(sidelobe, level);
                } else {
                    beam = Math.max(beam, level);
                }
            }
        }
        assertThat(field.highestSidelobeDb().orElseThrow()).isCloseTo(sidelobe - beam, within(0.02));
    }

    @Test
    void aDipoleOverABareGroundHasOneLobeUntilItIsRaised() {
        Design air = Design.of(1, 1);

        assertThat(FarField.of(air).highestSidelobeDb()).isEmpty();
        // At 0.75 λ the dipole and its image add in the H plane at 70.5° just as they do at broadside.
        assertThat(FarField.of(air.withHOverLambda1(1.5)).highestSidelobeDb().orElseThrow())
                .isCloseTo(0, within(1e-6));
        assertThat(FarField.of(air.withHOverLambda1(1)).highestSidelobeDb()).isEmpty();
    }
}

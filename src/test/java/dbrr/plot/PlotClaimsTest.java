package dbrr.plot;

import static dbrr.plot.Samples.ENZ;
import static dbrr.plot.Samples.PLASMA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.dispersion.DispersionData;
import dbrr.plot.frequency.FrequencyData;
import dbrr.plot.map.MapPoint;
import dbrr.plot.map.MapRange;
import dbrr.plot.view.PinnedDesign;
import dbrr.solver.Design;
import dbrr.solver.design.MapQuantity;
import dbrr.solver.design.Solution;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.LorentzMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import dbrr.solver.mode.Sweep;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** What the plots show and say must agree with the figures. */
class PlotClaimsTest {
    private static Design detuned(Design design, double hertz) {
        return design.withThicknessMetres(design.thicknessMetres()).withFrequencyHz(hertz);
    }

    private static DispersionData dispersion(Design design) {
        return Samples.dispersion(Solution.of(design));
    }

    @Test
    void pinOfTheSameSlabLiesOnItsCurveAtAnotherFrequency() {
        FrequencyData data = Samples.frequency(detuned(ENZ, 22.2e9), List.of(PinnedDesign.of("pin", ENZ)), 18e9, 24e9);
        for (double end : new double[] {18e9, 24e9}) {
            assertThat(data.table().rows().stream()
                            .filter(row -> row.get(0).equals(end))
                            .map(row -> (double) row.get(1)))
                    .hasSize(2)
                    .allSatisfy(level ->
                            assertThat(level).isCloseTo(data.power().get(0).at(end), within(1e-9)));
        }
        assertThat(data.power().get(1).y(0)).isCloseTo(data.power().get(0).y(0), within(1e-9));
    }

    @Test
    void frequencyPlotGivesThePassiveBandwidthWhereItDiffers() {
        assertThat(Samples.frequency(ENZ, List.of()).description()).contains("14.71 %, passive limit 0.734 %");
        assertThat(Samples.frequency(PLASMA, List.of()).description()).doesNotContain("passive");
    }

    @Test
    void dominantPoleThatIsOffItsCurveIsExplained() {
        assertThat(dispersion(ENZ.withHOverLambda1(0.25)).note()).contains("another TM pole");
        assertThat(dispersion(ENZ).note()).isEmpty();
        assertThat(dispersion(PLASMA).note()).isEmpty();
    }

    @Test
    void closedFormOfADispersiveSlabStaysPutAsItIsDetuned() {
        assertThat(dispersion(detuned(PLASMA, 20.2e9))
                        .closedForm()
                        .orElseThrow()
                        .getY())
                .isCloseTo(dispersion(PLASMA).closedForm().orElseThrow().getY(), within(1e-9));
    }

    @Test
    void dispersionShowsANarrowFeatureOfATable() {
        Complex clear = new Complex(0.0506);
        Design notched = ENZ.withEps(
                TableMaterial.of("notch", new double[] {10e9, 20.299e9, 20.3e9, 20.301e9, 30e9}, new Complex[] {
                    clear, clear, new Complex(0.0506, -0.05), clear, clear
                }));
        assertThat(dispersion(notched).enhancement().at(0.5 * 20.3 / 20))
                .isCloseTo(Solution.of(detuned(notched, 20.3e9)).enhancement(), within(1e-6));
    }

    @Test
    void poleThatIsLostIsNotCalledMissing() {
        Design design = Design.builder()
                .eps(LorentzMaterial.of(22e9, 10e9))
                .mu(Material.constant(0.01))
                .build();
        DispersionData data = DispersionData.of(Solution.of(design), Sweep.overFrequency(19e9, 23e9), false);
        assertThat(data.note()).contains("could not follow").doesNotContain("No leaky mode");
    }

    @Test
    void modelTunedToTheEdgeOfTheMapIsOnIt() {
        Design design = PLASMA.withEps(DrudeMaterial.of(19e9)).tunedTo(1e-6, 1);
        assertThat(MapRange.WHOLE.contains(new MapPoint(design.epsR().getReal(), 1)))
                .isTrue();
    }

    /** Values that came and went along this line drew beads on the map. */
    @Test
    void bandwidthLayerHasOneGapAcrossTheDiagonal() {
        for (double mu = 0.2; mu < 1; mu *= 1.02) {
            assertThat(MapQuantity.BANDWIDTH.at(1, mu)).isNaN();
        }
    }
}

package dbrr.solver;

import static dbrr.solver.Checks.ENZ;
import static dbrr.solver.Checks.ENZ_MVL;
import static dbrr.solver.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.design.Drift;
import dbrr.solver.design.Tolerances;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.FarField;
import dbrr.solver.radiation.FrequencyResponse;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** Everything that follows the broadside power as something else changes. */
class BandTest {
    private static double power(Design design, double hertz) {
        Design detuned = design.withThicknessMetres(design.thicknessMetres()).withFrequencyHz(hertz);
        return Math.pow(
                hertz * new Textbook(detuned, Polarisation.TE).farField(0).abs(), 2);
    }

    @Property(tries = 200, seed = "9")
    void edgesAreAtHalfThePeak(@ForAll long seed) {
        RandomDesigns random = new RandomDesigns(seed);
        double contrast = random.logUniform(10, 1e10);
        Design design = seed % 2 == 0 ? Design.of(1 / contrast * 100, 100) : Design.of(100, 100 / contrast);
        Band band = Band.of(design).orElseThrow();
        double peak = power(design, band.peakHz());
        assertThat(design.frequencyHz()).isBetween(band.lowHz(), band.highHz());
        assertThat(peak * (1 + 1e-9)).isGreaterThanOrEqualTo(power(design, design.frequencyHz()));
        assertClose(power(design, band.lowHz()), peak / 2, 1e-8);
        assertClose(power(design, band.highHz()), peak / 2, 1e-8);
    }

    @Test
    void narrowBandIsFoundFromFarOff() {
        Design detuned = ENZ_MVL.withHOverLambda1(0.62);
        Band band = Band.of(detuned).orElseThrow();
        assertClose(band.peakHz(), 20e9 * 0.5 / 0.62, 1e-8);
        assertClose(band.fraction(), Band.of(ENZ_MVL).orElseThrow().fraction(), 1e-8);
    }

    @Test
    void missingEdgeMeansNoBand() {
        assertThat(Band.of(Design.of(1.2, 1))).isEmpty();
        Complex eps = new Complex(0.0506);
        assertThat(Band.of(
                        ENZ.withEps(TableMaterial.of("short", new double[] {10e9, 20.5e9}, new Complex[] {eps, eps}))))
                .isEmpty();
    }

    @Test
    void responseFramesTheBandAndPassesThroughTheDesign() {
        FrequencyResponse response = FrequencyResponse.of(ENZ_MVL);
        Band band = response.band().orElseThrow();
        assertThat(response.frequencyHz(0)).isBetween(19.99e9, band.lowHz());
        assertThat(response.frequencyHz(response.size() - 1)).isBetween(band.highHz(), 20.01e9);
        int at = IntStream.range(0, response.size())
                .filter(i -> response.frequencyHz(i) == 20e9)
                .findFirst()
                .orElseThrow();
        FarField field = FarField.of(ENZ_MVL);
        assertClose(response.powerDb(at), Checks.dbi(field.enhancement()), 1e-12);
    }

    @Property(tries = 30, seed = "10")
    void directivityCurveIsWithinAThousandthOfADecibel(@ForAll long seed) {
        Design design = seed % 2 == 0 ? new RandomDesigns(seed).onMap() : new RandomDesigns(seed).moderate();
        FrequencyResponse response = FrequencyResponse.of(design);
        Design slab = design.withThicknessMetres(design.thicknessMetres());
        for (int i = 0; i < response.size(); i += 3) {
            double exact = FarField.of(slab.withFrequencyHz(response.frequencyHz(i)))
                    .directivity()
                    .orElseThrow();
            assertThat(response.directivityDbi(i)).isCloseTo(Checks.dbi(exact), within(1e-3));
        }
    }

    @Test
    void enzMvlAllows39PartsPerMillion() {
        Drift thickness = Tolerances.of(ENZ_MVL).thickness();
        assertThat(thickness.down().orElseThrow()).isCloseTo(39e-6, within(0.5e-6));
        assertThat(thickness.up().orElseThrow()).isCloseTo(39e-6, within(0.5e-6));
    }

    @Test
    void eachDriftHalvesThePower() {
        Design design = ENZ.withThicknessMetres(0.034);
        Tolerances tolerances = Tolerances.of(design);
        assertHalves(tolerances.thickness(), factor -> design.withThicknessMetres(0.034 * factor));
        assertHalves(tolerances.eps(), factor -> design.withEps(Material.constant(0.0506 * factor)));
        assertHalves(tolerances.mu(), factor -> design.withMu(Material.constant(factor)));
    }

    private static void assertHalves(Drift drift, DoubleFunction<Design> scaled) {
        double half = power(scaled.apply(1), 20e9) / 2;
        assertClose(power(scaled.apply(1 - drift.down().orElseThrow()), 20e9), half, 1e-10);
        assertClose(power(scaled.apply(1 + drift.up().orElseThrow()), 20e9), half, 1e-10);
    }
}

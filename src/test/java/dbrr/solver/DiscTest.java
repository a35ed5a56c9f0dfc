package dbrr.solver;

import static dbrr.solver.Checks.ENZ;
import static dbrr.solver.Checks.MNZ;
import static dbrr.solver.Checks.assertClose;
import static dbrr.solver.Checks.dbi;
import static dbrr.solver.Checks.lossy;
import static dbrr.solver.Polarisation.TE;
import static dbrr.solver.Polarisation.TM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.design.MapQuantity;
import dbrr.solver.design.Solution;
import dbrr.solver.design.Warning;
import dbrr.solver.material.Material;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.DiameterResponse;
import dbrr.solver.radiation.FarField;
import dbrr.solver.radiation.FrequencyResponse;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiscTest {
    private static Design cut(Design design, double wavelengths) {
        return design.withDiameterMetres(wavelengths * design.wavelengthMetres());
    }

    private static List<Warning.Kind> warnings(Design design) {
        return Solution.of(design).warningsWithKinds().stream()
                .map(Warning::kind)
                .toList();
    }

    static Stream<ReferenceCase> references() {
        return Stream.of("apertures", "wire-apertures", "stack-apertures")
                .flatMap(suite -> ReferenceCase.suite(suite).stream());
    }

    @ParameterizedTest
    @MethodSource("references")
    void agreesWithTheReference(ReferenceCase reference) {
        ReferenceCase.requireKnownKeys(reference.expect(), "directivity", "neededDiameterM");
        Solution solution = Solution.of(reference.design());
        assertClose(
                solution.discFarField().orElseThrow().directivity().orElseThrow(),
                reference.expect().get("directivity").asDouble(),
                1e-6);
        assertClose(
                solution.neededDiameterMetres().orElseThrow(),
                reference.expect().get("neededDiameterM").asDouble(),
                1e-7);
    }

    private static Design.Builder slab(Material eps, Material mu, double hOverLambda0) {
        return Design.builder().eps(eps).mu(mu).frequencyHz(299_792_458).thicknessMetres(hOverLambda0);
    }

    private static Design.Builder slab(double eps, double mu, double hOverLambda0) {
        return slab(Material.constant(eps), Material.constant(mu), hOverLambda0);
    }

    static List<Design> materials() {
        return List.of(
                ENZ,
                MNZ,
                slab(1, 1, 0.3).build(),
                slab(10, 1, 0.3).source(Source.MAGNETIC).build(),
                slab(2, 30, 0.2).build(),
                slab(lossy(0.3, -0.02), lossy(2, -0.1), 0.6)
                        .epsZ(Material.constant(3))
                        .build(),
                slab(-2, 1, 0.2).source(Source.MAGNETIC).build(),
                slab(-1.5, -0.8, 0.4).build(),
                slab(lossy(2, -0.6), Material.constant(1), 0.3)
                        .epsZ(lossy(-1, -0.4))
                        .build(),
                Design.of(Wires.of(0.009154, 0.00025, 3), 10e9));
    }

    @ParameterizedTest
    @MethodSource("materials")
    void isTheRadiationOfTheNearFieldOnTheDisc(Design infinite) {
        Design design = cut(infinite, 2.5);
        FarField disc = FarField.ofAntenna(design);
        SampledAperture aperture = new SampledAperture(design);
        double peak = Math.max(
                aperture.amplitude(TE, 0).abs(), aperture.amplitude(TM, 40).abs());
        for (Polarisation polarisation : Polarisation.values()) {
            for (double theta : new double[] {0, 7, 40, 88}) {
                Complex difference =
                        disc.amplitude(polarisation, theta).subtract(aperture.amplitude(polarisation, theta));
                assertThat(difference.abs() / peak)
                        .as("%s at %s°", polarisation, theta)
                        .isLessThan(1e-5);
            }
        }
    }

    static List<Design> leaky() {
        return List.of(
                ENZ,
                MNZ,
                ENZ.withHOverLambda1(0.53),
                ENZ.toBuilder().sourceHeight(1).hOverLambda1(0.45).build(),
                Design.of(Wires.of(0.009154, 0.00025, 3), 10e9));
    }

    @ParameterizedTest
    @MethodSource("leaky")
    void aVeryLargeDiscTendsToTheInfiniteSlab(Design design) {
        FarField infinite = FarField.of(design);
        FarField disc = FarField.ofAntenna(cut(design, Design.MAX_DIAMETER_OVER_LAMBDA0));
        assertClose(disc.directivity().orElseThrow(), infinite.directivity().orElseThrow(), 2e-3);
        for (Polarisation polarisation : Polarisation.values()) {
            assertClose(disc.amplitude(polarisation, 0), infinite.amplitude(polarisation, 0), 1e-3);
            assertClose(disc.amplitude(polarisation, 3), infinite.amplitude(polarisation, 3), 1e-3);
            assertClose(
                    disc.beamwidthDeg(polarisation).orElseThrow(),
                    infinite.beamwidthDeg(polarisation).orElseThrow(),
                    1e-3);
        }
    }

    @Test
    void aDiscFarSmallerThanItsLeakyWaveIsLitUniformly() {
        FarField disc = FarField.ofAntenna(cut(Design.of(1e-6, 1e-6), 20));
        double x = 20 * Math.PI * Math.sin(Math.toRadians(5));
        assertThat(disc.levelDb(TM, 5)).isCloseTo(dbi(Math.pow(2 * BesselJ.value(1, x) / x, 2)), within(1e-4));
        assertClose(disc.directivity().orElseThrow(), Math.pow(20 * Math.PI, 2), 0.01);
    }

    @Test
    void theSmallestDiscIsASlotInTheGround() {
        FarField disc = FarField.ofAntenna(cut(ENZ, Design.MIN_DIAMETER_OVER_LAMBDA0));
        assertClose(disc.directivity().orElseThrow(), 3, 1e-3);
        assertClose(disc.beamwidthDeg(TE).orElseThrow(), 90, 1e-3);
        assertThat(disc.beamwidthDeg(TM)).isEmpty();
    }

    @Test
    void anOpaqueSlabStillHasAPattern() {
        Design opaque = slab(lossy(-100, -30), Material.constant(100), 3)
                .source(Source.MAGNETIC)
                .build();
        assertThat(FarField.of(opaque).enhancement()).isZero();
        assertClose(
                FarField.ofAntenna(cut(opaque, 1000)).levelDb(TE, 30),
                FarField.of(opaque).levelDb(TE, 30),
                1e-2);
    }

    @Test
    void aDiscFillsInABroadsideNull() {
        Solution solution = Solution.of(cut(ENZ.withHOverLambda1(1), 10));
        assertThat(solution.farField().hasBroadsideNull()).isTrue();
        assertThat(solution.discFarField().orElseThrow().directivity().orElseThrow())
                .isPositive();
    }

    @Test
    void theOtherFiguresStayThoseOfTheInfiniteSlab() {
        Solution finite = Solution.of(cut(ENZ, 4));
        assertThat(finite.directivity()).isEqualTo(Solution.of(ENZ).directivity());
        assertThat(finite.discFarField().orElseThrow().leakyWaveLevelDb(TE)).isEmpty();
        assertThat(Solution.of(ENZ).discFarField()).isEmpty();
        assertThat(FarField.ofAntenna(ENZ).directivity()).isEqualTo(finite.directivity());
    }

    @Test
    void theCurvesGiveWhatEachDesignOnThemGives() {
        Design design = cut(ENZ.withThicknessMetres(ENZ.thicknessMetres()), 14);
        DiameterResponse overDiameter = DiameterResponse.of(design);
        for (double size : new double[] {30, 0.5, 14}) {
            assertThat(overDiameter.directivity(size * ENZ.wavelengthMetres()))
                    .isEqualTo(FarField.ofAntenna(cut(design, size)).directivity());
        }
        FrequencyResponse overFrequency = FrequencyResponse.of(design);
        for (int i = 0; i < overFrequency.size(); i += 10) {
            double hertz = overFrequency.frequencyHz(i);
            FarField disc = FarField.ofAntenna(design.withFrequencyHz(hertz));
            assertThat(overFrequency.discDirectivityDbi(i))
                    .isCloseTo(dbi(disc.directivity().orElseThrow()), within(1e-6));
            assertThat(overFrequency.discPowerDb(i))
                    .isCloseTo(dbi(disc.enhancement() * Math.pow(hertz / design.frequencyHz(), 2)), within(1e-6));
        }
        FrequencyResponse infinite = FrequencyResponse.of(ENZ);
        assertThat(IntStream.range(0, infinite.size()).mapToDouble(infinite::discPowerDb))
                .allMatch(level -> level.isNaN());
    }

    @Test
    void theNeededDiameterFollowsTheDispersionCurvesAndShrinksWithTheSlab() {
        Dispersion curves = Dispersion.of(ENZ, Sweep.overThickness(0.3, 0.5), 11);
        double thinner = 0;
        for (int i = 0; i < curves.size(); i++) {
            double alpha = Math.min(
                    curves.branch(Polarisation.TE).alpha(i),
                    curves.branch(Polarisation.TM).alpha(i));
            double needed = Solution.of(ENZ.withHOverLambda1(curves.position(i)))
                    .neededDiameterMetres()
                    .orElseThrow();
            assertClose(needed, Math.log(100) * ENZ.wavelengthMetres() / (2 * Math.PI * alpha), 1e-8);
            assertThat(needed).isGreaterThan(thinner);
            thinner = needed;
        }
    }

    @Test
    void theNeededDiameterIsOnTheMapAndNeedsALeakyMode() {
        assertThat(MapQuantity.NEEDED_DIAMETER.at(0.0506, 1)).isCloseTo(12.8, within(0.01));
        assertThat(MapQuantity.NEEDED_DIAMETER.at(1, 1)).isNaN();
        assertThat(Solution.of(Design.of(1, 1)).neededDiameterMetres()).isEmpty();
    }

    @Test
    void warnsWhereTheInfiniteDirectivityIsOverAThirdOfTheAreasLimit() {
        double size = Math.sqrt(3 * Solution.of(ENZ).directivity().orElseThrow()) / Math.PI;
        assertThat(warnings(cut(ENZ, 0.999 * size))).contains(Warning.Kind.SMALL_DISC);
        assertThat(warnings(cut(ENZ, 1.001 * size))).isEqualTo(warnings(ENZ));
    }

    @Test
    void warnsOfSurfaceWavesAtAnyDiameter() {
        assertThat(warnings(cut(Checks.OUTSIDE, 100))).contains(Warning.Kind.SURFACE_WAVES_AT_RIM);
        assertThat(warnings(cut(Checks.OUTSIDE.withEps(lossy(2, -0.001)), 100)))
                .contains(Warning.Kind.SURFACE_WAVES_AT_RIM);
        assertThat(warnings(cut(ENZ.withEps(lossy(0.05, -0.001)), 100)))
                .doesNotContain(Warning.Kind.SURFACE_WAVES_AT_RIM);
    }

    @Test
    void aFrequencyThatTakesTheDiameterPastItsLimitLeavesTheOtherFigures() {
        Design design = cut(ENZ, 900).withFrequencyHz(2 * ENZ.frequencyHz());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FarField.ofAntenna(design))
                .withMessageContaining("1000 λ0");
        Solution solution = Solution.of(design);
        assertThat(solution.discFarField()).isEmpty();
        assertThat(solution.directivity()).isPresent();
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("1800 λ0"));
    }

    @Test
    void anInterruptCancelsIt() {
        DiameterResponse response = DiameterResponse.of(ENZ);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> response.directivity(1)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}

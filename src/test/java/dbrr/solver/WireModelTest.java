package dbrr.solver;

import static dbrr.solver.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.design.Solution;
import dbrr.solver.design.Tolerances;
import dbrr.solver.mode.Branch;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.PoleKind;
import dbrr.solver.mode.Poles;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.FarField;
import dbrr.solver.radiation.StandingWave;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WireModelTest {
    private static final double HZ = 10e9;
    private static final Wires GRID = Wires.of(6e-3, 0.25e-3, 1);

    static Stream<Design> designs() {
        // Layers a thousandth of a period apart need thousands of harmonics.
        Wires crowded = Wires.of(9e-3, 1e-6, 3).withSpacingMetres(9e-6).withFirstMetres(13e-3);
        Wires low = Wires.of(9e-3, 1e-5, 4).withFirstMetres(2e-5).withSpacingMetres(9e-3);
        return Stream.concat(
                Stream.of(Design.of(crowded, HZ), Design.of(low, HZ).withSourceHeight(0.5)),
                LongStream.range(0, 20).mapToObj(seed -> new RandomDesigns(seed).moderateWires()));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void agreesWithTheCurrentsOfALinearSystem(Design design) {
        WireTextbook textbook = new WireTextbook(design);
        Solution solution = Solution.of(design);
        for (double theta : new double[] {0, 17, 80}) {
            Complex te = textbook.farFieldTe(theta);
            assertClose(solution.farField().amplitude(Polarisation.TE, theta), te, 1e-8);
            assertClose(
                    solution.farField().amplitude(Polarisation.TM, theta),
                    te.multiply(Math.cos(Math.toRadians(theta))),
                    1e-8);
        }
        assertClose(
                StandingWave.of(design).electric(design.sourceHeight()),
                textbook.farFieldTe(0).abs(),
                1e-8);
        for (Pole pole : Poles.within(design, 1.3)) {
            assertThat(textbook.distanceToPole(pole.kz0())).isLessThan(1e-8);
            assertThat(pole.kind()).isNotEqualTo(PoleKind.SURFACE_WAVE);
        }
    }

    @ParameterizedTest
    @MethodSource("designs")
    void perfectWiresRadiateAllThatTheDipoleDelivers(Design any) {
        Design design = any.withWires(any.wires().orElseThrow().withConductivity(Double.POSITIVE_INFINITY));
        Solution solution = Solution.of(design);
        assertThat(solution.radiationEfficiency()).hasValue(1);
        assertClose(
                solution.enhancement() / solution.gain().orElseThrow(),
                new WireTextbook(design).deliveredPower(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({"1, 5.8e7, 0.5", "1, 1e4, 0.99", "3, 1.4e6, 0.4", "4, 10, 0.1"})
    void theEfficiencyCountsTheHeatInEveryLayer(int layers, double conductivity, double sourceHeight) {
        Design design = Design.of(GRID.withLayers(layers).tunedTo(HZ).withConductivity(conductivity), HZ)
                .withSourceHeight(sourceHeight);
        Solution solution = Solution.of(design);
        double radiated = solution.enhancement() / solution.directivity().orElseThrow();
        assertClose(
                radiated / solution.radiationEfficiency().orElseThrow() - radiated,
                new WireTextbook(design).lostPower(),
                2e-5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 9, 40})
    void tunedWiresHaveTheirFirstPeakAtTheFrequency(int layers) {
        Design design = Design.of(GRID.withLayers(layers), HZ).atFirstResonance();
        Solution solution = Solution.of(design);
        Band band = solution.band().orElseThrow();
        Pole mode = solution.mode(Polarisation.TE).orElseThrow();

        assertThat(Math.abs(band.peakHz() - HZ)).isLessThan(0.15 * (band.highHz() - band.lowHz()));
        assertThat(mode.beta() / mode.alpha()).isBetween(0.95, 1.25);
        assertThat(design.atFirstResonance()).isEqualTo(design);
        assertThat(design.wires().orElseThrow().periodMetres() == GRID.periodMetres())
                .isEqualTo(layers == 1);
    }

    @Test
    void manyLayersResonateAsHalfAWaveOfTheirEquivalentMedium() {
        Design design = Design.of(GRID.withLayers(40).tunedTo(HZ), HZ);
        assertClose(design.hOverLambda0() * Math.sqrt(design.equivalentEpsR().orElseThrow()), 0.5, 0.02);
    }

    @Test
    void aDenseLatticeIsAPlasma() {
        // Belov, Tretyakov and Viitanen (2002): kp² = 2π / (a²·(ln(a/2πr) + 0.5275)), for thin wires.
        Wires wires = Wires.of(1e-3, 1e-9, 9);
        double plasmaHz = 299_792_458 / 1e-3 / Math.sqrt(2 * Math.PI * (Math.log(1e6 / (2 * Math.PI)) + 0.5275));
        assertThat(wires.equivalentEpsR(plasmaHz).orElseThrow()).isCloseTo(0, within(0.005));
        assertThat(wires.equivalentEpsR(plasmaHz / 2).orElseThrow()).isCloseTo(-3, within(0.02));
        assertThat(GRID.equivalentEpsR(HZ)).isEmpty();
    }

    @Test
    void theDipoleDefaultsToTheStrongestGap() {
        Design design = Design.of(GRID.withLayers(6).tunedTo(HZ), HZ);
        assertClose(design.sourceHeight(), 3 / 5.5, 1e-12);
        assertThat(Design.of(GRID, HZ).sourceHeight()).isEqualTo(0.5);
    }

    @Test
    void eachToleranceHalvesThePower() {
        Wires wires = GRID.withLayers(4).tunedTo(HZ);
        Wires held = wires.withSpacingMetres(wires.spacingMetres());
        Design design = Design.of(wires, HZ).withSourceHeight(0.55);
        Tolerances tolerances = Tolerances.of(design);
        double taller = 1 + tolerances.thickness().up().orElseThrow();

        for (Wires drifted : List.of(
                held.withPeriodMetres(
                        wires.periodMetres() * (1 - tolerances.period().down().orElseThrow())),
                held.withRadiusMetres(
                        wires.radiusMetres() * (1 + tolerances.radius().up().orElseThrow())),
                held.withSpacingMetres(wires.spacingMetres() * taller))) {
            assertClose(
                    FarField.of(design.withWires(drifted)).enhancement(),
                    FarField.of(design).enhancement() / 2,
                    1e-9);
        }
    }

    @Test
    void theDispersionCurveIsTheDominantPoleAtEachFrequency() {
        Design design = Design.of(GRID.withLayers(9).withConductivity(5.8e7).tunedTo(HZ), HZ);
        Dispersion curves = Dispersion.of(design, Sweep.overFrequency(9.9e9, 10.1e9), 5);
        for (int i = 0; i < curves.size(); i++) {
            Pole pole = Poles.dominant(design.withFrequencyHz(curves.frequencyHz(i)), Polarisation.TM)
                    .orElseThrow();
            assertClose(Checks.wavenumber(curves.branch(Polarisation.TM), i), Checks.wavenumber(pole), 1e-9);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Dispersion.of(design, Sweep.overFrequency(9e9, 30e9), 5))
                .withMessageContaining("grating lobes");
    }

    @Test
    void aCurveKeepsToItsPoleInADenseRowHoweverFewThePoints() {
        Design design = Design.of(GRID.withLayers(40).tunedTo(HZ), HZ);
        Branch curve = Dispersion.of(design, Sweep.overFrequency(8e9, HZ), 2).branch(Polarisation.TE);
        // Below the plasma frequency the first pole of the row is the one nearest to the origin.
        Pole first =
                Poles.dominant(design.withFrequencyHz(8e9), Polarisation.TE).orElseThrow();
        assertClose(Checks.wavenumber(curve, 0), Checks.wavenumber(first), 1e-9);
    }

    @Test
    void theLeakyWaveMakesTheBeam() {
        FarField field = FarField.of(Design.of(GRID.tunedTo(HZ), HZ));
        for (Polarisation plane : Polarisation.values()) {
            assertThat(field.leakyWaveLevelDb(plane).orElseThrow().applyAsDouble(10))
                    .isCloseTo(field.levelDb(plane, 10), within(0.5));
        }
    }

    @Test
    void aSealedCavityLeaksLessByTheSameFactorForEachFurtherLayer() {
        Wires lid = Wires.of(3e-3, 0.25e-3, 1).withFirstMetres(16e-3);
        double[] alpha = IntStream.of(2, 3, 20, 21)
                .mapToDouble(layers -> Poles.dominant(Design.of(lid.withLayers(layers), HZ), Polarisation.TE)
                        .orElseThrow()
                        .alpha())
                .toArray();
        assertThat(alpha[3]).isBetween(Double.MIN_NORMAL, 1e-30);
        assertClose(alpha[3] / alpha[2], alpha[1] / alpha[0], 0.05);

        Solution sealed = Solution.of(Design.of(lid.withLayers(20), HZ));
        assertThat(sealed.directivity()).isEmpty();
        assertThat(sealed.warnings()).anyMatch(text -> text.contains("sealed"));
    }

    @Test
    void warnsWhereTheModelIsStretched() {
        Wires wires = GRID.withLayers(4).tunedTo(HZ);
        Design lossy = Design.of(wires.withConductivity(5.8e7), HZ);

        assertThat(Solution.of(lossy).warnings()).isEmpty();
        assertThat(warnings(wires.withFirstMetres(9e-3).withSpacingMetres(4e-3)))
                .contains("layers are closer");
        assertThat(warnings(wires.withFirstMetres(2e-3))).contains("its image");
        assertThat(warnings(wires.withConductivity(1e3))).contains("skin depth");
        Solution inPlane = Solution.of(lossy.withSourceHeight(1));
        assertThat(inPlane.radiationEfficiency()).isEmpty();
        assertThat(inPlane.warnings()).anyMatch(text -> text.contains("uniform sheet"));
    }

    @Test
    void moreResistanceIsMoreLossOnlyInAFairConductor() {
        Wires wires = GRID.tunedTo(HZ);
        DoubleUnaryOperator efficiency =
                conductivity -> Solution.of(Design.of(wires.withConductivity(conductivity), HZ))
                        .radiationEfficiency()
                        .orElseThrow();

        assertThat(efficiency.applyAsDouble(1e3)).isLessThan(efficiency.applyAsDouble(1e4));
        assertThat(efficiency.applyAsDouble(1)).isGreaterThan(efficiency.applyAsDouble(10));
        assertThat(warnings(wires.withConductivity(1))).contains("more resistance", "may be greater", "less");
    }

    private static String warnings(Wires wires) {
        return String.join(" ", Solution.of(Design.of(wires, HZ)).warnings());
    }
}

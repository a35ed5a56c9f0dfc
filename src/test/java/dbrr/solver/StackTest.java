package dbrr.solver;

import static dbrr.solver.Checks.assertClose;
import static dbrr.solver.Checks.wavenumber;
import static dbrr.solver.ReferenceCase.stack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dbrr.solver.design.Solution;
import dbrr.solver.design.Tolerances;
import dbrr.solver.field.FieldPicture;
import dbrr.solver.field.NearField;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Poles;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.FarField;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of a stack that need no reference data. */
class StackTest {
    private static final double LAMBDA0 = 299_792_458 / 10e9;
    private static final String COVER = "layer h=14.99mm; layer h=2.347mm eps=10.2";
    private static final String BOARD = "layer h=15mm; patches period=9mm gap=0.4mm; layer h=0.8mm eps=3.55-0.01j";

    private static Design at10GHz(String text) {
        return Design.of(stack(text), 10e9);
    }

    static Stream<Design> slabs() {
        Design thick = Design.builder().frequencyHz(10e9).thicknessMetres(0.1).build();
        return Stream.concat(
                IntStream.range(0, 24).mapToObj(seed -> new RandomDesigns(seed).moderate()),
                Stream.of(
                        Design.of(1, 1),
                        Checks.MNZ,
                        Checks.OUTSIDE,
                        thick.withEps(Checks.lossy(-3, -0.1)),
                        thick.withEps(Checks.lossy(-2, -0.01)).withMu(Checks.lossy(-1.5, -0.01)),
                        thick.withEps(Checks.lossy(2, -0.05)).withEpsZ(Checks.lossy(-3, -0.05))));
    }

    private static Design cutUp(Design slab, double... shares) {
        List<Layer> layers = IntStream.range(0, shares.length)
                .mapToObj(i -> Layer.of(
                        shares[i] * slab.thicknessMetres(), slab.media().get(0)))
                .toList();
        return Design.of(Stack.of(layers), slab.frequencyHz())
                .withSource(slab.source())
                .withSourceHeight(slab.sourceHeight());
    }

    @ParameterizedTest
    @MethodSource("slabs")
    void oneLayerWholeOrCutInTwoIsTheSlab(Design slab) {
        Solution want = Solution.of(slab);
        for (Design layers : List.of(cutUp(slab, 1), cutUp(slab, 0.3, 0.7))) {
            Solution got = Solution.of(layers);
            assertClose(got.enhancement(), want.enhancement(), 1e-10);
            assertClose(got.directivity().orElseThrow(), want.directivity().orElseThrow(), 1e-7);
            want.radiationEfficiency()
                    .ifPresent(share -> assertClose(got.radiationEfficiency().orElseThrow(), share, 1e-5));
            assertThat(got.band().isPresent()).isEqualTo(want.band().isPresent());
            want.band().ifPresent(band -> assertClose(got.band().orElseThrow().fraction(), band.fraction(), 1e-5));
            for (Polarisation polarisation : Polarisation.values()) {
                assertThat(got.mode(polarisation).isPresent())
                        .isEqualTo(want.mode(polarisation).isPresent());
                want.mode(polarisation)
                        .ifPresent(pole ->
                                assertClose(wavenumber(got.mode(polarisation).orElseThrow()), wavenumber(pole), 1e-9));
                assertClose(
                        got.farField().amplitude(polarisation, 37),
                        want.farField().amplitude(polarisation, 37),
                        1e-9);
            }
            assertThat(Poles.within(layers, 1.7)).hasSameSizeAs(Poles.within(slab, 1.7));
        }
        Fields whole = new Fields(slab);
        Fields cut = new Fields(cutUp(slab, 0.3, 0.7));
        for (double z : new double[] {0.2 * whole.t, 0.8 * whole.t, whole.t + 1}) {
            assertThat(Fields.error(cut.at(1.5, 2, z), whole.at(1.5, 2, z))).isLessThan(2e-5);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.2, 10.2, 100})
    void aQuarterWaveCoverMultipliesThePowerByItsPermittivity(double eps) {
        Layer cover = Layer.of(LAMBDA0 / 4 / Math.sqrt(eps), Checks.lossy(eps, 0));
        Design design = Design.of(Stack.of(Layer.air(1e-3), cover), 10e9).atFirstResonance();
        assertClose(design.stack().orElseThrow().lowestLayer().thicknessMetres(), LAMBDA0 / 2, 1e-12);
        assertClose(FarField.of(design).enhancement(), 4 * eps, 1e-12);
    }

    /** Babinet's principle. The ground is too far for the first harmonic to reach. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.05, 0.5, 0.9})
    void patchesAndTheirComplementHaveAdmittancesWhoseProductIsFour(double share) {
        Complex patches = Stack.of(Layer.air(1), PrintedSheet.patches(12e-3, share * 12e-3))
                .admittance(1, 10e9);
        Complex mesh =
                Stack.of(Layer.air(1), PrintedSheet.mesh(12e-3, share * 12e-3)).admittance(1, 10e9);
        assertClose(patches.multiply(mesh), new Complex(4), 1e-9);
    }

    /** The field of small patches is electrostatic, so their capacitance does not depend on the frequency. */
    @Test
    void finePatchesAreACapacitorAtAnyFrequency() {
        Stack fine = stack(BOARD);
        assertClose(fine.admittance(1, 1e3).multiply(1e3), fine.admittance(1, 1e6), 1e-7);
    }

    @Test
    void aSweepInterpolatesThePrintedSheetClosely() {
        Design design = at10GHz(BOARD);
        Dispersion curves = Dispersion.of(design, Sweep.overFrequency(3e9, 16.5e9), 28);
        for (int i = 0; i < curves.size(); i++) {
            assertClose(
                    curves.enhancement(i),
                    FarField.of(design.withFrequencyHz(curves.frequencyHz(i))).enhancement(),
                    1e-4);
        }
    }

    /** The series circuit is a short at 9.19 GHz, where it seals the cavity and α passes through zero. */
    @Test
    void followsAPoleThroughTheResonanceOfASheet() {
        Design design = at10GHz("layer h=15mm; sheet l=3nH c=0.1pF").atFirstResonance();
        Dispersion curves = Dispersion.of(design, Sweep.overFrequency(8.8e9, 12e9), 9);
        for (Polarisation polarisation : Polarisation.values()) {
            assertClose(
                    wavenumber(curves.branch(polarisation), 0),
                    wavenumber(Poles.dominant(design.withFrequencyHz(8.8e9), polarisation)
                            .orElseThrow()),
                    1e-9);
        }
    }

    @Test
    void theResidueOfAPoleIsItsShareOfThePattern() {
        FarField field =
                FarField.of(at10GHz("layer h=1mm; sheet l=0.3nH; layer h=2mm").atFirstResonance());
        for (Polarisation polarisation : Polarisation.values()) {
            assertThat(field.leakyWaveLevelDb(polarisation).orElseThrow().applyAsDouble(0))
                    .isBetween(-0.05, 0.05);
        }
    }

    @Test
    void aLayerAtItsPlasmaFrequencyHasTheSlabsDirectivity() {
        Design design = at10GHz("layer h=20mm eps=drude:fp=10GHz");
        Design slab = Design.builder()
                .frequencyHz(10e9)
                .eps(design.media().get(0).eps())
                .thicknessMetres(0.02)
                .build();
        assertClose(
                FarField.of(design).directivity().orElseThrow(),
                FarField.of(slab).directivity().orElseThrow(),
                1e-6);
    }

    @Test
    void airOnTopChangesNoPoleAndNoPower() {
        Design covered = at10GHz(COVER);
        Design tall = at10GHz(COVER + "; layer h=1.2m");
        assertThat(Poles.within(tall, 2.5)).hasSameSizeAs(Poles.within(covered, 2.5));
        assertClose(
                Solution.of(tall).gain().orElseThrow(),
                Solution.of(covered).gain().orElseThrow(),
                1e-6);
    }

    /** The values are from integrating along the real axis with NumPy, with a small loss extrapolated away. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "layer h=15mm; layer h=2mm eps=-3|0.96736107",
                "layer h=15mm; layer h=4mm eps=-0.8-0.01j mu=-2|0.89429122",
                "layer h=8mm eps=-1.5; layer h=3mm eps=4|0.51101276",
                "layer h=4mm; sheet l=12nH; layer h=1mm eps=3|0.12687895",
                "layer h=2mm; sheet r=40ohm c=0.3pF|0.010853497",
                "layer h=12mm eps=2 eps-z=4; layer h=2mm eps=2-0.02j eps-z=-3-0.02j|0.31827173"
            })
    void efficiencyCountsPlasmonsBackwardWavesAndSheets(String text, double efficiency) {
        assertClose(FarField.of(at10GHz(text)).radiationEfficiency().orElseThrow(), efficiency, 1e-5);
    }

    /** A film far thinner than its skin depth is a resistive sheet, with Y = j·k0·h·ε. */
    @Test
    void aMetalFilmHasTheEfficiencyOfItsSheet() {
        double ohms = 376.730313668 / (2 * Math.PI * 5e-10 / LAMBDA0 * 1e8);
        assertClose(
                FarField.of(at10GHz("layer h=15mm; layer h=0.5nm eps=0.001-0.99999999e8j"))
                        .radiationEfficiency()
                        .orElseThrow(),
                FarField.of(at10GHz("layer h=15mm; sheet r=" + ohms + "ohm"))
                        .radiationEfficiency()
                        .orElseThrow(),
                1e-5);
    }

    @Test
    void thereIsNoEfficiencyInOrOnALossyPart() {
        Design design = at10GHz("layer h=10mm; layer h=10mm eps=3-0.1j");
        assertThat(FarField.of(design).radiationEfficiency()).isPresent();
        assertThat(FarField.of(design.withSourceHeight(0.5)).radiationEfficiency())
                .isEmpty();
        assertThat(FarField.of(design.withSourceHeight(0.7)).radiationEfficiency())
                .isEmpty();
        assertThat(FarField.of(at10GHz("layer h=10mm; sheet r=377ohm").withSourceHeight(1))
                        .radiationEfficiency())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                BOARD,
                "layer h=6mm eps=2.2; layer h=4mm eps=0.3-0.01j eps-z=1.5; sheet r=5ohm l=2nH; layer h=3mm mu=1.5",
                "layer h=15mm; layer h=2mm eps=-3-0.03j; layer h=5mm"
            })
    void thePictureShowsTheExactField(String text) {
        Design design = at10GHz(text);
        double[] distances = Scalars.evenlySpaced(0, 3 * LAMBDA0, 200);
        double[] heights = Scalars.evenlySpaced(0, 2 * design.thicknessMetres(), 100);
        FieldPicture picture = FieldPicture.sideView(design, Polarisation.TE, distances, heights);
        NearField exact = NearField.of(design);
        double size = exact.at(distances[40], 0, heights[20]).ey().abs();
        for (int row : new int[] {10, 33, 45, 80}) {
            for (int column : new int[] {40, 150}) {
                Complex shown = new Complex(picture.real(column, row), picture.imaginary(column, row));
                Complex want = exact.at(distances[column], 0, heights[row]).ey();
                assertThat(shown.subtract(want).abs()).isLessThan(1e-3 * size);
            }
        }
    }

    @Test
    void eachThicknessPermittivityAndGapHasATolerance() {
        Design design = at10GHz(BOARD).atFirstResonance();
        assertThat(design.isAtFirstResonance()).isTrue();
        assertThat(design.parameters().stream()
                        .filter(DesignParameter::hasTolerance)
                        .map(DesignParameter::name))
                .containsExactly("1.h", "2.gap", "3.h", "3.eps");
        Tolerances tolerances = Tolerances.of(design);
        for (String name : List.of("1.h", "2.gap", "3.h", "3.eps")) {
            double factor = 1 + tolerances.on(name).up().orElseThrow();
            assertClose(
                    FarField.of(design.parameter(name).scaled(factor)).enhancement(),
                    FarField.of(design).enhancement() / 2,
                    1e-7);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "layer h=15mm; patches period=12mm gap=1mm; layer h=1mm eps=10|harmonic to travel in layer 3",
                "layer h=15mm; mesh period=9mm width=1mm; layer h=1mm; patches period=3mm gap=1mm|Sheets 2 and 4 are closer",
                "layer h=2mm; mesh period=9mm width=1mm|within a fifth of a period of sheet 2"
            })
    void warnsWhereTheModelOfAPrintedSheetIsWeak(String text, String warning) {
        assertThat(Solution.of(at10GHz(text)).warnings()).anyMatch(said -> said.contains(warning));
        assertThat(Solution.of(at10GHz(BOARD).atFirstResonance()).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sheet c=1pF|The lowest item must be a layer",
                "layer h=1mm; sheet c=1pF; mesh period=3mm width=1mm|Items 2 and 3 are both sheets",
                "layer h=1m; layer h=0.6m|at most 50 λ0",
                "layer h=1mm; patches period=15mm gap=1mm|Item 2: The period is 15 mm; at 10 GHz it must be under λ0/2",
                "layer h=1mm; patches period=3mm gap=2.8mm|Item 2: The gap is 2.8 mm; it must be from 0.01 to 0.9",
                "layer h=1mm; sheet r=0|solid metal",
                "layer h=0mm|Item 1: The thickness is 0"
            })
    void refusesWhatCannotExist(String text, String reason) {
        assertThatThrownBy(() -> at10GHz(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void takesTwentyItemsAndNoMore() {
        String pairs = "layer h=7mm; layer h=3mm eps=2.2;".repeat(10);
        assertThat(Solution.of(at10GHz(pairs)).gain()).isPresent();
        assertThatThrownBy(() -> stack(pairs + "layer h=1mm")).hasMessageContaining("has 21 items");
    }
}

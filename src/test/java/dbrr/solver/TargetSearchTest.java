package dbrr.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.design.DesignSearch;
import dbrr.solver.design.Solution;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.TargetSearch;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class TargetSearchTest {
    private static final Target POINT = Target.of(10e9, 20);
    private static final Target TARGET = POINT.withBandwidth(0.02).withMaxThicknessMetres(0.06);
    private static final TargetSearch PLASMAS = TargetSearch.drude(0).withMu(1);

    private static List<Design> designs(TargetSearch search, Target target) {
        return search.run(target).stream().map(Solution::design).toList();
    }

    private static void assertMeets(Design design, Target target) {
        assertThat(Sweeps.leastDbi(design, target))
                .as("%s", design)
                .isGreaterThanOrEqualTo(target.directivityDbi() - 0.002);
        assertThat(Sweeps.bandwidth(design)).as("%s", design).isGreaterThanOrEqualTo(target.bandwidth());
        assertThat(design.thicknessMetres())
                .isLessThanOrEqualTo(target.maxThicknessMetres().orElse(1));
    }

    @Test
    void drudeDesignsHoldTheDirectivityOverTheBandWithRoomToSpare() {
        List<Design> found = designs(TargetSearch.drude(20e6), TARGET);

        assertThat(found).hasSizeGreaterThan(2).extracting(Design::source).contains(Source.values());
        for (Design design : found) {
            assertMeets(design, TARGET);
            assertThat(Sweeps.leastDbi(design, TARGET)).isCloseTo(20.5, within(0.06));
            assertThat(Stream.of(design.eps(), design.mu())
                            .filter(each -> each.valueAt(10e9).getReal() < 1))
                    .isNotEmpty()
                    .allMatch(each -> each instanceof DrudeMaterial drude && drude.collisionHz() == 20e6);
        }
        assertThat(found)
                .as("one covers the band with its power too")
                .anyMatch(design -> Solution.of(design)
                        .band()
                        .filter(band -> band.contains(9.9e9) && band.contains(10.1e9))
                        .isPresent());
    }

    @Test
    void idealDesignsMeetABandOnceTheyAreMadePassive() {
        Design ideal = designs(TargetSearch.ideal().withMu(1), TARGET).get(0);

        assertThat(ideal.isDispersive()).isFalse();
        assertMeets(
                ideal.withEps(DrudeMaterial.of(10e9 * Math.sqrt(1 - ideal.epsR().getReal()))), TARGET);
    }

    @Test
    void withNoBandALossyDesignIsOnResonanceAtTheDirectivity() {
        for (Design design : designs(TargetSearch.drude(20e6).withMu(1), POINT)) {
            assertThat(design).isEqualTo(design.atFirstResonance());
            assertThat(Sweeps.dbi(design, 10e9)).isCloseTo(20, within(0.005));
        }
    }

    @Test
    void aPlainSearchForConstantsIsTheReleasedOne() {
        assertThat(designs(TargetSearch.ideal(), TARGET.withBandwidth(0)))
                .isEqualTo(DesignSearch.of(10e9, 20).withMaxThicknessMetres(0.06).run().stream()
                        .map(Solution::design)
                        .toList());
    }

    @Test
    void aSlabMayResonateAboveTheGreatestThicknessIfItsBandThinsItToFit() {
        Target thin = TARGET.withMaxThicknessMetres(0.041);

        Design design = designs(PLASMAS, thin).get(0);

        assertMeets(design, thin);
        assertThat(design.atFirstResonance().thicknessMetres()).isGreaterThan(0.041);
    }

    @Test
    void aTableGivesTheFrequencyAndThicknessThatItsModelDoes() {
        DrudeMaterial model = DrudeMaterial.of(9.3e9).withCollisionHz(1e7);
        double[] hertz =
                IntStream.rangeClosed(0, 400).mapToDouble(i -> 8e9 + i * 1e7).toArray();
        Material table = TableMaterial.of(
                "sample",
                hertz,
                IntStream.range(0, hertz.length)
                        .mapToObj(i -> model.valueAt(hertz[i]))
                        .toArray(Complex[]::new));
        Design own = Design.builder().eps(model).frequencyHz(12e9).build();

        Design ofModel = designs(TargetSearch.inMaterialsOf(own), POINT).get(0);
        Design ofTable =
                designs(TargetSearch.inMaterialsOf(own.withEps(table)), POINT).get(0);
        Design wide =
                designs(TargetSearch.inMaterialsOf(own.withEps(table)), TARGET).get(0);

        assertThat(ofModel.eps()).isEqualTo(model);
        assertThat(Sweeps.dbi(ofModel, ofModel.frequencyHz())).isCloseTo(20, within(0.005));
        assertThat(ofTable.frequencyHz()).isCloseTo(ofModel.frequencyHz(), within(1e6));
        assertMeets(wide, TARGET.withFrequencyHz(wide.frequencyHz()));
    }

    @Test
    void theFrequencyThatWasAskedForComesFirstIfItServes() {
        Design own =
                Design.builder().eps(DrudeMaterial.of(9.8e9)).frequencyHz(15e9).build();

        assertThat(designs(TargetSearch.inMaterialsOf(own), POINT))
                .extracting(Design::frequencyHz)
                .hasSize(2)
                .startsWith(10e9);
    }

    @Test
    void wiresHoldABandFromOneLayerUp() {
        Target narrower = TARGET.withBandwidth(0.01);

        List<Design> found = designs(TargetSearch.wires(0.25e-3, 5.8e7), narrower);

        assertThat(found)
                .extracting(design -> design.wires().orElseThrow().layers())
                .startsWith(1, 2, 3);
        found.subList(0, 2).forEach(design -> assertMeets(design, narrower));
    }

    @Test
    void aGreatestThicknessLeavesOutTheTallerWires() {
        Target low = POINT.withMaxThicknessMetres(0.025);

        assertThat(designs(TargetSearch.wires(0.25e-3, 5.8e7), low))
                .isNotEmpty()
                .allSatisfy(design -> {
                    assertThat(design.thicknessMetres()).isLessThan(0.025);
                    assertThat(Sweeps.dbi(design, 10e9)).isCloseTo(20, within(0.02));
                });
    }

    @Test
    void aRefusalNamesWhatBindsAndEachFigureInItCanBeHad() {
        Target wide = TARGET.withBandwidth(0.05);
        String why = catchThrowable(() -> PLASMAS.run(wide)).getMessage();

        assertThat(why)
                .contains(
                        "found no Drude slab with μr = 1 that has 20 dBi over 5 %",
                        "It tried slabs at or a little below their first resonance", "bandwidth binds")
                .doesNotContain("thickness binds");
        double bandwidth = quoted(why, "up to (\\S+) % is") / 100;
        double dbi = quoted(why, "up to (\\S+) dBi");
        assertMeets(designs(PLASMAS, wide.withBandwidth(bandwidth)).get(0), wide.withBandwidth(bandwidth));
        assertMeets(designs(PLASMAS, wide.withDirectivityDbi(dbi)).get(0), wide.withDirectivityDbi(dbi));
        assertThat(anyPlasmaMeets(wide.withBandwidth(bandwidth + 0.002)))
                .as("more is not to be had")
                .isFalse();
    }

    /** Tries every plasma frequency and thickness on a grid that takes in all the designs near 20 dBi. */
    private static boolean anyPlasmaMeets(Target target) {
        return IntStream.rangeClosed(0, 20)
                .anyMatch(i -> IntStream.rangeClosed(0, 12).anyMatch(j -> {
                    Design design = Design.builder()
                            .eps(DrudeMaterial.of(10e9 * Math.sqrt(1 - (0.07 + 0.004 * i))))
                            .frequencyHz(10e9)
                            .hOverLambda1(0.44 + 0.005 * j)
                            .build();
                    return Sweeps.dbi(design, target.highHz()) >= 20
                            && Sweeps.dbi(design, target.lowHz()) >= 20
                            && Solution.of(design)
                                    .band()
                                    .filter(band -> band.contains(10e9) && band.fraction() >= target.bandwidth())
                                    .isPresent();
                }));
    }

    @Test
    void aRefusalGivesTheThicknessThatItTakes() {
        Target thin = TARGET.withMaxThicknessMetres(0.02);
        String why = catchThrowable(() -> PLASMAS.run(thin)).getMessage();

        double metres = quoted(why, "thickness binds: it takes (\\S+) mm") / 1000;

        assertThat(PLASMAS.run(thin.withMaxThicknessMetres(metres))).isNotEmpty();
        assertThatThrownBy(() -> PLASMAS.run(thin.withMaxThicknessMetres(0.99 * metres)))
                .hasMessageContaining("thickness binds");
    }

    @Test
    void aMaterialThatNeverServesSaysWhatItGives() {
        TargetSearch glass = TargetSearch.inMaterialsOf(Design.of(4, 1));

        String why = catchThrowable(() -> glass.run(TARGET.withBandwidth(0))).getMessage();

        assertThat(why).contains("first 3 resonances", "at 10 GHz", "none even without the limits");
        double best = IntStream.rangeClosed(10, 125)
                .mapToDouble(i -> Sweeps.dbi(Design.of(4, 1).withHOverLambda1(i / 100.0), 20e9))
                .max()
                .orElseThrow();
        assertThat(quoted(why, "up to (\\S+) dBi")).isCloseTo(best - 0.05, within(0.06));
    }

    @Test
    void aMaterialThatFailsAtItsFirstResonanceIsTriedAtTheNext() {
        Complex resin = new Complex(3, -0.03);
        Material table = TableMaterial.of("resin", new double[] {8e9, 12e9}, new Complex[] {resin, resin});
        TargetSearch search = TargetSearch.inMaterialsOf(
                Design.builder().eps(table).frequencyHz(10e9).build());

        Design design = designs(search, POINT.withDirectivityDbi(7.2)).get(0);

        assertThat(design.hOverLambda1().orElseThrow()).isCloseTo(0.71, within(0.02));
        assertThat(Sweeps.dbi(design, 10e9)).isCloseTo(7.67, within(0.01));
        assertThatThrownBy(() -> search.run(POINT)).hasMessageContaining("from 8 GHz to 12 GHz");
    }

    @Test
    void anElectricDipoleIsNotLeftOnTheNodeOfTheSecondResonance() {
        Design magnetic = Design.of(1, 1.5);
        double first = IntStream.rangeClosed(38, 50)
                .mapToDouble(i -> Sweeps.dbi(magnetic.withHOverLambda1(i / 100.0), 20e9))
                .max()
                .orElseThrow();

        Design design = designs(TargetSearch.inMaterialsOf(magnetic), Target.of(20e9, first + 0.1))
                .get(0);

        assertThat(design.hOverLambda1().orElseThrow()).isBetween(0.875, 1.0);
        assertThat(design.sourceHeight()).isEqualTo(0.25);
    }

    @Test
    void aGreatestDiameterIsKeptByThinningOrElseSaidToBind() {
        Target small = POINT.withMaxDiameterMetres(0.14);
        Target tooSmall = POINT.withMaxDiameterMetres(0.08);

        Solution found = PLASMAS.run(small).get(0);
        String why = catchThrowable(() -> PLASMAS.run(tooSmall)).getMessage();

        assertThat(found.neededDiameterMetres().orElseThrow()).isLessThanOrEqualTo(0.14);
        assertThat(Sweeps.dbi(found.design(), 10e9)).isGreaterThan(20);
        assertThat(quoted(why, "diameter binds: it takes (\\S+) mm")).isBetween(80.0, 140.0);
    }

    @Test
    void anOpaqueSlabIsNotOfferedForItsDirectivity() {
        assertThatThrownBy(() -> TargetSearch.drude(500e6).run(POINT.withDirectivityDbi(45)))
                .hasMessageContaining("under 10 dB of loss");
    }

    @Test
    void aSearchCanBeCancelled() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> PLASMAS.run(TARGET)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static double quoted(String message, String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(message);
        assertThat(matcher.find()).as(message).isTrue();
        return Double.parseDouble(matcher.group(1));
    }
}

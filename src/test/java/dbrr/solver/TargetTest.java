package dbrr.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dbrr.report.workshop.WireDisc;
import dbrr.solver.design.DesignSearch;
import dbrr.solver.design.Drift;
import dbrr.solver.design.Quantity;
import dbrr.solver.design.Tolerances;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.LorentzMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import dbrr.solver.radiation.FarField;
import dbrr.solver.radiation.Target;
import dbrr.solver.radiation.TargetBand;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** A design judged against a target. */
class TargetTest {
    private static final Target TARGET = Target.of(10e9, 20).withBandwidth(0.02);
    private static final Design PLASMA = Design.builder()
            .eps(DrudeMaterial.of(9.46e9))
            .frequencyHz(10e9)
            .thicknessMetres(0.0419)
            .build();

    @Test
    void theBandEndsWhereASweepLosesTheDirectivity() {
        TargetBand band = TargetBand.of(PLASMA, TARGET).orElseThrow();

        double above = Sweeps.reach(x -> Sweeps.dbi(PLASMA, 10e9 * (1 + x)) >= 20, 2e-4);
        double below = Sweeps.reach(x -> Sweeps.dbi(PLASMA, 10e9 * (1 - x)) >= 20, 2e-4);
        assertThat(band.highHz() / 10e9 - 1).isCloseTo(above - 1e-4, within(1.5e-4));
        assertThat(1 - band.lowHz() / 10e9).isCloseTo(below - 1e-4, within(1.5e-4));
        assertThat(band.isCutShort()).isFalse();
        assertThat(TargetBand.of(PLASMA, TARGET.withDirectivityDbi(22))).isEmpty();
    }

    @Test
    void aConstantBelowOneIsJudgedAsTheDrudeModelOfItsValue() {
        Design ideal = PLASMA.withEps(Material.constant(PLASMA.epsR()));

        assertThat(TARGET.leastDirectivityDbi(ideal).orElseThrow())
                .isCloseTo(Sweeps.leastDbi(PLASMA, TARGET), within(0.005));
        assertThat(TargetBand.passive(ideal, TARGET).orElseThrow().fraction())
                .isCloseTo(TargetBand.of(PLASMA, TARGET).orElseThrow().fraction(), within(1e-6));
        assertThat(TargetBand.of(ideal, TARGET).orElseThrow().fraction()).isGreaterThan(0.1);
    }

    @Test
    void aDesignFoundOnResonanceHasNoRoomToThickenThoughItsPowerHas() {
        Design found = DesignSearch.of(10e9, 20).withMu(1).run().get(0).design();

        Drift drift = Drift.toTarget(
                        Target.of(10e9, 20), factor -> Quantity.THICKNESS.scaled(found, factor), any -> true)
                .orElseThrow();

        assertThat(Tolerances.of(found).thickness().up().orElseThrow()).isGreaterThan(0.1);
        assertThat(drift.up().orElseThrow()).isLessThan(1e-4);
        assertThat(Sweeps.dbi(
                        found.withThicknessMetres(
                                found.thicknessMetres() * (1 - drift.down().orElseThrow())),
                        10e9))
                .isCloseTo(20, within(0.005));
    }

    @Test
    void aDriftEndsWhereTheWorstFrequencyOfTheBandReachesTheTarget() {
        assertEndsOnTarget(factor -> PLASMA.withEps(DrudeMaterial.of(factor * 9.46e9)));
        assertEndsOnTarget(factor -> Quantity.THICKNESS.scaled(PLASMA, factor));
        assertEndsOnTarget(factor -> Quantity.MU.scaled(PLASMA, factor));
        assertThat(Drift.toTarget(TARGET.withBandwidth(0.1), factor -> Quantity.MU.scaled(PLASMA, factor), any -> true))
                .isEmpty();
    }

    private static void assertEndsOnTarget(DoubleFunction<Design> scaled) {
        Drift drift = Drift.toTarget(TARGET, scaled, any -> true).orElseThrow();
        for (double change :
                new double[] {-drift.down().orElseThrow(), drift.up().orElseThrow()}) {
            assertThat(Sweeps.leastDbi(withPassiveMu(scaled.apply(1 + change)), TARGET))
                    .isCloseTo(20, within(0.005));
            assertThat(Sweeps.leastDbi(withPassiveMu(scaled.apply(1 + change / 2)), TARGET))
                    .isGreaterThan(20);
        }
    }

    /** A μr that has drifted below 1 is a constant below 1 like any other. */
    private static Design withPassiveMu(Design design) {
        double mu = design.muR().getReal();
        return mu < 1 ? design.withMu(DrudeMaterial.of(10e9 * Math.sqrt(1 - mu))) : design;
    }

    @Test
    void aDriftInThePlasmaFrequencyHalvesThePower() {
        DoubleFunction<Design> scaled = factor -> PLASMA.withEps(DrudeMaterial.of(factor * 9.46e9));

        Drift drift = Drift.toHalfPower(scaled);

        double half = Sweeps.power(PLASMA, 10e9) / 2;
        Checks.assertClose(Sweeps.power(scaled.apply(1 - drift.down().orElseThrow()), 10e9), half, 1e-9);
        Checks.assertClose(Sweeps.power(scaled.apply(1 + drift.up().orElseThrow()), 10e9), half, 1e-9);
    }

    @Test
    void scalingAMaterialScalesItAtEveryFrequencyAndKeepsTheSlab() {
        Material[] kinds = {
            PLASMA.eps(), LorentzMaterial.of(8e9, 5e9).withCollisionHz(1e7), table(-1), Checks.lossy(0.1, -0.01)
        };
        for (Material material : kinds) {
            Design design = PLASMA.withEps(material).atFirstResonance();
            Design scaled = Quantity.EPS.scaled(design, 1.3);

            Checks.assertClose(
                    scaled.eps().valueAt(10.13e9), material.valueAt(10.13e9).multiply(1.3), 1e-12);
            assertThat(scaled.thicknessMetres()).isEqualTo(design.thicknessMetres());
        }
    }

    @Test
    void quantitiesOfWiresAreThoseOfTheTolerances() {
        Design design = Design.of(Wires.of(8.65e-3, 0.25e-3, 4).tunedTo(10e9), 10e9);
        Tolerances tolerances = Tolerances.of(design);

        assertSameDrift(design, Quantity.THICKNESS, tolerances.thickness());
        assertSameDrift(design, Quantity.PERIOD, tolerances.period());
        assertSameDrift(design, Quantity.RADIUS, tolerances.radius());
    }

    private static void assertSameDrift(Design design, Quantity quantity, Drift expected) {
        Drift drift = Drift.toHalfPower(factor -> quantity.scaled(design, factor));
        Checks.assertClose(drift.down().orElseThrow(), expected.down().orElseThrow(), 1e-9);
        Checks.assertClose(drift.up().orElseThrow(), expected.up().orElseThrow(), 1e-9);
    }

    /** The plasma from 9.8 to 10.15 GHz in steps of 1 MHz, with a glitch in one row. */
    private static TableMaterial table(int glitch) {
        double[] hertz =
                IntStream.rangeClosed(0, 350).mapToDouble(i -> 9.8e9 + i * 1e6).toArray();
        Complex[] values = IntStream.range(0, hertz.length)
                .mapToObj(i -> PLASMA.eps().valueAt(hertz[i]).add(i == glitch ? 0.1 : 0))
                .toArray(Complex[]::new);
        return TableMaterial.of("plasma", hertz, values);
    }

    @Test
    void oneBadRowOfATableIsSeenAndItsEndIsNotPassed() {
        Design glitched = PLASMA.withEps(table(237));

        assertThat(TARGET.leastDirectivityDbi(glitched).orElseThrow())
                .isCloseTo(Sweeps.dbi(glitched, 10.037e9), within(0.01))
                .isLessThan(18);
        assertThat(TargetBand.of(glitched, TARGET).orElseThrow().highHz()).isBetween(10.036e9, 10.037e9);
        assertThat(TARGET.withBandwidth(0.035).leastDirectivityDbi(glitched)).isEmpty();
        TargetBand cut =
                TargetBand.of(PLASMA.withEps(table(-1)), Target.of(10e9, 15)).orElseThrow();
        assertThat(cut.isCutShort()).isTrue();
        assertThat(cut.highHz()).isCloseTo(10.15e9, within(1e3));
    }

    @Test
    void aDiscIsJudgedByItsOwnDirectivity() {
        Design disc = PLASMA.withDiameterMetres(0.06);

        assertThat(Target.of(10e9, 20).leastDirectivityDbi(disc).orElseThrow())
                .isCloseTo(Checks.dbi(FarField.ofAntenna(disc).directivity().orElseThrow()), within(1e-6))
                .isLessThan(18);
    }

    @Test
    void totalWireIsTheSumOfTheChords() {
        Design wires = Design.of(Wires.of(0.01, 1e-4, 3), 10e9);

        // Chords at ±5 and ±15 mm in a disc of radius 25 mm; those at ±25 mm have no length.
        assertThat(WireDisc.totalWireMetres(wires, 0.05)).isCloseTo(3 * 4 * (Math.sqrt(600e-6) + 0.02), within(1e-8));
        Checks.assertClose(
                WireDisc.totalWireMetres(wires, 1999),
                WireDisc.totalWireMetres(wires, 2001) * Math.pow(1999 / 2001.0, 2),
                1e-7);
    }

    @Test
    void badValuesAreNamed() {
        assertThatThrownBy(() -> TARGET.withBandwidth(-0.01)).hasMessageContaining("bandwidth is -1 %");
        assertThatThrownBy(() -> TARGET.withMaxDiameterMetres(0)).hasMessageContaining("greatest diameter");
        assertThatThrownBy(() -> Target.of(1e9, Double.NaN)).hasMessageContaining("directivity");
    }
}

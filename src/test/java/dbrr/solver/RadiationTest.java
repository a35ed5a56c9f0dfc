package dbrr.solver;

import static dbrr.solver.Checks.ENZ;
import static dbrr.solver.Checks.ENZ_MVL;
import static dbrr.solver.Checks.MNZ;
import static dbrr.solver.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.design.BeamShape;
import dbrr.solver.design.Solution;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.FarField;
import dbrr.solver.radiation.StandingWave;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RadiationTest {
    @Test
    void dipolesOnBareGround() {
        Design air = Design.of(1, 1).withHOverLambda1(1e-4);
        FarField slot = FarField.of(air.withSource(Source.MAGNETIC));
        assertClose(slot.directivity().orElseThrow(), 3, 1e-9);
        assertThat(slot.beamwidthDeg(Polarisation.TM)).isEmpty();
        assertClose(slot.beamwidthDeg(Polarisation.TE).orElseThrow(), 90, 1e-9);
        assertClose(FarField.of(air).directivity().orElseThrow(), 7.5, 1e-6);
    }

    @Test
    void thinSubstrateEfficiency() {
        double eps = 2.55;
        Design design = Design.of(eps, 1).toBuilder()
                .hOverLambda1(1e-3)
                .source(Source.ELECTRIC)
                .sourceHeight(1)
                .build();
        double t = 2 * Math.PI * design.hOverLambda0();
        double guided = 0.75 * Math.PI * t * Math.pow(1 - 1 / eps, 3) / (1 - 1 / eps + 0.4 / (eps * eps));
        assertClose(1 / FarField.of(design).radiationEfficiency().orElseThrow() - 1, guided, 5e-3);
    }

    /** The expected power is the contour integral of the source's admittance, in 40-digit arithmetic. */
    @Test
    void lobesThatAreAFewRoundingsWideKeepTheirPower() {
        FarField field = FarField.of(Design.of(484939.21353914985, 1e-8).withHOverLambda1(42));
        assertClose(field.enhancement() / field.directivity().orElseThrow(), 45026.25695428066, 1e-8);
    }

    @Property(tries = 100, seed = "1")
    void amplitudesMatchTheTransverseNetwork(@ForAll long seed) {
        Design design = new RandomDesigns(seed).moderate();
        FarField field = FarField.of(design);
        for (Polarisation polarisation : Polarisation.values()) {
            for (double angle : new double[] {0, 3, 41, 88}) {
                assertClose(
                        field.amplitude(polarisation, angle), new Textbook(design, polarisation).farField(angle), 1e-9);
            }
        }
    }

    @Property(tries = 40, seed = "2")
    void directivityAndBeamwidthMatchAFineEvenGrid(@ForAll long seed) {
        Design design = new RandomDesigns(seed).moderate();
        FarField field = FarField.of(design);
        int steps = 60_000;
        double integral = 0;
        for (Polarisation polarisation : Polarisation.values()) {
            double firstBelowHalf = 90;
            for (int i = 0; i < steps; i++) {
                double angle = 90 * (i + 0.5) / steps;
                double power = Math.pow(field.amplitude(polarisation, angle).abs(), 2);
                integral += power * Math.sin(Math.toRadians(angle)) * Math.PI / 2 / steps;
                firstBelowHalf = power <= field.enhancement() / 2 ? Math.min(firstBelowHalf, angle) : firstBelowHalf;
            }
            assertThat(field.beamwidthDeg(polarisation).orElseThrow() / 2)
                    .isCloseTo(firstBelowHalf, within(90.0 / steps));
        }
        assertClose(field.directivity().orElseThrow(), 4 * field.enhancement() / integral, 1e-6);
    }

    @Property(tries = 200, seed = "3")
    void onlyElectricalSizeMatters(@ForAll long seed) {
        Design design = new RandomDesigns(seed).onMap();
        FarField field = FarField.of(design);
        FarField scaled = FarField.of(design.toBuilder()
                .frequencyHz(design.frequencyHz() * 7)
                .thicknessMetres(design.thicknessMetres() / 7)
                .build());
        assertClose(scaled.directivity().orElseThrow(), field.directivity().orElseThrow(), 1e-7);
        assertClose(field.amplitude(Polarisation.TE, 0), field.amplitude(Polarisation.TM, 0), 1e-12);
    }

    @Test
    void opaqueSlabStillHasAPattern() {
        // A slot under 4e4 nepers of plasma: the field underflows, but its shape is a Gaussian of known width.
        Design design = Design.builder()
                .eps(Material.constant(-4))
                .thicknessMetres(50)
                .source(Source.MAGNETIC)
                .build();
        FarField field = FarField.of(design);
        double rate = 2 * Math.PI * design.hOverLambda0() / 2;
        assertThat(field.enhancement()).isZero();
        assertClose(field.directivity().orElseThrow(), 4 * rate, 1e-3);
        assertClose(
                Math.toRadians(field.beamwidthDeg(Polarisation.TE).orElseThrow()),
                2 * Math.sqrt(Math.log(2) / rate),
                1e-3);
    }

    @Test
    void dipoleOnANodeHasNoBroadside() {
        Solution solution = Solution.of(ENZ.withHOverLambda1(1));
        FarField field = solution.farField();
        assertThat(field.hasBroadsideNull()).isTrue();
        assertThat(solution.directivity()).hasValue(0);
        assertThat(solution.beamwidthDeg(Polarisation.TE)).isEmpty();
        assertThat(solution.beamShape()).isEqualTo(BeamShape.SPLIT);
        assertThat(Arrays.stream(field.sampleAnglesDeg(90))
                        .map(a -> Math.max(field.levelDb(Polarisation.TE, a), field.levelDb(Polarisation.TM, a)))
                        .max()
                        .orElseThrow())
                .isCloseTo(0, within(0.1));
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("node"));
    }

    @Test
    void plasmaAtItsOwnFrequencyIsTheLimitFromAbove() {
        Design zero = ENZ.toBuilder()
                .eps(DrudeMaterial.of(20e9))
                .thicknessMetres(0.01)
                .build();
        Solution solution = Solution.of(zero);
        Solution nearly = Solution.of(zero.withEps(DrudeMaterial.of(20e9 * (1 - 1e-11))));
        assertClose(solution.directivity().orElseThrow(), nearly.directivity().orElseThrow(), 1e-6);
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("exactly zero"));
    }

    @Test
    void plotAnglesReachTheNullAndResolveTheNarrowestBeam() {
        FarField enz = FarField.of(ENZ);
        double nullDeg = Math.toDegrees(Math.asin(Math.sqrt(0.0506)));
        assertThat(Arrays.stream(enz.sampleAnglesDeg(90))
                        .filter(a -> Math.abs(a - nullDeg) < 0.01)
                        .map(a -> enz.levelDb(Polarisation.TM, a))
                        .min()
                        .orElseThrow())
                .isLessThan(-80);
        FarField corner = FarField.of(Design.of(1e-6, 1e-6));
        double halfWidth = corner.beamwidthDeg(Polarisation.TE).orElseThrow() / 2;
        assertThat(Arrays.stream(corner.sampleAnglesDeg(90)).filter(a -> a <= halfWidth))
                .hasSizeGreaterThan(8)
                .contains(halfWidth);
    }

    @Test
    void leakyWaveMakesTheBeamButNotTheDip() {
        for (Design design : new Design[] {ENZ, ENZ_MVL, MNZ}) {
            FarField field = FarField.of(design);
            for (Polarisation polarisation : Polarisation.values()) {
                DoubleUnaryOperator share = field.leakyWaveLevelDb(polarisation).orElseThrow();
                double edge = field.beamwidthDeg(polarisation).orElseThrow() / 2;
                assertThat(share.applyAsDouble(0)).isCloseTo(0, within(0.5));
                assertThat(share.applyAsDouble(edge)).isCloseTo(-3, within(0.7));
            }
        }
        FarField enz = FarField.of(ENZ);
        assertThat(enz.leakyWaveLevelDb(Polarisation.TM).orElseThrow().applyAsDouble(13))
                .isGreaterThan(enz.levelDb(Polarisation.TM, 13) + 30);
        assertThat(FarField.of(Checks.OUTSIDE).leakyWaveLevelDb(Polarisation.TE))
                .isEmpty();
    }

    @Test
    void beamShapes() {
        assertThat(Solution.of(ENZ.withHOverLambda1(0.56)).beamShape()).isEqualTo(BeamShape.SPLIT);
        assertThat(Solution.of(ENZ.withEpsZ(Material.constant(1))).beamShape()).isEqualTo(BeamShape.FAN);
        assertThat(Solution.of(MNZ.withSource(Source.ELECTRIC)).beamShape()).isEqualTo(BeamShape.PENCIL);
    }

    @Test
    void componentsFollowTheDipoleAxis() {
        FarField electric = FarField.of(ENZ);
        assertClose(electric.eTheta(5, 90), electric.amplitude(Polarisation.TM, 5), 1e-12);
        assertClose(electric.ePhi(5, 0), electric.amplitude(Polarisation.TE, 5), 1e-12);
        FarField magnetic = FarField.of(MNZ);
        assertClose(magnetic.eTheta(2, 0), magnetic.amplitude(Polarisation.TM, 2), 1e-12);
        assertClose(magnetic.ePhi(2, 90), magnetic.amplitude(Polarisation.TE, 2).negate(), 1e-12);
        double power = Math.pow(magnetic.eTheta(4, 30).abs(), 2)
                + Math.pow(magnetic.ePhi(4, 30).abs(), 2);
        assertClose(magnetic.levelDb(4, 30), Checks.dbi(power / magnetic.enhancement()), 1e-12);
    }

    @Property(tries = 100, seed = "4")
    void standingWaveGivesTheEnhancementByReciprocity(@ForAll long seed) {
        Design design = new RandomDesigns(seed).moderate();
        StandingWave wave = StandingWave.of(design);
        double field = design.source() == Source.ELECTRIC ? wave.electric(design.sourceHeight()) : wave.magnetic(0);
        assertClose(field, new Textbook(design, Polarisation.TE).farField(0).abs(), 1e-9);
        assertThat(wave.electric(0)).isZero();
    }
}

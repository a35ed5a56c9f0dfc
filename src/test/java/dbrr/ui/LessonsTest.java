package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dbrr.plot.map.Landmark;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.design.BeamShape;
import dbrr.solver.design.Lobe;
import dbrr.solver.design.Solution;
import dbrr.solver.design.WireEquivalent;
import dbrr.solver.material.Material;
import dbrr.solver.mode.Pole;
import dbrr.solver.radiation.StandingWave;
import dbrr.ui.learn.Lesson;
import dbrr.ui.learn.TourStep;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Holds what each step of the tour says, and what it promises of its suggestion, against the solver. */
class LessonsTest {
    private static Solution shown(Lesson lesson) {
        return Solution.of(lesson.project().design());
    }

    private static Solution pinned(Lesson lesson) {
        return Solution.of(lesson.project().pins().get(0).design());
    }

    private static Pole te(Solution solution) {
        return solution.mode(Polarisation.TE).orElseThrow();
    }

    private static double dbi(Solution solution) {
        return 10 * Math.log10(solution.directivity().orElseThrow());
    }

    @Test
    void theSlabTurnsABroadBeamIntoAPencil() {
        Lesson ground = TourStep.GROUND.lesson();
        assertThat(shown(ground).beamShape()).isEqualTo(BeamShape.BROAD);
        assertThat(ground.text()).contains("7.17 dBi", "5.21 times");

        Lesson slab = TourStep.SLAB.lesson();
        assertThat(shown(slab).beamShape()).isEqualTo(BeamShape.PENCIL);
        assertThat(slab.text()).contains("26.0 dBi");
        assertThat(slab.project().stayOnResonance()).isTrue();
        assertThat(slab.project().design().tunedTo(1, 1))
                .isEqualTo(ground.project().design());
    }

    @Test
    void aSlowerLeakNarrowsTheBeam() {
        Lesson lesson = TourStep.LEAK.lesson();
        assertThat(te(shown(lesson)).alpha()).isLessThan(te(pinned(lesson)).alpha());
        assertThat(lesson.text()).contains("from 0.0572 to 0.0174", "from 9.65° to 2.87°");
    }

    @Test
    void theLineIsShortedAtBothEndsOrOpenAtTheTop() {
        Lesson lesson = TourStep.LINE.lesson();
        StandingWave high = StandingWave.of(lesson.project().design());
        Design typed =
                lesson.project().design().withMu(Material.constant(0.001)).atFirstResonance();
        StandingWave low = StandingWave.of(typed);

        assertThat(lesson.text()).contains("4.45 times");
        assertThat(high.electric(0) + high.electric(1)).isLessThan(0.01 * high.electric(0.5));
        assertThat(typed.hOverLambda1()).hasValue(0.25);
        assertThat(low.electric(1)).isGreaterThan(low.electric(0.9));
    }

    @Test
    void theConeIsWhereTheSineOfItsAngleIsBeta() {
        Lesson lesson = TourStep.CONE.lesson();
        double angle = shown(lesson).farField().peakAngleDeg(Polarisation.TE);

        assertThat(shown(lesson).beamShape()).isEqualTo(BeamShape.SPLIT);
        assertThat(pinned(lesson).beamShape()).isEqualTo(BeamShape.PENCIL);
        assertThat(Math.sin(Math.toRadians(angle))).isCloseTo(te(shown(lesson)).beta(), withinPercentage(3));
        assertThat(lesson.text()).contains(Math.round(angle) + "° from broadside");
    }

    @Test
    void theIndexSetsTheThicknessAndAThinSlabsBeamIsBroad() {
        Lesson lesson = TourStep.BANDS.lesson();

        assertThat(lesson.project().design().index().orElseThrow()).isLessThan(0.1);
        assertThat(pinned(lesson).design().index().orElseThrow()).isGreaterThan(10);
        assertThat(pinned(lesson).beamShape()).isEqualTo(BeamShape.BROAD);
        assertThat(shown(lesson).lobe()).as("the DBRR does not hide its band").isEmpty();
        assertThat(lesson.text()).contains("237 mm", "237 µm");
    }

    @Test
    void splitRingsReachTheLowerLobeInANarrowBandAndLossUndoesThem() {
        Lesson lesson = TourStep.RINGS.lesson();

        assertThat(shown(lesson).lobe()).contains(Lobe.LOW_IMPEDANCE);
        assertThat(lesson.text()).contains("0.0421 %", "from 480 to 4.1.");
        assertThat(DoubleStream.iterate(1e-6, eps -> eps < 1e6, eps -> 1.1 * eps))
                .noneMatch(eps -> Lobe.at(eps, 0.16).equals(Optional.of(Lobe.LOW_IMPEDANCE)));
    }

    @Test
    void everyStepIsTwoShortParagraphs() {
        for (TourStep step : TourStep.values()) {
            assertThat(step.lesson().text().lines()).as(step.name()).hasSize(2).allMatch(text -> text.length() <= 240);
        }
    }

    @Test
    void pastResonanceThePolesRiseAndPartAndTheBeamSplits() {
        Lesson lesson = TourStep.RESONANCE.lesson();
        Solution resonant = shown(lesson);
        Solution thick = Solution.of(resonant.design().withHOverLambda1(0.6));
        assertThat(te(resonant).beta()).isCloseTo(te(resonant).alpha(), withinPercentage(12));
        assertThat(thick.beamShape()).isEqualTo(BeamShape.SPLIT);
        assertThat(thick.enhancement()).isLessThan(resonant.enhancement());
        Pole thin = te(Solution.of(resonant.design().withHOverLambda1(0.45)));
        assertThat(thin.alpha()).isGreaterThan(thin.beta());

        for (Polarisation kind : Polarisation.values()) {
            Pole before = resonant.mode(kind).orElseThrow();
            assertThat(thick.mode(kind).orElseThrow().alpha()).isLessThan(before.alpha());
            assertThat(thick.mode(kind).orElseThrow().beta()).isGreaterThan(before.beta());
        }
    }

    @Test
    void ordinaryMaterialsAreOutsideTheDbrrAndWiresReachBothEndsOfTheirMark() {
        for (Landmark material : Landmark.ORDINARY) {
            assertThat(Lobe.at(material.point().eps(), material.point().mu())).isEmpty();
        }
        assertThat(TourStep.MAP.lesson().text()).contains("6.28 dBi", "*MNZ*", "*MVL*");
        assertThat(wiresFor(0.002))
                .isLessThanOrEqualTo(Landmark.WIRE_MEDIA.get(0).eps());
        assertThat(wiresFor(0.4))
                .isGreaterThanOrEqualTo(Landmark.WIRE_MEDIA.get(1).eps());
    }

    private static double wiresFor(double eps) {
        return WireEquivalent.of(Design.of(eps, 1)).equivalentEpsR().orElseThrow();
    }

    @Test
    void theWrongSourceHasTheSameDirectivityAndFarLessPower() {
        Lesson lesson = TourStep.SOURCE.lesson();
        assertThat(shown(lesson).lobe()).contains(Lobe.LOW_IMPEDANCE);
        assertThat(dbi(shown(lesson))).isCloseTo(dbi(pinned(lesson)), within(0.2));
        assertThat(lesson.text()).contains("about 33 dBi", "2 for the wire", "480 for the slot");
        StandingWave lower = StandingWave.of(lesson.project().design());
        StandingWave upper = StandingWave.of(Design.of(0.0506, 1));
        assertThat(lower.magnetic(0)).isGreaterThan(4 * lower.electric(1));
        assertThat(upper.electric(0.5)).isGreaterThan(4 * upper.magnetic(0));
    }

    @Test
    void theDbrrIsNeitherSufficientNorNecessary() {
        Lesson lesson = TourStep.LIMITS.lesson();
        assertThat(shown(lesson).lobe()).isPresent();
        assertThat(pinned(lesson).lobe()).isEmpty();
        assertThat(pinned(lesson).enhancement()).isCloseTo(4, within(1e-9));
        assertThat(lesson.text()).contains("44.0° wide", "0.992°");
    }

    @Test
    void aPlasmaHasTheSameBeamInANarrowerBand() {
        Lesson lesson = TourStep.BAND.lesson();
        assertThat(dbi(shown(lesson))).isCloseTo(dbi(pinned(lesson)), within(1e-6));
        assertThat(lesson.text()).contains("is 0.734 %", "promise 14.7 %");
    }

    @Test
    void atTheNeededDiameterOnePerCentOfThePowerIsLeft() {
        Lesson lesson = TourStep.SIZE.lesson();
        Design disc = lesson.project().design();
        double radius = Math.PI * disc.diameterMetres().orElseThrow() / disc.wavelengthMetres();
        assertThat(Math.exp(-2 * te(shown(lesson)).alpha() * radius)).isCloseTo(0.01, within(1e-9));
        assertThat(lesson.text()).contains("99 %", "192 mm", "12.8 wavelengths", "33.3 mm", "beats the infinite slab");
        assertThat(shown(lesson).discFarField().orElseThrow().directivity().orElseThrow())
                .isGreaterThan(shown(lesson).directivity().orElseThrow());
    }

    @Test
    void copperWiresMatchTheSlab() {
        Lesson lesson = TourStep.WIRES.lesson();
        assertThat(lesson.project().design().wires().orElseThrow().conductivity())
                .isEqualTo(5.8e7);
        assertThat(dbi(shown(lesson))).isCloseTo(dbi(pinned(lesson)), within(1.0));
        assertThat(lesson.text()).contains("8 layers", "4.09 mm apart");
        Design stack = lesson.project().design();
        Design single =
                Design.of(stack.wires().orElseThrow().withLayers(1).withPeriodMetres(2e-3), stack.frequencyHz());
        assertThat(Solution.of(single.atFirstResonance()).beamShape()).isEqualTo(BeamShape.PENCIL);
    }
}

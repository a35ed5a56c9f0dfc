package dbrr.report.compliance;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.Requirement;
import dbrr.solver.work.Budget;
import java.util.List;
import org.junit.jupiter.api.Test;

class TargetVerdictTest {
    private static final Design ENZ = Design.of(0.0506, 1);
    private static final Target ANY = Target.of(20e9, 0);

    @Test
    void aFigureThatWasNotFoundLeavesTheVerdictUndecided() {
        Design plain = Design.of(4.4, 1);
        TargetVerdict noBand = TargetVerdict.of(plain, ANY.withBandwidth(0.01));

        assertThat(noBand.text())
                .startsWith("May or may not meet the target, 0 dBi over 1 %: no half-power band was found");
        assertThat(List.of(
                        noBand,
                        TargetVerdict.of(Design.of(1, 1), ANY.withMaxDiameterMetres(1)),
                        TargetVerdict.of(Design.of(Wires.of(12e-3, 0.5e-3, 2), 10e9), Target.of(12.6e9, 0))))
                .allMatch(verdict -> verdict.isUndecided()
                        && !verdict.isMet()
                        && verdict.missed().isEmpty());

        TargetVerdict tooWeak = TargetVerdict.of(plain, Target.of(20e9, 20).withBandwidth(0.01));
        assertThat(tooWeak.missed()).containsExactly(Requirement.DIRECTIVITY);
        assertThat(tooWeak.isUndecided()).isFalse();
        assertThat(tooWeak.text()).startsWith("Misses").contains("the bandwidth is not known");
    }

    @Test
    void aBandThatLiesElsewhereIsAMiss() {
        assertThat(TargetVerdict.of(ENZ, ANY.withFrequencyHz(21e9).withBandwidth(0.001))
                        .text())
                .contains("21 GHz is outside the passive half-power band");
    }

    @Test
    void aDiscWithLessToSpareThanTheErrorOfItsEstimateMeetsTheTargetWithAReservation() {
        // The validation's single grid: 19.49 dBi here, and 19.17 dBi by nec2c.
        Design grid =
                Design.of(Wires.of(6e-3, 0.25e-3, 1).withConductivity(5.8e7).tunedTo(10e9), 10e9);
        Design disc = grid.withDiameterMetres(0.154);
        TargetVerdict narrow = TargetVerdict.of(disc, Target.of(10e9, 19.3));

        assertThat(narrow.isMet()).isTrue();
        assertThat(narrow.isTrusted()).isFalse();
        assertThat(narrow.text())
                .isEqualTo("Meets the target, 19.3 dBi, with a reservation: 19.49 dBi at 10 GHz, but the disc has only"
                        + " 0.19 dB to spare, by an estimate that is good to about 0.5 dB at resonance.");
        assertThat(TargetVerdict.of(disc, Target.of(10e9, 18.9)).reservations()).isEmpty();
        assertThat(TargetVerdict.of(ENZ, Target.of(20e9, 25.9)).reservations())
                .as("the infinite antenna's directivity is no estimate")
                .isEmpty();
    }

    @Test
    void aFullSolutionThatIsTooMuchWorkGivesWayToTheEstimateAndSaysSo() {
        Design disc = Design.of(Wires.of(6e-3, 0.25e-3, 1).tunedTo(10e9), 10e9).withDiameterMetres(0.154);
        Target target = Target.of(10e9, 18);

        assertThat(TargetVerdict.inFullWithin(Budget.ofSeconds(0), disc, target).text())
                .isEqualTo(TargetVerdict.of(disc, target).text()
                        + " The full solution's verdict is withheld: it takes too much work to compute.");
        assertThat(TargetVerdict.inFullWithinBudget(disc, target))
                .isEqualTo(TargetVerdict.inFull(disc, target, share -> {}));
    }

    @Test
    void aBandThatIsPartlyBelowHalfPowerIsMetWithAReservation() {
        Band band = Band.passive(ENZ).orElseThrow();
        double width = 0.5 * (band.highHz() - band.lowHz());
        double centre = band.lowHz() + 0.06 * width;
        TargetVerdict offCentre = TargetVerdict.of(ENZ, Target.of(centre, 20).withBandwidth(width / centre));

        assertThat(offCentre.isMet()).isTrue();
        assertThat(offCentre.reservations())
                .singleElement()
                .asString()
                .startsWith("44 % of that band lies outside the passive half-power band");
        assertThat(TargetVerdict.of(ENZ, Target.of(20e9, 20).withBandwidth(0.002)))
                .matches(verdict -> verdict.isMet() && verdict.isTrusted());
    }

    @Test
    void aDiscTooWideToJudgeMayStillBeTooNarrowForItsBeam() {
        Design disc = Design.of(1e-4, 1).withDiameterMetres(1);
        TargetVerdict verdict = TargetVerdict.of(disc, Target.of(20e9, 60));

        assertThat(verdict.isMet()).isTrue();
        assertThat(verdict.text()).contains("with a reservation", "not to be trusted below");
    }

    @Test
    void aMissTooSmallToShowIsCalledSo() {
        double width = Band.passive(ENZ).orElseThrow().fraction();
        Target barely = ANY.withBandwidth(width * (1 + 1e-7)).withMaxThicknessMetres(0.033318);

        assertThat(TargetVerdict.of(ENZ, barely).text())
                .contains("band is just under", "it is just over 33.32 mm thick");
        assertThat(TargetVerdict.of(ENZ, ANY.withMaxThicknessMetres(0.03)).text())
                .contains("it is 33.32 mm thick, over 30 mm");
    }

    @Test
    void wiresAreNotJudgedWhereTheyHaveGratingLobes() {
        Design wires = Design.of(Wires.of(12e-3, 0.5e-3, 2), 10e9);

        assertThat(TargetVerdict.of(wires, Target.of(12.4e9, 0)).leastDirectivityDbi())
                .isPresent();
        assertThat(TargetVerdict.of(wires, Target.of(12.6e9, 0)).text()).contains("not known");
    }

    @Test
    void aLeastDiameterOverSixtyWavelengthsHasTheDirectivityToo() {
        Target target = Target.of(20e9, 43.8);
        Design design = Design.of(0.003, 1).withHOverLambda1(0.49);

        double least = LeastDiameter.metres(design, target).orElseThrow();

        assertThat(least).isGreaterThan(60 * design.wavelengthMetres());
        assertThat(target.leastDirectivityDbi(design.withDiameterMetres(least)).orElseThrow())
                .isGreaterThan(43.795);
    }

    @Test
    void aConstantBelowOneAlongZAloneIsSaidToBeReplaced() {
        Design slab = Design.of(1, 1);
        Target band = ANY.withBandwidth(0.02);

        assertThat(TargetVerdict.of(slab, band).text()).doesNotContain("passive");
        for (Design design : List.of(slab.withEpsZ(Material.constant(0.05)), slab.withMuZ(Material.constant(0.05)))) {
            assertThat(TargetVerdict.of(design, band).text())
                    .contains("in a passive material")
                    .doesNotContain("passive half-power band");
            assertThat(ToleranceReport.toTarget(design, band).bands())
                    .extracting(ToleranceReport.BandLine::key)
                    .containsExactly("band", "passiveBand");
        }
    }

    @Test
    void aTargetForAnotherFrequencyNamesIt() {
        assertThat(TargetVerdict.of(ENZ, Target.of(10e9, 19)).text())
                .startsWith("Misses the target, 19 dBi at 10 GHz:");
    }
}

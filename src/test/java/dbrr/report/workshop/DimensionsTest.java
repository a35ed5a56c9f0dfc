package dbrr.report.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Examples;
import dbrr.report.compliance.TargetVerdict;
import dbrr.report.compliance.ToleranceReport;
import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Layer;
import dbrr.solver.Stack;
import dbrr.solver.Wires;
import dbrr.solver.design.Solution;
import dbrr.solver.material.ConstantMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.FarField;
import dbrr.solver.radiation.Target;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionsTest {
    private static Design cover(double gapMillimetres) {
        Stack stack =
                Stack.of(Layer.air(gapMillimetres / 1000), Layer.of(2.35e-3, ConstantMaterial.of(new Complex(10.2))));
        return Design.of(stack, 10e9).withDiameterMetres(0.15);
    }

    private static double dbi(Design design) {
        return 10 * Math.log10(FarField.ofAntenna(design).directivity().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({
        "13.84342, 0.05, 0.1, 13.843 ±0.05",
        "13.84342, 0.3, 0.3, 13.84 ±0.3",
        "1.524, 0.3, 0.1, 1.524 ±0.1",
        "154.321, 0, 5, 154.3 +5/−0",
        "4.06329, 0.3, 0.05, 4.063 +0.05/−0.3",
        "4.063291, NaN, NaN, 4.0633"
    })
    void digitsFollowTheTolerance(double value, double down, double up, String text) {
        assertThat(new Dimension(value, down, up).text()).isEqualTo(text);
    }

    @Test
    void withNoTargetALimitCostsAtMostHalfADecibel() {
        Dimensions dimensions = new Dimensions(SizedDesign.of(cover(15), Optional.empty(), false));
        Dimension gap = dimensions.of("1.h");
        double least = dbi(cover(15)) - 0.5;

        assertThat(dimensions.note()).contains("0.5 dB of directivity");
        assertThat(dbi(cover(15 - gap.down()))).isGreaterThan(least);
        assertThat(dbi(cover(15 + gap.up()))).isGreaterThan(least);
        // The next round number is at most twice as large.
        assertThat(dbi(cover(15 - 2 * gap.down()))).isLessThan(least);
        assertThat(dimensions.find("2.eps")).isPresent();
    }

    @Test
    void aToleranceDoesNotReachAcrossADipToWhereTheTargetIsMetAgain() {
        Design disc = Examples.named("ceramic-cover").project().design().withDiameterMetres(0.167);
        Target low = Target.of(10e9, 3);
        Dimension gap = new Dimensions(SizedDesign.of(disc, Optional.of(low), false)).of("1.h");

        assertThat(TargetVerdict.of(disc.parameter("1.h").scaled(1 + 2 / gap.value()), low)
                        .isMet())
                .isTrue();
        assertThat(ToleranceReport.toTarget(disc, low).drifts().get(0).up()).isEqualTo("+1.33 mm");
        assertThat(gap.up()).isEqualTo(1);
    }

    @Test
    void aUniaxialLayerHasItsPermittivityAlongZ() {
        Layer cover = Layer.of(2.35e-3, Material.constant(10.2)).withEpsZ(Material.constant(8));
        Design disc = Design.of(Stack.of(Layer.air(0.015), cover), 10e9).withDiameterMetres(0.06);

        assertThat(new Dimensions(SizedDesign.of(disc, Optional.empty(), false))
                        .of("2.eps-z")
                        .text())
                .startsWith("8 ");
    }

    @Test
    void aFedDiscTooLargeForTheFullSolutionIsJudgedOnDirectivity() {
        Wires grid = Wires.of(4e-3, 0.125e-3, 1).withFirstMetres(14.07e-3).withDipole(Dipole.of(11.7e-3, 0.125e-3));
        Design fed = Design.of(grid, 10e9).withSourceHeight(0.35);

        assertThat(criterionOf(fed.withDiameterMetres(1.5)))
                .isEqualTo("loses at most 0.5 dB of directivity, by the disc's estimate");
        assertThat(criterionOf(fed.withSourceHeight(0.5).withDiameterMetres(0.06)))
                .isEqualTo("loses at most 0.5 dB of realised gain, by the full solution");
    }

    @Test
    void aMatchedDipoleMustStayMatchedWhateverGainThereIsToSpare() {
        Wires grid = Wires.of(6e-3, 0.25e-3, 1).withFirstMetres(13.79e-3).withDipole(Dipole.of(11.2e-3, 0.25e-3));
        Design fed = Design.of(grid, 10e9).withSourceHeight(0.35).withDiameterMetres(0.154);
        Target low = Target.of(10e9, 15);
        Design longer = fed.parameter("dipole.length").with(12.2e-3);
        Criterion criterion =
                Criterion.of(SizedDesign.of(fed, Optional.of(low), true)).orElseThrow();

        assertThat(criterion.words()).contains("S11 under −10 dB");
        assertThat(TargetVerdict.inFullWithinBudget(longer, low).isMet()).isTrue();
        assertThat(criterion.isMetBy(longer)).isFalse();
    }

    private static String criterionOf(Design disc) {
        return Criterion.of(SizedDesign.of(disc, Optional.empty(), true))
                .orElseThrow()
                .words();
    }

    @Test
    void withATargetALimitStillMeetsIt() {
        Target target = Target.of(10e9, 15).withMaxDiameterMetres(0.15);
        Dimensions dimensions = new Dimensions(SizedDesign.of(cover(15), Optional.of(target), false));
        Dimension gap = dimensions.of("1.h");

        assertThat(dimensions.note()).contains("still meets 15 dBi");
        assertThat(gap.down()).isPositive();
        assertThat(TargetVerdict.of(cover(15 - gap.down()), target).isMet()).isTrue();
        assertThat(TargetVerdict.of(cover(15 - 2 * gap.down()), target).isMet()).isFalse();
        assertThat(dimensions.of(Dimensions.DIAMETER).tolerance()).startsWith("+0/−");
    }

    @Test
    void theDrawingIsNoSurerThanTheVerdict() {
        Design board = Examples.named("printed-board").project().design().withoutDiameter();
        Optional<Target> target = Optional.of(Target.of(28e9, 19));
        SizedDesign least = SizedDesign.of(board, target, false);
        Dimensions atTheLeast = new Dimensions(least);
        Dimensions tooSmall = Dimensions.ofEtching(SizedDesign.of(board.withDiameterMetres(0.06), target, false));

        assertThat(least.diameterMetres() - atTheLeast.of(Dimensions.DIAMETER).down() / 1000)
                .isGreaterThanOrEqualTo(Solution.of(board).minTrustedDiameterMetres());
        assertThat(atTheLeast.note()).contains("at some limits the disc is too small");
        assertThat(Dimensions.ofEtching(least).of("2.gap")).isEqualTo(atTheLeast.of("2.gap"));
        assertThat(tooSmall.note()).contains("not to be trusted for this disc");
        assertThat(tooSmall.reservation().orElseThrow()).startsWith("As drawn it");
    }
}

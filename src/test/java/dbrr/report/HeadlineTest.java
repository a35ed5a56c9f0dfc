package dbrr.report;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Examples;
import dbrr.report.compliance.TargetVerdict;
import dbrr.report.workshop.SizedDesign;
import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.design.Solution;
import dbrr.solver.radiation.Target;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HeadlineTest {
    private static final Design ENZ = Design.of(0.0506, 1).withFrequencyHz(20e9);

    private static Map<Headline, Headline.Figure> of(Design design) {
        return Report.of(Solution.of(design)).headline();
    }

    @Test
    void theEnzSlabHasFiveFiguresOfThreeDigitsWithThePassiveBandwidth() {
        assertThat(of(ENZ).values())
                .extracting(Headline.Figure::text)
                .containsExactly("26.0 dBi", "9.65°", "0.734 %", "33.3 mm", "192 mm");
        assertThat(of(ENZ).get(Headline.DIAMETER).note()).isEqualTo("needed (12.8 λ₀)");
    }

    @Test
    void belowResonanceTheDiameterGrowsWithTheBeamThoughTheNeededOneFalls() {
        Design broader = grid(5.3e-3);
        Design narrower = grid(5e-3);
        Headline.Figure diameter = of(narrower).get(Headline.DIAMETER);

        assertThat(FigureOfMerit.NEEDED_DIAMETER.read(Solution.of(narrower)).text())
                .startsWith("12")
                .endsWith("too small for this beam: take 180 mm");
        assertThat(diameter.text()).isEqualTo("180 mm");
        assertThat(of(broader).get(Headline.DIAMETER).text()).isEqualTo("177 mm");
        assertThat(SizedDesign.of(narrower, Optional.empty(), false).diameterMetres())
                .isEqualTo(diameter.value());
        assertThat(TargetVerdict.of(broader, Target.of(10e9, 20).withMaxDiameterMetres(0.15))
                        .reservations())
                .containsExactly("a disc under 177 mm across may fall short of that");
    }

    private static Design grid(double periodMetres) {
        return Design.of(
                Wires.of(periodMetres, 0.25e-3, 1).withFirstMetres(13.9e-3).withConductivity(5.8e7), 10e9);
    }

    @Test
    void aDiscHasItsOwnDiameterAndSaysThatItsDirectivityIsAnEstimate() {
        Map<Headline, Headline.Figure> disc = of(ENZ.withDiameterMetres(14 * ENZ.wavelengthMetres()));

        assertThat(disc.get(Headline.DIAMETER).text()).isEqualTo("210 mm");
        assertThat(disc.get(Headline.DIRECTIVITY).text()).isEqualTo("27.1 dBi");
        assertThat(disc.get(Headline.DIRECTIVITY).note()).isEqualTo("estimate");
    }

    @Test
    void aBandThatMissesTheDesignFrequencySaysWhereItIs() {
        assertThat(of(ENZ.withHOverLambda1(0.6)).get(Headline.BANDWIDTH).note()).matches("at 19\\.\\d+ GHz");
    }

    @Test
    void aConeHasNoBeamwidthAtBroadside() {
        assertThat(of(ENZ.withHOverLambda1(0.6)).get(Headline.BEAMWIDTH).text()).isEqualTo("none");
    }

    @Test
    void airHasNoDiameterAndSaysWhy() {
        Headline.Figure diameter = of(Design.of(1, 1)).get(Headline.DIAMETER);

        assertThat(diameter.text()).isEqualTo("none");
        assertThat(diameter.note()).contains("no leaky");
    }

    @Test
    void theInfiniteAntennasFiguresSaySoBesideADiscs() {
        Design disc = Examples.named("wire-grid").project().design().withDiameterMetres(0.2);

        assertThat(of(disc).get(Headline.BANDWIDTH).note()).isEqualTo("if infinite");
        assertThat(FigureOfMerit.BEAMWIDTH.read(Solution.of(disc)).text()).endsWith("° if infinite");
    }
}

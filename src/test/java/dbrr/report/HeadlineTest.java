package dbrr.report;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Examples;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import java.util.Map;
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

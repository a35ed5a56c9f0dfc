package dbrr.report;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.design.Solution;
import dbrr.text.Typeset;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerdictTest {
    private static final Design SLAB = Design.of(0.0506, 17.2);

    private static String verdict(Design design) {
        return Verdict.of(Solution.of(design));
    }

    @Test
    void lobesThatRivalTheBeamAreNamed() {
        assertThat(verdict(SLAB.withSource(Source.MAGNETIC)))
                .contains("A pencil beam of 17.6 dBi with lobes about as strong at ±69° in the E plane");
        assertThat(verdict(SLAB)).doesNotContain("lobes");
        assertThat(verdict(Design.of(1, 1))).doesNotContain("lobes");
    }

    @Test
    void theVerdictHasTheHeadlinesDigits() {
        for (Design design : List.of(Design.of(0.0506, 1), Design.of(6810, 495), Design.of(1e-6, 1e-5))) {
            Report report = Report.of(Solution.of(design));
            assertThat(report.verdict())
                    .contains(report.headline().get(Headline.DIRECTIVITY).text());
        }
    }

    @Test
    void aSlabIsOffResonanceOnceItsPowerHasHalved() {
        for (double thickness : new double[] {0.005, 0.25, 0.49, 0.51}) {
            assertThat(verdict(SLAB.withHOverLambda1(thickness))).endsWith("The slab is off resonance.");
        }
        for (double thickness : new double[] {0.492, 0.5, 0.508, 1.5}) {
            assertThat(verdict(SLAB.withHOverLambda1(thickness))).doesNotContain("off resonance");
        }
        Design low = Design.of(1.2, 0.01);
        assertThat(verdict(low)).doesNotContain("off resonance");
        assertThat(verdict(low.withHOverLambda1(0.5))).contains("off resonance");
    }

    @Test
    void aSlabThatCarriesNoWaveIsOpaqueUnlessItIsThin() {
        Design negative = SLAB.withThicknessMetres(0.04).tunedTo(-2, 17.2);
        assertThat(verdict(negative)).startsWith("The slab is opaque").doesNotContain("beam", "loss");
        assertThat(verdict(negative.withThicknessMetres(1e-5))).doesNotContain("opaque");
    }

    @Test
    void aDiscIsGivenItsOwnDirectivityAsAnEstimate() {
        Design enz = Design.of(0.0506, 1);

        assertThat(Report.of(Solution.of(enz.withDiameterMetres(0.2))).verdict())
                .startsWith("A pencil beam of 27.1 dBi")
                .endsWith("This is an estimate for the disc.");
        assertThat(Report.of(Solution.of(enz.withDiameterMetres(0.06))).verdict())
                .contains("21.5 dBi")
                .endsWith("not to be trusted.");
    }

    @Test
    void aDiscWithABeamIsNotSaidToHaveTheInfiniteAntennasNull() {
        Design onNode = Design.of(0.0506, 1).withHOverLambda1(1);
        Report disc = Report.of(Solution.of(onNode.withDiameterMetres(0.1)));

        assertThat(verdict(onNode)).startsWith("A null at broadside");
        assertThat(disc.verdict())
                .startsWith("A pencil beam of "
                        + disc.headline().get(Headline.DIRECTIVITY).text())
                .endsWith("the infinite antenna has a null at broadside.");
    }

    @Test
    void aNumberKeepsItsUnitOnItsLine() {
        assertThat(Typeset.keptTogether(Typeset.degrees(1.5e-4))).endsWith("\u00a0°");
        assertThat(Typeset.keptTogether("3 dB, 2 ppm")).isEqualTo("3\u00a0dB, 2\u00a0ppm");
    }
}

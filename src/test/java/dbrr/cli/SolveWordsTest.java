package dbrr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each sentence and number of the report must be true of its design. */
class SolveWordsTest {
    private static String report(String options) {
        return Run.of("solve " + options).succeeded().out();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --example enz                            | A pencil beam of 26.0 dBi, from a slab inside the DBRR.
        --eps -4 --thickness 10mm                | dB weaker than a bare ground
        --h-over-lambda1 0.25                    | The slab is off resonance.
        --eps 1                                  | no stronger than a bare ground
        --example mnz-electric                   | suits a magnetic dipole
        --h-over-lambda1 1.5                     | 9.3 dB above broadside (
        --h-over-lambda1 0.56                    | dBi at broadside
        --h-over-lambda1 1                       | A null at broadside
        --h-over-lambda1 1                       | not defined  not defined
        --eps 1e-6 --mu 1e-6                     | 7.49 km thick
        --eps 2 --mu 200                         | no beam
        --eps 4.4                                | none: the power does not halve on both sides of a peak
        --h-over-lambda1 0.6                     | 14.71 % at 16.7
        --eps 0.1299                             | passive 3.109 %
        --eps 0.0506-0.001j                      | 1.13 dB
        --eps 0.0506-0.001j --source-height 0.3  | assume an electric dipole at h/2, no loss.
        --eps 0.0506-0.01j                       | DBRR. Loss costs
        --eps 1.19e-6 --mu 771000                | a uniform slab 18.24 m across
        --eps 2.2 | none: no leaky mode
        --eps -0.05 --mu -1 | assume positive εᵣ and μᵣ
        --eps -4 --thickness 10m | 0 (under 10⁻³⁰⁰)
        --h-over-lambda1 0.6 | which peaks at 16.76 GHz.
        --eps-z 1                                | not defined: the slab is uniaxial
        --eps drude:fp=28GHz,inf=2               | (Drude, fp = 28 GHz, ε∞ = 2)
        """)
    void says(String options, String words) {
        assertThat(report(options).replaceAll(" {2,}", "  ")).contains(words);
    }

    @Test
    void reportIsRoundedAndGivesNoImpossibleEstimate() {
        assertThat(report("--eps 2 --mu 200")).doesNotContainPattern("\\d{9}").doesNotContain("578");
    }

    @Test
    void tinyEfficiencyIsInPerCent() {
        assertThat(report("--eps 1e6 --mu 1e6")).containsPattern("Efficiency +[\\d.]+×10⁻\\S+ %\n");
    }

    @Test
    void magneticDipoleIsOnTheGround() throws IOException {
        assertThat(Run.of("solve --json --example mnz-magnetic")
                        .json()
                        .get("sourceHeight")
                        .asDouble())
                .isZero();
    }

    @Test
    void searchGivesThePassiveBandwidthToo() throws IOException {
        String request = "design --freq 10GHz --directivity 20dBi --mu 1";
        JsonNode found = Run.of(request + " --json").json().at("/designs/0");
        assertThat(found.get("bandwidth").asDouble()).isCloseTo(0.247, within(5e-4));
        assertThat(found.get("passiveBandwidth").asDouble()).isCloseTo(0.0311, within(5e-5));
        assertThat(Run.of(request).succeeded().out()).contains("passive 3.1");
    }

    @Test
    void missingModeIsNullAsAWhole() throws IOException {
        JsonNode json = Run.of("solve --json --example outside").json();
        assertThat(json.get("te").isNull()).isTrue();
        assertThat(json.get("broadsideLossDb").asDouble()).isZero();
    }

    @Test
    void noClosedFormDescribesALeakyWaveThatTheMaterialLacks() {
        assertThat(report("--eps 1")).containsPattern("α of TM, TE +none: no leaky mode +no beam");
        assertThat(report("--h-over-lambda1 0.01"))
                .as("the resonance of this material has one")
                .doesNotContain("no beam");
    }
}

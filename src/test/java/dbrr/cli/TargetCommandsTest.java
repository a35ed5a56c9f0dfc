package dbrr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dbrr.io.project.DesignFile;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetCommandsTest {
    private static final String PLASMA = "--eps drude:fp=9.46GHz --freq 10GHz --thickness 41.9mm";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --freq 10GHz --material drude --loss 20MHz --mu 1 | 2%
            --freq 10GHz --mu 1 | 200 MHz
            --eps drude:fp=9.3GHz | 0.02
            --freq 10GHz --material wires --wire-radius 0.25mm --conductivity copper --max-thickness 16mm | 1 %
            --freq 28GHz --material printed --board-eps 3.55 --board-thickness 0.305mm --round 0.01mm | 1 %
            """)
    void theOptionsThatASearchPrintsGiveADesignThatMeetsItsTarget(String kind, String bandwidth) throws IOException {
        JsonNode found = Run.of("design --json --directivity 20dBi " + kind + " --min-bandwidth " + bandwidth)
                .json()
                .at("/designs/0");
        List<String> options = new ArrayList<>();
        found.get("options").forEach(word -> options.add(word.asText()));

        JsonNode solved = Run.of("solve --json --target 20dBi --min-bandwidth " + bandwidth, options.toArray())
                .json();

        assertThat(solved.at("/target/met").asBoolean()).isTrue();
        assertThat(solved.get("passiveBandwidth").asDouble())
                .isGreaterThanOrEqualTo(solved.at("/target/bandwidth").asDouble());
        assertThat(solved.get("directivity").asDouble())
                .isCloseTo(found.get("directivity").asDouble(), within(1e-6));
    }

    @Test
    void aTableIsSearchedWhereverItsRowsLie() throws IOException {
        Path table = Files.writeString(folder.resolve("a.csv"), "Frequency (GHz),eps\n2,-0.2\n3,0.3\n");

        JsonNode found = Run.of("design --json --directivity 20dBi --freq 10GHz --eps", "table:" + table)
                .json()
                .at("/designs/0");

        // A lossless slab with μr = 1 has 20 dBi at εr = 0.12985.
        assertThat(found.get("frequencyHz").asDouble()).isCloseTo(2e9 + (0.12985 + 0.2) / 0.5 * 1e9, within(2e5));
    }

    @Test
    void theOptionsThatASearchPrintsCanBePastedIntoAShell() throws IOException {
        Path table = Files.writeString(folder.resolve("Ann's $1.csv"), "Frequency (GHz),eps\n2,-0.2\n3,0.3\n");

        assertThat(Run.of("design --directivity 20dBi --eps", "table:" + table)
                        .succeeded()
                        .out())
                .contains("--eps 'table:" + folder.resolve("Ann") + "'\\''s $1.csv' --mu 1 ");
    }

    @Test
    void theJsonHasTheLeastDiameterOfTheReport() throws IOException {
        String solve = "solve " + PLASMA + " --target 20dBi";
        double metres =
                Run.of(solve + " --json").json().at("/target/leastDiameterM").asDouble();

        assertThat(Run.of(solve).out()).contains("Least diameter: " + Typeset.length(metres));
        assertThat(Run.of("design --json --freq 10GHz --directivity 15dBi --mu 1 --max-diameter 200mm")
                        .json()
                        .at("/designs/0/target/leastDiameterM")
                        .asDouble())
                .isBetween(0.03, 0.2);
    }

    @Test
    void solveSaysWhatIsMissedAndGivesTolerancesInTheModel() throws IOException {
        String missed = Run.of("solve " + PLASMA + " --target 20dBi --min-bandwidth 5% --max-thickness 40mm")
                .succeeded()
                .out();
        JsonNode met = Run.of("solve --json " + PLASMA + " --target 20dBi --min-bandwidth 2%")
                .json();

        assertThat(missed)
                .contains(
                        "Misses the target, 20 dBi over 5 %: the least in 9.75–10.25 GHz is",
                        "the half-power band is", "it is 41.9 mm thick, over 40 mm", "fp of εᵣ");
        assertThat(met.at("/target/band/lowHz").asDouble()).isLessThan(9.9e9);
        assertThat(met.at("/target/tolerances/epsFp/up").asDouble()).isPositive();
        assertThat(met.at("/target/tolerances/epsFp/down").asDouble())
                .isPositive()
                .isLessThan(met.at("/tolerances/epsFp/down").asDouble());
        assertThat(Run.of("solve --json " + PLASMA).json().get("target").isNull())
                .isTrue();
    }

    @Test
    void aTargetIsSavedAsVersionTwoAndOutlastsOverrides() throws IOException {
        Path file = folder.resolve("a.dbrr");
        Run.of("export " + PLASMA + " --target 20dBi --min-bandwidth 2% --max-diameter 1m -o", file)
                .succeeded();

        assertThat(DesignFile.read(file).target())
                .contains(Target.of(10e9, 20).withBandwidth(0.02).withMaxDiameterMetres(1));
        assertThat(Files.readString(file)).contains("\"version\": 2");
        JsonNode thicker = Run.of("solve --json --thickness 46mm", file).json();
        assertThat(thicker.at("/target/missed").toString()).isEqualTo("[\"directivity\"]");

        Run.of("export --target none -o", file, file).succeeded();
        assertThat(Files.readString(file)).contains("\"version\": 1").doesNotContain("target");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            design --directivity 20 | --freq
            design --freq 10GHz --directivity 20 --min-bandwidth 2 | needs a unit
            design --freq 10GHz --directivity 20 --min-bandwidth 120% | from 0 to 100 %
            design --freq 10GHz --directivity 20 --loss 1MHz | needs --material drude
            design --freq 10GHz --directivity 20 --material drude --loss 0.01 | needs a unit
            design --freq 10GHz --directivity 20 --material wires | --wire-radius
            design --freq 10GHz --directivity 20 --material cover | needs --cover-eps
            design --freq 10GHz --directivity 20 --material printed --board-eps 3 | needs --board-thickness
            design --freq 10GHz --directivity 20 --material cover --cover-eps 9 --min-feature 1mm | --material printed
            design --freq 10GHz --directivity 20 --material cover --cover-eps 9 --round 0mm | above zero
            design --freq 10GHz --directivity 20 --round 1mm | --round needs --material wires
            design --freq 10GHz --directivity 20 --material own | needs --eps or --mu
            solve --min-bandwidth 2% | --target 20dBi
            plot map -o a.png --target 20 | frequency plot
            """)
    void badInputNamesItsCause(String words, String cause) {
        Run run = Run.of(words);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void aCoverFromATableIsListedWithTheTablesPath() throws IOException {
        Path table = Files.writeString(folder.resolve("my ceramic.csv"), "Frequency (GHz),eps\n5,9.8\n15,9.6\n");
        JsonNode found = Run.of(
                        "design --json --freq 10GHz --directivity 20 --material cover --cover-eps", "table:" + table)
                .json();
        List<String> options = new ArrayList<>();
        found.at("/designs/0/options").forEach(word -> options.add(word.asText()));

        assertThat(found.at("/notes/0").asText()).startsWith("With 1 cover");
        assertThat(Run.of("solve --json", options.toArray()).json().get("directivity"))
                .isEqualTo(found.at("/designs/0/directivity"));
    }

    @Test
    void aSearchAmongModelsSaysThatTheyAreModels() {
        assertThat(Run.of("design --freq 10GHz --directivity 20dBi --mu 1 --min-bandwidth 1%")
                        .err())
                .contains("models, not materials");
        assertThat(Run.of("design --freq 10GHz --directivity 20dBi --material own --eps 0.1 --max-diameter 1m")
                        .succeeded()
                        .err())
                .doesNotContain("models");
    }
}

package dbrr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dbrr.io.project.DesignFile;
import dbrr.solver.Design;
import dbrr.solver.Dipole;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedCommandsTest {
    private static final String WIRES =
            " --wires period=6mm,radius=0.25mm,layers=1,first=13.79mm,conductivity=copper --freq 10GHz";
    private static final String DISC = WIRES + " --aperture 90mm";
    private static final String FED = DISC + " --source-height 0.35 --dipole length=11.2mm";

    @TempDir
    Path folder;

    private static double decibels(JsonNode ratio) {
        return 10 * Math.log10(ratio.asDouble());
    }

    private static Complex s11(JsonNode fullWave, double lineOhms) {
        Complex ohms = new Complex(
                fullWave.at("/impedanceOhm/re").asDouble(),
                fullWave.at("/impedanceOhm/im").asDouble());
        return ohms.subtract(lineOhms).divide(ohms.add(lineOhms));
    }

    private List<String> exported(String options, String name) throws IOException {
        Path file = folder.resolve(name);
        Run.of("export" + options + " -o", file).succeeded();
        return Files.readAllLines(file);
    }

    @Test
    void theFullSolutionIsAddedAndTheOtherKeysKeepTheirMeaning() throws IOException {
        JsonNode plain = Run.of("solve --json" + DISC).json();
        JsonNode full = Run.of("solve --json --full-wave" + DISC).json();

        assertThat(plain.get("fullWave").isNull()).isTrue();
        for (String key : List.of("directivity", "aperture", "gain", "tolerances", "wires")) {
            assertThat(full.get(key)).isEqualTo(plain.get(key));
        }
        assertThat(decibels(full.at("/fullWave/directivity")))
                .isLessThan(decibels(plain.at("/aperture/directivity")) - 1);
        assertThat(full.at("/fullWave/unknowns").isInt()).isTrue();
        for (String key : List.of("impedanceOhm", "s11Db", "realisedGain", "matchedBand")) {
            assertThat(full.get("fullWave").get(key).isNull()).as(key).isTrue();
        }
    }

    @Test
    void aFileThatTheFullSolutionCannotChangeRefusesIt() {
        for (String name : List.of("disc.dbrr", "board.zip")) {
            Run run = Run.of("export --full-wave" + DISC + " -o", folder.resolve(name));

            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("--full-wave plays no part");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aStudySaysThatItLeavesTheRealDipoleOut() {
        assertThat(Run.of("study --vary dipole.length --points 2" + FED)
                        .succeeded()
                        .err())
                .contains("estimates for a point dipole");
    }

    @Test
    void aDipoleImpliesItAndGivesTheRealisedGainOnItsLine() throws IOException {
        JsonNode full = Run.of("solve --json" + FED + ",impedance=75Ω").json().get("fullWave");
        double reflected = Math.pow(s11(full, 75).abs(), 2);

        assertThat(full.get("s11Db").asDouble()).isCloseTo(10 * Math.log10(reflected), within(1e-9));
        assertThat(full.get("realisedGain").asDouble())
                .isCloseTo(
                        full.get("directivity").asDouble()
                                * full.get("radiationEfficiency").asDouble()
                                * (1 - reflected),
                        within(1e-9));
        assertThat(Run.of("solve" + FED).succeeded().out())
                .contains("Realised gain", "(full solution)", "on 50 Ω")
                .doesNotContain("estimate");
    }

    @Test
    void aTargetIsJudgedOnRealisedGain() throws IOException {
        JsonNode target = Run.of("solve --json --target 13dBi" + DISC + " --dipole length=15mm")
                .json()
                .get("target");

        assertThat(target.get("leastDirectivityDbi").asDouble()).isGreaterThan(13);
        assertThat(target.get("leastRealisedGainDbi").asDouble()).isLessThan(12);
        assertThat(target.get("met").asBoolean()).isFalse();
        assertThat(target.get("verdict").asText()).contains("realised gain", "full solution");
    }

    @Test
    void theOptionsOfAMatchGiveItsFigures() throws IOException {
        JsonNode match = Run.of("match --json" + DISC).json();
        List<String> options = new ArrayList<>();
        match.get("options").forEach(word -> options.add(word.asText()));

        assertThat(match.at("/fullWave/s11Db").asDouble()).isLessThan(-15);
        assertThat(Run.of("solve --json", options.toArray()).json().get("fullWave"))
                .isEqualTo(match.get("fullWave"));
        assertThat(Run.of("match" + FED + ",impedance=5000").succeeded().out()).contains("does not reach −10 dB");
    }

    @Test
    void pastTheLimitTheEstimateStandsAndSaysSo() throws IOException {
        JsonNode json = Run.of("solve --json --target 10dBi --dipole length=11mm --aperture 1.2m" + WIRES)
                .json();

        assertThat(json.get("fullWave").isNull()).isTrue();
        assertThat(json.get("warnings").toString()).contains("4000 unknowns", "The estimate stands");
        assertThat(json.at("/target/reservations").toString()).contains("mismatch is not counted");
        assertThat(Run.of("pattern --step 30 --full-wave --aperture 1.2m" + WIRES)
                        .succeeded()
                        .err())
                .contains("This is the estimate");
    }

    @Test
    void thePatternAndTheFarFieldFileAreThoseOfTheFullSolution() throws IOException {
        JsonNode full = Run.of("solve --json --full-wave" + DISC).json().get("fullWave");
        double edge = full.get("beamwidthHDeg").asDouble() / 2;
        double[] broadside = Arrays.stream(
                        exported(" --full-wave" + DISC, "field.cut").get(2).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();

        assertThat(Run.of("pattern --full-wave --step 1 --from " + edge + " --to " + edge + DISC)
                        .column("h_plane_db")[0])
                .isCloseTo(-3.0103, within(1e-4));
        assertThat(Arrays.stream(broadside).map(part -> part * part).sum())
                .isCloseTo(full.get("directivity").asDouble(), within(1e-3));
    }

    @Test
    void touchstoneHoldsS11OnTheDipolesLine() throws IOException {
        String design = FED + ",impedance=75";
        List<String> lines = exported(design + " --from 9.9GHz --to 10.1GHz --points 3", "feed.s1p");
        Complex s11 = s11(Run.of("solve --json" + design).json().get("fullWave"), 75);
        double[] middle = Arrays.stream(lines.get(4).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();

        assertThat(lines).hasSize(6).contains("# Hz S RI R 75").allMatch(line -> line.matches("[ -~]*"));
        assertThat(middle).containsExactly(new double[] {10e9, s11.getReal(), s11.getImaginary()}, within(1e-12));
    }

    @Test
    void theDeckAndTheCutListCarryTheDipole() throws IOException {
        assertThat(exported(FED + " --target 12dBi --min-bandwidth 2%", "fed.nec"))
                .contains("GW 1 9 0 -5.6 4.8265 0 5.6 4.8265 0.25", "EK 0", "FR 0 5 0 0 9900 50")
                .anyMatch(card -> card.startsWith("LD 5 0 1 "));
        assertThat(exported(DISC + " --target 12dBi --min-bandwidth 2%", "plain.nec"))
                .contains("FR 0 1 0 0 10000 0");
        assertThat(exported(DISC + " --dipole length=12mm,radius=1mm", "thick.nec"))
                .contains("EX 0 1 3 0 1 0")
                .anyMatch(card -> card.startsWith("GW 1 5 "));
        assertThat(String.join("\n", exported(FED, "cut.csv")))
                .contains("dipole arm,2,4.98,9.96,0,0.5,copper", "balun", "must not conduct", "infinite ground");
    }

    @Test
    void aFedDesignIsSavedAsVersion3AndChangedOneSettingAtATime() throws IOException {
        Path file = folder.resolve("fed.dbrr");
        assertThat(exported(FED + ",impedance=75", "fed.dbrr")).contains("  \"version\": 3,");
        Design saved = DesignFile.read(file, note -> {}).design();
        try (InputStream in = FeedCommandsTest.class.getResourceAsStream("/dbrr/io/version-3-dipole.dbrr")) {
            assertThat(DesignFile.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                            .design())
                    .isEqualTo(saved);
        }

        Run.of("export --wires period=7mm --dipole length=12mm -o", file, file).succeeded();
        assertThat(DesignFile.read(file, note -> {})
                        .design()
                        .wires()
                        .orElseThrow()
                        .dipole())
                .contains(Dipole.of(12e-3, 0.25e-3).withLineOhms(75));
        Run.of("export --dipole none -o", file, file).succeeded();
        assertThat(Files.readAllLines(file)).contains("  \"version\": 2,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve --full-wave | Only an antenna of wires",
                "solve --dipole length=11mm | Only an antenna of wires",
                "match | Only an antenna of wires",
                "pattern --full-wave" + WIRES + " | no diameter",
                "solve --dipole radius=1mm" + DISC + " | needs length",
                "solve --dipole length=11" + DISC + " | needs a unit",
                "solve --dipole length=1mm" + DISC + " | 10 to 1e7 radii",
                "solve --dipole length=1m" + DISC + " | 0.01 to 2",
                "solve --dipole length=11mm,impedance=-50" + DISC + " | from 1 to 10000",
                "export -o a.s1p" + DISC + " | has none",
                "export -o a.s1p --from 11GHz" + FED + " | must rise",
                "export -o a.s1p --points 0" + FED + " | 1 to 2001",
                "export -o a.nec --points 5" + FED + " | only to S11"
            })
    void refusesWithTheCause(String words, String cause) {
        Run run = Run.of(words);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}

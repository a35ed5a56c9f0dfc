package dbrr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dbrr.solver.material.DrudeMaterial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportCommandTest {
    private static final Path FILES = Path.of("src/test/resources/dbrr/io/table/reference");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private static Run importing(String file, String options) {
        return Run.of("import " + options, FILES.resolve(file));
    }

    /** The expected values were computed apart from this program. */
    @TestFactory
    Stream<DynamicTest> everyReferenceFileGivesItsValue() throws IOException {
        JsonNode cases = JSON.readTree(FILES.resolveSibling("reference.json").toFile());
        return StreamSupport.stream(cases.spliterator(), false)
                .map(each -> DynamicTest.dynamicTest(each.get("name").asText(), () -> {
                    String file = each.get("file").asText();
                    Run imported = importing(file, each.path("import").asText(""));
                    assertThat(imported.status()).as(imported.err()).isZero();
                    check(each, Files.writeString(folder.resolve("clean.csv"), imported.out()));
                    if (!each.has("import")) {
                        check(each, FILES.resolve(file));
                    }
                }));
    }

    private static void check(JsonNode each, Path table) throws IOException {
        String option = each.get("option").asText();
        String frequency = each.get("frequency").asText();
        Run run = Run.of("solve", option, "table:" + table, "--freq", frequency, "--thickness", "1um", "--json");
        if (each.get("expect").isNull()) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("gain");
            return;
        }
        assertThat(run.status()).as(run.err()).isZero();
        Complex expected = complex(each.get("expect"));
        Complex actual = complex(JSON.readTree(run.out()).get(option.substring(2) + "R"));
        assertThat(actual.subtract(expected).abs())
                .as("%s", actual)
                .isLessThan(each.path("tolerance").asDouble(2e-6) * expected.abs());
    }

    private static Complex complex(JsonNode node) {
        return new Complex(node.get("re").asDouble(), node.get("im").asDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bare-f.csv | '' | --columns
            eff-and-relative.csv | '' | --columns
            headerless-nk.csv | '' | --columns
            hfss-dataset.tab | '' | --columns
            angular-frequency.dls | '' | --columns
            wavelength-complex.txt | '' | --columns
            touchstone-tem.s2p | '' | --sample
            touchstone-tem.s2p | --columns freq:GHz,eps | --sample
            s-report.csv | '' | --sample
            s-report.csv | --columns freq:GHz,eps-im,eps-re | --sample
            s-headerless.txt | '' | s11-re
            s-headerless.txt | --sample 5mm | s11-re
            s-headerless.txt | --columns freq:GHz,s11-re,s11-im,s21-re,s21-im | --sample
            s-headerless.txt | --sample 5mm --columns freq:GHz,s11-re,s11-im,s21-re | whole of S21
            s-report.csv | --sample 5mm --renormalised --offsets 1mm,0mm | S22
            uncalculated-formula.xlsx | '' | never calculated
            east-asian-date.xlsx | '' | saved as a date
            touchstone-tem.s2p | --non-magnetic | need --sample
            touchstone-tem.s2p | --branch 1 | need --sample
            touchstone-tem.s2p | --sample 5 | needs a unit
            touchstone-tem.s2p | --sample 0mm | above zero
            touchstone-tem.s2p | --sample 5mm --offsets 1mm | two lengths
            touchstone-tem.s2p | --sample 5mm --guide-width 2mm | cut-off
            bare-f.csv | --sample 5mm | not S-parameters
            bare-f.csv | --columns freq,mu-re | Hz, kHz
            bare-f.csv | --columns freq:nm,mu-re | Hz, kHz
            bare-f.csv | --columns freq:Hz,mue | is not one of
            bare-f.csv | --columns freq:Hz,mu-re,mu-im,skip | has 3 columns
            bare-f.csv | --columns freq:Hz,skip,mu-im | real part of μ
            """)
    void aRefusalSaysWhatWouldMendIt(String file, String options, String advice) {
        Run run = importing(file, options);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(advice);
    }

    @Test
    void theAxisOfStackedBlocksMayBeNamedOnceOrForEach() {
        String guessed = importing("ri-web-csv.csv", "").out();

        assertThat(importing("ri-web-csv.csv", "--columns wavelength:um,n,k").out())
                .isEqualTo(guessed);
        assertThat(importing("ri-web-csv.csv", "--columns Wavelength:µm,n,wavelength:UM,k")
                        .out())
                .isEqualTo(guessed);
    }

    @Test
    void offsetsMayHaveDecimalCommas() {
        assertThat(importing("touchstone-tem.s2p", "--sample 5mm --offsets 0,5mm,-1,5mm")
                        .out())
                .isNotEmpty()
                .isEqualTo(importing("touchstone-tem.s2p", "--sample 5mm --offsets 0.5mm,-1.5mm")
                        .out());
    }

    @Test
    void aWarningReachesTheResultsAndSurvivesSaving() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "f (GHz),eps',Damping\n10,0.1,3\n30,0.3,4\n");
        Path design = folder.resolve("a.dbrr");
        Run.of("export", "--eps", "table:" + table, "-o", design.toString());

        JsonNode solved =
                JSON.readTree(Run.of("solve", design.toString(), "--json").out());

        assertThat(solved.get("warnings").toString()).contains("Damping", "may be the loss");
        assertThat(JSON.readTree(design.toFile()).get("version").asInt()).isEqualTo(2);
    }

    @Test
    void aPrintedTableKeepsItsWarnings() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "f (GHz);eps';a,=b\n10;0.1;3\n30;0.3;4\n");
        Path printed = Files.writeString(
                folder.resolve("printed.csv"), Run.of("import", table).out());

        JsonNode warnings =
                Run.of("solve --json --eps", "table:" + printed).json().get("warnings");

        assertThat(warnings.get(0).asText()).contains("\"a,=b\"").endsWith("may be the loss.");
        assertThat(warnings)
                .isEqualTo(Run.of("solve --json --eps", "table:" + table).json().get("warnings"));
    }

    @Test
    void slightGainIsNoLossWithAWarningOnlyWhereItIs() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "f (GHz),eps',eps''\n10,2,-0.01\n20,2,0.1\n30,2,0.1\n");

        JsonNode noisy = JSON.readTree(Run.of("solve", "--eps", "table:" + table, "--freq", "10GHz", "--json")
                .out());
        JsonNode sound = JSON.readTree(Run.of("solve", "--eps", "table:" + table, "--freq", "20GHz", "--json")
                .out());

        assertThat(complex(noisy.get("epsR"))).isEqualTo(new Complex(2));
        assertThat(noisy.get("warnings").toString()).contains("slight gain");
        assertThat(sound.get("warnings").toString()).doesNotContain("gain");
    }

    @Test
    void theRoundingOfPrintedSParametersIsNotReportedAsGain() throws IOException {
        // 2 mm of ε = 2.1 − 0.001j and μ = 1.
        Path sample = Files.writeString(folder.resolve("s.csv"), """
                Freq (GHz),S11 re,S11 im,S21 re,S21 im
                3.0,-0.013329,-0.067307,0.978751,-0.192908
                3.5,-0.018028,-0.077760,0.971187,-0.224230
                4.0,-0.023381,-0.087869,0.962523,-0.255179
                4.5,-0.029361,-0.097593,0.952785,-0.285708
                5.0,-0.035939,-0.106892,0.942001,-0.315773
                """);

        Run run = Run.of("import --sample 2mm", sample).succeeded();

        assertThat(DoubleStream.of(run.column("mu''")).min().orElseThrow()).isBetween(-1e-5, -1e-7);
        assertThat(run.err()).doesNotContain("gain");
    }

    @Test
    void eachOptionTakesItsOwnDirection() throws IOException {
        String table = "table:" + Files.writeString(folder.resolve("t.csv"), "f (GHz),eps_xx,eps_zz,mu\n20,2,3,4\n");

        JsonNode solved = JSON.readTree(Run.of("solve", "--eps", table, "--eps-z", table, "--mu-z", table, "--json")
                .out());

        assertThat(Stream.of("epsR", "epsZ", "muR", "muZ")
                        .map(key -> solved.get(key).get("re").asDouble()))
                .containsExactly(2.0, 3.0, 1.0, 4.0);
    }

    @Test
    void theManualsExampleFilesGiveTheMaterialsThatTheyWereComputedFrom() {
        Run sample = Run.of("import assets/examples/sample.s2p --sample 4mm --guide-width 22.86mm");
        Run optical = Run.of("import assets/examples/optical.txt --columns wavelength:nm,n,k");
        DrudeMaterial model = DrudeMaterial.of(470e12).withCollisionHz(25e12).withHighFrequencyValue(3.9);
        double[] expected = DoubleStream.of(optical.column("Frequency (Hz)"))
                .map(hertz -> model.valueAt(hertz).getReal())
                .toArray();

        assertThat(sample.column("eps'")).containsExactly(new double[] {2.6, 2.6, 2.6, 2.6}, within(1e-4));
        assertThat(sample.column("mu'")).containsExactly(new double[] {1, 1, 1, 1}, within(1e-4));
        assertThat(optical.err()).contains("No header; the rows start on line 2.");
        assertThat(optical.column("eps'")).hasSize(9).containsExactly(expected, within(1e-3));
    }
}

package dbrr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.plot.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkshopCommandsTest {
    private static final String EXPORT =
            "export --wires period=10mm,radius=0.25mm,layers=2,conductivity=brass --freq 10GHz";

    @TempDir
    Path folder;

    @Test
    void cutListHasTheChords() throws IOException {
        Path file = folder.resolve("list.CSV");
        Run run = Run.of(EXPORT + " --aperture 50.1mm -o", file).succeeded();

        // 2·√(25.05² − 5²) and 2·√(25.05² − 15²). The chord at 25 mm is shorter than the period.
        assertThat(Files.readAllLines(file))
                .containsExactly(
                        "item,quantity,length_mm,total_length_mm,offset_mm,wire_diameter_mm,metal",
                        "1,4,49.1,196.4,5,0.5,brass",
                        "2,4,40.1,160.4,15,0.5,brass");
        assertThat(run.err()).contains("8 wires, 356.9 mm in all").doesNotContain("needed");
    }

    @Test
    void designWithNoDiameterGetsTheNeededOneAndIsToldSo() throws IOException {
        Path file = folder.resolve("grid.nec");
        Run run = Run.of("export --example wire-grid -o", file).succeeded();

        double needed = Run.of("solve --json --example wire-grid")
                .json()
                .get("neededDiameterM")
                .asDouble();
        int millimetres = (int) Math.ceil(1000 * needed);
        assertThat(run.err()).contains("needed diameter, rounded up: " + millimetres + " mm");
        String segments = run.err().replaceAll("(?s).* has (\\d+ segments).*", "$1");
        assertThat(Files.readString(file)).contains("CM Diameter " + millimetres + ",", "CM " + segments + "\n");
    }

    @Test
    void drawingShowsTheGivenDisc() throws IOException {
        Samples.startJavaFx();
        Path file = folder.resolve("sheet.svg");
        Run.of(EXPORT + " --aperture 120mm -o", file).succeeded();

        assertThat(Files.readString(file)).contains("Ø 120", "brass");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "export --example enz | a.nec | needs an antenna with wires",
                "export --example enz | a.pdf | needs an antenna with wires or layers",
                EXPORT + " --aperture 12mm | a.csv | The least diameter that holds two is 14.2 mm",
                EXPORT + " --aperture 3m | a.nec | the largest diameter is"
            })
    void refusalLeavesNoFile(String command, String name, String reason) {
        Run run = Run.of(command + " -o", folder.resolve(name));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
        assertThat(folder).isEmptyDirectory();
    }
}

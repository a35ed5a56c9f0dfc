package dbrr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dbrr.io.project.DesignFile;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WireCommandsTest {
    private static final String NINE =
            " --wires period=8.1399mm,radius=0.25mm,layers=9,conductivity=copper --freq 10GHz";

    @TempDir
    Path folder;

    @Test
    void solveGivesTheWiresTheGainAndLengths() throws IOException {
        JsonNode json = Run.of("solve --json" + NINE).json();

        assertThat(json.at("/wires/firstM").asDouble()).isEqualTo(8.1399e-3 / 2);
        assertThat(json.at("/wires/conductivity").asDouble()).isEqualTo(5.8e7);
        assertThat(json.get("gain").asDouble())
                .isEqualTo(json.get("directivity").asDouble()
                        * json.get("radiationEfficiency").asDouble());
        assertThat(json.at("/epsR/re").asDouble()).isBetween(0.04, 0.043);
        assertThat(json.at("/tolerances/period/upM").asDouble())
                .isEqualTo(8.1399e-3 * json.at("/tolerances/period/up").asDouble());
        assertThat(Run.of("solve --json --example wire-grid").json().get("epsR").isNull())
                .isTrue();
        assertThat(Run.of("solve" + NINE).succeeded().out())
                .contains("9 layers of wires", "copper", "Gain", " µm")
                .doesNotContain("μᵣ", "λ₁");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "period=8,1399 mm; radius=250um; layers=9; conductivity=5.8e7 S/m",
                "Layers=9, Period=0.81399cm, Radius=.25mm, Conductivity=Cu",
                "period=8.1399mm,radius=0.25mm,layers=9,conductivity=58 MS/m"
            })
    void readsWiresAsPeopleTypeThem(String wires) {
        assertThat(Run.of("solve --freq 10GHz --wires", wires).succeeded().out())
                .isEqualTo(Run.of("solve" + NINE).out());
    }

    @Test
    void theOtherCommandsAgreeOnTheLeakyWave() throws IOException {
        double alpha = Run.of("solve --json" + NINE).json().at("/te/alpha").asDouble();

        assertThat(Run.of("poles --json" + NINE).json().findValues("alpha"))
                .anyMatch(found -> Math.abs(found.asDouble() - alpha) < 1e-12);
        assertThat(Run.of("dispersion --from 9.9GHz --to 10.1GHz --points 3" + NINE)
                        .column("alpha_tm")[1])
                .isCloseTo(alpha, within(1e-12));
        Run pattern = Run.of("pattern --from 60 --to 60 --step 1" + NINE);
        assertThat(pattern.column("h_plane_db")[0] - pattern.column("e_plane_db")[0])
                .isCloseTo(20 * Math.log10(2), within(1e-9));
    }

    @Test
    void anExportedDesignCanBeChangedOneSettingAtATime() throws IOException {
        Path file = folder.resolve("wires.dbrr");
        Run.of("export --aperture 0.3m" + NINE + " -o", file).succeeded();

        Run changed = Run.of("solve --wires conductivity=perfect --aperture none", file)
                .succeeded();

        assertThat(DesignFile.read(file).design().diameterMetres()).hasValue(0.3);
        assertThat(changed.out())
                .isEqualTo(Run.of("solve" + NINE.replace("copper", "perfect")).out());
        assertThat(changed.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve --wires period=8mm,layers=4 | Wires need radius
            solve --wires period=8,radius=1mm,layers=4 | period: "8" needs a unit
            solve --wires pitch=8mm | The settings are period, radius, layers
            solve --example wire-slab --wires layers=99999999999 | from 1 to 40
            solve --example wire-slab --wires conductivity=wood | silver, copper
            solve --example wire-slab --freq 20GHz | grating lobes
            solve --example wire-slab --eps 0.1 | made of wires
            solve --example wire-slab --source magnetic | electric dipole
            dispersion --example wire-slab --from 0.4 --to 0.6 | Give the range as frequencies
            solve --aperture 100m | --aperture: A diameter of 100 m
            """)
    void refusesWithTheReason(String words, String reason) {
        Run run = Run.of(words);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
    }
}

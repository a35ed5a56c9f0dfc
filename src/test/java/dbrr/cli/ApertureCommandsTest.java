package dbrr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on a finite antenna. At 10 GHz the ENZ slab has a directivity of 141.4308 when 0.1199 m across. */
class ApertureCommandsTest {
    private static final String SMALL = " --freq 10GHz --aperture 0.1199m";

    @Test
    void solveAddsTheDiscAndChangesNoOtherKey() throws IOException {
        ObjectNode infinite = (ObjectNode) Run.of("solve --json").json();
        ObjectNode finite = (ObjectNode) Run.of("solve --json --aperture 210mm").json();

        assertThat(infinite.remove("aperture").isNull()).isTrue();
        assertThat(infinite.get("neededDiameterM").asDouble()).isCloseTo(0.191975, within(1e-6));
        JsonNode disc = finite.remove("aperture");
        assertThat(disc.fieldNames())
                .toIterable()
                .containsExactly("diameterM", "directivity", "beamwidthEDeg", "beamwidthHDeg", "sidelobeDb");
        assertThat(disc.get("diameterM").asDouble()).isEqualTo(0.21);
        assertThat(finite).isEqualTo(infinite);
    }

    @Test
    void theReportSaysWhichFiguresAreEstimatesAndWhenNotToTrustThem() {
        assertThat(Run.of("solve" + SMALL).succeeded().out())
                .contains(
                        "21.51 dBi (not to be trusted)",
                        "25.97 dBi if infinite",
                        "384 mm = 12.81 λ₀",
                        "below a diameter of 328.8 mm");
        assertThat(Run.of("solve --aperture 14lambda0").succeeded().out())
                .contains("27.11 dBi (estimate)")
                .doesNotContain("trust");
        assertThat(Run.of("solve --eps 1").succeeded().out())
                .containsPattern("Needed diameter +none: no leaky mode")
                .doesNotContain("Disc");
    }

    @Test
    void thePatternIsTheDiscs() throws IOException {
        double half = Run.of("solve --json" + SMALL)
                        .json()
                        .at("/aperture/beamwidthEDeg")
                        .asDouble()
                / 2;
        Run run = Run.of("pattern" + SMALL + " --step 1 --from " + half + " --to " + half);

        assertThat(run.column("e_plane_db")).containsExactly(new double[] {10 * Math.log10(0.5)}, within(1e-9));
        assertThat(run.err()).contains("Do not trust");
    }

    @Test
    void aFarFieldFileHasTheDiscsDirectivity(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("disc.cut");
        assertThat(Run.of("export" + SMALL + " -o", file).succeeded().err()).contains("Do not trust");

        double broadside = Arrays.stream(Files.readAllLines(file).get(2).split(" "))
                .mapToDouble(part -> Math.pow(Double.parseDouble(part), 2))
                .sum();
        assertThat(broadside).isCloseTo(141.4308, within(1e-3));
    }

    @Test
    void theMapGivesTheNeededDiameterInWavelengths() {
        // Deep in the high-impedance lobe, α = n/√(πη) = 1/(1000·√π).
        assertThat(Run.of("map --quantity needed-diameter --size 2").column("needed_diameter_over_lambda0")[1])
                .isCloseTo(Math.log(100) * 1000 / (2 * Math.sqrt(Math.PI)), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve --aperture 16m", "pattern --aperture 1001λ0", "solve --aperture 1um"})
    void aDiameterPastTheLimitsIsRefused(String words) {
        Run run = Run.of(words);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--aperture", "from 0.01 to 1000 λ0");
    }
}

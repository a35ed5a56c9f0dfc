package dbrr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dbrr.io.project.AntennaFormat;
import dbrr.io.project.DesignFile;
import dbrr.io.project.Project;
import dbrr.report.compare.Comparison;
import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.LumpedSheet;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Source;
import dbrr.solver.Stack;
import dbrr.solver.design.Solution;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.Material;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StackCommandsTest {
    private static final Path VERSION_3 = Path.of("src/test/resources/dbrr/io/version-3-stack.dbrr");
    private static final String COVER = "layer h=14.9896229mm; layer h=2.49827048mm eps=9";
    private static final Design EVERY_ITEM = Design.of(
                    Stack.of(
                            Layer.air(5.5e-3),
                            PrintedSheet.patches(3.2e-3, 0.15e-3),
                            Layer.of(0.305e-3, Material.constant(new Complex(3.55, -0.01)))
                                    .withEpsZ(Material.constant(3.4)),
                            LumpedSheet.of(2, 1.2e-9, 1e-13),
                            Layer.of(3e-3, DrudeMaterial.of(9e9)).withMu(Material.constant(1.5)),
                            PrintedSheet.mesh(4e-3, 0.4e-3)),
                    28e9)
            .withSource(Source.MAGNETIC)
            .withDiameterMetres(0.06);

    @TempDir
    Path folder;

    @Test
    void aQuarterWaveCoverEnhancesByFourTimesItsPermittivity() throws IOException {
        JsonNode json =
                Run.of("solve --freq 10GHz --json --stack", COVER).succeeded().json();
        assertThat(json.get("enhancement").asDouble()).isCloseTo(36, withinPercentage(1e-4));
        assertThat(json.at("/stack/1/epsR/re").asDouble()).isEqualTo(9);
        assertThat(json.get("epsR").isNull()).isTrue();
        assertThat(json.get("tolerances").fieldNames()).toIterable().containsExactly("1.h", "2.h", "2.eps");
        assertThat(Run.of("solve --json").succeeded().json().get("stack").isNull())
                .isTrue();
    }

    @Test
    void aVersion3FileStillOpensAndReadsBackExactly() throws IOException {
        Project project = DesignFile.read(VERSION_3);
        assertThat(project.design()).isEqualTo(EVERY_ITEM);
        assertThat(DesignFile.parse(DesignFile.text(project))).isEqualTo(project);
        assertThat(DesignFile.text(project)).contains("\"version\": 3,");
    }

    @Test
    void theOptionsOfAStackGiveItExactly() throws IOException {
        Path file = folder.resolve("copy.dbrr");
        Run.of("export -o " + file, AntennaFormat.options(EVERY_ITEM).toArray()).succeeded();
        assertThat(DesignFile.read(file).design()).isEqualTo(EVERY_ITEM);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "gapM"      | "widthM"  | "widthM" is not known here
            "patches"   | "crosses" | must be layer, sheet, patches or mesh
            0.0032      | 0.0001    | of the period
            """)
    void aDamagedFileIsRefusedAtItsLine(String good, String bad, String reason) throws IOException {
        String text = Files.readString(VERSION_3).replace(good, bad);
        assertThatThrownBy(() -> DesignFile.parse(text)).hasMessageContainingAll("line ", reason);
    }

    @Test
    void aStackIsRefusedBesideWhatItReplaces() {
        assertThat(Run.of("solve --eps 2 --stack", COVER).err()).contains("made of layers");
        assertThat(Run.of("solve --wires period=4mm,radius=0.1mm,layers=2 --stack", COVER)
                        .err())
                .contains("--wires", "--stack");
    }

    @Test
    void aStacksColumnsFollowThoseThatEveryComparisonHas() {
        Solution slab = Solution.of(Design.of(0.05, 1));
        List<String> usual = Comparison.of(List.of("slab"), List.of(slab)).csvHeader();
        Comparison both =
                Comparison.of(List.of("slab", "stack"), List.of(slab, Solution.of(EVERY_ITEM.withoutDiameter())));
        assertThat(both.csvHeader()).startsWith(usual.toArray(String[]::new));
        assertThat(both.csvRows())
                .extracting(row -> row.get(both.csvHeader().indexOf("item_2_gap_m")))
                .containsExactly(Double.NaN, 0.15e-3);
    }
}

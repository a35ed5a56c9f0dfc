package dbrr.io.workshop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Stack;
import dbrr.solver.StackItem;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.ConstantMaterial;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GerberArchiveTest {
    private static final Layer AIR = Layer.air(5.5e-3);
    private static final Layer BOARD = Layer.of(0.305e-3, ConstantMaterial.of(new Complex(3.55)));
    private static final PrintedSheet PATCHES = PrintedSheet.patches(3.2e-3, 0.2e-3);
    private static final PrintedSheet MESH = PrintedSheet.mesh(3e-3, 0.3e-3);

    @TempDir
    Path folder;

    private Map<String, String> files(double diameter, StackItem... items) throws IOException {
        Path file = folder.resolve("board.zip");
        new GerberArchive(Design.of(Stack.of(items), 28e9).withDiameterMetres(diameter), Optional.empty()).write(file);
        Map<String, String> texts = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                texts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        return texts;
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(each -> each.group(1))
                .toList();
    }

    @Test
    void everyWholePatchThatFitsIsFlashed() throws IOException {
        // Three patches reach 4.7 mm from the axis, and their outer corners 6.65 mm.
        Map<String, String> files = files(13e-3, AIR, PATCHES, BOARD);

        assertThat(files).containsOnlyKeys("item-2-patches.gbr", "outline.gbr", "README.txt");
        assertThat(files.get("item-2-patches.gbr"))
                .contains("%FSLAX46Y46*%", "%MOMM*%", "%ADD10R,3.000000X3.000000*%")
                .endsWith("M02*\n");
        assertThat(found("(X.*)D03", files.get("item-2-patches.gbr")))
                .containsExactlyInAnyOrder("X0Y0", "X3200000Y0", "X-3200000Y0", "X0Y3200000", "X0Y-3200000");
        assertThat(found("(X.*)D03", files(14e-3, AIR, PATCHES, BOARD).get("item-2-patches.gbr")))
                .hasSize(9);
        assertThat(files.get("README.txt")).containsPattern("Finished gap: 0.2 [±+]");
        assertThat(files.get("outline.gbr")).contains("Profile,NP", "X-6500000Y0I-6500000J0D01");
    }

    @Test
    void stripsEndAtTheClearanceFromTheEdge() throws IOException {
        String mesh = files(50e-3, AIR, BOARD, MESH).get("item-3-mesh.gbr");

        assertThat(found("(G36)", mesh)).hasSize(2 * 17);
        assertThat(found("X(.*)D0[12]", mesh).stream()
                        .map(point -> point.split("Y", -1))
                        .mapToDouble(xy -> Math.hypot(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
                        .max()
                        .orElseThrow())
                .isBetween(24_699_999.0, 24_700_001.0);
    }

    @Test
    void copperLayersAreNumberedFromTheTopOfTheirOwnBoard() throws IOException {
        Map<String, String> files = files(50e-3, AIR, MESH, BOARD, AIR, PATCHES, BOARD, MESH, BOARD, PATCHES);

        assertThat(files.values().stream().flatMap(text -> found("FileFunction,Copper,(.*)\\*", text).stream()))
                .containsExactly("L2,Bot", "L3,Bot", "L2,Inr", "L1,Top");
    }

    @Test
    void patchesWithNoBoardAreNamed() throws IOException {
        assertThat(files(50e-3, AIR, PATCHES).get("README.txt")).contains("air on both sides");
    }

    @Test
    void whatCannotBeEtchedIsRefusedWithItsCause() {
        assertThatThrownBy(() -> files(50e-3, AIR, BOARD))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("printed patches or a mesh");
        assertThatThrownBy(() -> files(3e-3, AIR, PATCHES, BOARD)).hasMessageContaining("too small");
        assertThatThrownBy(() -> files(4, AIR, PATCHES, BOARD)).hasMessageContaining("The largest is 3.2 m");
    }
}

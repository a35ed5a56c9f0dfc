package dbrr.io.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.LorentzMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class DesignFileTest {
    @TempDir
    Path folder;

    public static String version1() {
        return resource("version-1.dbrr");
    }

    public static String resource(String name) {
        try (InputStream in = DesignFileTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void aVersion1FileStillOpens() {
        Design design = Design.builder()
                .eps(DrudeMaterial.of(19.49e9).withCollisionHz(20e6))
                .mu(Material.constant(new Complex(1, -0.001)))
                .epsZ(TableMaterial.of("foam.csv", new double[] {10e9, 30e9}, new Complex[] {
                    new Complex(1.1, -0.002), new Complex(1.05, -0.003)
                }))
                .muZ(LorentzMaterial.of(8e9, 6e9).withCollisionHz(2e6).withHighFrequencyValue(1.5))
                .thicknessMetres(0.03332)
                .source(Source.ELECTRIC)
                .sourceHeight(0.3)
                .build();

        Project project = DesignFile.parse(version1());

        assertThat(project.design()).isEqualTo(design);
        assertThat(project.pins())
                .containsExactly(new Pin("=1+1 \"μ\"", Design.of(1.2, 0.01).withFrequencyHz(9.122394e9)));
        assertThat(project.title()).contains("Every kind of material");
        assertThat(project.view()).contains("frequency");
        assertThat(project.stayOnResonance()).isFalse();
    }

    @Test
    void aSavedFileReopensIdenticalAndHoldsEachTableOnce() throws IOException {
        Project first = DesignFile.parse(version1());
        Project project = first.withPins(List.of(new Pin("same\ntable", first.design())));
        Path file = folder.resolve("a b.dbrr");

        DesignFile.write(file, project);

        assertThat(DesignFile.read(file)).isEqualTo(project);
        assertThat(Files.readString(file)).containsOnlyOnce("foam.csv").contains("[1e10, 1.1, -0.002]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void opensWhatAWindowsEditorSaves(String encoding) throws IOException {
        byte[] bytes = ("\uFEFF" + version1().replace("\n", "\r\n")).getBytes(Charset.forName(encoding));

        assertThat(DesignFile.read(Files.write(folder.resolve("a.dbrr"), bytes)))
                .isEqualTo(DesignFile.parse(version1()));
    }

    @ParameterizedTest
    @CsvSource({
        "Größe, windows-1252, 1",
        "Плита, windows-1251, 1",
        "Πλάκα, windows-1253, 1",
        "天线, GBK, 1",
        "안테나, EUC-KR, 1",
        "Плита, UTF-8, 0",
        "Плита, UTF-16, 0",
        "\uFFFD, UTF-8, 0",
        "Slab, windows-1251, 0"
    })
    void warnsWhereItHasToGuessACodePage(String title, String encoding, int count) throws IOException {
        Project plain = Project.of(DesignFile.parse(version1()).design());
        String text = DesignFile.text(plain).replace("\"version\"", "\"title\": \"" + title + "\", \"version\"");
        List<String> warnings = new ArrayList<>();

        Project read = DesignFile.read(Files.write(folder.resolve("a.dbrr"), text.getBytes(encoding)), warnings::add);

        assertThat(read.design()).isEqualTo(plain.design());
        assertThat(warnings).hasSize(count).allMatch(warning -> warning.contains("a.dbrr is not in UTF-8"));
    }

    @Test
    void blamesTheCodePageWhereThatBreaksTheJson() throws IOException {
        Path file = Files.write(
                folder.resolve("a.dbrr"),
                version1().replace("Every kind", "表 kind").getBytes("Shift_JIS"));

        assertThatIOException().isThrownBy(() -> DesignFile.read(file)).withMessageContaining("Save it as UTF-8");
    }

    @Test
    void readsTheKindOfAStacksItemInAnyLetterCase() {
        String stack = resource("/dbrr/io/version-3-stack.dbrr");

        assertThat(DesignFile.parse(stack.replace("\"patches\"", "\"Patches \"")))
                .isEqualTo(DesignFile.parse(stack));
    }

    @Test
    void readsTypedNumbersInAFileEditedByHand() {
        String edited = version1()
                .replace("\"drude\"", "\"Drude \"")
                .replace("0.03332", "\"33,32 mm\" // measured\n")
                .replace("{\"model\": \"constant\", \"re\": 1, \"im\": -0.001}", "\"1 - 0.001j\"");

        assertThat(DesignFile.parse(edited)).isEqualTo(DesignFile.parse(version1()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1 | "version": 4, "layers": [] | newer DBRR Explorer
            dbrr-design | something | not a design file
            "sourceHeight": 0.3 | "sourceHieght": 0.3 | line 16: "sourceHieght" is not known
            "frequencyHz": 2e10 | "frequencyHz": 2e10, "frequencyHz": 1 | a key is repeated, at line 13
            "frequencyHz": 2e10 | "frequencyHz": true | line 13: "frequencyHz" must be a number
            "frequencyHz": 2e10 | "frequencyHz": 1e999 | too large
            "frequencyHz": 2e10, | '' | has no "frequencyHz"
            "thicknessM": 0.03332 | "thicknessM": -1 | line 14, "thicknessM"
            "thicknessM": 0.03332 | "thicknessM": 1, "hOverLambda1": 1 | must have one of
            "im": -0.001 | "im": null | line 10: "im" must be a number
            "table": 0 | "table": 1 | holds 1 tables
            "drude" | "debye" | "debye" is not one of constant, drude, lorentz, table
            "sourceHeight": 0.3 | "stak": [] | wires, stack.
            "electric" | "patch" | "patch" is not one of electric, magnetic
            """)
    void namesTheDamage(String good, String bad, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DesignFile.parse(version1().replace(good, bad)))
                .withMessageContaining(message);
    }

    @Test
    void saysThatATruncatedFileEndsTooSoon() throws IOException {
        Path file = Files.writeString(folder.resolve("cut.dbrr"), version1().substring(0, 500));

        assertThatIOException()
                .isThrownBy(() -> DesignFile.read(file))
                .withMessageContainingAll("cut.dbrr", "damaged", "ends too soon");
    }
}

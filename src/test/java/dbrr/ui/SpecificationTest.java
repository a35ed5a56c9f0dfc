package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.DesignFile;
import dbrr.io.project.Project;
import dbrr.plot.PlotView;
import dbrr.report.compliance.LeastDiameter;
import dbrr.solver.Wires;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** From a specification to a design, and the design judged against it. */
class SpecificationTest extends WindowFixture {
    @Test
    void aSpecificationBecomesASavedDesignThatMeetsIt() throws IOException {
        Project before = project();
        user.click("#find");
        chooseDrude();
        user.enter("#find-mu", "1");
        user.enter("#find-frequency", "10");
        user.enter("#find-directivity", "20");
        user.enter("#find-bandwidth", "2");
        user.enter("#find-thickness", "60");
        settle();
        assertThat(shown("#find-message")).startsWith("Each holds 20 dBi over 9.9–10.1 GHz");
        user.click("#use-0");
        user.choose("Close");
        Path file = willChoose("antenna.dbrr");
        user.keys(KeyCode.CONTROL, KeyCode.S);
        settle();

        Target target = Target.of(10e9, 20).withBandwidth(0.02).withMaxThicknessMetres(0.06);
        Project saved = DesignFile.read(file);
        assertThat(saved.target()).contains(target);
        assertThat(saved.design().eps()).isInstanceOf(DrudeMaterial.class);
        assertThat(target.leastDirectivityDbi(saved.design()).orElseThrow()).isGreaterThan(20);
        assertThat(shown("#target-verdict")).startsWith("Meets the target");
        user.choose("Tolerances");
        assertThat(shown("#target-drift-epsFp-up")).matches("\\+0\\.\\d+ %");
        assertThat(shown("#least-diameter")).matches("\\d+ mm");
        assertThat(shown("#target-band")).matches("9\\.8\\d*–10\\.1\\d* GHz, .* %");
        user.choose("Frequency");
        settle();
        assertThat(plotted(PlotView.FREQUENCY).description()).contains("20 dBi over 2 %");

        user.keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(project()).as("the design and its target are one step").isEqualTo(before);
    }

    @Test
    void aTargetIsSetAndClearedByHandAndUndone() {
        assertThat(Driver.all("#target-verdict").stream().filter(Driver::isShown))
                .isEmpty();
        user.choose("Edit", "Target…");
        user.enter("#target-bandwidth", "wide");
        assertThat(shown("#target-bandwidth-error")).contains("wide");
        user.enter("#target-bandwidth", "1 %");
        settle();
        assertThat(project().target()).contains(Target.of(20e9, 25).withBandwidth(0.01));
        assertThat(shown("#target-verdict"))
                .startsWith("Misses the target")
                .contains("passive half-power band is 0.73");

        user.choose("Tolerances");
        assertThat(shown("#target-drift-thickness-up")).isEqualTo("none");
        user.click("#edit-target");
        user.click("#target-clear");
        settle();
        assertThat(project().target()).isEmpty();
        assertThat(Driver.all("#target-drift-thickness-up")).isEmpty();

        user.keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(project().target()).isPresent();
    }

    @Test
    void everyBuildableKindIsListedWithTheReasonsForThoseThatAreMissing() {
        user.click("#find");
        user.enter("#find-frequency", "28");
        user.enter("#find-directivity", "19");
        user.enter("#find-bandwidth", "2");
        user.enter("#find-board-eps", "3.55");
        user.enter("#find-board-thickness", "0.305");
        settle();

        assertThat(shown("#find-message")).contains("With 1 cover, the directivity", "covers, the band is too narrow");
        assertThat(Driver.ask(Driver.node("#use-0")::getAccessibleText)).contains("1 layer of wires");
        assertThat(Driver.ask(Driver.node("#use-2")::getAccessibleText)).contains("patches", "Gap or strip 0.15 mm");
        user.click("#use-2");
        settle();
        assertThat(design().parameter("3.h").value()).isEqualTo(0.305e-3);
        assertThat(shown("#target-verdict")).startsWith("Meets the target");
    }

    @Test
    void wiresAreListedBesideTheSlabThatTheyImitate() {
        user.click("#find");
        user.enter("#find-frequency", "10");
        user.enter("#find-directivity", "20");
        user.enter("#find-radius", "0.25");
        user.click("#find-material");
        user.choose("Layers of wires");
        settle();

        assertThat(shown("#find-message")).contains("would be 41.6 mm thick, with a bandwidth of 3.1");
        assertThat(Driver.ask(Driver.node("#use-0")::getAccessibleText))
                .contains(
                        "1 layer",
                        "Air gap 13.9 ±",
                        "Period 5.3 mm",
                        "Bandwidth 2.8",
                        "Gain 20.57 dBi",
                        "Least diameter 177 mm",
                        "Total wire 4.6")
                .doesNotContain("Needed diameter");
        user.click("#use-0");
        settle();
        assertThat(design().wires()).isPresent();
        assertThat(shown("#target-verdict")).startsWith("Meets the target");
    }

    @Test
    void wiresThatMissTheTargetLeadToASearchAmongTheSameWires() {
        user.click("#find");
        chooseDrude();
        user.enter("#find-mu", "1");
        user.enter("#find-frequency", "10");
        user.enter("#find-directivity", "20");
        user.enter("#find-bandwidth", "2");
        settle();
        user.click("#use-0");
        user.choose("Close");
        user.keys(KeyCode.CONTROL, KeyCode.B);
        settle();
        assertThat(notice()).contains("miss the target", "Find a design");
        Wires built = design().wires().orElseThrow();

        useFirstFoundWithDiameter(0.06);
        assertThat(design().wires().orElseThrow().radiusMetres()).isEqualTo(built.radiusMetres());
        assertThat(design().diameterMetres().orElseThrow())
                .isGreaterThan(LeastDiameter.metres(design(), project().target().orElseThrow())
                        .orElseThrow());
        assertThat(notice()).contains("its least diameter by the full solution", "60 mm");
        assertThat(shown("#target-verdict")).startsWith("Meets the target");
    }

    @Test
    void useTakesTheDiameterOfItsColumnEvenIfTheOldOneWouldServe() {
        user.enter("#diameter", "250 mm");
        user.click("#find");
        user.enter("#find-frequency", "10");
        user.enter("#find-directivity", "18");
        user.enter("#find-diameter", "260");
        settle();
        String column = Driver.ask(Driver.node("#use-0")::getAccessibleText);
        user.click("#use-0");
        settle();

        double metres = design().diameterMetres().orElseThrow();
        assertThat(metres).isNotEqualTo(0.25);
        assertThat(column).contains("Diameter " + Typeset.length(metres));
    }

    private void useFirstFoundWithDiameter(double metres) {
        user.enter("#diameter", metres + " m");
        settle();
        user.click("#find");
        settle();
        user.click("#use-0");
        settle();
        user.choose("Close");
    }

    private void chooseDrude() {
        user.click("#find-material");
        user.choose("Drude model (theory)");
        assertThat(shown("#find-material-note")).startsWith("A model, not a material");
    }

    private String notice() {
        return Driver.ask(() -> session.notices().noticeProperty().get().text());
    }

    @Test
    void myMaterialKeepsTheModelAndMovesTheFrequency() {
        user.click("#material > .title");
        user.click("#to-drude");
        Material own = design().eps();
        user.click("#find");
        user.enter("#find-directivity", "30");
        user.click("#find-material");
        user.choose("My material");
        settle();
        user.click("#use-0");

        assertThat(design().eps()).isEqualTo(own);
        assertThat(design().frequencyHz()).isBetween(19.5e9, 19.9e9);
        assertThat(project().target()).contains(Target.of(design().frequencyHz(), 30));
    }
}

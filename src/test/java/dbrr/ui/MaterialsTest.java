package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.io.project.Examples;
import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.plot.PlotView;
import dbrr.plot.dispersion.DispersionData;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.material.DrudeMaterial;
import dbrr.text.Numbers;
import dbrr.ui.widget.EntryField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The Material fold, the search and the tolerances, as an engineer uses them. */
class MaterialsTest extends WindowFixture {
    @Test
    void specificationBecomesASavedFileThatReopensIdentical() {
        user.click("#find");
        user.click("#find-material");
        user.choose("Ideal constants (theory)");
        settle();
        assertThat(Driver.all("#use-0")).isNotEmpty();
        Driver.run(() -> {
            TextField mu = (TextField) Driver.all("#find-mu").get(0);
            mu.setText("2");
            EntryField.commitAt(mu);
        });
        assertThat(Driver.all("#use-0")).as("results for other entries").isEmpty();
        user.enter("#find-mu", "1");
        settle();
        user.click("#use-0");
        user.choose("Close");
        assertThat(design().epsR().getReal()).isCloseTo(0.058997, within(1e-6));
        assertThat(10 * Math.log10(Solution.of(design()).directivity().orElseThrow()))
                .isCloseTo(25, within(0.01));

        user.click("#material > .title");
        user.click("#to-drude");
        user.enter("#drude-fc", "20 MHz");
        assertThat(((DrudeMaterial) design().eps()).collisionHz()).isEqualTo(20e6);
        user.keys(KeyCode.CONTROL, KeyCode.P);
        user.choose("Pins");
        user.enter("#pin-name-0", "Lossy plasma");
        Project wanted = project();
        assertThat(wanted.pins()).containsExactly(new Pin("Lossy plasma", design()));

        user.drag(onMap(1e-3, 50));
        assertThat(design().eps())
                .isInstanceOf(DrudeMaterial.class)
                .isNotEqualTo(wanted.design().eps());
        user.keys(KeyCode.CONTROL, KeyCode.Z);
        Path file = willChoose("antenna.dbrr");
        user.keys(KeyCode.CONTROL, KeyCode.S);
        settle();
        user.choose("Examples", Examples.named("matched").title());
        assertThat(project()).isNotEqualTo(wanted);

        user.choose("File", "Open recent", file.toString(), "Don't save");
        settle();
        assertThat(project()).isEqualTo(wanted);
        assertThat(plotted(PlotView.MAP).design()).isEqualTo(wanted.design());
    }

    @Test
    void impossibleSpecificationSaysWhyAndListsNothing() {
        user.click("#find");
        user.enter("#find-directivity", "400");
        settle();

        assertThat(shown("#find-message"))
                .matches(
                        "The search found no antenna of these materials that has 400 dBi. Up to \\S+ dBi is reachable. It tried 1 to 40 layers.* covers.* mesh.*");
        assertThat(Driver.all("#use-0")).isEmpty();
    }

    @Test
    void oneClickMakesAPlasmaWithTheSameValueAndFarLessBandwidth() {
        assertThat(shown("#exact-bandwidth")).startsWith("14.71 %, passive 0.73");
        assertThat(Driver.all("#warnings")).as("the note is not said twice").isEmpty();
        user.click("#material > .title");
        user.click("#to-drude");

        assertThat(design().epsR().getReal()).isCloseTo(0.0506, within(1e-12));
        assertThat(shown("#exact-bandwidth")).startsWith("0.73");
        assertThat(Driver.all("#passivity")).isEmpty();
    }

    @Test
    void lossAndValuesAlongZAreSetInTheFold() {
        user.click("#material > .title");
        user.enter("#tangent", "0.02");
        assertThat(design().epsR().getImaginary()).isEqualTo(-0.02 * 0.0506);
        user.enter("#loss", "-1");
        assertThat(shown("#loss-error")).contains("gain");

        user.click("#component-eps_z");
        user.click("#model");
        user.choose("Constant");
        user.enter("#real", "1");
        assertThat(design().epsZ().orElseThrow().valueAt(20e9).getReal()).isEqualTo(1);
        assertThat(design().epsR().getReal()).isEqualTo(0.0506);
        assertShowsFreshSolve();
    }

    @Test
    void negativePermittivityKeepsTheThicknessAndPlotsAgainstFrequency() {
        double thickness = design().thicknessMetres();
        user.enter("#eps", "−2");

        assertThat(design().thicknessMetres()).isEqualTo(thickness);
        assertThat(((DispersionData) plotted(PlotView.DISPERSION)).sweep().isOverFrequency())
                .isTrue();
        assertThat(shown("#verdict")).contains("off the map");
        assertThat(Driver.node("#ratio").isDisabled()).isTrue();

        user.drag(onMap(0.01, 10));
        assertThat(design().hOverLambda1()).hasValue(0.5);
    }

    @Test
    void tolerancesOfTheSharpestExample() {
        user.choose("Examples", Examples.named("enz-mvl").title());
        user.choose("Tolerances");

        assertThat(shown("#drift-thickness-down")).matches("−3(8\\.9|9)\\S* ppm");
        assertThat(shown("#drift-thickness-up")).matches("\\+3(8\\.9|9)\\S* ppm");
    }

    @Test
    void fourPinsLineUpAndTheirNamesStayText() throws IOException {
        for (int i = 0; i < 5; i++) {
            user.enter("#mu", Integer.toString(i + 1));
            user.keys(KeyCode.CONTROL, KeyCode.P);
        }
        assertThat(shown("#notice-text")).contains("Four designs are pinned");
        user.choose("Pins");
        user.enter("#pin-name-1", "=1+1");
        user.click("#compare");
        settle();
        Path file = willChoose("pins.csv");
        user.click("#save-comparison");
        settle();

        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(6);
        assertThat(lines.get(3))
                .doesNotStartWith("=")
                .doesNotStartWith("\"=")
                .contains("=1+1", Numbers.text(Solution.of(Design.of(0.0506, 2)).enhancement()));
        user.click("#use-1");
        assertThat(design()).isEqualTo(Design.of(0.0506, 1));
    }

    @Test
    void aDesignIsPinnedOnlyOnce() {
        user.keys(KeyCode.CONTROL, KeyCode.P);
        user.keys(KeyCode.CONTROL, KeyCode.P);

        assertThat(project().pins()).hasSize(1);
        assertThat(shown("#notice-text")).isEqualTo("This design is already pinned, as “Design A”.");
    }
}

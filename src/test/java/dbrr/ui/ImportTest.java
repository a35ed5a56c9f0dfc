package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.PlotView;
import dbrr.solver.Design;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The import dialog, and what a table does to the rest of the design. */
class ImportTest extends WindowFixture {
    private static final String EPS_ONLY = "f (GHz),eps'\n10,0.1\n30,0.3\n";

    private void openDialog(String name, String content) throws IOException {
        Files.writeString(willChoose(name), content);
        user.choose("File", "Import a material…");
        settle();
    }

    private void accept() {
        settle();
        user.choose("Import");
        Driver.await("the dialog closes", () -> Driver.all("#import").isEmpty());
        settle();
    }

    private void load(String name, String content) throws IOException {
        openDialog(name, content);
        accept();
    }

    @Test
    void aTableWithOnlyEpsDropsTheMuOfTheTableBeforeAndSaysSo() throws IOException {
        load("ferrite.csv", "f (GHz),eps',mu'\n10,0.1,2\n30,0.3,4\n");
        assertThat(design().mu()).isInstanceOf(TableMaterial.class);

        load("foam.csv", EPS_ONLY);
        assertThat(design().mu()).isEqualTo(Material.constant(1));
        assertThat(shown("#notice-text")).contains("foam.csv gives no μ", "now 1", "ferrite.csv");
    }

    @Test
    void aTableTakesThePlaceOfWiresAndLeavesTheWayBack() throws IOException {
        user.keys(KeyCode.CONTROL, KeyCode.B);
        settle();
        Design wires = design();
        load("foam.csv", EPS_ONLY);
        assertThat(design().eps()).isInstanceOf(TableMaterial.class);

        user.click("#kind-wires");
        assertThat(design().wires()).isPresent();
        assertThat(design()).isEqualTo(wires);
    }

    @Test
    void aMuThatTheUserSetStaysAndIsMentioned() throws IOException {
        user.enter("#mu", "3");
        load("foam.csv", EPS_ONLY);

        assertThat(design().mu()).isEqualTo(Material.constant(3));
        assertThat(shown("#notice-text")).contains("foam.csv gives no μ", "stays 3");
    }

    @Test
    void aTableChosenForMuLeavesEpsAlone() throws IOException {
        Material eps = design().eps();
        Files.writeString(willChoose("ferrite.csv"), "f (GHz),eps',mu'\n10,0.1,2\n30,0.3,4\n");
        user.click("#material > .title");
        user.click("#component-mu");
        user.click("#model");
        user.choose("Table");
        accept();

        assertThat(design().eps()).isEqualTo(eps);
        assertThat(design().muR().getReal()).isEqualTo(3);
        assertThat(shown("#import-summary")).contains("ferrite.csv: 2 rows");
    }

    @Test
    void aTableElsewhereMovesTheDesignAndOneClickGoesToItsBest() throws IOException {
        Design before = design();
        openDialog("foam.csv", "f (GHz);eps';tan δ\n8;0,02;0\n10;0,2;0\n12;0,3;0\n");
        assertThat(shown("#import-notes")).contains("semicolons", "decimal commas");
        assertThat(shown("#import-result")).contains("does not reach 20", "moves to 10");
        accept();
        assertThat(design().frequencyHz()).isEqualTo(10e9);
        assertThat(plotted(PlotView.MAP).description()).contains("inside the DBRR from 8", "to 8.874");

        user.click("#notice .button");
        assertThat(design().frequencyHz()).isEqualTo(8e9);
        assertThat(design().hOverLambda1()).hasValue(0.5);

        user.keys(KeyCode.CONTROL, KeyCode.Z);
        user.keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(design()).isEqualTo(before);
    }

    @Test
    void theUserSaysWhatTheColumnsHold() throws IOException {
        openDialog("bare.txt", "10 2 0.5\n30 4 0.5\n");
        assertThat(shown("#import-result")).contains("needs a choice", "no header");
        assertThat(Driver.all("#import-problem")).isEmpty();
        assertThat(Driver.labelled("Import").isDisabled()).isTrue();

        user.click("#import-meaning-1");
        user.choose("Frequency");
        user.click("#import-meaning-2");
        user.choose("Real part of ε");
        settle();
        assertThat(shown("#import-result")).endsWith("column 1 has no unit.");
        user.click("#import-unit-1");
        user.choose("GHz");
        settle();
        assertThat(shown("#import-warnings")).contains("column 3 was not understood", "may be the loss");
        user.click("#import-meaning-3");
        user.choose("Imaginary part of ε");
        accept();

        assertThat(design().epsR().getReal()).isEqualTo(3);
        assertThat(design().epsR().getImaginary()).isEqualTo(-0.5);
    }

    @Test
    void aDroppedTouchstoneFileAsksForItsSample() {
        Driver.run(() -> window.openDropped(Path.of("src/test/resources/dbrr/io/table/reference/touchstone-tem.s2p")));
        settle();
        assertThat(shown("#import-result")).startsWith("Enter how thick");
        assertThat(Driver.all("#import-problem")).isEmpty();

        user.typeOver(Driver.node("#import-thickness").getScene(), "5");
        accept();

        assertThat(design().epsR().getReal()).isCloseTo(0.06877872489, within(1e-8));
    }

    @Test
    void aTableOfSParametersAsksForItsSampleAndTakesItsOptions() {
        Driver.run(() -> window.openDropped(Path.of("src/test/resources/dbrr/io/table/reference/s-report.csv")));
        settle();
        TextField thickness = (TextField) Driver.node("#import-thickness");
        Driver.run(() -> thickness.setText("5"));
        user.click("#import-non-magnetic");
        user.click("#import-renormalised");
        settle();
        assertThat(shown("#import-notes")).contains("μ is taken as 1", "referred back from 50");

        user.click("#import-non-magnetic");
        user.click("#import-renormalised");
        accept();
        assertThat(design().epsR().getReal()).isCloseTo(0.06, within(1e-6));
    }

    @Test
    void aFileThatCannotBeReadChangesNothing() throws IOException {
        Design before = design();
        openDialog("notes.txt", "Only words.");
        assertThat(shown("#import-problem")).contains("no rows of numbers");

        user.choose("Cancel");
        assertThat(design()).isEqualTo(before);
    }

    @Test
    void aLossyOpticalTableTakesTheDiscAlongAndBlamesTheLoss() throws IOException {
        Driver.run(() -> session.workspace().setDiameter(OptionalDouble.of(0.1)));
        double wavelengths = 0.1 / design().wavelengthMetres();
        load("film.csv", "wavelength (um),n,k\n1.3,0.7,0.4\n1.4,0.6,0.5\n1.5,0.5,0.6\n");
        assertThat(design().diameterMetres().orElseThrow() / design().wavelengthMetres())
                .isCloseTo(wavelengths, within(0.005));
        assertThat(shown("#notice-text"))
                .contains("The diameter goes from 100", "its best frequency, loss costs 36.5 dB");

        user.click("#notice .button");
        assertThat(shown("#notice-text"))
                .contains("on resonance at", "loss costs")
                .doesNotContain("thinnest");
        assertThat(shown("#verdict")).containsPattern("[Ll]oss costs \\S+.dB at broadside");
    }
}

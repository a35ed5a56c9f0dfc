package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.Csv;
import dbrr.io.farfield.FarFieldFile;
import dbrr.io.project.DesignFile;
import dbrr.io.project.Project;
import dbrr.plot.PlotView;
import dbrr.plot.chart.DataTable;
import dbrr.plot.map.MapView;
import dbrr.plot.poles.PolesData;
import dbrr.solver.Design;
import dbrr.solver.design.MapQuantity;
import dbrr.solver.radiation.FarField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports, design files and preferences, and what happens when they go wrong. */
class FilesTest extends WindowFixture {

    @Test
    void fileMenuSavesTheDataOfAPlotThatIsHidden() throws IOException {
        Path file = willChoose("poles.csv");
        user.choose("File", "Save data as CSV", PlotView.POLES.title());
        settle();

        DataTable poles = PolesData.of(design()).table();
        Path expected = folder.resolve("expected.csv");
        Csv.write(expected, poles.header(), poles.rows());
        assertThat(poles.rows()).isNotEmpty();
        assertThat(file).hasSameTextualContentAs(expected);
    }

    @Test
    void plotIsCopiedToTheClipboard() {
        user.rightClick(plot(PlotView.PATTERN));
        user.choose("Copy image");
        settle();

        assertThat(Driver.ask(() -> Clipboard.getSystemClipboard().getImage().getWidth()))
                .isEqualTo(1600);
    }

    @Test
    void farFieldIsExported() throws IOException {
        Path file = willChoose("beam.cut");
        user.choose("File", "Export far field", FarFieldFile.Format.CUT.description() + " (.cut)…");
        settle();

        Path expected = folder.resolve("expected.cut");
        FarFieldFile.write(expected, design(), FarField.ofAntenna(design()));
        assertThat(file).hasSameBinaryContentAs(expected);
    }

    @Test
    void unsavedChangesToAnOpenFileArePromptedFor() throws IOException {
        Path file = willChoose("slab.dbrr");
        user.keys(KeyCode.CONTROL, KeyCode.S);
        settle();
        user.enter("#eps", "0.03");
        assertThat(Driver.ask(stage::getTitle)).startsWith("*slab.dbrr");

        user.choose("File", "Quit", "Cancel");
        settle();
        assertThat(Driver.ask(stage::isShowing)).isTrue();
        assertThat(DesignFile.read(file).design()).isEqualTo(Design.of(0.0506, 1));

        user.choose("File", "Quit", "Save");
        Driver.await("the window to close", () -> !stage.isShowing());
        assertThat(DesignFile.read(file).design()).isEqualTo(Design.of(0.03, 1));
    }

    @Test
    void damagedFileAndFailedSaveAreExplainedAndChangeNothing() throws IOException {
        user.enter("#eps", "0.03");
        Project before = project();
        Files.writeString(willChoose("torn.dbrr"), DesignFile.text(before).substring(0, 40));
        user.keys(KeyCode.CONTROL, KeyCode.O);
        assertThat(shown("#notice-text")).contains("torn.dbrr");

        willChoose("missing/slab.dbrr");
        user.keys(KeyCode.CONTROL, KeyCode.S);
        settle();
        assertThat(shown("#notice-text")).contains("Cannot write", "slab.dbrr");
        assertThat(project()).isEqualTo(before);
        assertThat(Driver.ask(stage::getTitle)).isEqualTo("DBRR Explorer");
    }

    @Test
    void aFileInAnotherCodePageOpensWithAWarning() throws IOException {
        String text = DesignFile.text(Project.of(Design.of(0.03, 1)))
                .replace("\"version\"", "\"title\": \"Плита\", \"version\"");
        Files.write(willChoose("slab.dbrr"), text.getBytes("windows-1251"));

        user.keys(KeyCode.CONTROL, KeyCode.O);

        assertThat(shown("#notice-text")).contains("slab.dbrr is not in UTF-8");
        assertThat(design()).isEqualTo(Design.of(0.03, 1));
    }

    @Test
    void designAndLayoutComeBackAtTheNextStart() {
        user.enter("#eps", "0.03-0.001j");
        user.keys(KeyCode.CONTROL, KeyCode.P);
        user.choose("Poles");
        user.keys(KeyCode.CONTROL, KeyCode.L);
        Driver.run(() -> stage.setWidth(1400));
        Project before = project();
        quit();

        open(workers);
        assertThat(project()).isEqualTo(before);
        assertThat(plotted(PlotView.POLES).design()).isEqualTo(before.design());
        assertThat(Driver.ask(stage::getWidth)).isEqualTo(1400);
        assertThat(Driver.ask(((Label) Driver.node("#verdict"))::getFont).getSize())
                .isEqualTo(16);
        assertThat(Driver.all("#notice")).as("the tour is offered only once").isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\0\0\0\0",
                "format=1\nwindow=1 2 wide",
                "format=1\nwindow=0 0 -9 9\nrecent=\\u0000",
                "format=1\ntab=\\u12"
            })
    void damagedPreferencesAreReportedAndKeptAndTheDesignSurvives(String content) throws IOException {
        user.enter("#eps", "0.03");
        quit();
        Files.writeString(preferences().resolve("preferences.properties"), content);

        open(workers);
        assertThat(shown("#notice-text")).contains("damaged");
        assertThat(preferences().resolve("preferences.properties.damaged")).hasContent(content);
        assertThat(design()).isEqualTo(Design.of(0.03, 1));
    }

    @Test
    void unwritablePreferencesAreReportedBeforeAnythingIsLost() throws IOException {
        quit();
        folder = Files.createDirectory(folder.resolve("blocked"));
        Files.writeString(preferences(), "A file in the folder's place");
        open(workers);
        user.choose("File", "Quit");

        assertThat(shown(".question"))
                .contains("cannot be remembered", preferences().toString());
        assertThat(Driver.ask(stage::isShowing)).isTrue();
        user.choose("Close anyway");
        Driver.await("the window to close", () -> !stage.isShowing());
    }

    @Test
    void closingDuringARefinementAndAnExportStopsBothAndLeavesNoPartialFile() throws Exception {
        Path exports = Files.createDirectory(folder.resolve("exports"));
        user.enter("#eps", "1e-4");
        answers.add(exports.resolve("beam.ffd"));
        user.choose("File", "Export far field", FarFieldFile.Format.FFD.description() + " (.ffd)…");
        Driver.await("the export to begin", () -> exports.toFile().list().length > 0);
        Driver.run(() -> session.settings().property(MapView.LAYER).setValue(Optional.of(MapQuantity.DIRECTIVITY)));
        Driver.run(stage::hide);

        workers.shutdown();
        assertThat(workers.awaitTermination(60, TimeUnit.SECONDS)).isTrue();
        // The export may have won the race, but then it is whole.
        assertThat(exports.toFile().list()).isSubsetOf("beam.ffd");
        if (Files.exists(exports.resolve("beam.ffd"))) {
            FarFieldFile.write(folder.resolve("whole.ffd"), design(), FarField.ofAntenna(design()));
            assertThat(exports.resolve("beam.ffd")).hasSameBinaryContentAs(folder.resolve("whole.ffd"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void worksTheSameInOtherLocales(String tag) throws IOException {
        Locale usual = Locale.getDefault();
        quit();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            open(workers);
            user.enter("#eps", "0,02");
            user.enter("#thickness", "1,5 IN");
            assertThat(shown("#thickness")).isEqualTo("38.1");
            assertThat(shown("#exact-index")).isEqualTo("0.1414, 7.071");
            assertShowsFreshSolve();
            Path file = willChoose("pattern.csv");
            user.choose("File", "Save data as CSV", PlotView.PATTERN.title());
            settle();
            int columns = plotted(PlotView.PATTERN).table().header().size();
            assertThat(Files.readAllLines(file)).allMatch(line -> line.split(",", -1).length == columns);

            Project before = project();
            quit();
            open(workers);
            assertThat(project()).isEqualTo(before);
        } finally {
            Locale.setDefault(usual);
        }
    }
}

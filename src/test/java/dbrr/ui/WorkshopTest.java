package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Examples;
import dbrr.io.workshop.NecDeck;
import dbrr.report.workshop.WireDisc;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import org.junit.jupiter.api.Test;

/** The File menu's drawing, cut list and NEC deck. */
class WorkshopTest extends WindowFixture {
    private static final String MENU = "Export for the workshop";

    private void useWires() {
        Driver.run(() -> session.adopt(Examples.named("wire-grid").project().design()));
        settle();
    }

    /** The texts of the menu's items, with a bracket around each that is greyed. */
    private List<String> items() {
        return Driver.ask(() -> ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().get(0).getItems().stream()
                        .filter(item -> String.valueOf(item.getText()).contains("workshop"))
                        .flatMap(menu -> ((Menu) menu).getItems().stream())
                        .map(item -> item.isDisable() ? "[" + item.getText() + "]" : item.getText())
                        .toList());
    }

    private Path export(String item, String name) {
        Path file = willChoose(name);
        user.choose("File", MENU, item);
        settle();
        return file;
    }

    private String notice() {
        return Driver.ask(() -> session.notices().noticeProperty().get().text());
    }

    @Test
    void aFileThatTheDesignLacksIsGreyedWithTheReason() {
        assertThat(items()).contains("[Cut list (.csv): needs wires]").allMatch(text -> text.startsWith("["));
        useWires();
        assertThat(items()).contains("Cut list (.csv)…", "[Gerber files (.zip): needs printed patches or a mesh]");
        user.choose("Edit", "Undo");
        assertThat(items()).allMatch(text -> text.startsWith("["));
    }

    @Test
    void eachFileIsWrittenAndDescribed() throws IOException {
        useWires();
        Path expected = folder.resolve("expected.nec");
        String size = new NecDeck(WireDisc.of(design(), Optional.empty())).write(expected);

        assertThat(export("NEC-2 deck (.nec)…", "grid.nec")).hasSameTextualContentAs(expected);
        assertThat(notice()).contains(size, "needed diameter");
        assertThat(export("Cut list (.csv)…", "grid.csv")).content().startsWith("item,quantity,length_mm");
        assertThat(export("Drawing (.svg)…", "grid.svg")).content().contains("Top view");
    }

    @Test
    void deckThatIsTooLargeIsRefusedBeforeAFileIsAskedFor() {
        useWires();
        Driver.run(() -> session.workspace().setDiameter(OptionalDouble.of(1)));

        assertThat(export("NEC-2 deck (.nec)…", "grid.nec")).doesNotExist();
        assertThat(notice()).contains("the largest diameter is");
        assertThat(answers).hasSize(1);
    }

    @Test
    void whatIsSaidOfAnExportGoesWhenTheDesignChanges() {
        useWires();
        export("Cut list (.csv)…", "grid.csv");
        assertThat(notice()).startsWith("grid.csv: The design has no diameter");
        Driver.run(() -> session.workspace().setDiameter(OptionalDouble.of(1)));
        assertThat(Driver.ask(session.notices()::isClear)).isTrue();

        export("NEC-2 deck (.nec)…", "grid.nec");
        assertThat(notice()).contains("the largest diameter is");
        Driver.run(() -> session.workspace().setDiameter(OptionalDouble.of(0.2)));
        assertThat(Driver.ask(session.notices()::isClear)).isTrue();
    }

    @Test
    void aFailureToWriteGoesOnceAnotherTrySucceeds() {
        useWires();
        export("Cut list (.csv)…", "missing/grid.csv");
        assertThat(notice()).contains("Cannot", "grid.csv");
        Driver.run(() -> session.writes().start(folder.resolve("other.csv"), file -> {}));
        settle();
        assertThat(Driver.ask(session.notices()::isClear)).isTrue();

        willChoose("missing/grid.dbrr");
        user.choose("File", "Save as…");
        settle();
        assertThat(notice()).contains("Cannot", "grid.dbrr");
        willChoose("grid.dbrr");
        user.choose("File", "Save as…");
        settle();
        assertThat(Driver.ask(session.notices()::isClear)).isTrue();
    }
}

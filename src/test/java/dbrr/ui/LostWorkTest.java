package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.farfield.FarFieldFile;
import dbrr.io.project.DesignFile;
import dbrr.io.project.Examples;
import dbrr.io.project.Project;
import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Ways in which saved or unsaved work might vanish without a question. */
class LostWorkTest extends WindowFixture {
    private static final Project OTHER = Project.of(Design.of(0.2, 5));

    private Path fileWith(String name, Project project) throws IOException {
        DesignFile.write(folder.resolve(name), project);
        return folder.resolve(name);
    }

    private Path save(String name) {
        Path file = willChoose(name);
        user.keys(KeyCode.CONTROL, KeyCode.S);
        settle();
        return file;
    }

    private void openByMenu(Path file) {
        answers.add(file);
        user.keys(KeyCode.CONTROL, KeyCode.O);
        settle();
    }

    private void answer(String button) {
        user.choose(button);
        settle();
        Driver.run(stage::requestFocus);
    }

    private void awaitClosed() {
        Driver.await("the window to close", () -> !stage.isShowing());
    }

    private String[] drafts() {
        return preferences().resolve("unsaved").toFile().list();
    }

    @Test
    void newAsksAboutUnsavedWorkAndThenLeavesTheFileBehind() throws IOException {
        Project first = project();
        Path file = fileWith("other.dbrr", OTHER.withTarget(Optional.of(Target.of(20e9, 40))));
        openByMenu(file);
        user.enter("#eps", "0.03");
        Project edited = project();

        user.keys(KeyCode.CONTROL, KeyCode.N);
        answer("Cancel");
        assertThat(project()).isEqualTo(edited);
        user.keys(KeyCode.CONTROL, KeyCode.N);
        answer("Save");
        user.keys(KeyCode.CONTROL, KeyCode.Z);

        assertThat(project()).isEqualTo(first);
        assertThat(Driver.ask(stage::getTitle)).isEqualTo("DBRR Explorer");
        assertThat(DesignFile.read(file)).isEqualTo(edited);
    }

    @Test
    void anExampleLeavesTheTargetBehindUntilItIsUndone() throws IOException {
        Project judged = OTHER.withTarget(Optional.of(Target.of(20e9, 40)));
        openByMenu(fileWith("other.dbrr", judged));

        user.choose("Examples", Examples.named("plasma").title());
        settle();
        assertThat(project().target()).isEmpty();
        user.keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(project()).isEqualTo(judged);
        assertThat(Driver.ask(stage::getTitle)).startsWith("other.dbrr");
        user.keys(KeyCode.CONTROL, KeyCode.Y);
        assertThat(Driver.ask(stage::getTitle)).isEqualTo("DBRR Explorer");
    }

    @Test
    void unnamedWorkThatAnExampleOrAFoundDesignReplacesKeepsADraft() throws IOException {
        Driver.run(() -> {
            session.workspace().set(OTHER);
            session.adopt(Design.of(0.01, 1));
            session.adopt(Design.of(0.02, 1));
        });
        user.choose("Examples", Examples.named("plasma").title());
        user.choose("Examples", Examples.named("matched").title());
        Driver.run(() -> {
            session.workspace().set(Project.of(Design.of(0.03, 1)));
            session.adopt(Design.of(0.04, 1));
            session.workspace().undo();
        });
        quit();

        List<Design> kept = new ArrayList<>();
        for (String name : drafts()) {
            kept.add(DesignFile.read(preferences().resolve("unsaved").resolve(name))
                    .design());
        }
        assertThat(kept).containsExactlyInAnyOrder(OTHER.design(), Design.of(0.02, 1), Design.of(0.03, 1));
    }

    @Test
    void undoDoesNotCarryTheDesignBeforeIntoAFileJustOpened() throws IOException {
        user.enter("#eps", "0.03");
        save("first.dbrr");
        Path other = fileWith("other.dbrr", OTHER);
        openByMenu(other);
        user.keys(KeyCode.CONTROL, KeyCode.Z);
        user.keys(KeyCode.CONTROL, KeyCode.S);
        settle();

        assertThat(DesignFile.read(other)).isEqualTo(OTHER);
    }

    @Test
    void theFileIsRememberedAndGuardedAfterARestart() throws IOException {
        Path file = save("slab.dbrr");
        quit();
        open(workers);
        user.enter("#eps", "0.03");
        assertThat(Driver.ask(stage::getTitle)).startsWith("*slab.dbrr");
        user.choose("File", "Quit", "Don't save");
        awaitClosed();

        open(workers);
        assertThat(project()).isEqualTo(DesignFile.read(file));
        assertThat(Driver.ask(stage::getTitle)).startsWith("slab.dbrr");
    }

    @Test
    void aRestartShowsWhatTheFileHoldsNowAndSurvivesItsLoss() throws IOException {
        Path file = save("slab.dbrr");
        quit();
        DesignFile.write(file, OTHER);
        open(workers);
        assertThat(project()).isEqualTo(OTHER);

        quit();
        Files.delete(file);
        open(workers);
        assertThat(project()).isEqualTo(OTHER);
        assertThat(shown("#notice-text")).contains("without its file", "slab.dbrr");
    }

    @Test
    void aLastDesignThatAnOlderVersionWroteIsNotTiedToTheFile() throws IOException {
        save("slab.dbrr");
        quit();
        DesignFile.write(preferences().resolve("last.dbrr"), OTHER);

        open(workers);
        assertThat(project()).isEqualTo(OTHER);
        assertThat(Driver.ask(stage::getTitle)).isEqualTo("DBRR Explorer");
    }

    @Test
    void startingOnAFileKeepsTheUnsavedWorkUntilItIsSaved() throws IOException {
        user.enter("#eps", "0.03");
        user.keys(KeyCode.CONTROL, KeyCode.P);
        Project unsaved = project();
        quit();
        openOn(fileWith("other.dbrr", OTHER));
        assertThat(shown("#notice-text")).contains("Recover unsaved work");
        quit();

        open(workers);
        user.choose("File");
        settle();
        user.choose("Recover unsaved work");
        user.click(Driver.ask(() -> Driver.all(".menu-item > .label").stream()
                .filter(label -> label.toString().matches(".*Unnamed design, \\w+ at [0-9.]+ GHz.*"))
                .findFirst()
                .orElseThrow()));
        settle();
        assertThat(project()).isEqualTo(unsaved);
        quit();
        assertThat(drafts()).hasSize(1);

        open(workers);
        save("kept.dbrr");
        quit();
        assertThat(drafts()).isEmpty();
    }

    @Test
    void theLastDesignOfAnOlderVersionIsKeptToo() throws IOException {
        Driver.run(stage::hide);
        Project unsaved = Project.of(Design.of(0.03, 1));
        DesignFile.write(Files.createDirectories(preferences()).resolve("last.dbrr"), unsaved);

        openOn(fileWith("other.dbrr", OTHER));
        answer("Open it");
        assertThat(project()).isEqualTo(unsaved);
    }

    @Test
    void twoWindowsKeepTheUnsavedWorkOfBoth() {
        user.enter("#eps", "0.03");
        var first = stage;
        open(workers, OTHER, null);
        quit();
        stage = first;
        Driver.run(stage::requestFocus);
        quit();

        open(workers);
        assertThat(design()).isEqualTo(Design.of(0.03, 1));
        user.choose("Open it");
        answer("Don't save");
        assertThat(project()).isEqualTo(OTHER);
    }

    @Test
    void openingAsksAboutAnUnnamedDesignAndItsPins() throws IOException {
        user.keys(KeyCode.CONTROL, KeyCode.P);
        Project unsaved = project();
        Path other = fileWith("other.dbrr", OTHER);
        openByMenu(other);
        assertThat(shown(".question")).contains("pins");
        answer("Cancel");
        assertThat(project()).isEqualTo(unsaved);

        openByMenu(other);
        Path kept = willChoose("kept.dbrr");
        answer("Save");
        assertThat(DesignFile.read(kept)).isEqualTo(unsaved);
        assertThat(project()).isEqualTo(OTHER);
    }

    @Test
    void savingOnTheWayToReopeningTheSameFileShowsWhatWasSaved() throws IOException {
        Path file = save("slab.dbrr");
        user.enter("#eps", "0.03");
        openByMenu(file);
        answer("Save");

        assertThat(design()).isEqualTo(Design.of(0.03, 1));
        assertThat(DesignFile.read(file)).isEqualTo(project());
    }

    @Test
    void aFileThatAnotherWindowSavedIsNotReplacedUnasked() throws IOException {
        Path file = save("slab.dbrr");
        DesignFile.write(file, OTHER);
        user.enter("#eps", "0.03");
        user.keys(KeyCode.CONTROL, KeyCode.S);
        settle();
        assertThat(shown(".question")).contains("has changed slab.dbrr");
        answer("Cancel");
        assertThat(DesignFile.read(file)).isEqualTo(OTHER);

        user.choose("File", "Quit", "Save");
        Path copy = willChoose("copy.dbrr");
        user.choose("Save a copy…");
        awaitClosed();
        assertThat(DesignFile.read(file)).isEqualTo(OTHER);
        assertThat(DesignFile.read(copy).design()).isEqualTo(Design.of(0.03, 1));
    }

    /** Begins an export, and returns its job, which has not run. */
    private Runnable stalledExport() {
        List<Runnable> stalled = new CopyOnWriteArrayList<>();
        AtomicBoolean stalling = new AtomicBoolean();
        quit();
        open(job -> {
            if (stalling.get() && answers.isEmpty() && stalled.isEmpty()) {
                stalled.add(job);
            } else {
                workers.execute(job);
            }
        });
        willChoose("beam.cut");
        stalling.set(true);
        user.choose("File", "Export far field", FarFieldFile.Format.CUT.description() + " (.cut)…");
        return stalled.get(0);
    }

    @Test
    void quittingCanWaitForAnExport() {
        Runnable export = stalledExport();
        user.choose("File", "Quit");
        assertThat(Driver.text(".question")).contains("beam.cut");
        user.choose("Finish, then quit");
        Driver.pulse();
        assertThat(Driver.ask(stage::isShowing)).isTrue();

        export.run();
        awaitClosed();
        assertThat(folder.resolve("beam.cut")).isNotEmptyFile();
    }

    @Test
    void anExportCanBeCancelled() {
        Runnable export = stalledExport();
        assertThat(Driver.text("#status")).startsWith("Writing beam.cut…");
        user.click("#cancel-export");
        export.run();

        quit();
        assertThat(folder.resolve("beam.cut")).doesNotExist();
    }

    @Test
    void theQuestionFollowsAnExportThatFinishes() {
        Runnable export = stalledExport();
        user.choose("File", "Quit");
        export.run();
        settle();
        assertThat(Driver.text(".question")).isEqualTo("The export of beam.cut has finished.");
        user.choose("Quit now");
        awaitClosed();
    }
}

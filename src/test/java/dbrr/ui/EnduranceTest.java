package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.FailOnUncaught;
import dbrr.io.project.DesignFile;
import dbrr.io.project.Examples;
import dbrr.io.project.Project;
import dbrr.plot.PlotView;
import dbrr.plot.Samples;
import dbrr.plot.map.MapView;
import dbrr.solver.Design;
import dbrr.solver.design.MapQuantity;
import dbrr.ui.Gestures.Gesture;
import dbrr.ui.files.FileKind;
import dbrr.ui.model.Panel;
import dbrr.ui.model.ViewSettings;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.scene.image.WritableImage;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;

/**
 * Random gestures on the real window, found from its live menus, controls and dialogs. The long form is
 * {@code mvn test -Dtest=EnduranceTest -Dgestures=5000 -Dtest.flags=-Xmx256m}; {@code -Dseed} picks another run.
 */
class EnduranceTest extends WindowFixture {
    private static final int GESTURES = Integer.getInteger("gestures", 100);
    private static final int ROUNDS = 5;
    private static final long ALLOWED_GROWTH_BYTES = 8 << 20;
    private static final String GIVE_UP = "Don't save";

    private final Random random = new Random(Long.getLong("seed", 1));
    private final Gestures gestures = new Gestures(user, random, this::expectToEndHere);
    private final List<String> done = new ArrayList<>();
    private final List<String> dialogCommands = new ArrayList<>();
    private boolean isFullyBuilt;
    private int layerChosenAt = -1;
    private Project beforeGesture;
    private Project expectedEnd;
    private volatile Path chosen;
    private volatile boolean choosersAnswer;

    @Test
    void randomGesturesLoseNothingAndLeaveNoExceptionNoLeakAndTheRightPlots() throws IOException {
        DesignFile.write(
                folder.resolve("a.dbrr"), Examples.named("lossy-plasma").project());
        Files.writeString(folder.resolve("table.csv"), "f (GHz),eps',eps'',mu'\n1,0.1,0.001,2\n50,0.3,0.002,1\n");
        useEveryCommand();
        choosersAnswer = true;
        List<Long> retained = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            if (round % 2 == 1) {
                turnTo(Examples.named(round == 1 ? "wire-slab" : "wire-grid")
                        .project()
                        .design());
            } else if (round == 2) {
                turnTo(Samples.FED_DISC);
                Driver.run(() -> {
                    session.settings().dipoleOpen.set(true);
                    session.settings().reveal(PlotView.FREQUENCY);
                });
                settle();
            } else if (round == 4) {
                turnTo(Examples.named("printed-board").project().design());
            }
            for (int i = 0; i < GESTURES / ROUNDS; i++) {
                perform(anyGesture());
            }
            closeDialogs();
            buildWhatIsKept();
            retained.add(retainedBytes());
        }

        System.out.println("MB retained after each fifth of " + GESTURES + " gestures: "
                + retained.stream().map(bytes -> bytes / 1_000_000).toList());
        // The renderer frees its textures late and in batches, so each end of the run is judged by two readings.
        assertThat(Collections.min(retained.subList(ROUNDS - 2, ROUNDS)) - Collections.max(retained.subList(0, 2)))
                .isLessThan(ALLOWED_GROWTH_BYTES);
        assertShowsFreshSolve();
    }

    /** Chance alone would seldom lead to wires, and a click on the map soon leaves them. */
    private void turnTo(Design design) {
        Driver.run(() -> session.adopt(design));
        settle();
    }

    /** Uses each command of the menus, and again if it opens a dialog. */
    private void useEveryCommand() {
        for (String name : gestures.inMenus(stage).stream().map(Gesture::name).toList()) {
            if (useCommand(name)) {
                dialogCommands.add(name);
                assertThat(useCommand(name))
                        .as(name + " opens its dialog again")
                        .isTrue();
            }
        }
    }

    private boolean useCommand(String name) {
        gestures.inMenus(stage).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .ifPresent(this::perform);
        boolean opened = !front().equals(stage);
        closeDialogs();
        return opened;
    }

    @Override
    Optional<Path> answer(FileKind kind, boolean isSaving) {
        List<Path> files = isSaving
                ? Stream.of("a", "b")
                        .map(name -> folder.resolve(name + kind.endings().get(0)))
                        .toList()
                : Stream.of(folder.toFile().list())
                        .sorted()
                        .filter(name -> kind.endings().stream().anyMatch(name::endsWith))
                        .map(folder::resolve)
                        .toList();
        chosen = choosersAnswer && !files.isEmpty() && random.nextInt(4) > 0 ? gestures.pick(files) : null;
        return Optional.ofNullable(chosen);
    }

    private Gesture anyGesture() {
        Window front = front();
        if (!front.equals(stage) && random.nextInt(6) == 0) {
            return closing(front);
        }
        boolean inMenus = front.equals(stage) && random.nextInt(4) == 0;
        return gestures.pick(inMenus ? gestures.inMenus(stage) : gestures.onControls(front));
    }

    /** The newest dialog, or else the window. */
    private Window front() {
        return Driver.ask(() -> Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .reduce((behind, before) -> before)
                .orElse(stage));
    }

    private static Gesture closing(Window dialog) {
        return new Gesture(
                "close the dialog",
                () -> Driver.run(() -> dialog.fireEvent(new WindowEvent(dialog, WindowEvent.WINDOW_CLOSE_REQUEST))));
    }

    private void closeDialogs() {
        for (Window dialog = front(); !dialog.equals(stage); dialog = front()) {
            perform(closing(dialog));
            assertThat(Driver.ask(dialog::isShowing)).as("the dialog closes").isFalse();
        }
    }

    private void perform(Gesture gesture) {
        done.add(gesture.name());
        try {
            performAndCheck(gesture);
            FailOnUncaught.check();
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(
                    "Gesture " + done.size() + ", the last of "
                            + done.subList(Math.max(0, done.size() - 6), done.size()) + ", on " + beforeGesture + ": "
                            + e.getMessage(),
                    e);
        }
    }

    private void performAndCheck(Gesture gesture) {
        Window window = front();
        Driver.run(window::requestFocus);
        WorkLedger before = ledger();
        beforeGesture = project();
        expectedEnd = null;
        chosen = null;
        gesture.action().run();
        rest();
        if (!Driver.ask(stage::isShowing)) {
            open(workers);
            isFullyBuilt = false;
        }
        if (expectedEnd != null) {
            // Coming back to within a pixel of the design that was left restores that one, wherever the press was.
            assertThat(project()).as("the end of the round trip").isIn(expectedEnd, beforeGesture);
        }
        boolean isPlainEdit = !project().equals(beforeGesture) && chosen == null && front().equals(window);
        if (isPlainEdit && random.nextBoolean() && gesture.reverse().getAsBoolean()) {
            rest();
            assertThat(project()).as("the design after the reverse gesture").isEqualTo(beforeGesture);
        }
        WorkLedger after = ledger();
        before.assertFilesKept(after, chosen);
        if (!gesture.name().equals(GIVE_UP)) {
            Driver.run(() -> before.assertUnsavedKept(after, session.workspace()));
        }
        if (!after.title().equals(before.title())
                && after.files().equals(before.files())
                && chosen != null
                && !after.own().equals(before.own())) {
            assertThat(Driver.ask(session.workspace().canUndoProperty()::get)
                            && !after.title().startsWith("*"))
                    .as("undo leads out of the file just opened")
                    .isFalse();
        }
        rest();
    }

    /** A map layer takes long to refine, so it is left to run under the next gesture and then put away. */
    private void rest() {
        Property<Optional<MapQuantity>> layer =
                Driver.ask(() -> session.settings().property(MapView.LAYER));
        if (Driver.ask(layer::getValue).isPresent() && layerChosenAt < 0) {
            layerChosenAt = done.size();
        }
        if (layerChosenAt == done.size()) {
            Driver.pulse();
        } else {
            layerChosenAt = -1;
            Driver.run(() -> layer.setValue(Optional.empty()));
            settle();
        }
    }

    /** A press that was refused has set nothing that the drag could come back to. */
    private void expectToEndHere() {
        expectedEnd = project().equals(beforeGesture) ? null : project();
    }

    private WorkLedger ledger() {
        return Driver.ask(() -> WorkLedger.of(folder, session.workspace(), stage.getTitle()));
    }

    /**
     * Views and dialogs are built on first use and kept, and a canvas keeps the largest texture that it has needed. A
     * gesture may have quit and so started a bare window, which is some 25 MB smaller than one that has shown everything.
     */
    private void buildWhatIsKept() {
        if (isFullyBuilt) {
            return;
        }
        isFullyBuilt = true;
        choosersAnswer = false;
        dialogCommands.forEach(this::useCommand);
        choosersAnswer = true;
        showPlainViews();
        ViewSettings settings = session.settings();
        for (ViewSettings.Page page : ViewSettings.Page.values()) {
            Driver.run(() -> settings.page.set(page));
            settle();
        }
        for (PlotView view : PlotView.values()) {
            Driver.run(() -> settings.toggleFilling(view));
            settle();
            Driver.run(() -> stage.getScene().getRoot().snapshot(null, null));
        }
    }

    private void showPlainViews() {
        Driver.run(() -> {
            session.workspace().endTour();
            session.settings().simplify(Panel.USUAL, PlotView.PATTERN);
            session.workspace().set(session.workspace().project().withPins(List.of()));
        });
        settle();
    }

    /** Measured with the plain views and no pins, so that the two measurements hold the same kind of data. */
    private long retainedBytes() {
        showPlainViews();
        // A collection is skipped while the renderer is in native code, and textures are freed a pulse after one.
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 6; i++) {
            Driver.run(() -> stage.getScene().getRoot().snapshot(null, new WritableImage(1, 1)));
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
            Driver.pulse();
        }
        return least;
    }
}

package dbrr.ui;

import dbrr.plot.PlotView;
import dbrr.ui.files.Startup;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.session.Session;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;

/** The window's part of the training run: what a user does in the first minute. */
public final class WindowTraining {
    /** A step is heard in one pulse, solved, and drawn in another. */
    private static final int IDLE_PULSES = 3;

    /** Only a hang reaches this, and it must not hold up an installation for ever. */
    private static final int STEP_LIMIT_SECONDS = 60;

    private static final int DRAG_STEPS = 6;

    private final Stage stage = new Stage();
    private final Robot robot = new Robot();
    private final MainWindow window;
    private final Session session;

    private WindowTraining(Path settings, Startup startup) {

        window = new MainWindow(stage, Environment.real(stage, Explorer.newWorkers(), settings), startup);
        session = window.session();
    }

    /** Opens a window that keeps its settings in a folder, and works it. */
    public static void run(Path settings) {
        Explorer.configureToolkit();
        Platform.startup(() -> Platform.setImplicitExit(false));
        Startup startup = Startup.read(settings, null, null);
        CompletableFuture.supplyAsync(() -> new WindowTraining(settings, startup), Platform::runLater)
                .join()
                .work();
    }

    private void work() {
        step(window::show);
        step(() -> pointAt(0));
        step(() -> robot.mousePress(MouseButton.PRIMARY));
        for (int i = 1; i <= DRAG_STEPS; i++) {
            double fraction = (double) i / DRAG_STEPS;
            step(() -> pointAt(fraction));
        }
        step(() -> robot.mouseRelease(MouseButton.PRIMARY));
        step(session.workspace()::undo);
        for (PlotView tab : ViewSettings.TABS) {
            step(() -> session.settings().tab.set(tab));
        }
        for (ViewSettings.Page page : ViewSettings.Page.values()) {
            step(() -> session.settings().page.set(page));
        }
        step(() -> session.settings().materialOpen.set(true));
        step(stage::hide);
    }

    /** Moves the pointer along a line across the middle of the map. */
    private void pointAt(double fraction) {
        Node map = stage.getScene().lookup("#plot-" + PlotView.MAP.id());
        Bounds area = map.localToScreen(map.getLayoutBounds());
        robot.mouseMove(area.getMinX() + (0.3 + 0.5 * fraction) * area.getWidth(), area.getCenterY());
    }

    private void step(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater)
                .thenComposeAsync(done -> whenIdle(), Platform::runLater)
                .orTimeout(STEP_LIMIT_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private CompletableFuture<Boolean> whenIdle() {
        CompletableFuture<Boolean> idle = new CompletableFuture<>();
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (session.background().isIdle() && ++pulses == IDLE_PULSES) {
                    stop();
                    idle.complete(true);
                }
            }
        }.start();
        return idle;
    }
}

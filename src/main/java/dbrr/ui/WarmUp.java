package dbrr.ui;

import dbrr.io.project.Project;
import dbrr.plot.PlotView;
import dbrr.plot.chart.PlotChart;
import dbrr.solver.Design;
import dbrr.ui.design.DesignPanel;
import dbrr.ui.figures.FiguresPanel;
import dbrr.ui.importing.MaterialImport;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.plots.PlotPane;
import dbrr.ui.session.PlotEdits;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Background;
import dbrr.ui.work.Notices;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.TilePane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Drags a design of its own across an unseen copy of the panels while the user looks at the new window, so that Java has
 * compiled that code before the user's first drag. It takes one short step in each pulse, and none while the window has
 * work of its own.
 */
final class WarmUp extends AnimationTimer {
    /** The launchers compile a method at its sixtieth call, and many are called once a frame. */
    static final int FRAMES = 70;

    /** The first frame is painted in these. */
    private static final int QUIET_PULSES = 3;

    /** About the size of a panel in a small window, in pixels. */
    private static final int TILE = 320;

    private final Session real;
    private final Window window;
    private final Session copy;
    private final Deque<Supplier<Node>> unbuilt;
    private final TilePane panels = new TilePane();
    private final Scene scene = new Scene(panels, 3 * TILE, 2 * TILE);
    private @Nullable WritableImage picture;
    private int quietPulses;
    private int frames;

    private WarmUp(Session real, Window window, Executor workers, MaterialImport materials) {
        this.real = real;
        this.window = window;
        copy = Session.of(
                Project.of(Design.builder().build()),
                new ViewSettings(),
                new Background(workers, Platform::runLater),
                new Notices());
        unbuilt = new ArrayDeque<>(List.of(
                () -> PlotPane.of(copy, PlotView.DISPERSION),
                () -> PlotPane.of(copy, PlotView.PATTERN),
                () -> PlotPane.of(copy, PlotView.MAP),
                () -> new FiguresPanel(copy, () -> {}, () -> {}),
                () -> Widgets.scrolling(new DesignPanel(copy, materials, () -> {}))));
        panels.setPrefTileWidth(TILE);
        panels.setPrefTileHeight(TILE);
        scene.getStylesheets().setAll(window.getScene().getStylesheets());
        copy.workspace().beginDrag();
    }

    /** Begins once a window is showing, and ends by itself. */
    static void begin(Session real, Window window, Executor workers, MaterialImport materials) {
        new WarmUp(real, window, workers, materials).start();
    }

    @Override
    public void handle(long now) {
        boolean dragging = real.workspace().draggingProperty().get();
        quietPulses = dragging || !real.background().isIdle() ? 0 : quietPulses + 1;
        if (dragging) {
            // The user's own drag has the same code compiled.
            frames++;
        }
        if (frames >= FRAMES || !window.isShowing()) {
            stop();
            copy.background().close();
        } else if (quietPulses > QUIET_PULSES && copy.background().isIdle()) {
            step();
        }
    }

    private void step() {
        if (unbuilt.isEmpty()) {
            move(++frames);
        } else {
            panels.getChildren().add(unbuilt.remove().get());
        }
        panels.applyCss();
        panels.layout();
        panels.lookupAll(".chart").forEach(chart -> ((PlotChart) chart).drawNow());
        picture = scene.snapshot(picture);
    }

    /** A Lissajous curve that passes through every region of the map, and so through every kind of verdict. */
    private void move(int frame) {
        double turn = 2 * Math.PI * frame / FRAMES;
        new PlotEdits(copy).moveTo(Math.pow(10, 5 * Math.sin(3 * turn)), Math.pow(10, 5 * Math.sin(2 * turn)), 0.01);
    }
}

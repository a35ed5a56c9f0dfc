package dbrr.ui.model;

import dbrr.plot.PlotView;
import dbrr.plot.map.MapLayer;
import dbrr.plot.map.MapRange;
import dbrr.plot.map.MapView;
import dbrr.solver.design.MapQuantity;
import dbrr.ui.work.Background;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Notices;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.Property;
import org.jspecify.annotations.Nullable;

/**
 * The heat layer under the map: coarse at once, then finer in the background. Refinement takes every core, so it waits
 * while the design is dragged.
 */
final class MapLayers {
    private static final List<Integer> CELLS_PER_SIDE = List.of(40, 128, 320);

    private final Workspace workspace;
    private final ViewSettings settings;
    private final LatestRunner<Pass> runner;
    private final Property<Optional<MapLayer>> layer;
    private @Nullable Subject wanted;
    private int passesDone;

    private record Subject(MapQuantity quantity, MapRange range) {}

    private record Pass(Subject subject, int index, MapLayer layer) {}

    private MapLayers(Workspace workspace, ViewSettings settings, Background background, Notices notices) {
        this.workspace = workspace;
        this.settings = settings;
        layer = settings.property(MapView.SOLVED_LAYER);
        runner = new LatestRunner<>(
                background, "Solving the map's layer", outcome -> outcome.deliver(this::show, notices::refuse));
        settings.property(MapView.LAYER).addListener((property, before, now) -> {
            runner.cancel();
            layer.setValue(Optional.empty());
            restart();
        });
        settings.property(MapView.RANGE).addListener((property, before, now) -> restart());
        settings.filling.addListener((property, before, now) -> proceed());
        workspace.draggingProperty().addListener((property, before, now) -> proceed());
    }

    /** Keeps the solved layer in step with the settings from now on. */
    static void follow(Workspace workspace, ViewSettings settings, Background background, Notices notices) {
        new MapLayers(workspace, settings, background, notices).restart();
    }

    private void restart() {
        if (passesDone > 0) {
            runner.cancel();
        }
        passesDone = 0;
        wanted = settings.property(MapView.LAYER)
                .getValue()
                .map(quantity ->
                        new Subject(quantity, settings.property(MapView.RANGE).getValue()))
                .orElse(null);
        proceed();
    }

    private void proceed() {
        Subject subject = wanted;
        int index = passesDone;
        boolean paused = !settings.visiblePlots().contains(PlotView.MAP)
                || (index > 0 && workspace.draggingProperty().get());
        if (subject == null || paused || index == CELLS_PER_SIDE.size()) {
            runner.cancel();
        } else if (index == 0 || !runner.busyProperty().get()) {
            runner.follow(() -> new Pass(
                    subject, index, MapLayer.of(subject.quantity(), subject.range(), CELLS_PER_SIDE.get(index))));
        }
    }

    private void show(Pass pass) {
        layer.setValue(Optional.of(pass.layer()));
        if (pass.subject().equals(wanted)) {
            runner.cancel();
            passesDone = pass.index() + 1;
            proceed();
        }
    }
}

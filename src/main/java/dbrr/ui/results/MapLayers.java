package dbrr.ui.results;

import dbrr.plot.PlotView;
import dbrr.plot.map.MapLayer;
import dbrr.plot.map.MapRange;
import dbrr.plot.map.MapSubject;
import dbrr.plot.map.MapView;
import dbrr.solver.design.MapQuantity;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.model.Workspace;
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
public final class MapLayers {

    private final Workspace workspace;
    private final ViewSettings settings;
    private final LatestRunner<Pass> runner;
    private final Property<Optional<MapLayer>> layer;
    private @Nullable Subject wanted;
    private int passesDone;

    /** The layer of a stack that is varied, as the design was when it last differed in anything else. */
    private Optional<MapLayer.Varied> varied = Optional.empty();

    private List<Object> rest = List.of();

    private record Subject(MapQuantity quantity, MapRange range, Optional<MapLayer.Varied> varied) {}

    private record Pass(Subject subject, int index, MapLayer layer) {}

    private MapLayers(Workspace workspace, ViewSettings settings, Background background, Notices notices) {
        this.workspace = workspace;
        this.settings = settings;
        layer = settings.property(MapView.SOLVED_LAYER);
        runner = new LatestRunner<>(
                background, "Solving the map's layer", outcome -> outcome.deliver(this::show, notices::refuse));
        settings.property(MapView.LAYER).addListener((property, before, now) -> startAfresh());
        settings.property(MapView.ITEM).addListener((property, before, now) -> followDesign());
        settings.property(MapView.RANGE).addListener((property, before, now) -> restart());
        settings.filling.addListener((property, before, now) -> proceed());
        workspace.draggingProperty().addListener((property, before, now) -> proceed());
    }

    /** Keeps the solved layer in step with the settings from now on. */
    public static void follow(Workspace workspace, ViewSettings settings, Background background, Notices notices) {
        MapLayers layers = new MapLayers(workspace, settings, background, notices);
        workspace.watch(project -> layers.followDesign());
        layers.restart();
    }

    /** The layer of slabs is the same for every design. That of a stack depends on all but the material that it varies. */
    private void followDesign() {
        MapSubject subject = MapSubject.of(
                workspace.design(), settings.property(MapView.ITEM).getValue());
        boolean onResonance = workspace.project().stayOnResonance();
        List<Object> now = subject.isLayer() ? subject.rest(onResonance) : List.of();
        if (!now.equals(rest)) {
            rest = now;
            varied = Optional.of(new MapLayer.Varied(subject, onResonance)).filter(layer -> subject.isLayer());
            startAfresh();
        }
    }

    private void startAfresh() {
        runner.cancel();
        layer.setValue(Optional.empty());
        restart();
    }

    private void restart() {
        if (passesDone > 0) {
            runner.cancel();
        }
        passesDone = 0;
        wanted = settings.property(MapView.LAYER)
                .getValue()
                .map(quantity ->
                        new Subject(quantity, settings.property(MapView.RANGE).getValue(), varied))
                .orElse(null);
        proceed();
    }

    private void proceed() {
        Subject subject = wanted;
        int index = passesDone;
        List<Integer> passes = MapLayer.passes(varied);
        boolean paused = !settings.visiblePlots().contains(PlotView.MAP)
                || ((index > 0 || varied.isPresent())
                        && workspace.draggingProperty().get());
        if (subject == null || paused || index == passes.size()) {
            runner.cancel();
        } else if (index == 0 || !runner.busyProperty().get()) {
            runner.follow(() -> new Pass(
                    subject,
                    index,
                    MapLayer.of(subject.quantity(), subject.range(), passes.get(index), subject.varied())));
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

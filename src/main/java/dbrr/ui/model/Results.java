package dbrr.ui.model;

import dbrr.io.project.Pin;
import dbrr.plot.PlotView;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.ViewData;
import dbrr.ui.work.Background;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Notices;
import dbrr.ui.work.Outcome;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Solves the current design in the background whenever it, or what is visible of it, changes. */
public final class Results {
    private record Solved(FrameRequest request, Frame frame) {}

    /** A pointer that has not moved for this long is at rest, even with its button down. */
    private static final Duration HELD_STILL = Duration.millis(150);

    private final Workspace workspace;
    private final ViewSettings settings;
    private final LatestRunner<Solved> runner;
    private final Refiner refiner;
    private final PauseTransition moving = new PauseTransition(HELD_STILL);
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final List<Consumer<Frame>> listeners = new ArrayList<>();
    private Map<Pin, PinnedDesign> pinned = Map.of();
    private Optional<Frame> held = Optional.empty();
    private @Nullable FrameRequest requested;
    private @Nullable Solved shown;

    /** The newest frame, which during a drag is not yet on screen when the next one is solved. */
    private volatile Optional<Frame> lastSolved = Optional.empty();

    public Results(Workspace workspace, ViewSettings settings, Background background, Notices notices) {
        this.workspace = workspace;
        this.settings = settings;
        runner = new LatestRunner<>(background, outcome -> outcome.deliver(this::show, notices::problem));
        refiner = new Refiner(
                background, notices, () -> Optional.ofNullable(shown).ifPresent(this::show));
        moving.setOnFinished(event -> refine());
        busy.bind(runner.busyProperty().or(refiner.busyProperty()));
        Stream.<ObservableValue<?>>concat(
                        Stream.of(settings.tab, settings.page, settings.filling, settings.panels),
                        ViewSettings.declared().stream().map(settings::property))
                .forEach(setting -> setting.addListener((property, before, now) -> refresh()));
        workspace.draggingProperty().addListener((property, before, dragging) -> {
            if (dragging) {
                refine();
            } else {
                dragEnded();
            }
        });
        workspace.watch(project -> refresh());
    }

    /** Calls the listener with the frame on screen, if there is one yet, and with every later one. */
    public void watch(Consumer<Frame> listener) {
        listeners.add(listener);
        frame().ifPresent(listener);
    }

    public Optional<Frame> frame() {
        return Optional.ofNullable(shown).map(Solved::frame);
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /** Begins a drag along an axis, which must not move under the pointer until it ends. */
    public void beginAxisDrag() {
        workspace.beginDrag();
        held = frame();
    }

    /** Whether the frame on screen has a view's final data for the current design and settings. */
    public boolean isFinal(PlotView view) {
        ViewSubject subject = subject(view);
        return shown != null
                && shown.request().subjects().contains(subject)
                && (!view.definition().isRefinedAtRest()
                        || refiner.known(subject).isPresent());
    }

    /** A job that computes one plot of the current design in full, whether or not that plot is in sight. */
    public Callable<ViewData> jobFor(PlotView view) {
        return subject(view)::solve;
    }

    private ViewSubject subject(PlotView view) {
        return new ViewSubject(view, workspace.design(), pins(), settings.valuesFor(view));
    }

    private void dragEnded() {
        held = Optional.empty();
        if (shown == null || !shown.frame().design().equals(workspace.design())) {
            // The last request may be waiting behind one that is stale by now.
            requested = null;
        }
        refresh();
    }

    private void refresh() {
        boolean tolerances = settings.page.get() == ViewSettings.Page.TOLERANCES
                && settings.filling.get().isEmpty();
        Set<PlotView> views = settings.visiblePlots();
        // The map solves nothing, and its export needs the zoom and the layer that only its node holds.
        views.add(PlotView.MAP);
        FrameRequest request = new FrameRequest(
                workspace.design(),
                workspace.project().target(),
                views.stream().map(this::subject).toList(),
                tolerances,
                held);
        FrameRequest before = requested;
        requested = request;
        if (!request.equals(before)) {
            if (workspace.draggingProperty().get() && views.contains(PlotView.FIELD)) {
                moving.playFromStart();
            }
            // A zoom or a pan changes a setting as often as a drag changes the design.
            boolean gesture = workspace.draggingProperty().get()
                    || (before != null && before.design().equals(request.design()));
            Callable<Solved> job = () -> {
                Frame frame = request.solve(lastSolved);
                lastSolved = Optional.of(frame);
                return new Solved(request, frame);
            };
            if (gesture) {
                runner.follow(job);
            } else {
                runner.replace(job);
            }
        }
        refine();
    }

    /**
     * Refinement may take every core, so it waits until the frames have caught up and nothing moves. While a drag is held
     * still only the field is refined, since the other views' axes would move under the pointer.
     */
    private void refine() {
        FrameRequest request = requested;
        boolean atRest =
                request != null && shown != null && shown.request().subjects().equals(request.subjects());
        boolean dragging = workspace.draggingProperty().get();
        boolean heldStill = moving.getStatus() == Animation.Status.STOPPED;
        refiner.refine(
                request == null || !atRest
                        ? List.of()
                        : request.subjects().stream()
                                .filter(subject -> subject.view().definition().isRefinedAtRest())
                                .filter(subject -> !dragging || (heldStill && subject.view() == PlotView.FIELD))
                                .toList());
    }

    /** A pinned design caches its curves, so each lives as long as its pin. */
    private List<PinnedDesign> pins() {
        Map<Pin, PinnedDesign> kept = new HashMap<>(pinned);
        List<Pin> pins = workspace.project().pins();
        kept.keySet().retainAll(pins);
        pinned = kept;
        return pins.stream()
                .map(pin -> kept.computeIfAbsent(pin, key -> PinnedDesign.of(key.name(), key.design())))
                .toList();
    }

    private void show(Solved solved) {
        Map<PlotView, Outcome<ViewData>> plots = new EnumMap<>(solved.frame().plots());
        solved.request()
                .subjects()
                .forEach(subject -> refiner.known(subject).ifPresent(full -> plots.put(subject.view(), full)));
        Frame frame = solved.frame().withPlots(plots);
        shown = new Solved(solved.request(), frame);
        refine();
        List.copyOf(listeners).forEach(listener -> listener.accept(frame));
    }
}

package dbrr.ui.results;

import dbrr.io.project.Pin;
import dbrr.plot.PlotView;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.Setting;
import dbrr.plot.view.SharedSettings;
import dbrr.plot.view.ViewData;
import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.model.Workspace;
import dbrr.ui.results.FrameRequest.Drafts;
import dbrr.ui.results.Subject.Result;
import dbrr.ui.work.Background;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Notices;
import dbrr.ui.work.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Solves the current design in the background whenever it, or what is visible of it, changes. A change passes through
 * four steps:
 *
 * <ol>
 *   <li>{@code request} lists the slots in sight as a {@link FrameRequest}, and has their drafts solved together.
 *   <li>{@code show} makes a {@link Frame} of the best result that each slot has, and tells the listeners.
 *   <li>{@code refine} hands the slots that are not final to the {@link Refiner}, once nothing moves. Each result of
 *       that leads back to {@code show}.
 *   <li>{@code markStale} dims the slots whose result is for other inputs than the present ones.
 * </ol>
 */
public final class Results {
    /** A pointer that has not moved for this long is at rest, even with its button down. */
    private static final Duration HELD_STILL = Duration.millis(150);

    /** A gesture leaves out what has proved slow, but tries it again once in this many frames. */
    private static final int FRAMES_PER_RETRY = 8;

    private final Workspace workspace;
    private final ViewSettings settings;
    private final ObservableBooleanValue editing;
    private final LatestRunner<Drafts> runner;
    private final Refiner refiner;
    private final PauseTransition moving = new PauseTransition(HELD_STILL);
    private final List<Consumer<Frame>> listeners = new ArrayList<>();
    private final Map<Slot<?>, Staleness> staleness = new HashMap<>();

    /** The newest data of each plot, which during a drag is not yet on screen when the next is solved. */
    private final Map<Slot<?>, ViewData> lastPlots = new ConcurrentHashMap<>();

    /** A pinned design caches its curves, so each lives as long as its pin. */
    private final Map<Pin, PinnedDesign> pinned = new HashMap<>();

    /** The frame from the start of a drag along an axis. */
    private Optional<Frame> held = Optional.empty();

    private SharedSolution solution;
    private int framesSolved;

    /** What was asked for last. During a drag it is ahead of the {@link #drafts}, which were solved last. */
    private @Nullable FrameRequest requested;

    private @Nullable Drafts drafts;

    /** The results that make up the {@link #frame} on screen, each with the inputs that it was solved for. */
    private Map<Slot<?>, Result> shown = Map.of();

    private @Nullable Frame frame;

    /** @param editing whether an edit is being solved, so that the controls are ahead of the design */
    public Results(
            Workspace workspace,
            ViewSettings settings,
            ObservableBooleanValue editing,
            Background background,
            Notices notices) {
        this.workspace = workspace;
        this.settings = settings;
        this.editing = editing;
        solution = new SharedSolution(workspace.design());
        PulsePacer pacer = new PulsePacer(workspace.draggingProperty(), 1);
        runner = new LatestRunner<>(
                background,
                "Solving",
                outcome -> outcome.deliver(solved -> pacer.offer(() -> take(solved)), notices::refuse));
        refiner = new Refiner(
                background,
                notices,
                lastPlots,
                () -> Optional.ofNullable(drafts).ifPresent(this::show));
        moving.setOnFinished(event -> refine());
        editing.addListener((property, before, now) -> markStale());
        Stream.<ObservableValue<?>>concat(
                        Stream.of(settings.tab, settings.page, settings.filling, settings.panels),
                        ViewSettings.declared().stream().map(settings::property))
                .forEach(setting -> setting.addListener((property, before, now) -> request()));
        workspace.draggingProperty().addListener((property, before, dragging) -> {
            if (dragging) {
                moving.playFromStart();
                refine();
            } else {
                dragEnded();
            }
        });
        workspace.watch(project -> request());
    }

    /** Calls the listener with the frame on screen, if there is one yet, and with every later one. */
    public void watch(Consumer<Frame> listener) {
        listeners.add(listener);
        frame().ifPresent(listener);
    }

    public Optional<Frame> frame() {
        return Optional.ofNullable(frame);
    }

    /** Has a node look stale whenever the result in a slot has not matched the controls for 150 ms. */
    public <N extends Node> N marksStale(N node, Slot<?> slot) {
        staleness.computeIfAbsent(slot, key -> new Staleness()).add(node);
        markStale();
        return node;
    }

    /** Begins a drag along an axis, which must not move under the pointer until it ends. */
    public void beginAxisDrag() {
        workspace.beginDrag();
        held = frame();
    }

    /** Whether the frame on screen has a view's final data for the current design and settings. */
    public boolean isFinal(PlotView view) {
        Result result = shown.get(Slot.of(view));
        return result != null && result.subject().equals(subject(view)) && result.isFinal();
    }

    /** Whether the full result in a slot was cancelled, so that what its draft lacks is no longer on its way. */
    public boolean wasStopped(Slot<?> slot) {
        return Optional.ofNullable(shown.get(slot))
                .flatMap(result -> refiner.stopped(result.subject()))
                .isPresent();
    }

    /** A job that computes one plot of the current design in full, whether or not that plot is in sight. */
    public Callable<ViewData> jobFor(PlotView view) {
        Subject subject = subject(view);
        SharedSolution shared = solution;
        return () -> (ViewData) subject.solve(shared.atRestFor(subject), new HashMap<>());
    }

    private Subject subject(PlotView view) {
        return new Subject(Slot.of(view), workspace.design(), pins(), settings.valuesFor(view));
    }

    private List<Subject> subjectsInSight() {
        Design design = workspace.design();
        Optional<Target> target = workspace.project().target();
        Map<Setting<?>, Object> sizedFor =
                target.isPresent() && design.diameterMetres().isEmpty()
                        ? Map.of(SharedSettings.TARGET, target)
                        : Map.of();
        List<Subject> subjects = new ArrayList<>(List.of(new Subject(Slot.REPORT, design, List.of(), sizedFor)));
        if (target.isPresent()) {
            subjects.add(new Subject(Slot.TARGET_VERDICT, design, List.of(), Map.of(SharedSettings.TARGET, target)));
        }
        if (settings.page.get() == ViewSettings.Page.TOLERANCES
                && settings.filling.get().isEmpty()) {
            subjects.add(new Subject(Slot.TOLERANCES, design, List.of(), Map.of()));
        }
        Set<PlotView> views = settings.visiblePlots();
        // The map solves nothing, and its export needs the zoom and the layer that only its node holds.
        views.add(PlotView.MAP);
        views.forEach(view -> subjects.add(subject(view)));
        return subjects;
    }

    private void dragEnded() {
        held = Optional.empty();
        moving.stop();
        if (frame == null || !frame.design().equals(workspace.design())) {
            // The last request may be waiting behind one that is stale by now.
            requested = null;
        }
        request();
    }

    private void request() {
        if (!solution.design().equals(workspace.design())) {
            solution = new SharedSolution(workspace.design());
        }
        FrameRequest request =
                new FrameRequest(workspace.design(), workspace.project().target(), subjectsInSight(), held);
        FrameRequest before = requested;
        requested = request;
        if (!request.equals(before)) {
            // A zoom or a pan changes a setting as often as a drag changes the design.
            solveDrafts(request, before != null && before.design().equals(request.design()));
        }
        refine();
        markStale();
    }

    /** In a gesture the drafts under way are finished and shown first. Any other change interrupts them. */
    private void solveDrafts(FrameRequest request, boolean isSameDesign) {
        SharedSolution shared = solution;
        boolean dragging = workspace.draggingProperty().get();
        if (dragging) {
            moving.playFromStart();
        }
        if (dragging || isSameDesign) {
            Optional<Drafts> earlier = Optional.ofNullable(drafts).filter(last -> framesSolved % FRAMES_PER_RETRY != 0);
            runner.follow(() -> request.solve(shared, earlier, lastPlots));
        } else {
            runner.replace(() -> request.solve(shared, Optional.empty(), lastPlots));
        }
    }

    /** Refinement may take every core, so a slot waits until its draft has caught up and nothing moves. */
    private void refine() {
        Drafts last = drafts;
        Map<Slot<?>, Refiner.Task> tasks = new HashMap<>();
        if (last != null && requested != null) {
            for (Subject subject : requested.subjects()) {
                Optional<Result> draft = last.of(subject.slot());
                if (last.request().subjects().contains(subject)
                        && draft.filter(Result::isFinal).isEmpty()
                        && isAtRest(subject.slot())) {
                    boolean pinsLast = !subject.pins().isEmpty()
                            && draft.map(Result::lacksPins).orElse(true);
                    tasks.put(subject.slot(), new Refiner.Task(subject, pinsLast, solution));
                }
            }
        }
        refiner.refine(tasks);
    }

    /** A drag that is held still counts as rest, except for plots whose axes would move under the pointer. */
    private boolean isAtRest(Slot<?> slot) {
        boolean hasHeldAxes = held.isPresent()
                && slot.view().filter(view -> view != PlotView.FIELD).isPresent();
        return !workspace.draggingProperty().get() || (moving.getStatus() == Animation.Status.STOPPED && !hasHeldAxes);
    }

    private List<PinnedDesign> pins() {
        List<Pin> pins = workspace.project().pins();
        pinned.keySet().retainAll(pins);
        return pins.stream()
                .map(pin -> pinned.computeIfAbsent(pin, key -> PinnedDesign.inFull(key.name(), key.design())))
                .toList();
    }

    private void take(Drafts solved) {
        framesSolved++;
        drafts = solved;
        show(solved);
    }

    /** A slot with nothing new keeps its old result. */
    private void show(Drafts solved) {
        Map<Slot<?>, Result> before = shown;
        Map<Slot<?>, Result> results = new HashMap<>();
        Map<Slot<?>, Outcome<?>> outcomes = new HashMap<>();
        for (Subject subject : solved.request().subjects()) {
            Slot<?> slot = subject.slot();
            Optional<Result> fresh =
                    refiner.known(subject).or(() -> solved.of(slot)).or(() -> refiner.stopped(subject));
            fresh.filter(result -> !result.equals(before.get(slot)))
                    .map(result -> staleness.get(slot))
                    .ifPresent(Staleness::catchUp);
            fresh.or(() -> Optional.ofNullable(before.get(slot))).ifPresent(result -> {
                results.put(slot, result);
                outcomes.put(slot, result.outcome());
            });
        }
        shown = results;
        FrameRequest request = solved.request();
        Frame next = new Frame(request.design(), solved.sweep(), solved.wave(), request.target(), outcomes);
        frame = next;
        refine();
        markStale();
        List.copyOf(listeners).forEach(listener -> listener.accept(next));
    }

    private void markStale() {
        staleness.forEach((slot, marks) -> {
            Result result = shown.get(slot);
            if (result != null
                    && requested != null
                    && (editing.get() || !requested.subjects().contains(result.subject()))) {
                marks.fallBehind();
            } else {
                marks.catchUp();
            }
        });
    }
}

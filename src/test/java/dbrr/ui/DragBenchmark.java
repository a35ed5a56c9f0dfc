package dbrr.ui;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import dbrr.plot.PlotView;
import dbrr.plot.map.MapPlot;
import dbrr.plot.map.MapView;
import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Stack;
import dbrr.solver.StackItem;
import dbrr.solver.Wires;
import dbrr.solver.design.MapQuantity;
import dbrr.solver.material.Material;
import dbrr.text.Metal;
import dbrr.ui.files.Startup;
import dbrr.ui.session.Session;
import dbrr.ui.session.StackEdits;
import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.apache.commons.math3.complex.Complex;

/**
 * Measures the real window: the time from launch to the first complete frame, then two ten-second drags across the whole
 * map with the system's pointer. The first meets code that has not been compiled yet. A gesture is timed from when the pointer is moved until the render thread has finished a frame
 * that shows it.
 *
 * <p>{@code xvfb-run -s "-screen 0 1280x800x24" mvn -q -Pbench test -Dbench.main=dbrr.ui.DragBenchmark}
 */
public final class DragBenchmark {
    private static final int SECONDS = Integer.getInteger("bench.seconds", 10);
    private static final int MOVES_PER_SECOND = 60;
    private static final int LOOK_SECONDS = 3;

    /** The gestures that no drawn frame has caught up with yet, oldest first. */
    private final Deque<Gesture> pending = new ArrayDeque<>();

    private final List<Double> latenciesMs = new CopyOnWriteArrayList<>();
    private final AtomicInteger updates = new AtomicInteger();
    private final CompletableFuture<Long> firstFrameAtMs = new CompletableFuture<>();
    /** The pointer's moves that the window has not heard of yet; the system merges those that it is late for. */
    private final Deque<Move> sent = new ConcurrentLinkedDeque<>();

    private final List<Move> heard = new ArrayList<>();
    private Design undrawn;

    private record Move(Point2D to, long atNanos) {}

    private record Gesture(Design design, long atNanos) {}

    private DragBenchmark() {}

    /**
     * Takes any of these words.
     *
     * <ul>
     *   <li>{@code slider} drags the slider of the permittivity in place of the map.
     *   <li>{@code wires} drags the radius of forty layers of wires, which stay on resonance.
     * <li>{@code stack} drags a layer's thickness among twenty items, and {@code gap} the gap of printed patches. Both
     *       stay on resonance.
     *   <li>{@code field} shows the Field tab, and {@code layer} the map's directivity layer.
     *   <li>{@code look} begins three seconds after the first frame, as a user who looks at the window would.
     *   <li>{@code once} leaves out the second drag.
     *   <li>{@code idle} ends by measuring the processor time of the window at rest.
     * </ul>
     */
    public static void main(String[] arguments) throws Exception {
        RealWindow.run(preferences -> new DragBenchmark().measure(preferences, List.of(arguments)));
    }

    private void measure(Path preferences, List<String> arguments) throws AWTException {
        Stage stage = Driver.ask(Stage::new);
        Session session = Driver.ask(() -> open(stage, preferences));
        long launchMs = Driver.result(firstFrameAtMs)
                - ManagementFactory.getRuntimeMXBean().getStartTime();
        Driver.await("the window to settle", session.background()::isIdle);
        boolean wires = arguments.contains("wires");
        if (wires) {
            Wires forty = Wires.of(9e-3, 2.5e-4, Wires.MAX_LAYERS).withConductivity(Metal.COPPER.conductivity());
            Design tuned = Design.of(forty, 10e9).atFirstResonance();
            Driver.run(() -> session.adopt(tuned));
            Driver.await("the wires", session.background()::isIdle);
            Driver.pulse();
        }
        String stackSlider =
                arguments.contains("gap") ? "#item-gap-slider" : arguments.contains("stack") ? "#item-h-slider" : "";
        if (!stackSlider.isEmpty()) {
            showStack(session, arguments.contains("gap"));
        }
        if (arguments.contains("field")) {
            Driver.run(() -> session.settings().reveal(PlotView.FIELD));
            Driver.await("the field", session.background()::isIdle);
        }
        if (arguments.contains("layer")) {
            Driver.run(() -> session.settings().property(MapView.LAYER).setValue(Optional.of(MapQuantity.DIRECTIVITY)));
        }
        System.out.printf(Locale.ROOT, "Launch to first complete frame: %.2f s%n", launchMs / 1e3);
        if (arguments.contains("look")) {
            sleep(LOOK_SECONDS);
        }
        for (String name : arguments.contains("once") ? List.of("First") : List.of("First", "Second")) {
            timeDrag(
                    name,
                    session,
                    !stackSlider.isEmpty()
                            ? along(stackSlider, 0.9)
                            : wires
                                    ? along("#radius-slider", 0.75)
                                    : arguments.contains("slider") ? along("#eps-slider", 0.9) : acrossMap());
        }
        if (arguments.contains("idle")) {
            timeRest();
        }
        Driver.run(stage::hide);
    }

    private static void showStack(Session session, boolean printed) {
        Material board = Material.constant(new Complex(3.55, -0.01));
        List<StackItem> items = new ArrayList<>(List.of(Layer.air(5.5e-3)));
        if (printed) {
            items.addAll(List.of(PrintedSheet.patches(3.2e-3, 0.15e-3), Layer.of(0.305e-3, board)));
        }
        while (!printed && items.size() < Stack.MAX_ITEMS) {
            items.add(items.size() % 2 == 1 ? Layer.of(0.305e-3, board) : Layer.air(0.5e-3));
        }
        Design tuned = Design.of(Stack.of(items), 28e9).atFirstResonance();
        Driver.run(() -> session.adopt(tuned));
        Driver.await("the stack", session.background()::isIdle);
        Driver.run(() -> new StackEdits(session).select(1));
        Driver.await("its fields", session.background()::isIdle);
        Driver.pulse();
    }

    private void timeDrag(String name, Session session, DoubleFunction<Point2D> path) throws AWTException {
        updates.set(0);
        latenciesMs.clear();
        double[] before = processorMs();
        double seconds = drag(path);
        int drawn = updates.get();
        double[] after = processorMs();
        Driver.await(
                "the last frame",
                () -> pending.isEmpty()
                        && !session.workspace().draggingProperty().get()
                        && session.background().isIdle());
        Driver.pulse();
        Driver.pulse();

        List<Double> sorted = latenciesMs.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%s drag: %.1f updates a second; %d gestures drawn in a median of %.0f ms, 95 %% within %.0f ms%n",
                name,
                drawn / seconds,
                sorted.size(),
                sorted.get(sorted.size() / 2),
                sorted.get((int) (0.95 * sorted.size())));
        System.out.printf(
                Locale.ROOT,
                "    Processor time for each update, ms: JavaFX %.1f, painting %.1f, solving %.1f, whole program %.1f%n",
                IntStream.range(0, after.length)
                        .mapToObj(i -> (after[i] - before[i]) / drawn)
                        .toArray());
    }

    /** The processor time so far of the threads whose names begin so, in ms. */
    private static double threadMs(String prefix) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith(prefix))
                .mapToDouble(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) / 1e6)
                .sum();
    }

    private static double[] processorMs() {
        return new double[] {
            threadMs("JavaFX Application"),
            threadMs("QuantumRenderer"),
            threadMs("dbrr-worker"),
            ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis()
        };
    }

    /** The sketch's wave moves for a few seconds after a change, so the count begins after that. */
    private static void timeRest() {
        sleep(2 * LOOK_SECONDS);
        double before = processorMs()[3];
        sleep(LOOK_SECONDS);
        System.out.printf(Locale.ROOT, "At rest: %.1f %% of a core%n", (processorMs()[3] - before) / LOOK_SECONDS / 10);
    }

    private static void sleep(int seconds) {
        new CompletableFuture<>()
                .completeOnTimeout(true, seconds, TimeUnit.SECONDS)
                .join();
    }

    private Session open(Stage stage, Path preferences) {
        Environment environment = Environment.real(stage, Explorer.newWorkers(), preferences);
        MainWindow window = new MainWindow(stage, environment, Startup.read(preferences, null, null));
        Session session = window.session();
        stage.addEventFilter(MouseEvent.ANY, event -> {
            Point2D at = new Point2D(event.getScreenX(), event.getScreenY());
            while (sent.stream().anyMatch(move -> move.to().equals(at))) {
                heard.add(sent.remove());
            }
        });
        session.workspace().watch(project -> {
            if (heard.isEmpty() && !pending.isEmpty()) {
                // Wires are tuned in the background, so the design before this one did not yet show the last move.
                pending.add(new Gesture(project.design(), pending.removeLast().atNanos()));
            }
            heard.forEach(move -> pending.add(new Gesture(project.design(), move.atNanos())));
            heard.clear();
        });
        session.results().watch(frame -> undrawn = frame.design());
        stage.getScene().addPostLayoutPulseListener(this::laidOut);
        window.show();
        window.warmUp(environment.workers());
        return session;
    }

    /** A gesture that was skipped counts as drawn with the first frame of a later one. */
    private void laidOut() {
        if (undrawn == null) {
            return;
        }
        Design design = undrawn;
        undrawn = null;
        List<Gesture> answered = new ArrayList<>();
        while (pending.stream().anyMatch(gesture -> gesture.design().equals(design))) {
            answered.add(pending.remove());
        }
        // This pulse queues its painting before it ends, so a job queued after the pulse runs after the painting.
        RenderJob stamp = new RenderJob(() -> {
            long now = System.nanoTime();
            firstFrameAtMs.complete(System.currentTimeMillis());
            updates.incrementAndGet();
            answered.forEach(gesture -> latenciesMs.add((now - gesture.atNanos()) / 1e6));
        });
        Platform.runLater(() -> {
            var unused = Toolkit.getToolkit().addRenderJob(stamp);
        });
    }

    /** Zigzags from the bottom of the map to its top, touching all four corners. */
    private static DoubleFunction<Point2D> acrossMap() {
        MapPlot map = (MapPlot) Driver.node("#plot-map");
        Point2D low = Driver.ask(() -> map.screenPointOf(1.3e-6, 1.3e-6));
        Point2D high = Driver.ask(() -> map.screenPointOf(0.8e6, 0.8e6));
        return leg -> low.add(
                toAndFro(leg) * (high.getX() - low.getX()),
                Math.max(0, Math.min(1, (leg - 1) / 5)) * (high.getY() - low.getY()));
    }

    /** From the thumb to the far end of the slider's usable part, and to and fro. */
    private static DoubleFunction<Point2D> along(String slider, double usableShare) {
        Point2D thumb = Driver.pointIn(Driver.node(slider + " .thumb"), 0.5, 0.5);
        Point2D low = Driver.pointIn(Driver.node(slider), 0.1, 0.5);
        Point2D high = Driver.pointIn(Driver.node(slider), usableShare, 0.5);
        Point2D far = thumb.distance(low) > thumb.distance(high) ? low : high;
        return leg -> thumb.interpolate(far, toAndFro(leg));
    }

    private static double toAndFro(double leg) {
        return 1 - Math.abs(leg % 2 - 1);
    }

    /** Drags along a path of seven legs, and returns the seconds taken. */
    private double drag(DoubleFunction<Point2D> path) throws AWTException {
        // JavaFX's own robot would work on the thread that is being measured.
        Robot robot = new Robot();
        robot.mouseMove((int) path.apply(0).getX(), (int) path.apply(0).getY());
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        int moves = SECONDS * MOVES_PER_SECOND;
        long start = System.nanoTime();
        for (int i = 1; i <= moves; i++) {
            long due = start + TimeUnit.SECONDS.toNanos(i) / MOVES_PER_SECOND;
            LockSupport.parkNanos(due - System.nanoTime());
            Point2D point = path.apply(7.0 * i / moves);
            int x = (int) point.getX();
            int y = (int) point.getY();
            sent.add(new Move(new Point2D(x, y), System.nanoTime()));
            robot.mouseMove(x, y);
        }
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        return (System.nanoTime() - start) / 1e9;
    }
}

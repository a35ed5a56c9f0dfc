package dbrr.ui;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import dbrr.plot.PlotView;
import dbrr.plot.chart.Plot;
import dbrr.plot.field.PictureData;
import dbrr.solver.Design;
import dbrr.ui.files.Startup;
import dbrr.ui.session.Session;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.stage.Stage;

/**
 * Measures the Field tab in the real window: the frames a second of its animation with the window filled, the processor
 * time that it takes while moving, paused and hidden, and how soon the picture is sharp at 7 × 7 points of the map.
 *
 * <p>{@code xvfb-run -s "-screen 0 1280x800x24" mvn -q -Pbench test -Dbench.main=dbrr.ui.FieldBenchmark}
 */
public final class FieldBenchmark {
    private static final int SECONDS = 4;

    private final AtomicInteger frames = new AtomicInteger();
    private Session session;

    private FieldBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        RealWindow.run(preferences -> new FieldBenchmark().measure(preferences));
    }

    private void measure(Path preferences) throws InterruptedException {
        Stage stage = Driver.ask(Stage::new);
        Driver.run(() -> {
            Environment environment = Environment.real(stage, Explorer.newWorkers(), preferences);
            MainWindow window = new MainWindow(stage, environment, Startup.read(preferences, null, null));
            session = window.session();
            window.show();
            session.settings().toggleFilling(PlotView.FIELD);
        });
        awaitSharp(Driver.ask(session.workspace()::design));
        // A job queued after a pulse runs after that pulse's painting.
        Driver.run(() -> ((Slider) Driver.node("#field-phase"))
                .valueProperty()
                .subscribe(() -> Platform.runLater(() -> {
                    var unused = Toolkit.getToolkit().addRenderJob(new RenderJob(frames::incrementAndGet));
                })));
        watch("Filling the window");
        Driver.run(() -> ((Button) Driver.node("#field-pause")).fire());
        watch("Paused");
        Driver.run(() -> ((Button) Driver.node("#field-pause")).fire());
        timeSharpening("filling the window");
        Driver.run(() -> session.settings().toggleFilling(PlotView.FIELD));
        watch("In its tab");
        timeSharpening("in its tab");
        Driver.run(() -> session.settings().reveal(PlotView.PATTERN));
        watch("Hidden");
        Driver.run(stage::hide);
    }

    private void watch(String state) throws InterruptedException {
        // The compiler is still at work just after a change.
        Thread.sleep(2000);
        frames.set(0);
        Duration before = processorTime();
        Thread.sleep(1000L * SECONDS);
        int drawn = frames.get();
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f frames a second, %.0f %% of one core%n",
                state,
                (double) drawn / SECONDS,
                processorTime().minus(before).toMillis() / (10.0 * SECONDS));
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private void timeSharpening(String state) {
        String slowest = "";
        long longest = 0;
        for (int eps = -6; eps <= 6; eps += 2) {
            for (int mu = -6; mu <= 6; mu += 2) {
                Design design = Design.of(Math.pow(10, eps), Math.pow(10, mu));
                long start = System.nanoTime();
                Driver.run(() -> session.workspace().override(before -> design));
                awaitSharp(design);
                if (System.nanoTime() - start > longest) {
                    longest = System.nanoTime() - start;
                    slowest = "eps = 1e" + eps + ", mu = 1e" + mu;
                }
            }
        }
        System.out.printf(Locale.ROOT, "Sharp, %s: within %.0f ms, slowest at %s%n", state, longest / 1e6, slowest);
    }

    private void awaitSharp(Design design) {
        Driver.await(
                "a sharp picture",
                () -> session.background().isIdle()
                        && ((Plot<?>) Driver.node("#plot-field"))
                                .data()
                                .filter(data -> data instanceof PictureData picture
                                        && !picture.isDraft()
                                        && picture.design().equals(design))
                                .isPresent());
    }
}

package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.DesignFile;
import dbrr.io.project.Project;
import dbrr.plot.PlotView;
import dbrr.plot.Samples;
import dbrr.plot.chart.Plot;
import dbrr.plot.dispersion.DispersionData;
import dbrr.plot.export.ImageOptions;
import dbrr.plot.export.PlotImage;
import dbrr.plot.map.MapPlot;
import dbrr.plot.view.ViewData;
import dbrr.report.BestSolution;
import dbrr.report.Headline;
import dbrr.report.Report;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.text.Names;
import dbrr.ui.files.FileKind;
import dbrr.ui.files.FilePrompts;
import dbrr.ui.files.Startup;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.session.Session;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Opens the real window, headless, for each test. */
abstract class WindowFixture {
    final Driver user = new Driver();
    /** What the file choosers will answer, in order. With none left, the user cancels. */
    final Queue<Path> answers = new ConcurrentLinkedQueue<>();

    @TempDir
    Path folder;

    ExecutorService workers;
    Stage stage;
    Session session;
    MainWindow window;
    private boolean holdsWork;

    @BeforeEach
    void openWindow() {
        Driver.startToolkit();
        workers = Executors.newCachedThreadPool();
        open(workers);
    }

    @AfterEach
    void closeWindow() throws InterruptedException {
        Driver.run(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        workers.shutdown();
        assertThat(workers.awaitTermination(60, TimeUnit.SECONDS))
                .as("the workers stop")
                .isTrue();
    }

    /** Opens the full table, which starts closed. */
    void openFigures() {
        Driver.run(() -> session.settings().page.set(ViewSettings.Page.FIGURES));
    }

    Path preferences() {
        return folder.resolve("config");
    }

    void open(Executor executor) {
        open(executor, null, null);
    }

    /** Starts the program as {@code dbrr FILE} does. */
    void openOn(Path file) throws IOException {
        open(workers, DesignFile.read(file), file);
    }

    void open(Executor executor, Project given, Path file) {
        holdsWork = !executor.equals(workers);
        FilePrompts prompts = new FilePrompts() {
            @Override
            public Optional<Path> open(String title, FileKind kind) {
                return answer(kind, false);
            }

            @Override
            public Optional<Path> save(String title, FileKind kind, String name) {
                return answer(kind, true);
            }
        };
        Startup startup = Startup.read(preferences(), given, file);
        Driver.run(() -> {
            stage = new Stage();
            window = new MainWindow(stage, new Environment(executor, preferences(), kept -> prompts), startup);
            session = window.session();
            window.show();
            stage.requestFocus();
        });
        settle();
    }

    /** What a file chooser answers. */
    Optional<Path> answer(FileKind kind, boolean isSaving) {
        return Optional.ofNullable(answers.poll());
    }

    /** Quits as a user does. */
    void quit() {
        user.keys(KeyCode.CONTROL, KeyCode.Q);
        Driver.await("the window to close", () -> !stage.isShowing());
    }

    /** Waits until all background work has been delivered and drawn. */
    void settle() {
        do {
            Driver.await("background work", session.background()::isIdle);
            Driver.pulse();
        } while (!Driver.ask(session.background()::isIdle));
        // In a drag, text follows a few pulses behind the plots.
        for (int pulse = 0; pulse < 5 && Driver.ask(session.workspace().draggingProperty()::get); pulse++) {
            Driver.pulse();
        }
    }

    /** The project once the edits that are being solved have been made, unless the test holds their work back. */
    Project project() {
        if (!holdsWork) {
            CompletableFuture<Boolean> edited = new CompletableFuture<>();
            Driver.run(() -> session.edits().afterwards(() -> edited.complete(true)));
            Driver.result(edited);
        }
        return Driver.ask(session.workspace()::project);
    }

    Design design() {
        return project().design();
    }

    /** The answer that the next file chooser will give. */
    Path willChoose(String name) {
        Path file = folder.resolve(name);
        answers.add(file);
        return file;
    }

    Plot<?> plot(PlotView view) {
        return (Plot<?>) Driver.node("#plot-" + view.id());
    }

    /** What a plot shows once everything has settled. */
    ViewData plotted(PlotView view) {
        settle();
        return (ViewData) Driver.ask(plot(view)::data).orElseThrow();
    }

    /** The text of a node, for which it opens the full table if the node is in that. */
    String shown(String selector) {
        if (selector.matches("#(exact-.*|closed-.*|figures-heading|warnings)")) {
            openFigures();
        }
        settle();
        return Driver.text(selector);
    }

    /** Where a material is on the screen. If the antenna's drawing hides the map, it asks for the map first. */
    Point2D onMap(double eps, double mu) {
        settle();
        if (!Driver.all("#show-map").isEmpty()) {
            user.click("#show-map");
            settle();
        }
        return Driver.ask(() -> ((MapPlot) plot(PlotView.MAP)).screenPointOf(eps, mu));
    }

    static void assertIsImageOf(BufferedImage image, ViewData data, ImageOptions options) {
        int width = options.size().pixelWidth();
        int height = options.size().pixelHeight();
        int[] expected = new int[width * height];
        PlotImage.render(data, options)
                .getPixelReader()
                .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), expected, 0, width);
        assertThat(IntStream.of(expected).distinct().count()).as("colours").isGreaterThan(10);
        assertThat(Arrays.mismatch(image.getRGB(0, 0, width, height, null, 0, width), expected))
                .as("first pixel that differs")
                .isEqualTo(-1);
    }

    /** Asserts that the visible plots and the figures are those of a fresh solve of the current design. */
    void assertShowsFreshSolve() {
        Solution fresh = BestSolution.of(design());
        // The drawing of a single grid stands in place of the map.
        if (Driver.all("#show-map").isEmpty()) {
            assertThat(plotted(PlotView.MAP).design()).isEqualTo(design());
        }
        // The window may have kept the range of an earlier design.
        DispersionData dispersion = (DispersionData) plotted(PlotView.DISPERSION);
        assertThat(dispersion.table())
                .isEqualTo(DispersionData.of(fresh, dispersion.sweep(), false).table());
        assertThat(plotted(PlotView.PATTERN).table())
                .isEqualTo(
                        Samples.pattern(fresh, Samples.PLAIN_PATTERN, List.of()).table());
        assertThat(shown("#verdict")).isEqualTo(Report.of(fresh).verdict());
        assertThat(headline(Headline.DIRECTIVITY))
                .contains(Report.of(fresh).headline().get(Headline.DIRECTIVITY).text());
    }

    /** A headline figure, for which it closes an open page for a moment. */
    String headline(Headline figure) {
        ViewSettings.Page open = Driver.ask(session.settings().page::get);
        Driver.run(() -> session.settings().page.set(ViewSettings.Page.CLOSED));
        settle();
        String text = Driver.ask(Driver.node("#headline-" + Names.of(figure))::getAccessibleText);
        Driver.run(() -> session.settings().page.set(open));
        return text;
    }
}

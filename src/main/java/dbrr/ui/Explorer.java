package dbrr.ui;

import dbrr.io.project.Project;
import dbrr.ui.files.Preferences;
import dbrr.ui.files.Startup;
import dbrr.ui.work.ErrorLog;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Opens the explorer's window. */
public final class Explorer extends Application {
    /** Held here, or the logger would be collected along with its level. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    // JavaFX makes the application itself and takes only strings, so what to open has to wait here.
    private static volatile @Nullable CompletableFuture<Startup> startup;

    private final ExecutorService workers = newWorkers();

    /**
     * Opens the window, and returns when it has closed.
     *
     * @param project what to show, or null for the design of the last session
     * @param file the file that holds exactly that project, if one does
     * @throws IllegalStateException if no window can be opened, with one line that says what to do
     */
    public static void launch(@Nullable Project project, @Nullable Path file) {
        // The files are read on another core while JavaFX starts.
        startup = CompletableFuture.supplyAsync(() -> Startup.read(Preferences.platformFolder(), project, file));
        configureToolkit();
        Thread.setDefaultUncaughtExceptionHandler((thread, problem) -> ErrorLog.report(problem));
        try {
            Application.launch(Explorer.class);
        } catch (RuntimeException | LinkageError e) {
            StartFailure kind = StartFailure.of(e);
            throw new IllegalStateException(kind.message(e) + (kind == StartFailure.NO_DISPLAY ? "" : logged(e)), e);
        }
    }

    private static String logged(Throwable failure) {
        ErrorLog log = new ErrorLog(Preferences.platformFolder(), problem -> {});
        LogRecord entry = new LogRecord(Level.SEVERE, "The window did not open");
        entry.setThrown(failure);
        log.publish(entry);
        log.flush();
        return " The details are in " + log.file() + ".";
    }

    /** Call it before JavaFX starts. */
    static void configureToolkit() {
        // JavaFX's greatest number. A drag changes more than its usual 6 places, which it would merge into most of the
        // window.
        System.getProperties().putIfAbsent("prism.dirtyregioncount", "15");
        // ChartFX needs the class path, of which JavaFX warns at every start.
        TOOLKIT_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
    }

    static ExecutorService newWorkers() {
        return Executors.newCachedThreadPool(job -> {
            Thread thread = new Thread(job, "dbrr-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public void start(Stage stage) {
        Environment environment = Environment.real(stage, workers, Preferences.platformFolder());
        MainWindow window = new MainWindow(
                stage, environment, Objects.requireNonNull(startup).join());
        window.show();
        window.warmUp(workers);
    }

    @Override
    public void stop() throws InterruptedException {
        // An interrupted export removes its draft before it ends.
        workers.shutdownNow();
        workers.awaitTermination(2, TimeUnit.SECONDS);
    }
}

package dbrr.plot;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.image.Image;

/** Draws a plot with no display. The JavaFX thread that it starts is not a daemon, so end with System.exit. */
public final class HeadlessPlot {
    private static boolean started;

    private HeadlessPlot() {}

    /**
     * Solves and draws a request. Not for the JavaFX thread.
     *
     * @throws IllegalStateException if JavaFX cannot start or draw on this machine
     */
    public static byte[] png(PlotRequest request, ImageOptions options) {
        CompletableFuture<Void> toolkit = CompletableFuture.runAsync(HeadlessPlot::start, task -> {
            Thread thread = new Thread(task, "JavaFX start");
            thread.setDaemon(true);
            thread.start();
        });
        PlotData data = request.solve();
        try {
            Image image = toolkit.thenApplyAsync(ready -> PlotImage.render(data, options), Platform::runLater)
                    .get();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            PlotImage.writePng(image, bytes);
            return bytes.toByteArray();
        } catch (ExecutionException e) {
            throw new IllegalStateException(explain(Objects.requireNonNullElse(e.getCause(), e)), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The plot was cancelled.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String explain(Throwable cause) {
        return cause instanceof OutOfMemoryError
                ? "There is not enough memory for an image of this size."
                : "JavaFX could not draw the plot. It needs Pango, FreeType and a font. (" + cause + ")";
    }

    /** Starts JavaFX on its headless platform, unless it is already running. */
    static synchronized void start() {
        if (started) {
            return;
        }
        Map.of(
                        "glass.platform", "Monocle",
                        "monocle.platform", "Headless",
                        "prism.order", "sw",
                        "java.awt.headless", "true")
                .forEach(System.getProperties()::putIfAbsent);
        // JavaFX warns whenever it is loaded from the class path, which ChartFX needs.
        Logger log = Logger.getLogger("javafx");
        Level level = log.getLevel();
        log.setLevel(Level.SEVERE);
        try {
            Platform.startup(() -> {});
        } catch (IllegalStateException alreadyRunning) {
            // The running toolkit draws just as well.
        } finally {
            log.setLevel(level);
        }
        started = true;
    }
}

package dbrr.ui.work;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.logging.ErrorManager;
import java.util.logging.FileHandler;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Writes unexpected errors, with their stack traces, to a file of bounded size. There is no file until the first. */
public final class ErrorLog extends Handler {
    /** Some thirty stack traces. A full file becomes the older of two. */
    public static final int MAX_BYTES = 200_000;

    private final Path folder;
    private final Consumer<Throwable> onError;

    /** The entries are written in order on another thread, since the JavaFX thread meets errors too. */
    private volatile CompletableFuture<Void> written = CompletableFuture.completedFuture(null);

    /** @param onError hears of each error on the thread that met it */
    public ErrorLog(Path folder, Consumer<Throwable> onError) {
        this.folder = folder;
        this.onError = onError;
    }

    /** Reports a fault in the program, from any thread, to standard error and to every open log. */
    public static void report(Throwable problem) {
        Logger.getLogger("dbrr")
                .log(
                        Level.SEVERE,
                        "Unexpected error in " + Thread.currentThread().getName(),
                        problem);
    }

    /** Starts to take the errors of this program and the warnings of its libraries. */
    public void open() {
        Logger.getLogger("").addHandler(this);
    }

    @Override
    public void close() {
        Logger.getLogger("").removeHandler(this);
    }

    /** The file with the latest errors. */
    public Path file() {
        return folder.resolve("errors-0.log");
    }

    /** Everything that is kept, oldest first. */
    public String text() throws IOException {
        flush();
        StringBuilder text = new StringBuilder();
        for (Path part : List.of(folder.resolve("errors-1.log"), file())) {
            if (Files.exists(part)) {
                text.append(new String(Files.readAllBytes(part), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }

    @Override
    public synchronized void publish(LogRecord entry) {
        if (entry.getLevel().intValue() < Level.WARNING.intValue()) {
            return;
        }
        // An entry finds its source from the stack of the first thread to ask.
        entry.setSourceClassName(entry.getSourceClassName());
        written = written.thenRunAsync(() -> write(entry));
        if (entry.getLevel().equals(Level.SEVERE) && entry.getThrown() != null) {
            onError.accept(entry.getThrown());
        }
    }

    private void write(LogRecord entry) {
        try {
            Files.createDirectories(folder);
            // The file is held only for one entry, since other windows share it.
            FileHandler file =
                    new FileHandler(folder.toString().replace("%", "%%") + "/errors-%g.log", MAX_BYTES, 2, true);
            file.setEncoding(StandardCharsets.UTF_8.name());
            file.setFormatter(new SimpleFormatter());
            file.publish(entry);
            file.close();
        } catch (IOException e) {
            reportError("Cannot write " + file(), e, ErrorManager.WRITE_FAILURE);
        }
    }

    /** Waits until every entry so far is on the disk. */
    @Override
    public void flush() {
        written.join();
    }
}

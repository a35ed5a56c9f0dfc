package dbrr.ui.files;

import dbrr.ui.widget.Blocking;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The platform's file choosers. Each opens in the folder that was used last. */
public final class SystemPrompts implements FilePrompts {
    /** macOS knows only the second pattern, and under Linux that one hides a file with no ending. */
    private static final List<String> ANY_FILE = List.of("*", "*.*");

    /** A disk that takes longer to answer is asleep or unreachable. */
    private static final int PATIENCE_SECONDS = 2;

    private final Window owner;
    private final Executor workers;
    private final StringProperty folder = new SimpleStringProperty("");

    public SystemPrompts(Window owner, Preferences preferences, Executor workers) {
        this.workers = workers;
        this.owner = owner;
        preferences.keep("folder", folder, Function.identity(), Function.identity());
    }

    @Override
    public Optional<Path> open(String title, FileKind kind) {
        FileChooser chooser = chooser(title, kind);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", ANY_FILE));
        return remember(Blocking.choose(owner, over -> Optional.ofNullable(chooser.showOpenDialog(over))));
    }

    @Override
    public Optional<Path> save(String title, FileKind kind, String name) {
        FileChooser chooser = chooser(title, kind);
        chooser.setInitialFileName(name + kind.ending());
        Optional<Path> chosen =
                remember(Blocking.choose(owner, over -> Optional.ofNullable(chooser.showSaveDialog(over))));
        if (chosen.isEmpty() || chosen.get().toString().toLowerCase(Locale.ROOT).endsWith(kind.ending())) {
            return chosen;
        }
        Path completed = Path.of(chosen.get() + kind.ending());
        // The chooser has not asked about replacing the file with the completed name, so it is shown again to do so.
        return askDisk(() -> Files.exists(completed), true)
                ? save(title, kind, String.valueOf(chosen.get().getFileName()))
                : Optional.of(completed);
    }

    private FileChooser chooser(String title, FileKind kind) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        kind.title(),
                        kind.endings().stream().map(ending -> "*" + ending).toList()));
        File start = new File(folder.get());
        if (askDisk(start::isDirectory, false)) {
            chooser.setInitialDirectory(start);
        }
        return chooser;
    }

    /** Asks on another thread. Meanwhile the window goes on drawing, as it does behind a chooser. */
    private boolean askDisk(Supplier<Boolean> question, boolean ifNoAnswer) {
        Object loop = new Object();
        CompletableFuture<Boolean> answer = CompletableFuture.supplyAsync(question, workers)
                .completeOnTimeout(ifNoAnswer, PATIENCE_SECONDS, TimeUnit.SECONDS);
        var unused = answer.whenComplete(
                (value, failure) -> Platform.runLater(() -> Platform.exitNestedEventLoop(loop, null)));
        Platform.enterNestedEventLoop(loop);
        return answer.join();
    }

    private Optional<Path> remember(Optional<File> chosen) {
        chosen.map(File::getParent).ifPresent(folder::set);
        return chosen.map(File::toPath);
    }
}

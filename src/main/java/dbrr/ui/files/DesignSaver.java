package dbrr.ui.files;

import dbrr.io.project.DesignFile;
import dbrr.io.project.Project;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Dialogs;
import dbrr.ui.work.Notices;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Saves the project in the background. Whatever would replace the project or close the window waits for that. */
final class DesignSaver {
    private final Session session;
    private final Window owner;
    private final FilePrompts prompts;
    private final Consumer<OpenFile> onWritten;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private boolean working;
    private int filesWritten;
    private String failure = "";

    DesignSaver(Session session, Window owner, FilePrompts prompts, Consumer<OpenFile> onWritten) {
        this.session = session;
        this.owner = owner;
        this.prompts = prompts;
        this.onWritten = onWritten;
    }

    /** Runs an action once no save is under way, which may be now. */
    void afterwards(Runnable action) {
        if (working) {
            waiting.add(action);
        } else {
            action.run();
        }
    }

    int filesWritten() {
        return filesWritten;
    }

    /** Saves to the open file, after a question if something else has changed it. With none open, it asks for one. */
    void save(@Nullable OpenFile open, Runnable onSaved) {
        if (open == null) {
            saveAs(null, onSaved);
            return;
        }
        inBackground(open.path(), open::isChangedOnDisk, changed -> {
            if (changed) {
                askToReplace(open, onSaved);
            } else {
                write(open.path(), onSaved);
            }
        });
    }

    private void askToReplace(OpenFile file, Runnable onSaved) {
        Dialogs.ask(
                owner,
                "The file has changed",
                "Another window or program has changed " + file.name() + " since this window read or saved it."
                        + " Replacing the file discards those changes.",
                new Notices.Offer("Save a copy…", () -> choose(file.stem() + " copy", onSaved)),
                new Notices.Offer("Replace", () -> write(file.path(), onSaved)));
    }

    void saveAs(@Nullable OpenFile open, Runnable onSaved) {
        choose(open == null ? "design" : open.stem(), onSaved);
    }

    private void choose(String name, Runnable onSaved) {
        prompts.save("Save the design", FileKind.DESIGN, name).ifPresent(file -> write(file, onSaved));
    }

    private void write(Path file, Runnable onSaved) {
        // What is saved must be what is on screen, and never a step of the tour in place of the user's work.
        session.workspace().endTour();
        Project project = session.workspace().project();
        Callable<OpenFile> writing = () -> {
            DesignFile.write(file, project);
            return OpenFile.holding(file, project);
        };
        inBackground(file, writing, written -> {
            filesWritten++;
            onWritten.accept(written);
            session.notices().withdraw(failure);
            session.notices().status("Saved " + file.getFileName());
            onSaved.run();
        });
    }

    private <T> void inBackground(Path file, Callable<T> work, Consumer<T> next) {
        working = true;
        session.background().start("Saving " + file.getFileName(), work, outcome -> {
            working = false;
            outcome.deliver(next, reason -> {
                failure = reason;
                session.notices().problem(reason);
                // Quitting or opening another file now would hide the failure.
                waiting.clear();
            });
            while (!working && !waiting.isEmpty()) {
                waiting.remove().run();
            }
        });
    }
}

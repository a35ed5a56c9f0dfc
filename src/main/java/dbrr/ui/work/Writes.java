package dbrr.ui.work;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** The files that are being written in the background. Every export goes through here, so that quitting can wait. */
public final class Writes {
    /** Writes a file whole, or not at all if it is interrupted. */
    public interface Writing {
        void to(Path file) throws IOException;
    }

    private final Background background;
    private final Notices notices;
    private final Map<Path, Background.Job> jobs = new LinkedHashMap<>();
    private final ReadOnlyStringWrapper names = new ReadOnlyStringWrapper("");
    private Runnable afterwards = () -> {};
    private String failure = "";

    public Writes(Background background, Notices notices) {
        this.background = background;
        this.notices = notices;
    }

    public void start(Path file, Writing writing) {
        notices.withdraw(failure);
        failure = "";
        // An earlier export to the same file might finish later, and so take its place.
        Background.Job earlier = jobs.remove(file);
        if (earlier != null) {
            earlier.cancel();
        }
        jobs.put(
                file,
                background.start(
                        () -> {
                            writing.to(file);
                            return file;
                        },
                        outcome -> finished(file, outcome)));
        list();
    }

    /** The names of the files under way, or empty text if there are none. */
    public ReadOnlyStringProperty namesProperty() {
        return names.getReadOnlyProperty();
    }

    /** Returns how far the oldest file has come, under the names of all, if any is being written. */
    public Optional<Background.Activity> activity() {
        return jobs.values().stream().findFirst().map(job -> job.progress("Writing " + names.get()));
    }

    /** Whether a file has failed since the last was begun. */
    public boolean hasFailed() {
        return !failure.isEmpty();
    }

    /** Runs an action once every file is written, which may be now. A failure or a cancellation calls it off. */
    public void whenWritten(Runnable action) {
        afterwards = jobs.isEmpty() ? () -> {} : action;
        if (jobs.isEmpty()) {
            action.run();
        }
    }

    public void cancel() {
        afterwards = () -> {};
        notices.status("Cancelled " + names.get());
        List.copyOf(jobs.values()).forEach(Background.Job::cancel);
        jobs.clear();
        list();
    }

    private void finished(Path file, Outcome<Path> outcome) {
        jobs.remove(file);
        list();
        outcome.deliver(written -> notices.status("Saved " + written.getFileName()), reason -> {
            afterwards = () -> {};
            failure = reason;
            notices.problem(reason);
        });
        whenWritten(afterwards);
    }

    private void list() {
        names.set(jobs.keySet().stream()
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.joining(", ")));
    }
}

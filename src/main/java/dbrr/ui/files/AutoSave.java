package dbrr.ui.files;

import dbrr.ui.session.Session;
import dbrr.ui.work.LatestRunner;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Stores the preferences and the design a moment after they change, and once more when the window closes. */
public final class AutoSave {
    private static final String FAILURE = "The design and the layout cannot be remembered for the next start. ";

    private final Session session;
    private final Preferences preferences;
    private final LastSession last;
    private final PauseTransition pause = new PauseTransition(Duration.seconds(3));
    private final LatestRunner<Path> runner;
    private Callable<Path> ownSettings;
    private boolean reported;

    public AutoSave(Session session, Preferences preferences, LastSession last, Document document) {
        this.last = last;
        this.session = session;
        this.preferences = preferences;
        ownSettings = preferences.saving();
        runner = new LatestRunner<>(session.background(), outcome -> outcome.deliver(folder -> {}, this::report));
        pause.setOnFinished(event -> runner.replace(job(document.work())));
        document.titleProperty().addListener((property, before, now) -> pause.playFromStart());
        preferences.setOnChanged(pause::playFromStart);
        preferences.setAsideDamageIn(session.background());
        session.workspace().watch(project -> pause.playFromStart());
    }

    /** Stores everything without a pause, and then says that it has, or why it could not. */
    public void store(Work work, Runnable onStored, Consumer<String> onFailure) {
        stop();
        session.background()
                .start(
                        "Storing the design for the next start",
                        job(work),
                        outcome -> outcome.deliver(
                                folder -> onStored.run(), reason -> onFailure.accept(FAILURE + reason)));
    }

    public void stop() {
        pause.stop();
        runner.cancel();
    }

    private Callable<Path> job(Work work) {
        // The tour's views must not come back after a crash.
        if (!session.workspace().touringProperty().get()) {
            ownSettings = preferences.saving();
        }
        Callable<Path> settings = ownSettings;
        return () -> {
            Path folder = settings.call();
            last.store(work);
            return folder;
        };
    }

    private void report(String reason) {
        if (!reported) {
            reported = true;
            session.notices().problem(FAILURE + reason);
        }
    }
}

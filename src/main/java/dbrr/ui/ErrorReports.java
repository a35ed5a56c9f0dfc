package dbrr.ui;

import dbrr.ui.widget.Dialogs;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Background;
import dbrr.ui.work.ErrorLog;
import dbrr.ui.work.Notices;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.control.TextArea;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/** Tells the user of an unexpected error while a window is open, and shows the log of them. */
final class ErrorReports {
    private final Window owner;
    private final Notices notices;
    private final Background background;
    private final ErrorLog log;
    private final Notices.Offer offer = new Notices.Offer("Show the log", this::showLog);

    ErrorReports(Window owner, Notices notices, Background background, Path folder) {
        this.background = background;
        this.owner = owner;
        this.notices = notices;
        log = new ErrorLog(folder, problem -> Platform.runLater(() -> announce(problem)));
        log.open();
        owner.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> log.close());
    }

    private void announce(Throwable problem) {
        // An equal notice changes nothing on screen, so an error in drawing the notice cannot repeat without end.
        notices.problem(
                "An unexpected error (" + problem.getClass().getSimpleName()
                        + ") stopped the last action. You can carry on and save; the log has the details.",
                offer);
    }

    void showLog() {
        background.start(
                log::text,
                outcome -> outcome.deliver(
                        entries -> show(entries.isEmpty() ? "No errors have been logged." : entries), this::show));
    }

    private void show(String entries) {
        TextArea text = Widgets.withId(new TextArea(entries), "error-log");
        text.setEditable(false);
        text.setAccessibleText("Error log");

        Dialogs.companion(
                        owner,
                        "Error log",
                        Widgets.column(Widgets.paragraph(log.file().toString(), "muted"), Widgets.growing(text)))
                .show();
        text.end();
    }
}

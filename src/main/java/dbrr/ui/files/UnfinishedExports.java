package dbrr.ui.files;

import dbrr.ui.widget.Dialogs;
import dbrr.ui.work.Notices.Offer;
import dbrr.ui.work.Writes;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.stage.Window;
import javafx.util.Subscription;

/** The dialog that appears when the user quits during an export. It updates itself as the files finish. */
public final class UnfinishedExports {
    private UnfinishedExports() {}

    /** Quits at once if nothing is being written. */
    public static void beforeQuitting(Window owner, Writes writes, Runnable quit) {
        String names = writes.namesProperty().get();
        if (names.isEmpty()) {
            quit.run();
            return;
        }
        Dialog<ButtonType> question = Dialogs.ask(
                owner,
                "Export under way",
                "The export of " + names + " has not finished.",
                new Offer("Finish, then quit", () -> writes.whenWritten(quit)),
                new Offer("Quit without it", quit));
        Subscription watching = writes.namesProperty()
                .subscribe(() -> Platform.runLater(() -> {
                    if (question.isShowing()) {
                        question.close();
                        askAgain(owner, writes, names, quit);
                    }
                }));
        question.setOnHidden(event -> watching.unsubscribe());
    }

    /**
     * Updates the question instead of quitting, since the user may be about to press Cancel or may need to read of a
     * failure.
     */
    private static void askAgain(Window owner, Writes writes, String names, Runnable quit) {
        if (!writes.namesProperty().get().isEmpty()) {
            beforeQuitting(owner, writes, quit);
        } else if (!writes.hasFailed()) {
            Dialogs.ask(
                    owner, "Export finished", "The export of " + names + " has finished.", new Offer("Quit now", quit));
        }
    }
}

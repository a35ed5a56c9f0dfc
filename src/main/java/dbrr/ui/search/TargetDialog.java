package dbrr.ui.search;

import dbrr.solver.radiation.Target;
import dbrr.ui.model.Workspace;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Dialogs;
import dbrr.ui.widget.Widgets;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.stage.Window;

/** Sets or clears the project's target by hand. */
public final class TargetDialog {
    private TargetDialog() {}

    public static void show(Session session, Window owner) {
        Workspace workspace = session.workspace();
        TargetForm form = new TargetForm("target-", FindDialog.startingTarget(workspace.project()));
        Node content = Widgets.column(
                Widgets.paragraph("The design is judged against the target, which is saved with it.", "muted"),
                form.frequency,
                form.directivity,
                form.bandwidth,
                form.thickness,
                form.diameter);
        ButtonType set = new ButtonType("Set", ButtonBar.ButtonData.OK_DONE);
        ButtonType clear = new ButtonType("Clear", ButtonBar.ButtonData.LEFT);
        Dialog<ButtonType> dialog =
                Dialogs.create(owner, "Target", Widgets.withId(content, "target-form"), set, clear, Dialogs.cancel());
        Widgets.withId(dialog.getDialogPane().lookupButton(clear), "target-clear")
                .setDisable(workspace.project().target().isEmpty());
        Widgets.withId(dialog.getDialogPane().lookupButton(set), "target-set")
                .addEventFilter(ActionEvent.ACTION, event -> {
                    if (form.commit().isEmpty()) {
                        event.consume();
                    }
                });
        Dialogs.whenAnswered(dialog, answer -> {
            if (answer.equals(set) || answer.equals(clear)) {
                Optional<Target> target = answer.equals(set) ? form.commit() : Optional.empty();
                workspace.set(workspace.project().withTarget(target));
            }
        });
        dialog.show();
        content.lookup("#target-directivity").requestFocus();
    }
}

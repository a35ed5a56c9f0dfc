package dbrr.ui.widget;

import dbrr.ui.work.Notices;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/** Dialogs in the window's style. None blocks the JavaFX thread: answers arrive by callback. */
public final class Dialogs {
    private Dialogs() {}

    /** A dialog that must be answered before the window can be used again. */
    public static Dialog<ButtonType> create(Window owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = build(owner, title, content, buttons);
        Blocking.makeModal(dialog);
        return dialog;
    }

    /** Builds a dialog with its owner's style sheets. */
    private static Dialog<ButtonType> build(Window owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        // A closed dialog's pane leaves its scene, and is back by the time that the stage, unlike the dialog, shows.
        DialogPane pane = dialog.getDialogPane();
        pane.getScene().getWindow().addEventHandler(WindowEvent.WINDOW_SHOWING, event -> holdSize(pane, owner));
        return dialog;
    }

    /**
     * Makes the size that the content needs the dialog's least size, as far as the screen allows. Without one, JavaFX
     * 21 opens dialogs 200 pixels square under some Linux window managers (JDK-8316423).
     */
    private static void holdSize(DialogPane pane, Window owner) {
        pane.setPrefSize(Region.USE_COMPUTED_SIZE, Region.USE_COMPUTED_SIZE);
        pane.applyCss();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double frameWidth = owner.getWidth() - owner.getScene().getWidth();
        double frameHeight = owner.getHeight() - owner.getScene().getHeight();
        double width = Math.min(Math.ceil(pane.prefWidth(-1)), screen.getWidth() - frameWidth);
        double height = Math.min(Math.ceil(pane.prefHeight(width)), screen.getHeight() - frameHeight);

        pane.setPrefSize(width, height);
        Stage stage = (Stage) pane.getScene().getWindow();
        stage.setMinWidth(width + frameWidth);
        stage.setMinHeight(height + frameHeight);
    }

    /** A dialog that leaves the window live behind it. */
    public static Dialog<ButtonType> companion(Window owner, String title, Node content) {
        Dialog<ButtonType> dialog =
                build(owner, title, content, new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE));
        dialog.initModality(Modality.NONE);
        return dialog;
    }

    /** JavaFX's own button is translated, which would mix languages in an English window. */
    public static ButtonType cancel() {
        return new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    /** Asks a question that can be cancelled. The first offer is the default. */
    public static Dialog<ButtonType> ask(Window owner, String title, String question, Notices.Offer... offers) {
        Dialog<ButtonType> dialog = create(owner, title, Widgets.paragraph(question, "question"));
        Map<ButtonType, Runnable> actions = new LinkedHashMap<>();
        for (Notices.Offer offer : offers) {
            ButtonBar.ButtonData role = actions.isEmpty() ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.OTHER;
            actions.put(new ButtonType(offer.label(), role), offer.action());
        }
        actions.put(cancel(), () -> {});
        dialog.getDialogPane().getButtonTypes().setAll(actions.keySet());
        whenAnswered(dialog, answer -> actions.getOrDefault(answer, () -> {}).run());
        dialog.show();
        return dialog;
    }

    /** Acts on the answer once the dialog has gone, so that the action may open another or close the window. */
    public static void whenAnswered(Dialog<ButtonType> dialog, Consumer<ButtonType> action) {
        dialog.resultProperty().addListener((property, before, answer) -> {
            if (answer != null) {
                Platform.runLater(() -> action.accept(answer));
            }
        });
    }
}

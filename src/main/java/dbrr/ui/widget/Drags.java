package dbrr.ui.widget;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Marks the start and end of a gesture that makes many edits, so that the whole gesture is one step of undo. */
public final class Drags {
    private Drags() {}

    /** Brackets a press of the primary button on the node, as well as a held key. */
    public static void bracket(Node node, Runnable begin, Runnable end) {
        node.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> begin.run());
        node.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> end.run());
        bracketKeys(node, begin, end);
    }

    /** Brackets a navigation key from its press, through its repeats, to its release. */
    public static void bracketKeys(Node node, Runnable begin, Runnable end) {
        BooleanProperty held = new SimpleBooleanProperty();
        held.addListener((property, before, now) -> (now ? begin : end).run());
        node.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isNavigationKey()) {
                held.set(true);
            }
        });
        node.addEventFilter(KeyEvent.KEY_RELEASED, event -> held.set(false));
        node.focusedProperty().addListener((property, before, now) -> held.set(false));
    }
}

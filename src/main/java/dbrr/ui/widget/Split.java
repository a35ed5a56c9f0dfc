package dbrr.ui.widget;

import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/**
 * Two panes with a divider that only the user moves. A plain split pane loses the divider's place whenever it passes
 * through a size that is too small for it.
 */
public final class Split extends SplitPane {
    private final DoubleProperty chosen = new SimpleDoubleProperty();

    public Split(Orientation orientation, Region first, Region second, double position) {
        super(Widgets.styled(first, "split-item"), Widgets.styled(second, "split-item"));
        setOrientation(orientation);
        Divider divider = getDividers().get(0);
        chosen.addListener((property, before, now) -> divider.setPosition(now.doubleValue()));
        chosen.set(position);
        layoutBoundsProperty().addListener((property, before, now) -> divider.setPosition(chosen.get()));
        addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            if (getChildrenUnmodifiable().stream()
                    .anyMatch(
                            child -> child.isPressed() && child.getStyleClass().contains("split-pane-divider"))) {
                // The divider moves when the event reaches it, after this filter.
                Platform.runLater(() -> chosen.set(divider.getPosition()));
            }
        });
    }

    /** The divider's place, from 0 to 1. */
    public DoubleProperty positionProperty() {
        return chosen;
    }
}

package dbrr.ui.widget;

import java.util.List;
import java.util.stream.Stream;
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

    private final DoubleProperty chosen;
    private final DoubleProperty present;

    private final double initial;

    private boolean temporary;

    private boolean rearranged;

    public Split(Orientation orientation, Region first, Region second, double position) {
        super(Widgets.styled(first, "split-item"), Widgets.styled(second, "split-item"));

        chosen = new SimpleDoubleProperty(position);
        present = new SimpleDoubleProperty(position);
        initial = position;
        chosen.addListener((property, before, now) -> present.setValue(now));
        setOrientation(orientation);
        Stream.of(present, layoutBoundsProperty())
                .forEach(cause -> cause.addListener((property, before, now) -> place()));
        addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            if (getChildrenUnmodifiable().stream()
                    .anyMatch(
                            child -> child.isPressed() && child.getStyleClass().contains("split-pane-divider"))) {

                // The divider moves when the event reaches it, after this filter.
                Platform.runLater(() -> (temporary ? present : chosen).set(getDividerPositions()[0]));
            }
        });
    }

    /** The divider's place, from 0 to 1. */
    public DoubleProperty positionProperty() {
        return chosen;
    }

    /** While it is temporary, the divider starts from its first place, and where it is moved to is forgotten. */
    public void setTemporary(boolean value) {
        temporary = value;
        present.set(value ? initial : chosen.get());
        place();
    }

    /** Shows other panes, or fewer. */
    public void show(List<Region> panes) {
        if (!getItems().equals(panes)) {
            panes.stream()
                    .filter(pane -> !pane.getStyleClass().contains("split-item"))
                    .forEach(pane -> Widgets.styled(pane, "split-item"));
            getItems().setAll(panes);
            rearranged = true;
        }
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        // The skin shares out the room by the panes' last sizes, which new panes lack.
        if (rearranged) {
            rearranged = false;
            place();
            super.layoutChildren();
        }
    }

    private void place() {
        setDividerPositions(present.get());
    }
}

package dbrr.ui.widget;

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
    /** The position at which a vertical split gives its second pane the height set in CSS, up to 48 % of the whole. */
    public static final double FIT_SECOND = -1;

    private final DoubleProperty chosen;
    private final Region second;

    public Split(Orientation orientation, Region first, Region second, double position) {
        super(Widgets.styled(first, "split-item"), Widgets.styled(second, "split-item"));
        this.second = second;
        chosen = new SimpleDoubleProperty(position);
        setOrientation(orientation);
        Stream.of(chosen, layoutBoundsProperty(), second.prefHeightProperty())
                .forEach(cause -> cause.addListener((property, before, now) -> place()));
        addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            if (getChildrenUnmodifiable().stream()
                    .anyMatch(
                            child -> child.isPressed() && child.getStyleClass().contains("split-pane-divider"))) {
                // The divider moves when the event reaches it, after this filter.
                Platform.runLater(() -> chosen.set(getDividerPositions()[0]));
            }
        });
    }

    /** The divider's place, from 0 to 1, or {@link #FIT_SECOND}. */
    public DoubleProperty positionProperty() {
        return chosen;
    }

    private void place() {
        double fitted = Math.max(0.52, 1 - second.getPrefHeight() / Math.max(1, getHeight()));
        setDividerPositions(chosen.get() == FIT_SECOND ? fitted : chosen.get());
    }
}

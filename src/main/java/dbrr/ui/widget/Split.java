package dbrr.ui.widget;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/**
 * Two panes with a divider that only the user moves. A plain split pane loses the divider's place whenever it passes
 * through a size that is too small for it.
 */
public final class Split extends SplitPane {
    /** The position at which a vertical split gives its second pane the height set in CSS, as far as the first can spare it. */
    public static final double FIT_SECOND = -1;

    /** What the first pane keeps of a fitted split. The tour's field needs less than the map does. */
    private static final double MIN_SHARE = 0.5;

    private static final double MIN_TEMPORARY_SHARE = 0.45;

    /** The part of the divider that lies past its position. */
    private static final double DIVIDER_PIXELS = 2;

    private final DoubleProperty chosen;
    private final DoubleProperty present;
    private final DoubleProperty leastSecond = new SimpleDoubleProperty();
    private final Region second;
    private final double initial;
    private DoubleSupplier lentHeight = () -> 0;
    private boolean temporary;
    private boolean locked;
    private boolean rearranged;

    public Split(Orientation orientation, Region first, Region second, double position) {
        super(Widgets.styled(first, "split-item"), Widgets.styled(second, "split-item"));
        this.second = second;
        chosen = new SimpleDoubleProperty(position);
        present = new SimpleDoubleProperty(position);
        initial = position;
        chosen.addListener((property, before, now) -> present.setValue(now));
        setOrientation(orientation);
        Stream.of(present, layoutBoundsProperty(), second.prefHeightProperty(), leastSecond)
                .forEach(cause -> cause.addListener((property, before, now) -> place()));
        addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            if (getChildrenUnmodifiable().stream()
                    .anyMatch(
                            child -> child.isPressed() && child.getStyleClass().contains("split-pane-divider"))) {
                if (locked) {
                    event.consume();
                    return;
                }
                // The divider moves when the event reaches it, after this filter.
                Platform.runLater(() -> (temporary ? present : chosen).set(getDividerPositions()[0] / stretch()));
            }
        });
    }

    /** The divider's place, from 0 to 1, or {@link #FIT_SECOND}. */
    public DoubleProperty positionProperty() {
        return chosen;
    }

    /** The height that the second pane of a fitted split keeps, even if the first pane has to give it up. */
    public DoubleProperty leastSecondHeightProperty() {
        return leastSecond;
    }

    /** Has the second pane alone give up the height that a passing strip takes, so that the first stays still. */
    public void setLentHeight(DoubleSupplier height) {
        lentHeight = height;
    }

    /** While it is temporary, the divider starts from its first place, and where it is moved to is forgotten. */
    public void setTemporary(boolean value) {
        temporary = value;
        present.set(value ? initial : chosen.get());
        place();
    }

    /** While it is locked, the second pane has the height set in CSS and the divider cannot be moved. */
    public void setLocked(boolean value) {
        locked = value;
        pseudoClassStateChanged(PseudoClass.getPseudoClass("locked"), value);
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
        double lent = lentHeight.getAsDouble();
        double wanted = Math.max(second.getPrefHeight(), leastSecond.get() + lent + DIVIDER_PIXELS);
        double fitted =
                Math.max(temporary ? MIN_TEMPORARY_SHARE : MIN_SHARE, 1 - wanted / Math.max(1, getHeight() + lent));
        setDividerPositions(stretch() * (locked || present.get() == FIT_SECOND ? fitted : present.get()));
    }

    /** The height with nothing lent, over the present one. */
    private double stretch() {
        return 1 + lentHeight.getAsDouble() / Math.max(1, getHeight());
    }
}

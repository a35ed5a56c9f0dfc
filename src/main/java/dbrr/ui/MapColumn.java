package dbrr.ui;

import dbrr.ui.figures.FiguresPanel;
import dbrr.ui.session.Session;
import java.util.List;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;

/**
 * The map, or the field in its place, over the figures. The figures give up the height that a notice takes, so that the
 * map stays still. Only a verdict that would be cut short takes height from the map, and never during a drag.
 */
final class MapColumn extends Region {
    /** A verdict that needs more of the column than this scrolls. */
    private static final double MAX_FIGURES_SHARE = 0.55;

    private final FiguresPanel figures;
    private final Region notice;
    private final ObservableBooleanValue dragging;
    private double neededHeight;

    MapColumn(Session session, Node map, FiguresPanel figures, Region notice) {
        this.figures = figures;
        this.notice = notice;
        dragging = session.workspace().draggingProperty();
        getChildren().addAll(map, figures);
        Runnable refit = () -> {
            if (!dragging.get()) {
                requestLayout();
            }
        };
        dragging.subscribe(refit);
        session.watchResultsAtReadingPace(frame -> refit.run());
    }

    /** Shows a picture, the figures, or one over the other. */
    void show(List<Region> panes) {
        if (!getChildren().equals(panes)) {
            getChildren().setAll(panes);
        }
    }

    @Override
    protected void layoutChildren() {
        if (!dragging.get()) {
            neededHeight = figures.neededHeight(getWidth());
        }
        double usual = figures.getPrefHeight() - (notice.isManaged() ? notice.getHeight() : 0);
        double height = Math.min(Math.max(usual, neededHeight), MAX_FIGURES_SHARE * getHeight());
        double top = getHeight() - (getChildren().contains(figures) ? snapSizeY(height) : 0);
        for (Node child : getChildren()) {
            if (child.equals(figures)) {
                child.resizeRelocate(0, top, getWidth(), getHeight() - top);
            } else {
                child.resizeRelocate(0, 0, getWidth(), top);
            }
        }
    }
}

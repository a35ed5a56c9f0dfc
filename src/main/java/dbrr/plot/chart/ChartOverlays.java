package dbrr.plot.chart;

import dbrr.plot.axis.Area;
import dbrr.plot.draw.ColourScale;
import dbrr.plot.draw.OverlayCanvas;
import dbrr.plot.draw.Styles;
import dbrr.plot.draw.TextBox;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The parts of a chart that are nodes of their own, so that each is redrawn only when it changes. */
final class ChartOverlays {
    private final OverlayCanvas legend = new OverlayCanvas();
    private final OverlayCanvas colourBar = new OverlayCanvas();
    private final OverlayCanvas caption = new OverlayCanvas();
    private final OverlayCanvas zoneNames = new OverlayCanvas();
    private final OverlayCanvas moving = new OverlayCanvas();
    private Optional<Region> cornerControl = Optional.empty();

    List<OverlayCanvas> all() {
        return List.of(legend, colourBar, caption, zoneNames, moving);
    }

    /** Shows the legend, the colour bar and the caption. */
    void show(ChartLayout parts, @Nullable ColourScale colours, Styles styles) {
        Rectangle2D bar = parts.colourBar();
        TextBox text = parts.caption();
        legend.show(parts.legendBounds(), parts.legend(), styles, parts.legend()::paint);
        if (colours == null) {
            colourBar.hide();
        } else {
            colourBar.show(bar, colours, styles, painter -> colours.paintBar(painter, bar.getWidth(), bar.getHeight()));
        }
        caption.show(
                parts.captionBounds(),
                text,
                styles,
                painter -> painter.write(text.at(parts.captionBounds().getWidth() / 2, text.height() / 2)));
    }

    void showZoneNames(List<Zone> zones, Area area, Rectangle2D areaBounds, Styles styles) {
        List<TextBox> names = Zone.names(zones, area, styles);
        double height = names.isEmpty() ? 0 : Math.ceil(Zone.ROW_EM * styles.em());
        zoneNames.show(
                new Rectangle2D(areaBounds.getMinX(), areaBounds.getMinY() - height, area.width(), height),
                names,
                styles,
                painter -> names.forEach(painter::write));
    }

    void showMover(PlotChart.@Nullable Mover mover, Area area, Rectangle2D areaBounds, Styles styles) {
        if (mover == null) {
            moving.hide();
            return;
        }
        Rectangle2D part = mover.bounds(area, styles.em());
        Rectangle2D bounds = new Rectangle2D(
                areaBounds.getMinX() + part.getMinX(),
                areaBounds.getMinY() + part.getMinY(),
                part.getWidth(),
                part.getHeight());
        moving.show(
                bounds,
                List.of(mover, area),
                styles,
                painter -> painter.from(-part.getMinX(), -part.getMinY(), () -> mover.paint(painter, area)));
    }

    void setCornerControl(Region control) {
        cornerControl = Optional.of(control);
    }

    void placeCornerControl(Rectangle2D area, double em) {
        double gap = Math.ceil(0.3 * em);
        cornerControl.ifPresent(control -> {
            control.autosize();
            control.relocate(area.getMaxX() - control.getWidth() - gap, area.getMinY() + gap);
        });
    }

    Optional<TextBox> cornerControlRoom(Rectangle2D area) {
        return cornerControl
                .filter(Node::isVisible)
                .map(Node::getBoundsInParent)
                .map(box -> TextBox.blank(
                        box.getCenterX() - area.getMinX(),
                        box.getCenterY() - area.getMinY(),
                        box.getWidth(),
                        box.getHeight()));
    }
}

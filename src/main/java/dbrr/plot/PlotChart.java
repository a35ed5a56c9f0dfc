package dbrr.plot;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.renderer.Renderer;
import io.fair_acc.chartfx.ui.geometry.Side;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * The ChartFX chart inside every plot. ChartFX supplies the axes, the data sets, the curve renderers and the tracking
 * of what needs redrawing. The parts are laid out by {@link ChartLayout}, because ChartFX's panes can keep neither an
 * area square nor a last label whole, and everything can also be drawn on another canvas, which makes exports sharp.
 */
final class PlotChart extends XYChart {
    /** Something small that moves over an otherwise unchanged figure. */
    interface Mover extends Figure.Painter {
        /** The pixels of the area that it may cover. */
        Rectangle2D bounds(Area area, double em);
    }

    private final TextMetrics metrics = new TextMetrics();
    private final ChartLayout.Axes axes = new ChartLayout.Axes(
            new TickAxis(Side.BOTTOM, metrics), new TickAxis(Side.LEFT, metrics), new TickAxis(Side.RIGHT, metrics));
    private final CurveRenderer leftCurves = new CurveRenderer(axes.bottom(), axes.left());
    private final CurveRenderer rightCurves = new CurveRenderer(axes.bottom(), axes.right());
    private final Inks inks = new Inks(metrics, leftCurves, this::restyle);
    private final Sprite legendSprite = new Sprite();
    private final Sprite colourBarSprite = new Sprite();
    private final Sprite captionSprite = new Sprite();
    private final Sprite moverSprite = new Sprite();
    private final List<Sprite> sprites = List.of(legendSprite, colourBarSprite, captionSprite, moverSprite);
    private Figure figure = Figure.message("");
    private @Nullable Mover mover;
    private @Nullable ChartLayout layout;
    private @Nullable Region cornerControl;
    private String caption = "";
    private Runnable onDrawn = () -> {};

    PlotChart() {
        getAxes().addAll(axes.all());
        getRenderers().setAll(List.of(rightCurves, leftCurves));
        canvas.setCache(false);
        // Leaves out ChartFX's sliding tool bars and its title and legend panes.
        getChildren().setAll(List.of(styleableNodes, inks.node(), canvas));
        getChildren().addAll(axes.all());
        getChildren().addAll(sprites);
        // As the root of its own layout, a chart does not make the whole window lay itself out at each new figure.
        setManaged(false);
    }

    void show(Figure next) {
        figure = next;
        axes.bottom().show(next.across);
        axes.left().show(next.up);
        axes.right().show(next.right);
        leftCurves.show(next.curves, next.up);
        rightCurves.show(next.rightCurves, next.right);
        invalidate();
    }

    /** Shows a mover, or none, without redrawing the figure. */
    void move(@Nullable Mover next) {
        mover = next;
        if (state.isClean()) {
            showMover();
        }
    }

    void setCaption(String text) {
        caption = text;
        invalidate();
    }

    /** Keeps a control in the top right corner of the area. Exports leave it out. */
    void setCornerControl(Region control) {
        cornerControl = control;
        getChildren().add(control);
    }

    /** The pixels of the area under the corner control, while it shows. */
    Optional<TextBox> cornerControlRoom() {
        return Optional.ofNullable(cornerControl)
                .filter(Node::isVisible)
                .map(control -> TextBox.blank(
                        control.getLayoutX() - areaBounds().getMinX() + control.getWidth() / 2,
                        control.getLayoutY() - areaBounds().getMinY() + control.getHeight() / 2,
                        control.getWidth(),
                        control.getHeight()));
    }

    void setOnDrawn(Runnable action) {
        onDrawn = action;
    }

    Figure figure() {
        return figure;
    }

    Inks inks() {
        return inks;
    }

    ChartLayout.Axes axes() {
        return axes;
    }

    /** Where the area inside the axes lies in the chart. */
    Rectangle2D areaBounds() {
        return layout == null ? new Rectangle2D(0, 0, 1, 1) : layout.area();
    }

    Area area() {
        return new Area(areaBounds().getWidth(), areaBounds().getHeight(), figure.across, figure.up);
    }

    /** Draws the whole chart, as last laid out, with another canvas's pen. */
    void copyTo(Pen pen) {
        GraphicsContext gc = pen.graphics();
        pen.rectangle(Ink.PAPER, -1, -1, getWidth() + 2, getHeight() + 2);
        pen.within(areaBounds(), () -> paintArea(pen));
        for (TickAxis axis : axes.all()) {
            gc.save();
            gc.translate(axis.getLayoutX(), axis.getLayoutY());
            axis.drawAxis(gc, axis.getWidth(), axis.getHeight());
            gc.restore();
        }
        showSprites();
        sprites.forEach(sprite -> sprite.copyTo(pen));
    }

    @Override
    public void layoutChildren() {
        if (getScene() != null && getWidth() > 0 && getHeight() > 0) {
            layout = ChartLayout.arrange(figure, caption, axes, inks, getWidth(), getHeight());
            Rectangle2D area = layout.area();
            canvas.resizeRelocate(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
            if (cornerControl != null) {
                double gap = Math.ceil(0.3 * inks.em());
                cornerControl.autosize();
                cornerControl.relocate(area.getMaxX() - cornerControl.getWidth() - gap, area.getMinY() + gap);
            }
        }
    }

    @Override
    protected void redrawCanvas() {
        if (layout != null) {
            GraphicsContext gc = canvas.getGraphicsContext2D();
            gc.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
            paintArea(new Pen(gc, inks, text -> {}));
            showSprites();
            onDrawn.run();
        }
    }

    private void paintArea(Pen pen) {
        Area area = area();
        if (figure.grid) {
            for (Ticks.Tick tick : axes.bottom().ticks()) {
                pen.rectangle(Ink.GRID, Math.rint(area.x(tick.value())), 0, 1, area.height());
            }
            for (Ticks.Tick tick : axes.left().ticks()) {
                pen.rectangle(Ink.GRID, 0, Math.rint(area.y(tick.value())), area.width(), 1);
            }
        }
        figure.underCurves.paint(pen, area);
        rightCurves.draw(pen.graphics());
        leftCurves.draw(pen.graphics());
        if (figure.across.isShown()) {
            pen.rectangle(Ink.FRAME, 0, 0, area.width(), 1);

            if (figure.colourBar || !figure.right.isShown()) {
                pen.rectangle(Ink.FRAME, area.width() - 1, 0, 1, area.height());
            }
        }
        figure.overCurves.paint(pen, area);
    }

    private void showSprites() {
        ChartLayout parts = layout;
        if (parts == null) {
            return;
        }
        Rectangle2D bar = parts.colourBar();
        TextBox text = parts.caption();
        legendSprite.show(parts.legendBounds(), parts.legend(), inks, parts.legend()::paint);
        colourBarSprite.show(bar, bar, inks, pen -> Viridis.paintBar(pen, bar.getWidth(), bar.getHeight()));
        captionSprite.show(
                parts.captionBounds(),
                text,
                inks,
                pen -> pen.write(text.at(parts.captionBounds().getWidth() / 2, text.height() / 2)));
        showMover();
    }

    private void showMover() {
        Mover shown = mover;
        if (shown == null || layout == null) {
            moverSprite.hide();
            return;
        }
        Area area = area();
        Rectangle2D part = shown.bounds(area, inks.em());
        Rectangle2D bounds = new Rectangle2D(
                areaBounds().getMinX() + part.getMinX(),
                areaBounds().getMinY() + part.getMinY(),
                part.getWidth(),
                part.getHeight());
        moverSprite.show(bounds, List.of(shown, area), inks, pen -> {
            pen.graphics().save();
            pen.graphics().translate(-part.getMinX(), -part.getMinY());
            shown.paint(pen, area);
            pen.graphics().restore();
        });
    }

    private void restyle() {
        sprites.forEach(Sprite::forget);
        invalidate();
    }

    /** The figure gives every range, so the data sets are not searched for theirs. */
    @Override
    public void updateAxisRange() {}

    /** The legend is a sprite. */
    @Override
    protected void updateLegend(List<Renderer> renderers) {}

    /**
     * ChartFX would hold a read lock on the data sets from here to the end of the next pulse, and a write in between
     * would hang the JavaFX thread for ever. They are written on that thread alone, so they need no lock.
     */
    @Override
    protected void ensureLockedDataSets() {}

    /** ChartFX marks as drawn only the data sets that it has locked. */
    @Override
    protected void clearStates() {
        super.ensureLockedDataSets();
        super.clearStates();
    }
}

package dbrr.plot.chart;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.TickAxis;
import dbrr.plot.curve.Curve;
import dbrr.plot.curve.CurvePaths;
import dbrr.plot.curve.CurveRenderer;
import dbrr.plot.draw.CanvasSurface;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.OverlayCanvas;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.Styles;
import dbrr.plot.draw.TextBox;
import dbrr.plot.draw.TextMetrics;
import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.renderer.Renderer;
import io.fair_acc.chartfx.ui.geometry.Side;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * The ChartFX chart inside every plot. ChartFX supplies the axes, the data sets, the curve renderers and the tracking
 * of what needs redrawing. The parts are laid out by {@link ChartArranger}, because ChartFX's panes can keep neither an
 * area square nor a last label whole, and everything can also be drawn through a painter, for exports.
 */
public final class PlotChart extends XYChart {
    /** A drawing on a canvas of its own, such as the map's ring, which moves without the figure being redrawn. */
    public interface Mover extends ChartSpec.Drawing {
        /** The pixels of the area that it may cover. */
        Rectangle2D bounds(Area area, double em);
    }

    /** An area that is not square must be at least this many times as wide as its least height. */
    private static final double MIN_SHAPE = 1.6;

    private final TextMetrics metrics = new TextMetrics();
    private final SubplotStack stack = new SubplotStack();
    private final TickAxis bottomAxis = new TickAxis(Side.BOTTOM, metrics);
    private final TickAxis rightAxis = new TickAxis(Side.RIGHT, metrics);
    private final CurveRenderer rightCurves = new CurveRenderer(bottomAxis, rightAxis);
    private final Styles styles = new Styles(metrics, rightCurves, this::restyle);
    private final ChartOverlays overlays = new ChartOverlays();
    private ChartSpec spec = ChartSpec.message("");
    private @Nullable Mover mover;
    private @Nullable ChartLayout layout;
    private String caption = "";
    private ChartLook look = ChartLook.FULL;
    private boolean exported;
    private Runnable onDrawn = () -> {};

    public PlotChart() {
        getAxes().addAll(List.of(bottomAxis, rightAxis));
        getRenderers().setAll(List.of(rightCurves));
        canvas.setCache(false);
        // Leaves out ChartFX's sliding tool bars and its title and legend panes.
        getChildren().setAll(List.of(styleableNodes, styles.node(), canvas, bottomAxis, rightAxis));
        // The grid is drawn here. ChartFX's own fails to find its colours as a chart leaves the scene, and warns.
        styleableNodes.getChildren().remove(getGridRenderer());

        getChildren().addAll(overlays.all());
        // As the root of its own layout, a chart does not make the whole window lay itself out at each new figure.
        setManaged(false);
        addPanel();
        stack.show(spec.panels(), spec.across);
    }

    public void show(ChartSpec next) {
        next.limit(look.limits());
        next.legend.removeIf(entry -> !styles.shows(entry.role()));
        if (!look.shows(ChartLook.Part.NOTES)) {
            next.note = "";
        }
        spec = next;
        bottomAxis.show(next.across);
        rightCurves.show(next.rightCurves, next.across, next.right);
        while (stack.axes().size() < next.subplots.size()) {
            addPanel();
        }
        stack.show(next.panels(), next.across);
        invalidate();
    }

    /** Returns those of some curves that the export does not leave out. */
    public List<Curve> shown(List<Curve> curves) {
        return curves.stream().filter(curve -> styles.shows(curve.role())).toList();
    }

    private void addPanel() {
        TickAxis axis = new TickAxis(Side.LEFT, metrics);
        CurveRenderer renderer = new CurveRenderer(bottomAxis, axis);
        getAxes().add(axis);
        getRenderers().add(renderer);
        getChildren().add(getChildren().indexOf(rightAxis), axis);
        stack.add(renderer);
    }

    /** Shows a mover, or none, without redrawing the figure. */
    public void move(@Nullable Mover next) {
        mover = next;
        if (state.isClean()) {
            showMover();
        }
    }

    /** Does what a pulse would, for a chart that is in no window. */
    public void drawNow() {
        runPreLayout();
        layout();
        runPostLayout();
    }

    void setLook(ChartLook newLook, String newCaption) {
        exported = true;
        look = newLook;
        caption = look.shows(ChartLook.Part.CAPTION) ? newCaption : "";
        invalidate();
    }

    /** Whether the chart is laid out for a file, and not for the window. */
    public boolean isExported() {
        return exported;
    }

    public ChartLook look() {
        return look;
    }

    /** Keeps a control in the top right corner of the area. Exports leave it out. */
    void setCornerControl(Region control) {
        overlays.setCornerControl(control);
        getChildren().add(control);
    }

    /** The pixels of the area under the corner control, while it shows. */
    public Optional<TextBox> cornerControlRoom() {
        return overlays.cornerControlRoom(areaBounds());
    }

    public void setOnDrawn(Runnable action) {
        onDrawn = action;
    }

    public ChartSpec spec() {
        return spec;
    }

    public Styles styles() {
        return styles;
    }

    /** Returns the bottom axis, the left ones from the top down, and the right one. Those that are not in use are hidden. */
    public List<TickAxis> axes() {
        return Stream.of(List.of(bottomAxis), stack.axes(), List.of(rightAxis))
                .flatMap(List::stream)
                .toList();
    }

    /** Where the area inside the axes lies in the chart. */
    public Rectangle2D areaBounds() {
        return layout == null ? new Rectangle2D(0, 0, 1, 1) : layout.area();
    }

    /** Returns where a panel of a stacked chart lies, in the pixels of the area. */
    public Rectangle2D subplotBounds(int index) {
        return stack.bounds(index, areaBounds().getWidth(), areaBounds().getHeight(), styles.em());
    }

    public Area area() {
        return new Area(areaBounds().getWidth(), areaBounds().getHeight(), spec.across, spec.up);
    }

    /** Whether, as last laid out, the area is large enough, and each axis has its whole title and two ticks. */
    public boolean hasRoom() {
        double least = spec.minHeightEm * styles.em();
        return areaBounds().getHeight() >= least
                && areaBounds().getWidth() >= (spec.square || !spec.subplots.isEmpty() ? least : MIN_SHAPE * least)
                && axes().stream().allMatch(TickAxis::isWhole);
    }

    /** Draws the whole chart, as last laid out, for an export. A painter stands in for ChartFX, which needs a canvas. */
    public void paint(Painter painter) {
        Rectangle2D bounds = areaBounds();
        Area area = area();
        painter.rectangle(ChartRole.PAPER, -1, -1, getWidth() + 3, getHeight() + 3);
        painter.within(bounds, () -> {
            paintUnderCurves(painter, area);
            CurvePaths.paint(painter, spec.rightCurves, new Area(area.width(), area.height(), spec.across, spec.right));

            stack.paintCurves(painter, area);
        });
        painter.from(bounds.getMinX(), bounds.getMinY(), () -> paintFrame(painter, area, area.width()));
        painter.within(bounds, () -> paintOverCurves(painter, area));
        axes().forEach(axis -> axis.paint(painter));
        showOverlays();
        overlays.all().forEach(overlay -> overlay.copyTo(painter));
    }

    @Override
    public void layoutChildren() {
        if (getScene() != null && getWidth() > 0 && getHeight() > 0) {
            ChartArranger arranger =
                    new ChartArranger(spec, caption, bottomAxis, rightAxis, stack, styles, getWidth(), getHeight());
            layout = exported ? arranger.onPage() : arranger.onScreen();
            Rectangle2D area = layout.area();
            canvas.resizeRelocate(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
            overlays.placeCornerControl(area, styles.em());
        }
    }

    @Override
    protected void redrawCanvas() {
        if (layout != null) {
            Painter painter = CanvasSurface.onScreen(canvas, styles);
            Area area = area();
            paintUnderCurves(painter, area);
            rightCurves.drawInOrder(0);

            stack.renderCurves(painter, area);
            paintFrame(painter, area, area.width() - 1);
            paintOverCurves(painter, area);
            showOverlays();
            onDrawn.run();
        }
    }

    private void paintUnderCurves(Painter painter, Area area) {
        if (spec.grid) {
            stack.paintGrids(painter, area, bottomAxis.ticks());
        }
        stack.paintUnderCurves(painter, area);
        spec.zones.stream()
                .filter(Zone::shaded)
                .forEach(zone -> area.shade(painter, ChartRole.ZONE, zone.from(), zone.to()));
        spec.underCurves.paint(painter, area);
    }

    private void paintOverCurves(Painter painter, Area area) {
        stack.paintOverCurves(painter, area);
        spec.overCurves.paint(painter, area);
    }

    private void paintFrame(Painter painter, Area area, double rightEdge) {
        if (spec.across.isShown()) {
            boolean hasRightAxis = spec.colourBar == null && spec.right.isShown();
            stack.paintFrames(painter, area, hasRightAxis ? OptionalDouble.empty() : OptionalDouble.of(rightEdge));
        }
    }

    private void showOverlays() {
        if (layout != null) {
            overlays.show(layout, spec.colourBar, styles);
            overlays.showZoneNames(spec.zones, area(), areaBounds(), styles);
            showMover();
        }
    }

    private void showMover() {
        overlays.showMover(layout == null ? null : mover, area(), areaBounds(), styles);
    }

    private void restyle() {
        overlays.all().forEach(OverlayCanvas::forget);
        invalidate();
    }

    /** ChartFX asks for one layout between two drawings, which would miss whatever changes after that layout. */
    @Override
    public void invalidate() {
        super.invalidate();
        requestLayout();
    }

    /** The figure gives every range, so the data sets are not searched for theirs. */
    @Override
    public void updateAxisRange() {}

    /** The legend is an overlay. */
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

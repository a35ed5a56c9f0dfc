package dbrr.plot.chart;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.axis.TickAxis;
import dbrr.plot.axis.Ticks;
import dbrr.plot.curve.CurvePaths;
import dbrr.plot.curve.CurveRenderer;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Painter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;

/**
 * The left axes and curve renderers of a chart's panels, which share its area from the top down in equal parts. A chart
 * that is not stacked has one panel.
 */
final class SubplotStack {
    /** The gap between two panels, in em. It keeps the lowest tick label of one clear of the highest of the next. */
    private static final double GAP_EM = 1.25;

    private final List<CurveRenderer> renderers = new ArrayList<>();
    private List<Subplot> subplots = List.of();

    /** Gives the stack one more panel to show subplots in. */
    void add(CurveRenderer renderer) {
        renderers.add(renderer);
    }

    /** Returns every axis that has been added. Those that no subplot needs are hidden. */
    List<TickAxis> axes() {
        return renderers.stream().map(CurveRenderer::axis).toList();
    }

    void show(List<Subplot> next, Scale across) {
        subplots = next;
        for (int i = 0; i < renderers.size(); i++) {
            Subplot subplot = i < next.size() ? next.get(i) : new Subplot(ChartSpec.NO_SCALE, List.of());

            renderers.get(i).show(subplot.curves, across, subplot.up);
        }
    }

    /** Returns where a panel lies, in whole pixels from the corner of an area of the given size. */
    Rectangle2D bounds(int index, double width, double height, double em) {
        double gap = Math.ceil(GAP_EM * em);
        double pitch = (height + gap) / subplots.size();
        double panelHeight = Math.max(1, Math.floor(pitch - gap));
        return new Rectangle2D(0, Math.rint((index + 1) * pitch - gap) - panelHeight, width, panelHeight);
    }

    /** Returns the width of the widest axis, for an area of the given height. */
    double depthAt(double height, double em) {
        double panelHeight = bounds(0, 0, height, em).getHeight();
        return IntStream.range(0, subplots.size())
                .mapToDouble(i -> renderers.get(i).axis().roomAt(panelHeight).depth())
                .reduce(0, Math::max);
    }

    /** Puts each axis beside its panel. They are all as wide as the widest, so that their titles are in line. */
    void placeBeside(Rectangle2D area, double em) {
        double depth = depthAt(area.getHeight(), em);
        for (int i = 0; i < subplots.size(); i++) {
            Rectangle2D panel = bounds(i, area.getWidth(), area.getHeight(), em);
            Rectangle2D inChart = new Rectangle2D(
                    area.getMinX(), area.getMinY() + panel.getMinY(), panel.getWidth(), panel.getHeight());
            renderers.get(i).axis().placeBeside(inChart, depth);
        }
    }

    void paintGrids(Painter painter, Area whole, List<Ticks.Tick> acrossTicks) {
        forEach(painter, whole, (i, area) -> {
            acrossTicks.forEach(tick -> painter.verticalRule(ChartRole.GRID, area.x(tick.value()), 0, area.height()));
            for (Ticks.Tick tick : renderers.get(i).axis().ticks()) {
                painter.horizontalRule(ChartRole.GRID, area.y(tick.value()), 0, area.width());
            }
        });
    }

    void paintUnderCurves(Painter painter, Area whole) {
        forEach(painter, whole, (i, area) -> subplots.get(i).underCurves.paint(painter, area));
    }

    /** Draws the curves with the painter, for an export. */
    void paintCurves(Painter painter, Area whole) {
        forEach(painter, whole, (i, area) -> CurvePaths.paint(painter, subplots.get(i).curves, area));
    }

    /** Has ChartFX draw the curves on the canvas that the painter draws on. */
    void renderCurves(Painter painter, Area whole) {
        forEach(
                painter,
                whole,
                (i, area) -> renderers
                        .get(i)
                        .drawInOrder(bounds(i, 0, whole.height(), painter.em()).getMinY()));
    }

    void paintOverCurves(Painter painter, Area whole) {
        forEach(painter, whole, (i, area) -> subplots.get(i).overCurves.paint(painter, area));
    }

    /**
     * Draws the sides of the panels that have no axis.
     *
     * @param rightEdge empty where an axis stands there
     */
    void paintFrames(Painter painter, Area whole, OptionalDouble rightEdge) {
        for (int i = 0; i < subplots.size(); i++) {
            Rectangle2D panel = bounds(i, whole.width(), whole.height(), painter.em());
            painter.horizontalRule(ChartRole.FRAME, panel.getMinY(), 0, whole.width());
            rightEdge.ifPresent(x -> painter.verticalRule(ChartRole.FRAME, x, panel.getMinY(), panel.getMaxY()));
            if (i < subplots.size() - 1) {
                painter.horizontalRule(ChartRole.FRAME, panel.getMaxY(), 0, whole.width());
            }
        }
    }

    private void forEach(Painter painter, Area whole, BiConsumer<Integer, Area> drawing) {
        for (int i = 0; i < subplots.size(); i++) {
            int index = i;
            Rectangle2D panel = bounds(i, whole.width(), whole.height(), painter.em());
            Area area = new Area(panel.getWidth(), panel.getHeight(), whole.across(), subplots.get(i).up);
            painter.within(panel, () -> drawing.accept(index, area));
        }
    }
}

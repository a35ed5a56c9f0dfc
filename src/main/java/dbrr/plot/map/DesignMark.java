package dbrr.plot.map;

import dbrr.plot.axis.Area;
import dbrr.plot.chart.LabelPlacer;
import dbrr.plot.chart.PlotChart;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.draw.Styles;
import dbrr.plot.draw.TextBox;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * The design's ring on the map, or an arrow at the edge when it is out of view, and its path over frequency.
 *
 * @param marks drawn again over the path, which is on a layer above the map and would hide them
 * @param otherLayers the numbers of a stack's other layers, by their places
 * @param labels the map's own labels; on screen they stay put, and so are written again over the ring
 */
record DesignMark(
        Optional<MapPoint> point,
        List<MaterialPath.Step> path,
        List<MapMark> marks,
        Map<MapPoint, String> otherLayers,
        List<MapPainter.Label> labels)
        implements PlotChart.Mover {
    static final DesignMark NONE = new DesignMark(Optional.empty(), List.of(), List.of(), Map.of(), List.of());

    private static final double ARROW_SPACING_EM = 6;

    static DesignMark of(MapData data, Optional<MapPoint> point, boolean withLandmarks, List<MapPainter.Label> labels) {
        Map<MapPoint, String> others = new LinkedHashMap<>();
        MapSubject.layersOf(data.design()).forEach((item, place) -> {
            if (item != data.subject().item() && data.range().contains(place)) {
                others.merge(place, item.toString(), DesignMark::listed);
            }
        });
        List<MapMark> marks = data.path().isEmpty() ? List.of() : MapMark.of(data, withLandmarks);
        return new DesignMark(point, data.path(), marks, others, labels);
    }

    /** Lists the first two layers that share a place, and an ellipsis for any more. */
    private static String listed(String earlier, String next) {
        return earlier.contains(",") ? earlier.replaceFirst("(, …)?$", ", …") : earlier + ", " + next;
    }

    DesignMark among(List<MapPainter.Label> newLabels) {
        return new DesignMark(point, path, marks, otherLayers, newLabels);
    }

    /** Returns the square that the ring covers with its rim, if it is in view. */
    Optional<TextBox> ringRoom(Area area, Styles styles) {
        double side = styles.markerExtent(MapRole.DESIGN_RIM);
        return point.map(at -> at.in(area)).filter(area::contains).map(pixel -> TextBox.blank(pixel, side, side));
    }

    @Override
    public Rectangle2D bounds(Area area, double em) {
        double reach = Math.ceil(em);
        if (!path.isEmpty() || !otherLayers.isEmpty()) {
            return new Rectangle2D(-reach, -reach, area.width() + 2 * reach, area.height() + 2 * reach);
        }
        return point.map(at -> nearestInView(at.in(area), area))
                .map(at -> new Rectangle2D(
                        Math.round(at.getX()) - reach, Math.round(at.getY()) - reach, 2 * reach, 2 * reach))
                .orElse(Rectangle2D.EMPTY);
    }

    @Override
    public void paint(Painter painter, Area area) {

        if (!path.isEmpty()) {
            painter.within(new Rectangle2D(0, 0, area.width(), area.height()), () -> {
                runs(area).forEach(run -> paintRun(painter, area, run));
                marks.forEach(mark -> mark.paint(painter, area));
            });
        }
        paintOtherLayers(painter, area);
        point.map(at -> at.in(area)).filter(pixel -> !area.contains(pixel)).ifPresent(pixel -> {
            Point2D edge = nearestInView(pixel, area);
            arrow(painter, ChartRole.CURSOR, edge, pixel.subtract(edge));
        });
        ringRoom(area, painter.styles()).ifPresent(ring -> paintRing(painter, ring));
    }

    /** On a label the ring is thin and has no rim, and the letters are written again over it. */
    private void paintRing(Painter painter, TextBox ring) {
        TextBox middle = TextBox.blank(ring.centre(), ring.width() / 2, ring.height() / 2);
        if (labels.stream().anyMatch(label -> label.box().overlaps(middle, 0))) {
            painter.marker(Marker.CIRCLE, MapRole.DESIGN_ON_LABEL, ring.centre());
        } else {
            painter.marker(Marker.CIRCLE, MapRole.DESIGN_RIM, ring.centre());
            painter.marker(Marker.CIRCLE, MapRole.DESIGN, ring.centre());
        }
        double left = ring.x() - ring.width() / 2;
        double top = ring.y() - ring.height() / 2;
        if (painter.isOnScreen()) {
            Runnable writing = () -> labels.stream()
                    .filter(label -> label.box().overlaps(ring, 0))
                    .forEach(label -> label.paint(painter));
            painter.within(
                    new Rectangle2D(left, top, ring.width(), ring.height()), () -> painter.from(-left, -top, writing));
        }
    }

    /** Ordinary materials lie close together, so a number is left out until zooming in makes room for it. */
    private void paintOtherLayers(Painter painter, Area area) {
        LabelPlacer numbers = new LabelPlacer(area, 0);
        ringRoom(area, painter.styles()).ifPresent(numbers::keepClear);
        for (MapPainter.Label label : labels) {
            // A number just beside a name would read as a part of it.
            numbers.keepClear(label.box().widened(MapLabels.WORD_GAP_EM * painter.em()));
        }
        otherLayers.forEach((at, text) -> {
            Point2D pixel = at.in(area);
            painter.marker(Marker.CIRCLE, MapRole.OTHER_LAYER, pixel);
            TextBox box = painter.styles().box(text, MapRole.OTHER_LAYER);
            numbers.place(Stream.of(0.0, -0.5)
                    .map(shift ->
                            box.beside(pixel.add(shift * painter.em(), 0), new Point2D(0, -1), 0.35 * painter.em())));
        });
        numbers.placed().forEach(painter::writeWithHalo);
    }

    /** The unbroken stretches of the path, in pixels. */
    private List<List<Point2D>> runs(Area area) {
        List<List<Point2D>> runs = new ArrayList<>();
        List<Point2D> run = new ArrayList<>();
        for (MaterialPath.Step step : path) {
            if (step.hasPlace()) {
                run.add(step.point().in(area));
            } else {
                runs.add(run);
                run = new ArrayList<>();
            }
        }
        runs.add(run);
        return runs;
    }

    private static void paintRun(Painter painter, Area area, List<Point2D> run) {
        if (run.size() < 2) {
            return;
        }
        painter.polyline(ChartRole.PAPER, run);
        painter.polyline(MapRole.PATH, run);
        double spacing = ARROW_SPACING_EM * painter.em();
        double sinceArrow = spacing;
        for (int i = run.size() - 1; i > 0; i--) {
            Point2D step = run.get(i).subtract(run.get(i - 1));
            if (sinceArrow >= spacing && step.magnitude() > 0 && area.contains(run.get(i))) {
                arrow(painter, MapRole.PATH, run.get(i), step);
                sinceArrow = 0;
            }
            sinceArrow += step.magnitude();
        }
    }

    private static void arrow(Painter painter, StyleRole role, Point2D at, Point2D direction) {
        double turn = Math.toDegrees(Math.atan2(direction.getX(), -direction.getY()));
        painter.marker(Marker.ARROW, role, at, turn);
    }

    private static Point2D nearestInView(Point2D pixel, Area area) {
        return new Point2D(
                Math.max(0, Math.min(area.width(), pixel.getX())), Math.max(0, Math.min(area.height(), pixel.getY())));
    }
}

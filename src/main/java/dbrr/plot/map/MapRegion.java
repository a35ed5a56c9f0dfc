package dbrr.plot.map;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.draw.TextBox;
import dbrr.solver.design.HalfPlane;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import javafx.geometry.Point2D;

/** A lobe or band as it appears in the area: a convex polygon, in pixels. */
record MapRegion(List<Point2D> polygon, List<Edge> edges) {
    /** A boundary: the points whose distance along the unit inward normal equals the offset. */
    record Edge(Point2D inward, double offset) {
        static Edge of(HalfPlane bound, Area area) {
            Scale eps = area.across();
            Scale mu = area.up();
            Point2D gradient = new Point2D(
                    bound.epsPower() * Math.log(eps.max() / eps.min()) / area.width(),
                    -bound.muPower() * Math.log(mu.max() / mu.min()) / area.height());
            double atTopLeft = bound.epsPower() * Math.log(eps.min())
                    + bound.muPower() * Math.log(mu.max())
                    - Math.log(bound.limit());
            return new Edge(gradient.normalize().multiply(-1), atTopLeft / gradient.magnitude());
        }

        /** How far a point lies inside; negative outside. */
        double depth(Point2D point) {
            return inward.dotProduct(point) - offset;
        }

        /** How far a box extends from its centre, across this edge. */
        double reachOf(TextBox box) {
            return box.reach(inward.getX(), inward.getY());
        }
    }

    static MapRegion of(List<HalfPlane> bounds, Area area) {
        List<Edge> edges = bounds.stream().map(bound -> Edge.of(bound, area)).toList();
        List<Point2D> polygon = List.of(
                Point2D.ZERO,
                new Point2D(area.width(), 0),
                new Point2D(area.width(), area.height()),
                new Point2D(0, area.height()));
        for (Edge edge : edges) {
            polygon = clip(polygon, edge);
        }
        return new MapRegion(polygon, edges);
    }

    private static List<Point2D> clip(List<Point2D> polygon, Edge edge) {
        List<Point2D> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Point2D from = polygon.get(i);
            Point2D to = polygon.get((i + 1) % polygon.size());
            if (edge.depth(from) >= 0) {
                kept.add(from);
            }
            if ((edge.depth(from) >= 0) != (edge.depth(to) >= 0)) {
                kept.add(from.interpolate(to, edge.depth(from) / (edge.depth(from) - edge.depth(to))));
            }
        }
        return kept;
    }

    /** The ends of the part of an edge that is in view, the left one first; empty if none is. */
    List<Point2D> ends(Edge edge) {
        List<Point2D> on = polygon.stream()
                .filter(corner -> Math.abs(edge.depth(corner)) < 1e-6)
                .sorted(Comparator.comparingDouble(Point2D::getX))
                .toList();
        return on.size() < 2 ? List.of() : List.of(on.get(0), on.get(on.size() - 1));
    }

    /** The ends of a line across the region. */
    List<Point2D> chord(Edge line) {
        return new MapRegion(clip(polygon, line), edges).ends(line);
    }

    boolean holds(TextBox box) {
        // Asked of thousands of places before the first frame, where a stream for each is slow.
        for (Edge edge : edges) {
            if (edge.depth(box.centre()) < edge.reachOf(box)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a box reaches into the region. A turned box may be just off one of its corners. */
    boolean touches(TextBox box) {
        for (Edge edge : edges) {
            if (edge.depth(box.centre()) <= -edge.reachOf(box)) {
                return false;
            }
        }
        // Near a corner both edges' lines can cross a box that is wholly beyond the corner.
        DoubleSummaryStatistics xs = polygon.stream().mapToDouble(Point2D::getX).summaryStatistics();
        DoubleSummaryStatistics ys = polygon.stream().mapToDouble(Point2D::getY).summaryStatistics();
        return box.x() + box.reach(1, 0) > xs.getMin()
                && box.x() - box.reach(1, 0) < xs.getMax()
                && box.y() + box.reach(0, 1) > ys.getMin()
                && box.y() - box.reach(0, 1) < ys.getMax();
    }

    /** Whether any edge's line runs through a box. */
    boolean cuts(TextBox box) {
        return edges.stream()
                .anyMatch(edge -> Math.abs(edge.depth(box.centre())) < edge.reachOf(box)
                        && edges.stream().allMatch(other -> other.equals(edge) || other.depth(box.centre()) > 0));
    }
}

package dbrr.plot.pattern;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.axis.Ticks;
import dbrr.plot.chart.LabelPlacer;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Outline;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.draw.Styles;
import dbrr.plot.draw.TextBox;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** A half plane with broadside straight up, the level as the radius, and a range of angles spread over its 180°. */
final class PolarGrid {
    private static final int ARC_STEPS = 90;

    /** A peak up to 1 dB over the top of a 40 dB scale is still drawn where it lies. */
    private static final double MAX_REACH = 1.025;

    private final Styles styles;
    private final Area area;
    private final Scale angles;
    private final Scale levels;
    private final double radius;
    private final Point2D centre;

    PolarGrid(Styles styles, Area area, double maxDeg, Scale levels) {
        this.styles = styles;
        this.area = area;
        this.levels = levels;
        angles = Scale.angle(maxDeg);
        double beside = styles.width(Typeset.degrees(-maxDeg), ChartRole.LABEL) + 0.8 * styles.em();
        double above = 1.7 * styles.em();
        double below = 3 * styles.em();
        radius = Math.max(1, Math.min(area.width() / 2 - beside, area.height() - above - below));
        centre = new Point2D(area.width() / 2, Math.floor((area.height() + radius + above - below) / 2) + 0.5);
    }

    /** A level under the floor lies at the centre, and one far over the top just outside the rim. */
    Point2D pixel(double angleDeg, double levelDb) {
        return centre.add(direction(angleDeg)
                .multiply(radius * Math.max(0, Math.min(MAX_REACH, levels.fraction(levelDb)))));
    }

    /** Returns frames in the right half of the grid, each smaller and further out, with the upper half of the levels. */
    List<BeamInset.Frame> insetFrames() {
        return List.of(insetFrame(0.1, 0.73, 0.66), insetFrame(0.25, 0.8, 0.58), insetFrame(0.4, 0.87, 0.47));
    }

    /** Takes the frame's edges in radii from the centre, and leaves room under it for a label. */
    private BeamInset.Frame insetFrame(double left, double right, double top) {
        double y = Math.rint(centre.getY() - top * radius);
        double height = Math.max(1, Math.rint(centre.getY() - 1.6 * styles.em()) - y);
        Rectangle2D bounds = new Rectangle2D(
                Math.rint(centre.getX() + left * radius), y, Math.rint((right - left) * radius), height);
        return new BeamInset.Frame(bounds, levels.part(0.5, 0.55), false);
    }

    /** The angle of a pixel; NaN off the grid. */
    double angleAt(Point2D pixel) {
        Point2D from = pixel.subtract(centre);
        return from.magnitude() > radius
                ? Double.NaN
                : angles.valueAt(0.5 + Math.atan2(from.getX(), -from.getY()) / Math.PI);
    }

    private Point2D direction(double angleDeg) {
        double turn = Math.PI * (angles.fraction(angleDeg) - 0.5);
        return new Point2D(Math.sin(turn), -Math.cos(turn));
    }

    void paint(Painter painter) {
        double em = painter.em();
        LabelPlacer labels = new LabelPlacer(area, 0);
        for (Ticks.Tick tick :
                new Ticks(levels).along(radius, text -> styles.width(text, ChartRole.LABEL) + 0.7 * em)) {
            ring(painter, ChartRole.GRID, tick.value());
            for (double side : new double[] {angles.max(), angles.min()}) {
                Point2D foot = pixel(side, tick.value());
                labels.place(Stream.of(
                        styles.box(tick.text(), ChartRole.LABEL).beside(foot.getX(), foot.getY(), 0, 1, 0.3 * em)));
            }
        }
        labels.place(levels.names().stream()
                .map(name -> styles.box(name + " (dB)", ChartRole.LABEL)
                        .beside(centre.getX(), centre.getY(), 0, 1, 1.7 * em)));
        double room = Math.max(styles.width(Typeset.degrees(angles.min()), ChartRole.LABEL) + 1.5 * em, 4 * em);
        for (Ticks.Tick tick : new Ticks(angles).along(Math.PI * radius, text -> room)) {
            Point2D rim = pixel(tick.value(), levels.max());
            Point2D outward = direction(tick.value());
            painter.polyline(ChartRole.GRID, List.of(centre, rim));
            TextBox label =
                    styles.box(Typeset.degrees(tick.value()), ChartRole.LABEL).beside(rim, outward, 0.3 * em);
            labels.place(Stream.of(label.at(label.x(), Math.min(label.y(), centre.getY() - 0.4 * em))));
        }
        ring(painter, ChartRole.FRAME, levels.max());
        painter.line(ChartRole.FRAME, centre.getX() - radius, centre.getY(), centre.getX() + radius, centre.getY());
        labels.placed().forEach(painter::write);
    }

    void ring(Painter painter, StyleRole role, double levelDb) {
        painter.polyline(role, Outline.sampled(ARC_STEPS, share -> pixel(angles.valueAt(share), levelDb)));
    }

    void curve(Painter painter, Curve curve) {
        List<Point2D> points = new ArrayList<>();
        for (int i = 0; i < curve.size(); i++) {
            Point2D point = pixel(curve.x(i), curve.y(i));
            if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > 0.5) {
                points.add(point);
            }
        }
        painter.polyline(curve.role(), points);
    }
}

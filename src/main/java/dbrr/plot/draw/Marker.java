package dbrr.plot.draw;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;

/** The shape that marks a point, so that colour is never the only cue. */
public enum Marker {
    CIRCLE(24, 0, 1, 1),
    SQUARE(4, 45, 1.25, 1.25),
    TRIANGLE(3, 0, 1.35, 1.35),
    TRIANGLE_DOWN(3, 180, 1.35, 1.35),
    DIAMOND(4, 0, 1.3, 1.3),
    ARROW(3, 0, 1.2, 1.2),
    CROSS(8, 45, 1.45, 0.4);

    private static final List<Marker> PINS = List.of(SQUARE, TRIANGLE, DIAMOND, TRIANGLE_DOWN);

    private final int corners;
    private final double firstDeg;
    private final double evenRadius;
    private final double oddRadius;

    Marker(int corners, double firstDeg, double evenRadius, double oddRadius) {
        this.corners = corners;
        this.firstDeg = firstDeg;
        this.evenRadius = evenRadius;
        this.oddRadius = oddRadius;
    }

    public static Marker pin(int index) {
        return PINS.get(index % PINS.size());
    }

    /** The outline round a point, turned clockwise by an angle. */
    List<Point2D> outline(Point2D at, double size, double turnDeg) {
        List<Point2D> points = new ArrayList<>(corners);
        for (int i = 0; i < corners; i++) {
            double angle = Math.toRadians(firstDeg + turnDeg + 360.0 * i / corners);
            double radius = size * (i % 2 == 0 ? evenRadius : oddRadius) * (this == ARROW && i == 0 ? 1.5 : 1);
            points.add(at.add(radius * Math.sin(angle), -radius * Math.cos(angle)));
        }
        return points;
    }
}

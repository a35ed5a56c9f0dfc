package dbrr.plot.draw;

import java.util.List;
import javafx.geometry.Point2D;

/** Measured text, with its centre at (x, y) and turned clockwise by an angle. */
public record TextBox(
        List<String> lines, StyleRole role, double x, double y, double width, double height, double angleDeg) {
    /** The room that something other than text takes. */
    public static TextBox blank(double x, double y, double width, double height) {
        return new TextBox(List.of(), ChartRole.LABEL, x, y, width, height, 0);
    }

    public static TextBox blank(Point2D centre, double width, double height) {
        return blank(centre.getX(), centre.getY(), width, height);
    }

    public TextBox at(double centreX, double centreY) {
        return new TextBox(lines, role, centreX, centreY, width, height, angleDeg);
    }

    /** Moved to stand clear of a point, by a gap, in the direction of the unit vector (dx, dy). */
    public TextBox beside(double pointX, double pointY, double dx, double dy, double gap) {
        double distance = gap + reach(dx, dy);
        return at(pointX + dx * distance, pointY + dy * distance);
    }

    public TextBox beside(Point2D point, Point2D direction, double gap) {
        return beside(point.getX(), point.getY(), direction.getX(), direction.getY(), gap);
    }

    /** The same text, claiming less room than a whole line, as digits do. */
    public TextBox withHeight(double newHeight) {
        return new TextBox(lines, role, x, y, width, newHeight, angleDeg);
    }

    /** The same text, claiming a margin at both ends of its lines. */
    public TextBox widened(double margin) {
        return new TextBox(lines, role, x, y, width + 2 * margin, height, angleDeg);
    }

    /** Turned clockwise from level. */
    public TextBox turned(double degrees) {
        return new TextBox(lines, role, x, y, width, height, degrees);
    }

    /** Turned to run along a direction, and never upside down. */
    public TextBox along(double dx, double dy) {
        return turned(Math.toDegrees(Math.atan(dy / dx)));
    }

    public String text() {
        return String.join(" ", lines);
    }

    public Point2D centre() {
        return new Point2D(x, y);
    }

    /** How far the box extends from its centre along a unit vector. */
    public double reach(double dx, double dy) {
        double cos = Math.cos(Math.toRadians(angleDeg));
        double sin = Math.sin(Math.toRadians(angleDeg));
        return (width * Math.abs(dx * cos + dy * sin) + height * Math.abs(dy * cos - dx * sin)) / 2;
    }

    public boolean isInside(double areaWidth, double areaHeight) {
        return Math.min(x, areaWidth - x) >= reach(1, 0) && Math.min(y, areaHeight - y) >= reach(0, 1);
    }

    /** Two rectangles are apart if, and only if, a line along one of their sides separates them. */
    public boolean overlaps(TextBox other, double gap) {
        for (double degrees : new double[] {angleDeg, angleDeg + 90, other.angleDeg, other.angleDeg + 90}) {
            double dx = Math.cos(Math.toRadians(degrees));
            double dy = Math.sin(Math.toRadians(degrees));
            if (Math.abs((other.x - x) * dx + (other.y - y) * dy) >= reach(dx, dy) + other.reach(dx, dy) + gap) {
                return false;
            }
        }
        return true;
    }
}

package dbrr.plot.axis;

import dbrr.plot.draw.Marker;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import javafx.geometry.Point2D;

/** The rectangle inside the axes, and the mapping between values and its pixels, which count from its top left. */
public record Area(double width, double height, Scale across, Scale up) {
    public double x(double value) {
        return width * across.fraction(value);
    }

    public double y(double value) {
        return height * (1 - up.fraction(value));
    }

    public Point2D pixel(double acrossValue, double upValue) {
        return new Point2D(x(acrossValue), y(upValue));
    }

    public double valueAtX(double x) {
        return across.valueAt(x / width);
    }

    public double valueAtY(double y) {
        return up.valueAt(1 - y / height);
    }

    public boolean contains(double x, double y) {
        return x >= -0.5 && x <= width + 0.5 && y >= -0.5 && y <= height + 0.5;
    }

    public boolean contains(Point2D pixel) {
        return contains(pixel.getX(), pixel.getY());
    }

    /** Marks a point given in the axes' values, if it is in view. */
    public void mark(Painter painter, Marker marker, StyleRole role, double acrossValue, double upValue) {
        if (contains(pixel(acrossValue, upValue))) {
            painter.marker(marker, role, pixel(acrossValue, upValue));
        }
    }

    /** Draws a line across the area at a value of the y axis, if that is in view. */
    public void markLevel(Painter painter, StyleRole role, double value) {
        if (up.contains(value)) {
            painter.line(role, 0, y(value), width, y(value));
        }
    }

    /** Fills the area's whole height between two values of the x axis. */
    public void shade(Painter painter, StyleRole role, double from, double to) {
        double left = x(across.clamp(from));
        painter.rectangle(role, left, 0, x(across.clamp(to)) - left, height);
    }
}

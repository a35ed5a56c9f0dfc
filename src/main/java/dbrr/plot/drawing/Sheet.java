package dbrr.plot.drawing;

import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Outline;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.draw.TextBox;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.text.TextAlignment;

/** Drafting on paper. Coordinates are millimetres, from the top left corner of the border. */
record Sheet(Painter painter, double unitsPerMillimetre) {
    static final double WIDTH = 277;
    static final double HEIGHT = 190;

    private static final double DIVIDE = 160;
    private static final double TOLERANCES_TOP = 173;

    /** The right-hand column, which has the details and the notes. */
    static final double COLUMN_LEFT = DIVIDE + 3;

    static final double COLUMN_WIDTH = WIDTH - COLUMN_LEFT - 3;

    private static final double ARROW_LENGTH = 2.2;
    private static final double ARROW_HALF_WIDTH = 0.45;
    private static final double TEXT_GAP = 0.6;

    /** A circle's sides, for each square root of a millimetre of radius, that keep within 0.02 mm of it. */
    private static final double SIDES = 16;

    private static final int MIN_SIDES = 8;

    private Point2D point(double x, double y) {
        return new Point2D(x * unitsPerMillimetre, y * unitsPerMillimetre);
    }

    /** The border and the line between the columns, with a note on the tolerances under the views. */
    void frame(String tolerances) {
        box(DrawingRole.BORDER, 0, 0, WIDTH, HEIGHT);
        line(DrawingRole.BORDER, DIVIDE, 0, DIVIDE, HEIGHT);
        line(DrawingRole.BORDER, 0, TOLERANCES_TOP, DIVIDE, TOLERANCES_TOP);
        fitted(tolerances, 2, (TOLERANCES_TOP + HEIGHT) / 2, DIVIDE - 5, HEIGHT - TOLERANCES_TOP - 1);
    }

    /** Starts a section of the right-hand column at y. */
    void section(String title, double y) {
        line(DrawingRole.BORDER, DIVIDE, y, WIDTH, y);
        heading(title, COLUMN_LEFT, y + 4);
    }

    /** The last section of the right-hand column. */
    void notes(String title, double top, List<String> notes) {
        section(title, top);
        double y = paragraph("Dimensions in mm. The scales hold on A4 at 100 %.", top + 7.5);
        for (String note : notes) {
            y = paragraph(note, y + 1);
        }
    }

    /** A filled rectangle around a centre. */
    void block(StyleRole role, double x, double y, double halfWidth, double halfHeight) {
        painter.fill(role, corners(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight));
    }

    void line(StyleRole role, double x0, double y0, double x1, double y1) {
        painter.polyline(role, List.of(point(x0, y0), point(x1, y1)));
    }

    void box(StyleRole role, double left, double top, double right, double bottom) {
        painter.polyline(role, corners(left, top, right, bottom));
    }

    /** Returns the corners of a rectangle, with the first again at the end. */
    private List<Point2D> corners(double left, double top, double right, double bottom) {
        return List.of(
                point(left, top), point(right, top), point(right, bottom), point(left, bottom), point(left, top));
    }

    /** The ground plate, with its face at y. */
    void ground(double left, double right, double y) {
        painter.fill(DrawingRole.GROUND, corners(left, y, right, y + 1));
        line(DrawingRole.GROUND, left, y, right, y);
    }

    void circle(StyleRole role, double x, double y, double radius) {
        painter.polyline(role, round(x, y, radius));
    }

    void dot(StyleRole role, double x, double y, double radius) {
        painter.fill(role, round(x, y, radius));
    }

    private List<Point2D> round(double x, double y, double radius) {
        int sides = Math.max(MIN_SIDES, (int) (SIDES * Math.sqrt(radius)));
        return Outline.ellipse(point(x, y), radius * unitsPerMillimetre, radius * unitsPerMillimetre, sides);
    }

    /** A line with its head at the second point. */
    void arrow(double x0, double y0, double x1, double y1) {
        line(DrawingRole.DIMENSION, x0, y0, x1, y1);
        Point2D tip = point(x1, y1);
        Point2D along = tip.subtract(point(x0, y0)).normalize().multiply(unitsPerMillimetre);
        Point2D base = tip.subtract(along.multiply(ARROW_LENGTH));
        Point2D across = new Point2D(-along.getY(), along.getX()).multiply(ARROW_HALF_WIDTH);
        painter.fill(DrawingRole.DIMENSION, List.of(tip, base.add(across), base.subtract(across)));
    }

    /** A dimension line from left to right, or downwards. Its arrows go outside where there is no room between. */
    private void span(double x0, double y0, double x1, double y1) {
        if (Math.hypot(x1 - x0, y1 - y0) > 2.5 * ARROW_LENGTH) {
            arrow((x0 + x1) / 2, (y0 + y1) / 2, x0, y0);
            arrow((x0 + x1) / 2, (y0 + y1) / 2, x1, y1);
        } else {
            double dx = 2 * ARROW_LENGTH * Math.signum(x1 - x0);
            double dy = 2 * ARROW_LENGTH * Math.signum(y1 - y0);
            line(DrawingRole.DIMENSION, x0, y0, x1, y1);
            arrow(x0 - dx, y0 - dy, x0, y0);
            arrow(x1 + dx, y1 + dy, x1, y1);
        }
    }

    /** The distance between two points at the height {@code from}, written above a line at the height y. */
    void width(String text, double left, double right, double from, double y) {
        double past = y + Math.signum(y - from);
        line(DrawingRole.DIMENSION, left, from, left, past);
        line(DrawingRole.DIMENSION, right, from, right, past);
        span(left, y, right, y);
        boolean fits = label(text).width() < (right - left - 2 * TEXT_GAP) * unitsPerMillimetre;
        if (fits) {
            beside(text, (left + right) / 2, y, 0, -1);
        } else {
            beside(text, right + 2 * ARROW_LENGTH, y, 1, 0);
        }
    }

    /** The distance between two points at {@code from}, written to the left of a line at x. */
    void height(String text, double top, double bottom, double from, double x) {
        line(DrawingRole.DIMENSION, from, top, x - 1, top);
        line(DrawingRole.DIMENSION, from, bottom, x - 1, bottom);
        span(x, top, x, bottom);
        if (!text.isEmpty()) {
            beside(text, x - 1, (top + bottom) / 2, -1, 0);
        }
    }

    /** Text next to a point, in the direction of the unit vector (dx, dy). */
    void beside(String text, double x, double y, double dx, double dy) {
        write(label(text), x, y, dx, dy);
    }

    void heading(String text, double x, double y) {
        write(painter.styles().box(text, DrawingRole.HEADING), x, y, 1, 0);
    }

    /** Wrapped text in the right-hand column below y; returns where it ends. */
    private double paragraph(String text, double y) {
        TextBox box = painter.styles().wrapped(text, ChartRole.LABEL, COLUMN_WIDTH * unitsPerMillimetre);
        double height = box.height() / unitsPerMillimetre;
        write(box, COLUMN_LEFT, y + height / 2, 1, 0);
        return y + height;
    }

    /** Wrapped text centred on y, in smaller type if it would be higher than its room. */
    void fitted(String text, double x, double y, double width, double height) {
        TextBox box = painter.styles().wrapped(text, ChartRole.LABEL, width * unitsPerMillimetre);
        if (box.height() > height * unitsPerMillimetre) {
            box = painter.styles().wrapped(text, DrawingRole.SMALL, width * unitsPerMillimetre);
        }
        write(box, x, y, 1, 0);
    }

    private TextBox label(String text) {
        return painter.styles().box(text, ChartRole.LABEL);
    }

    private void write(TextBox box, double x, double y, double dx, double dy) {
        Point2D at = point(x, y);
        painter.write(
                box.beside(at.getX(), at.getY(), dx, dy, TEXT_GAP * unitsPerMillimetre),
                dx == 0 ? TextAlignment.CENTER : dx > 0 ? TextAlignment.LEFT : TextAlignment.RIGHT);
    }
}

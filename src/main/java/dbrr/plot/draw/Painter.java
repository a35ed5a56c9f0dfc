package dbrr.plot.draw;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/**
 * Everything in a plot is drawn through this class, in the styles that CSS gives the roles, so that the window, PNG, SVG
 * and PDF all show the same. For the JavaFX thread.
 */
public final class Painter {
    private final Surface surface;
    private final PixelGrid grid;
    private final Styles styles;
    private Point2D origin = Point2D.ZERO;

    /** What can still be drawn on, in the surface's coordinates. */
    private Rectangle2D visible;

    public Painter(Surface surface, PixelGrid grid, Styles styles) {
        this.surface = surface;
        this.grid = grid;
        this.styles = styles;
        visible = grid.bounds();
    }

    public Styles styles() {
        return styles;
    }

    public double em() {
        return styles.em();
    }

    public boolean isOnScreen() {
        return grid.medium() == PixelGrid.Medium.SCREEN;
    }

    /** The pixels that a bitmap needs, for each unit of length, to be sharp. */
    public double pixelsPerUnit() {
        return grid.scale();
    }

    /** Where a thin line at a coordinate is sharp: in the middle of a pixel, except in print. */
    public double snap(double coordinate) {
        return grid.medium() == PixelGrid.Medium.PRINT ? coordinate : Math.round(coordinate) + 0.5;
    }

    /** The part of a rectangle that can be seen, grown to whole pixels; it may be empty. */
    public Rectangle2D visiblePixels(Rectangle2D bounds) {
        Rectangle2D seen = intersection(placed(bounds), visible);
        if (seen.getWidth() == 0 || seen.getHeight() == 0) {
            return Rectangle2D.EMPTY;
        }
        double scale = grid.scale();
        double left = Math.floor(seen.getMinX() * scale) / scale;
        double top = Math.floor(seen.getMinY() * scale) / scale;
        return new Rectangle2D(
                left - origin.getX(),
                top - origin.getY(),
                Math.ceil(seen.getMaxX() * scale) / scale - left,
                Math.ceil(seen.getMaxY() * scale) / scale - top);
    }

    public void line(StyleRole role, double x0, double y0, double x1, double y1) {
        polyline(role, List.of(new Point2D(x0, y0), new Point2D(x1, y1)));
    }

    /** A thin, sharp line across, such as one of the grid. */
    public void horizontalRule(StyleRole role, double y, double left, double right) {
        if (grid.medium() == PixelGrid.Medium.PRINT) {
            line(role, left, y, right, y);
        } else {
            rectangle(role, left, Math.rint(y), right - left, 1);
        }
    }

    /** A thin, sharp line down. */
    public void verticalRule(StyleRole role, double x, double top, double bottom) {
        if (grid.medium() == PixelGrid.Medium.PRINT) {
            line(role, x, top, x, bottom);
        } else {
            rectangle(role, Math.rint(x), top, 1, bottom - top);
        }
    }

    public void polyline(StyleRole role, List<Point2D> points) {
        polylines(role, List.of(points));
    }

    /** Several lines as one path. */
    public void polylines(StyleRole role, List<List<Point2D>> runs) {
        stroke(outline(runs, false), styles.line(role));
    }

    public void fill(StyleRole role, List<Point2D> polygon) {
        fill(outline(List.of(polygon), true), styles.fill(role));
    }

    /** A polygon, filled and outlined. */
    public void shape(StyleRole role, List<Point2D> polygon) {
        shape(polygon, styles.fill(role), styles.line(role));
    }

    public void rectangle(StyleRole role, double x, double y, double width, double height) {
        if (width > 0 && height > 0 && styles.shows(role)) {
            rectangle(styles.fill(role), new Rectangle2D(x, y, width, height));
        }
    }

    void rectangle(Color colour, Rectangle2D bounds) {
        surface.fill(placed(bounds), styles.shown(colour));
    }

    public void marker(Marker marker, StyleRole role, double x, double y) {
        marker(marker, role, new Point2D(x, y));
    }

    public void marker(Marker marker, StyleRole role, Point2D at) {
        marker(marker, role, at, 0);
    }

    public void marker(Marker marker, StyleRole role, Point2D at, double turnDeg) {
        shape(marker.outline(at, styles.markerSize(role), turnDeg), styles.fill(role), styles.markerLine(role));
    }

    /** Text with each line centred. */
    public void write(TextBox box) {
        write(box, TextAlignment.CENTER);
    }

    /** Text that keeps to one side of its box, even where a viewer of the file substitutes another font. */
    public void write(TextBox box, TextAlignment alignment) {
        write(box, alignment, box.role(), null);
    }

    /** Text in its own font, but in the colour of another role. */
    public void writeIn(StyleRole colour, TextBox box) {
        write(box, TextAlignment.CENTER, colour, null);
    }

    /** Text with a rim of paper round each letter, to be read over lines and colours. */
    public void writeWithHalo(TextBox box) {
        write(box, TextAlignment.CENTER, box.role(), styles.line(ChartRole.PAPER));
    }

    /** Stretches a bitmap over a rectangle, which may reach far out of view. */
    public void image(Bitmap bitmap, Rectangle2D place) {
        Rectangle2D whole = placed(place);
        Rectangle2D seen = intersection(whole, visible);
        if (seen.getWidth() == 0 || seen.getHeight() == 0) {
            return;
        }
        double cellWidth = whole.getWidth() / bitmap.width();
        double cellHeight = whole.getHeight() / bitmap.height();
        // One more cell on each side, for the smoothing to blend with.
        double left = Math.max(0, Math.floor((seen.getMinX() - whole.getMinX()) / cellWidth) - 1);
        double top = Math.max(0, Math.floor((seen.getMinY() - whole.getMinY()) / cellHeight) - 1);
        double right = Math.min(bitmap.width(), Math.ceil((seen.getMaxX() - whole.getMinX()) / cellWidth) + 1);
        double bottom = Math.min(bitmap.height(), Math.ceil((seen.getMaxY() - whole.getMinY()) / cellHeight) + 1);
        surface.draw(
                styles.isMonochrome() ? bitmap.inGrey() : bitmap,
                new Rectangle2D(left, top, right - left, bottom - top),
                new Rectangle2D(
                        whole.getMinX() + left * cellWidth,
                        whole.getMinY() + top * cellHeight,
                        (right - left) * cellWidth,
                        (bottom - top) * cellHeight));
    }

    /** Runs a drawing with its origin at a point. */
    public void from(double x, double y, Runnable drawing) {
        Point2D before = origin;
        origin = origin.add(x, y);
        drawing.run();
        origin = before;
    }

    /** Runs a drawing with its origin at the corner of a rectangle, and nothing drawn outside it. */
    public void within(Rectangle2D bounds, Runnable drawing) {
        Rectangle2D before = visible;
        visible = intersection(placed(bounds), visible);
        if (visible.equals(before)) {
            from(bounds.getMinX(), bounds.getMinY(), drawing);
        } else if (visible.getWidth() > 0 && visible.getHeight() > 0) {
            surface.clip(visible, () -> from(bounds.getMinX(), bounds.getMinY(), drawing));
        }
        visible = before;
    }

    private void write(TextBox box, TextAlignment alignment, StyleRole colour, @Nullable LineStyle halo) {
        if (!box.text().isBlank()) {
            surface.write(new StyledText(
                    box.at(box.x() + origin.getX(), box.y() + origin.getY()),
                    styles.font(box.role()),
                    styles.fill(colour),
                    alignment,
                    halo));
        }
    }

    private void shape(List<Point2D> polygon, Color inside, LineStyle edge) {
        Outline outline = outline(List.of(polygon), true);
        fill(outline, inside);
        stroke(outline, edge);
    }

    private void fill(Outline outline, Color colour) {
        if (!outline.runs().isEmpty() && colour.getOpacity() > 0) {
            surface.fill(outline, colour);
        }
    }

    private void stroke(Outline outline, LineStyle style) {
        if (!outline.runs().isEmpty() && style.colour().getOpacity() > 0 && style.width() > 0) {
            surface.stroke(outline, style);
        }
    }

    /** No file can hold a point that is not finite, so those are left out. */
    private Outline outline(List<List<Point2D>> runs, boolean closed) {
        List<List<Point2D>> placed = new ArrayList<>(runs.size());
        for (List<Point2D> run : runs) {
            List<Point2D> points = new ArrayList<>(run.size());
            for (Point2D point : run) {
                if (Double.isFinite(point.getX() + point.getY())) {
                    points.add(point.add(origin));
                }
            }
            if (points.size() > 1) {
                placed.add(points);
            }
        }
        return new Outline(placed, closed);
    }

    private Rectangle2D placed(Rectangle2D bounds) {
        return new Rectangle2D(
                bounds.getMinX() + origin.getX(),
                bounds.getMinY() + origin.getY(),
                bounds.getWidth(),
                bounds.getHeight());
    }

    private static Rectangle2D intersection(Rectangle2D a, Rectangle2D b) {
        double left = Math.max(a.getMinX(), b.getMinX());
        double top = Math.max(a.getMinY(), b.getMinY());
        return new Rectangle2D(
                left,
                top,
                Math.max(0, Math.min(a.getMaxX(), b.getMaxX()) - left),
                Math.max(0, Math.min(a.getMaxY(), b.getMaxY()) - top));
    }
}

package dbrr.plot.pattern3d;

import dbrr.plot.axis.Area;
import dbrr.plot.chart.LabelPlacer;
import dbrr.plot.draw.Bitmap;
import dbrr.plot.draw.Colours;
import dbrr.plot.draw.LineStyle;
import dbrr.plot.draw.Outline;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.draw.TextBox;
import dbrr.plot.view.PlaneRole;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.geometry.Rectangle2D;
import javafx.scene.transform.Affine;

/** Draws the slab, the pattern's surface above it, and a hoop over both in each principal plane. */
final class Pattern3dPainter {
    private static final int STEPS = 72;
    private static final double SLAB = 0.05;
    private static final double GROUND = 0.02;

    /** Up to this many pixels, each is the mean of four, which smooths the outline. */
    private static final int MAX_SMOOTHED = 1 << 20;

    private final SurfaceRaster raster = new SurfaceRaster();
    private final Bitmap image = new Bitmap();

    void paint(Painter painter, Area area, Pattern3dData data) {
        double elevation = Math.toRadians(data.camera().elevationDeg());
        double below = Math.sin(elevation) + (SLAB + GROUND) * Math.cos(elevation);
        double margin = 1.6 * painter.em();
        double unit = Math.max(1, Math.min(area.width() / 2 - margin, (area.height() - margin - 4) / (1 + below)));
        Point2D origin = new Point2D(area.width() / 2, (area.height() - margin + 4 + unit * (1 - below)) / 2);
        Affine projection = data.camera().projection(origin, unit);

        disc(painter, Pattern3dRole.GROUND, data.camera(), projection, -SLAB, -SLAB - GROUND);
        disc(painter, Pattern3dRole.SLAB, data.camera(), projection, 0, -SLAB);
        painter.shape(Pattern3dRole.SLAB, arc(projection, 0, 0, 360));
        painter.polyline(
                Pattern3dRole.E_HOOP,
                List.of(flat(projection.transform(-1, 0, 0)), flat(projection.transform(1, 0, 0))));
        painter.polyline(
                Pattern3dRole.H_HOOP,
                List.of(flat(projection.transform(0, -1, 0)), flat(projection.transform(0, 1, 0))));
        hoops(painter, projection, false);
        surface(painter, data.surface(), projection);
        data.infiniteOutlines()
                .forEach((role, outline) -> painter.polyline(
                        role,
                        outline.stream()
                                .map(point -> flat(projection.transform(point)))
                                .toList()));
        hoops(painter, projection, true);

        LabelPlacer labels = new LabelPlacer(area, 0);
        label(labels, painter.styles().box("E", Pattern3dRole.E_HOOP), projection, new Point3D(1, 0, 0), painter.em());
        label(labels, painter.styles().box("H", Pattern3dRole.H_HOOP), projection, new Point3D(0, 1, 0), painter.em());
        labels.placed().forEach(painter::write);
    }

    /** Names a plane at whichever of its feet is nearer the viewer. */
    private static void label(LabelPlacer labels, TextBox box, Affine projection, Point3D along, double em) {
        Point3D foot = projection.deltaTransform(along).getZ() >= 0 ? along : along.multiply(-1);
        Point2D top = flat(projection.transform(foot));
        Point2D bottom = flat(projection.transform(foot.subtract(0, 0, SLAB + GROUND)));
        Point2D outward =
                bottom.subtract(flat(projection.transform(Point3D.ZERO))).normalize();
        labels.place(Stream.concat(
                Stream.of(box.beside(bottom, outward, 0.25 * em)),
                LabelPlacer.around(box, top.getX(), top.getY(), 0.3 * em)));
    }

    /** The near side of a disc between two heights. */
    private static void disc(
            Painter painter, StyleRole role, Camera camera, Affine projection, double top, double bottom) {
        double left = 180 - camera.azimuthDeg();
        List<Point2D> side = new ArrayList<>(arc(projection, top, left, left + 180));
        side.addAll(arc(projection, bottom, left + 180, left));
        painter.shape(role, side);
    }

    private static List<Point2D> arc(Affine projection, double z, double fromDeg, double toDeg) {
        return Outline.sampled(STEPS, share -> {
            double angle = Math.toRadians(fromDeg + (toDeg - fromDeg) * share);
            return flat(projection.transform(Math.cos(angle), Math.sin(angle), z));
        });
    }

    /** The surface lies inside the unit sphere, so the hoops' near halves are in front of it and the rest behind. */
    private static void hoops(Painter painter, Affine projection, boolean near) {
        for (StyleRole role : List.of(Pattern3dRole.E_HOOP, Pattern3dRole.H_HOOP)) {
            List<Point2D> run = new ArrayList<>();
            Point3D before = null;
            for (int i = 0; i <= STEPS; i++) {
                double along = Math.cos(Math.PI * i / STEPS);
                double up = Math.sin(Math.PI * i / STEPS);
                Point3D at = role == Pattern3dRole.E_HOOP
                        ? projection.transform(along, 0, up)
                        : projection.transform(0, along, up);
                // Each step is drawn once: drawn twice, one set of dashes would fill the gaps of the other.
                if (before != null && (before.getZ() + at.getZ() >= 0) == near) {
                    if (run.isEmpty()) {
                        run.add(flat(before));
                    }
                    run.add(flat(at));
                }
                before = at;
            }
            painter.polyline(role, run);
        }
    }

    /** Rasterises in the painter's own pixels, and only those in view, so that an export is sharp. */
    private void surface(Painter painter, PatternSurface surface, Affine projection) {
        Rectangle2D box = painter.visiblePixels(extent(surface.project(projection), painter.em()));
        double scale = painter.pixelsPerUnit();
        int width = (int) Math.round(box.getWidth() * scale);
        int height = (int) Math.round(box.getHeight() * scale);
        if (width == 0 || height == 0) {
            return;
        }
        boolean denseScreen = painter.isOnScreen() && scale > 1;
        int samples = width * height <= MAX_SMOOTHED && !denseScreen ? 2 : 1;
        Affine toRaster = projection.clone();
        toRaster.prependTranslation(-box.getMinX(), -box.getMinY());
        toRaster.prependScale(samples * scale, samples * scale, samples * scale);
        raster.draw(surface, toRaster, samples * width, samples * height);
        for (int quarter = 0; quarter < 4; quarter++) {
            LineStyle style = painter.styles().line(quarter % 2 == 0 ? PlaneRole.E_PLANE : PlaneRole.H_PLANE);
            double dash = painter.styles().isMonochrome() && !style.dashes().isEmpty()
                    ? style.dashes().get(0)
                    : Double.POSITIVE_INFINITY;
            raster.trace(
                    quarter * PatternSurface.SPOKES / 4,
                    Colours.argb(style.colour()),
                    0.75 * samples * scale * style.width(),
                    samples * scale * dash);
        }
        raster.copyTo(image, samples > 1);
        painter.image(image, box);
    }

    private static Rectangle2D extent(double[] points, double margin) {
        double left = points[0];
        double top = points[1];
        double right = left;
        double bottom = top;
        for (int i = 0; i < points.length; i += 3) {
            left = Math.min(left, points[i]);
            right = Math.max(right, points[i]);
            top = Math.min(top, points[i + 1]);
            bottom = Math.max(bottom, points[i + 1]);
        }
        return new Rectangle2D(left - margin, top - margin, right - left + 2 * margin, bottom - top + 2 * margin);
    }

    private static Point2D flat(Point3D point) {
        return new Point2D(point.getX(), point.getY());
    }
}

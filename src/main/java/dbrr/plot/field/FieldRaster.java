package dbrr.plot.field;

import dbrr.plot.axis.Scale;
import dbrr.plot.axis.Viewport;
import dbrr.solver.field.FieldPicture;
import dbrr.solver.input.InvalidInputException;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import org.apache.commons.math3.complex.Complex;

/** The field at each pixel of a picture. Columns count from the left and rows from the top, and lengths are metres. */
final class FieldRaster {
    /** The fewest rows to a wavelength that draw the fronts in the air without beats. */
    private static final double MIN_ROWS_A_WAVE = 3.5;

    /**
     * Pixels along an axis about whose zero the field is even. Their centres lie at odd multiples of half a pixel, so
     * those on one side share the work of the other.
     *
     * @param first the index of the first pixel, where 0 is the one just past zero
     */
    record MirroredAxis(long first, int count, double pixel) {
        static MirroredAxis of(double from, double to, int count) {
            double pixel = (to - from) / count;
            return new MirroredAxis(Math.round(from / pixel), count, pixel);
        }

        double edge(int index) {
            return (first + index) * pixel;
        }

        private long folded(int index) {
            return first + index < 0 ? -1 - first - index : first + index;
        }

        private long nearest() {
            return first < 0 && first + count > 0 ? 0 : Math.min(folded(0), folded(count - 1));
        }

        /** The pixel's place among the {@link #distances}. */
        int place(int index) {
            return (int) (folded(index) - nearest());
        }

        double[] distances() {
            return IntStream.rangeClosed(0, Math.max(place(0), place(count - 1)))
                    .mapToDouble(place -> (nearest() + place + 0.5) * pixel)
                    .toArray();
        }
    }

    final FieldFrame frame;
    final MirroredAxis columns;
    final int height;
    final LengthUnit acrossUnit;
    final LengthUnit upUnit;

    /** The ends of the vertical axis. */
    final double bottom;

    final double top;

    /** The rows above the slab, and above the ground. A top view has only the first kind. */
    final int airRows;

    final int fieldRows;
    final boolean resolvesAir;
    final FieldPicture picture;

    /** For each row, its place in the picture. */
    final int[] rows;

    FieldRaster(FieldRequest request) {
        this(request, FieldFrame.of(request));
    }

    FieldRaster(FieldRequest request, FieldFrame frame) {
        this.frame = frame;
        PictureSize size = request.size().raster(request.isDraft());
        height = size.height();
        boolean fromAbove = request.plane() == FieldPlane.TOP;
        Rectangle2D seen = fromAbove ? seenFromAbove(request) : seenFromTheSide(request.viewport());
        acrossUnit = LengthUnit.reaching(seen.getMinX(), seen.getMaxX());
        upUnit = LengthUnit.reaching(seen.getMinY(), seen.getMaxY());
        Scale across = request.limits().across(acrossUnit.scale(seen.getMinX(), seen.getMaxX(), "x"));
        Scale up = request.limits().up(upUnit.scale(seen.getMinY(), seen.getMaxY(), "y"));
        columns = MirroredAxis.of(acrossUnit.metres(across.min()), acrossUnit.metres(across.max()), size.width());
        if (fromAbove) {
            MirroredAxis lines = MirroredAxis.of(upUnit.metres(up.min()), upUnit.metres(up.max()), height);
            bottom = lines.edge(0);
            top = lines.edge(height);
            airRows = height;
            fieldRows = height;
            resolvesAir = true;
            rows = IntStream.range(0, height)
                    .map(row -> lines.place(height - 1 - row))
                    .toArray();
            picture = FieldPicture.topView(request.design(), columns.distances(), lines.distances());
        } else {
            bottom = upUnit.metres(up.min());
            top = upUnit.metres(up.max());
            airRows = rowsAbove(frame.thickness());
            fieldRows = rowsAbove(0);
            if (fieldRows == 0) {
                throw new InvalidInputException("The y axis must reach above the ground.");
            }
            resolvesAir = MIN_ROWS_A_WAVE * (top - bottom) / height
                    <= request.design().wavelengthMetres();
            rows = IntStream.range(0, fieldRows).map(row -> fieldRows - 1 - row).toArray();
            double[] heights = IntStream.of(rows)
                    .mapToDouble(row -> frame.heightAt(up(row)))
                    .toArray();
            picture = FieldPicture.sideView(
                    request.design(), request.plane().polarisation(), columns.distances(), heights);
        }
    }

    /** The field is a disc, which must fit the shorter side. */
    private Rectangle2D seenFromAbove(FieldRequest request) {
        Viewport view = request.viewport();
        double aspect = request.size().aspect();
        double wide = 2 * FieldPlane.ZOOM_OUT * frame.reach() / Math.min(1, aspect);
        double tall = wide * aspect;
        return new Rectangle2D(
                wide * (view.x() - 0.5), tall * (view.y() - 0.5), wide * view.width(), tall * view.height());
    }

    /** The ground stays a thin strip at any zoom. */
    private Rectangle2D seenFromTheSide(Viewport view) {
        double wide = 2 * FieldPlane.ZOOM_OUT * frame.halfWidth();
        double tall = FieldPlane.ZOOM_OUT * frame.drawnHeight() / (1 - FieldFrame.GROUND);
        return new Rectangle2D(
                wide * (view.x() - 0.5),
                frame.onAxis(0) + tall * (view.y() - FieldFrame.GROUND * view.height()),
                wide * view.width(),
                tall * view.height());
    }

    private int rowsAbove(double z) {
        return (int) IntStream.range(0, height)
                .filter(row -> frame.heightAt(up(row)) > z)
                .count();
    }

    int width() {
        return columns.count();
    }

    /** The centre of a column. */
    double across(int column) {
        return columns.edge(column) + columns.pixel() / 2;
    }

    /** The centre of a row, on the vertical axis. */
    double up(int row) {
        return top - (row + 0.5) * (top - bottom) / height;
    }

    Complex at(int column, int row) {
        int place = columns.place(column);
        return new Complex(picture.real(place, rows[row]), picture.imaginary(place, rows[row]));
    }
}

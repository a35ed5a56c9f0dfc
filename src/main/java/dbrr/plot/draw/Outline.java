package dbrr.plot.draw;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * Runs of points joined by straight lines.
 *
 * @param closed whether each run returns to its start
 */
public record Outline(List<List<Point2D>> runs, boolean closed) {
    static Outline of(Rectangle2D box) {
        return new Outline(
                List.of(List.of(
                        new Point2D(box.getMinX(), box.getMinY()),
                        new Point2D(box.getMaxX(), box.getMinY()),
                        new Point2D(box.getMaxX(), box.getMaxY()),
                        new Point2D(box.getMinX(), box.getMaxY()))),
                true);
    }

    /** Returns the points of a smooth line at equal steps of its parameter, which runs from 0 to 1. */
    public static List<Point2D> sampled(int steps, DoubleFunction<Point2D> pointAt) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> pointAt.apply((double) i / steps))
                .toList();
    }

    /** Returns the points round an ellipse with these radii, with the first again at the end. */
    public static List<Point2D> ellipse(Point2D centre, double across, double down, int sides) {
        return sampled(
                sides, turn -> centre.add(across * Math.cos(2 * Math.PI * turn), down * Math.sin(2 * Math.PI * turn)));
    }

    /** Takes a point of a path. */
    public interface Step {
        void to(double x, double y);
    }

    /** Builds the same path elsewhere. */
    public void trace(Step move, Step line, Runnable close) {
        for (List<Point2D> run : runs) {
            for (int i = 0; i < run.size(); i++) {
                (i == 0 ? move : line).to(run.get(i).getX(), run.get(i).getY());
            }
            if (closed) {
                close.run();
            }
        }
    }
}

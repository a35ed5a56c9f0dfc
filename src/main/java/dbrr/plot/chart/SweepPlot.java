package dbrr.plot.chart;

import dbrr.plot.axis.Scale;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * A plot against one quantity, with a cursor that the mouse and the arrow keys move.
 *
 * @param <D> the data that it shows
 */
public abstract class SweepPlot<D extends PlotData> extends Plot<D> {
    private static final double KEY_STEP = 0.01;
    private static final double FINE_KEY_STEP = 0.001;

    private double cursor;
    private Function<Scale, OptionalDouble> present = axis -> OptionalDouble.empty();

    // As in Plot, its handlers run only on events.
    @SuppressWarnings("this-escape")
    protected SweepPlot(String title) {
        super(title, "Drag the cursor, or press the left and right arrow keys. Shift takes finer steps.");
        getStyleClass().add("sweep-plot");
        onPick((pixel, event) -> pickAt(pixel));
    }

    /** Sets where on an axis an arrow key steps from. Without an answer it steps from the cursor that is drawn. */
    public final void setPresentPosition(Function<Scale, OptionalDouble> position) {
        present = position;
    }

    /** What one pixel is worth on the horizontal axis, at the cursor. */
    public final double perPixel() {
        return Math.abs(chart.area().valueAtX(chart.area().x(cursor) + 1) - cursor);
    }

    /** The point of the screen halfway up the plot at a position on its horizontal axis. */
    public final Point2D screenPointOf(double position) {
        return onScreen(chart.area().x(position), chart.area().height() / 2);
    }

    /**
     * Shows a figure with the cursor under its curves, where it cannot hide a narrow peak.
     *
     * @param meaning what the legend calls the cursor
     */
    protected final void showWithCursor(ChartSpec spec, double position, String meaning) {
        cursor = position;
        if (chart.look().shows(ChartLook.Part.CURSOR)
                && chart.look().limits().across(spec.across).contains(position)) {
            Legend.Entry key = new Legend.Entry(meaning, ChartRole.CURSOR, Legend.Entry.Sample.CURSOR, null);
            spec.legend.add(key);
            spec.optionalEntries = Stream.concat(spec.optionalEntries.stream(), Stream.of(List.of(key)))
                    .toList();
        }
        ChartSpec.Drawing background = spec.underCurves;
        spec.underCurves = (painter, area) -> {
            background.paint(painter, area);
            double x = painter.snap(area.x(position));
            if (chart.look().shows(ChartLook.Part.CURSOR) && area.contains(area.x(position), 0)) {
                double grip = painter.styles().markerSize(ChartRole.CURSOR);
                painter.line(ChartRole.CURSOR, x, 0, x, area.height());
                painter.marker(Marker.TRIANGLE_DOWN, ChartRole.CURSOR, x, 0.6 * grip);
                painter.marker(Marker.TRIANGLE, ChartRole.CURSOR, x, area.height() - 0.6 * grip);
            }
        };
        chart.show(spec);
    }

    /** Moves the cursor to a pixel of the area. A plot that has no horizontal axis to do that on overrides it. */
    protected void pickAt(Point2D pixel) {
        pick(chart.area().valueAtX(pixel.getX()));
    }

    /** Takes the position that the user has moved the cursor to. */
    protected abstract void report(double position, Scale axis);

    @Override
    protected final boolean press(KeyEvent key, D data) {
        if (key.getCode() != KeyCode.LEFT && key.getCode() != KeyCode.RIGHT) {
            return false;
        }
        Scale axis = chart.spec().across;
        double step = key.isShiftDown() ? FINE_KEY_STEP : KEY_STEP;
        double from = present.apply(axis).orElse(cursor);
        pick(axis.valueAt(axis.fraction(from) + (key.getCode() == KeyCode.LEFT ? -step : step)));
        return true;
    }

    private void pick(double position) {
        Scale axis = chart.spec().across;
        if (axis.isShown()) {
            cursor = axis.pickAt(axis.fraction(position));
            report(cursor, axis);
        }
    }
}

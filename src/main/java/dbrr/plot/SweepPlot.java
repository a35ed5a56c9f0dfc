package dbrr.plot;

import java.util.function.DoubleConsumer;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * A plot against thickness or frequency, with a cursor at the design that the mouse and the arrow keys move.
 *
 * @param <D> the data that it shows
 */
public abstract sealed class SweepPlot<D extends PlotData> extends Plot<D> permits DispersionPlot, FrequencyPlot {
    private static final double KEY_STEP = 0.01;
    private static final double FINE_KEY_STEP = 0.001;

    private DoubleConsumer onFrequencyPicked = hz -> {};
    private double cursor;

    SweepPlot(PlotView view) {
        super(view, "Drag the cursor, or press the left and right arrow keys. Shift takes finer steps.");
        getStyleClass().add("sweep-plot");
        onPick((pixel, event) -> pick(chart.area().valueAtX(pixel.getX())));
    }

    /** Sets what receives the cursor's frequency in hertz, when the plot is against frequency. */
    public final void setOnFrequencyPicked(DoubleConsumer action) {
        onFrequencyPicked = action;
    }

    /** The point of the screen halfway up the plot at a position on its horizontal axis. */
    public final Point2D screenPointOf(double position) {
        return onScreen(chart.area().x(position), chart.area().height() / 2);
    }

    /** Shows a figure with the cursor under its curves, where it cannot hide a narrow peak. */
    final void showWithCursor(Figure figure, double position) {
        cursor = position;
        Figure.Painter background = figure.underCurves;
        figure.underCurves = (pen, area) -> {
            background.paint(pen, area);
            double x = Pen.snap(area.x(position));
            if (area.contains(area.x(position), 0)) {
                double grip = pen.inks().style(Ink.CURSOR).getMarkerSize();
                pen.line(Ink.CURSOR, x, 0, x, area.height());
                pen.marker(Marker.TRIANGLE_DOWN, Ink.CURSOR, x, 0.6 * grip);
                pen.marker(Marker.TRIANGLE, Ink.CURSOR, x, area.height() - 0.6 * grip);
            }
        };
        chart.show(figure);
    }

    void report(double position, Scale axis) {
        onFrequencyPicked.accept(position);
    }

    @Override
    final boolean press(KeyEvent key, D data) {
        if (key.getCode() != KeyCode.LEFT && key.getCode() != KeyCode.RIGHT) {
            return false;
        }
        double step = chart.figure().across.span() * (key.isShiftDown() ? FINE_KEY_STEP : KEY_STEP);
        pick(cursor + (key.getCode() == KeyCode.LEFT ? -step : step));
        return true;
    }

    private void pick(double position) {
        Scale axis = chart.figure().across;
        if (axis.isShown()) {
            cursor = axis.pickAt(axis.fraction(position));
            report(cursor, axis);
        }
    }
}

package dbrr.plot.curve;

import dbrr.plot.axis.Scale;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.plot.draw.Painter;
import java.util.List;
import javafx.geometry.Point2D;

/** Marks each pin's curves with the pin's shape, so that colour is not the only cue. */
public final class PinMarkers {
    /** Finds the pixel of a point of a curve. */
    public interface Projection {
        Point2D pixel(double x, double y);
    }

    private PinMarkers() {}

    /** A pin's second curve is marked only in black and white, where nothing else says whose it is. */
    public static void paint(Painter painter, List<Curve> curves, int pins, Scale up, Projection projection) {
        for (int pin = 0; pin < pins; pin++) {
            for (Curve curve : curves) {
                boolean second = curve.role() == ChartRole.pinSecond(pin)
                        && painter.styles().isMonochrome();
                if (second || curve.role() == ChartRole.pin(pin)) {
                    for (double x : curve.markerPositions(pin + (second ? 0.5 : 0), up)) {
                        painter.marker(Marker.pin(pin), curve.role(), projection.pixel(x, curve.at(x)));
                    }
                }
            }
        }
    }
}

package dbrr.plot.field;

import dbrr.plot.chart.Plot;
import dbrr.plot.view.ViewData;

/** The near field of one design, as a picture or along the aperture, or the currents on its wires. */
public sealed interface FieldData extends ViewData permits PictureData, ApertureData, WireCurrents {
    @Override
    default Plot<?> newPlot() {
        return new FieldPlot().showing(this);
    }

    /** Returns the text beside the pointer at a point, which is given in the axes' values. */
    String readOut(double across, double up);
}

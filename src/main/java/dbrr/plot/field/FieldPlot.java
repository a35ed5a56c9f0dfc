package dbrr.plot.field;

import dbrr.plot.axis.Area;
import dbrr.plot.chart.Plot;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;

/** The field at one instant, as an export shows it. */
class FieldPlot extends Plot<FieldData> {
    private final PictureChart pictures = new PictureChart();

    FieldPlot() {
        super(
                FieldView.TITLE,
                "Space pauses the wave, and comma and full stop step it. Zoom with the wheel or the + and − keys, and pan with a drag or the arrow keys. Press 0 to fit the design again.");
    }

    /** The phase at which a picture is drawn. */
    double phaseDeg(PictureData picture) {
        return picture.phaseDeg();
    }

    @Override
    protected void draw(FieldData data, @Nullable FieldData before) {
        chart.show(
                data instanceof PictureData picture
                        ? pictures.spec(picture, () -> phaseDeg(picture))
                        : data instanceof WireCurrents currents ? currents.spec() : ((ApertureData) data).spec());
    }

    @Override
    protected String describe(FieldData data, Area area, Point2D pixel) {
        return data.readOut(area.valueAtX(pixel.getX()), area.valueAtY(pixel.getY()));
    }
}

package dbrr.plot.map;

import dbrr.plot.axis.Area;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;

/** The marker of a material or a pin on the map. */
public record MapMark(Marker marker, StyleRole role, MapPoint point) {
    /**
     * Returns the marks in view, in the order of drawing. Pins come last, since a pin is often on a marked material.
     */
    static List<MapMark> of(MapData data, boolean withLandmarks) {
        List<MapMark> marks = new ArrayList<>();
        if (withLandmarks) {
            for (Landmark landmark : Landmark.values()) {
                marks.add(new MapMark(Marker.CIRCLE, MapRole.LANDMARK, landmark.point()));
            }
            for (OrdinaryMaterial material : OrdinaryMaterial.values()) {
                marks.add(new MapMark(Marker.CROSS, MapRole.ORDINARY, material.point()));
            }
        }
        for (int i = 0; i < data.pins().size(); i++) {
            int pin = i;
            MapPoint.of(data.pins().get(pin).design())
                    .ifPresent(point -> marks.add(new MapMark(Marker.pin(pin), ChartRole.pin(pin), point)));
        }
        return marks.stream().filter(mark -> data.range().contains(mark.point)).toList();
    }

    void paint(Painter painter, Area area) {
        Point2D pixel = point.in(area);
        painter.marker(marker, role, pixel.getX(), pixel.getY());
    }
}

package dbrr.plot.map;

import dbrr.plot.axis.Area;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.PinnedDesign;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A material or a pin that is marked on the map. The pointer snaps to it, and reads out its name and description. */
record MapMark(Marker marker, StyleRole role, MapPoint point, String name, String description) {
    /** Returns the marks in view, in the order of drawing. Pins come last, since a pin is often on a marked material. */
    static List<MapMark> of(MapData data, boolean withLandmarks) {
        List<MapMark> marks = new ArrayList<>();
        if (withLandmarks) {
            Stream.of(Landmark.values()).map(Landmark::mark).forEach(marks::add);
        }
        for (int i = 0; i < data.pins().size(); i++) {
            PinnedDesign pin = data.pins().get(i);
            marks.add(new MapMark(
                    Marker.pin(i), ChartRole.pin(i), MapPoint.anywhere(pin.design()), "Pin", MapData.shortName(pin)));
        }
        return marks.stream().filter(mark -> data.range().contains(mark.point)).toList();
    }

    void paint(Painter painter, Area area) {
        painter.marker(marker, role, point.in(area));
    }
}

package dbrr.plot.map;

import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.Legend.Entry;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.report.kind.AntennaDescription;
import dbrr.solver.design.MapBand;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The map's legend: its colours, and the marks that are not named on the map. */
final class MapKey {
    private static final Entry DBRR = Entry.swatch("DBRR", MapRole.LOBE);

    private static final List<Entry> BANDS = Stream.of(
                    MapBand.LOW_INDEX, MapBand.HIGH_INDEX, MapBand.HIGH_IMPEDANCE, MapBand.LOW_IMPEDANCE)
            .map(band -> MapPainter.isOfIndex(band)
                    ? Entry.swatch(MapWords.consequence(band), MapRole.of(band))
                    : Entry.hatch(MapWords.consequence(band), MapRole.of(band)))
            .toList();

    /** The entries that a very small map leaves out, since the map itself names them too. */
    static final List<List<Entry>> OPTIONAL = List.of(BANDS, List.of(DBRR));

    private MapKey() {}

    private static String markName(MapData data) {
        if (data.subject().isLayer()) {
            return "layer " + data.subject().item();
        }
        return !AntennaDescription.of(data.design()).isUniform()
                        && data.design()
                                .effectiveEpsR(data.design().frequencyHz())
                                .isPresent()
                ? "wires' equivalent"
                : "design";
    }

    static List<Entry> of(MapData data, ChartLook look) {
        List<Entry> key = new ArrayList<>();
        if (look.shows(Part.CURSOR) && data.subject().point().isPresent()) {
            key.add(Entry.marker(markName(data), MapRole.DESIGN, Marker.CIRCLE));
        }
        if (data.design().media().size() > 1) {
            key.add(Entry.marker("other layers", MapRole.OTHER_LAYER, Marker.CIRCLE));
        }
        if (data.layer().isEmpty()) {
            key.add(DBRR);
            // The map names the bands too. With the path's entry they would take a second row from its height.
            if (data.path().isEmpty()) {
                key.addAll(BANDS);
            }
        }
        if (data.layer().filter(MapLayer::hasGaps).isPresent()) {
            key.add(Entry.swatch(
                    data.subject().isLayer() ? "no value, or too rippled to draw" : "no value", ChartRole.POINT));
        }
        if (!data.path().isEmpty()) {
            key.add(Entry.line("path as f rises", MapRole.PATH));
        }
        for (int i = 0; i < data.pins().size(); i++) {
            if (MapPoint.of(data.pins().get(i).design())
                    .filter(MapRange.WHOLE::contains)
                    .isPresent()) {
                key.add(Entry.pin(i, data.pins().get(i).name(), false));
            }
        }
        return key;
    }
}

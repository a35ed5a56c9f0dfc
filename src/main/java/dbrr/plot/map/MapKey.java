package dbrr.plot.map;

import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.Legend.Entry;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.report.kind.AntennaDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The map's legend: its tints and its marks. */
final class MapKey {
    private static final List<Entry> TINTS = List.of(
            Entry.marker("the DBRR", MapRole.LOBE, Marker.SQUARE),
            Entry.marker("n far from 1", MapRole.INDEX_BAND, Marker.SQUARE),
            Entry.marker("η far from 1", MapRole.IMPEDANCE_BAND, Marker.SQUARE),
            Entry.marker("both", MapRole.BOTH_BANDS, Marker.SQUARE));

    /** Greys that overlap cannot be told apart, so the impedance bands have only a dashed edge. */
    private static final List<Entry> GREYS =
            List.of(TINTS.get(0), TINTS.get(1), Entry.line(TINTS.get(2).text(), MapRole.IMPEDANCE_BAND));

    private static final List<Entry> MATERIALS = List.of(
            Entry.marker("in the paper", MapRole.LANDMARK, Marker.CIRCLE),
            Entry.marker("ordinary", MapRole.ORDINARY, Marker.CROSS),
            Entry.line(OrdinaryMaterial.WIRE_MEDIA_LABEL, MapRole.WIRE_MEDIA));

    /** What a very small map does without, since these are named on the map too. */
    static final List<List<Entry>> SPARE =
            List.of(MATERIALS, Stream.concat(TINTS.stream(), GREYS.stream()).toList());

    private MapKey() {}

    static String markName(MapData data) {
        return !AntennaDescription.of(data.design()).isUniform()
                        && data.design()
                                .effectiveEpsR(data.design().frequencyHz())
                                .isPresent()
                ? "wires' equivalent"
                : "design";
    }

    static List<Entry> of(MapData data, ChartLook look, boolean isMonochrome) {
        List<Entry> key = new ArrayList<>();
        if (look.shows(Part.CURSOR) && MapPoint.of(data.design()).isPresent()) {
            key.add(Entry.marker(markName(data), MapRole.DESIGN, Marker.CIRCLE));
        }
        if (data.layer().isEmpty()) {
            key.addAll(isMonochrome ? GREYS : TINTS);
        }
        if (look.shows(Part.LANDMARKS)) {
            key.addAll(MATERIALS);
        }
        if (data.layer().filter(MapLayer::hasGaps).isPresent()) {
            key.add(Entry.marker("no value", ChartRole.POINT, Marker.SQUARE));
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

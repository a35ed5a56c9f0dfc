package dbrr.plot.map;

import dbrr.plot.axis.Scale;
import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.Plot;
import dbrr.plot.chart.PlotData;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.ViewData;
import dbrr.report.DesignText;
import dbrr.report.kind.AntennaDescription;
import dbrr.report.material.DbrrRanges;
import dbrr.solver.Design;
import dbrr.solver.design.Lobe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The μr–εr map with a design and its pins on it. Creating it does not run the solver. */
public final class MapData implements ViewData {
    /** The cells on each side of a layer that is solved for an export. */
    static final int EXPORT_CELLS = 400;

    /** The letters of a pin's name in the note, which takes its room from the map. */
    private static final int MAX_NAME = 20;

    private final Design design;
    private final MapSubject subject;
    private final List<PinnedDesign> pins;
    private final List<MaterialPath.Step> path;
    private final String pathNote;
    private final MapRange range;
    private final @Nullable MapLayer layer;

    private MapData(
            MapSubject subject,
            List<PinnedDesign> pins,
            List<MaterialPath.Step> path,
            String pathNote,
            MapRange range,
            @Nullable MapLayer layer) {
        this.subject = subject;
        design = subject.design();
        this.pins = pins;
        this.path = path;
        this.pathNote = pathNote;
        this.range = range;
        this.layer = layer;
    }

    public static MapData of(Design design, List<PinnedDesign> pins) {
        return of(MapSubject.of(design, 0), pins);
    }

    static MapData of(MapSubject subject, List<PinnedDesign> pins) {
        Design design = subject.design();
        Optional<DbrrRanges> ranges = DbrrRanges.of(design);
        String pathNote = ranges.map(found -> "The material is " + found.words() + ".")
                .orElse(subject.isLayer() ? "The DBRR is for a single slab, not for a stack." : "");
        return new MapData(
                subject, List.copyOf(pins), MaterialPath.of(subject, ranges), pathNote, MapRange.WHOLE, null);
    }

    public MapData seen(MapRange newRange, @Nullable MapLayer newLayer) {
        return new MapData(subject, pins, path, pathNote, newRange, newLayer);
    }

    @Override
    public String title() {
        return MapView.TITLE;
    }

    @Override
    public Plot<?> newPlot() {
        return new MapPlot(this).showing(this);
    }

    @Override
    public PlotData withoutPins() {
        return new MapData(subject, List.of(), path, pathNote, range, layer);
    }

    @Override
    public PlotData covering(AxisLimits limits) {
        Scale eps = limits.across(range.epsScale());
        Scale mu = limits.up(range.muScale());
        MapRange limited = new MapRange(eps.min(), eps.max(), mu.min(), mu.max());
        // The window may still be showing a coarse pass of the layer.
        boolean kept = layer != null
                && (layer.range().equals(limited) && layer.cellsPerSide() > MapLayer.finest(layer.varied()) / 2);
        return seen(
                limited,
                layer == null || kept
                        ? layer
                        : MapLayer.of(layer.quantity(), limited, MapLayer.finest(layer.varied()), layer.varied()));
    }

    @Override
    public Design design() {
        return design;
    }

    MapSubject subject() {
        return subject;
    }

    public MapRange range() {
        return range;
    }

    public Optional<MapLayer> layer() {
        return Optional.ofNullable(layer);
    }

    public List<PinnedDesign> pins() {
        return pins;
    }

    List<MaterialPath.Step> path() {
        return path;
    }

    /** Why the design or a pin is not on the map, and where its table lies in the DBRR; empty if there is nothing to say. */
    String note() {
        return Stream.of(absence(), pathNote, absentPins())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private String absentPins() {
        String absent = pins.stream()
                .flatMap(pin -> whyAbsent(pin.design()).map(reason -> shortName(pin) + " (" + reason + ")").stream())
                .collect(Collectors.joining(", "));
        return absent.isEmpty() ? "" : "Not on the map: " + absent + ".";
    }

    static String shortName(PinnedDesign pin) {
        String name = pin.name().replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
        return name.codePointCount(0, name.length()) <= MAX_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, MAX_NAME)) + "…";
    }

    private static Optional<String> whyAbsent(Design pinned) {
        Optional<MapPoint> point = MapPoint.of(pinned);
        if (point.isPresent()) {
            return MapRange.WHOLE.contains(point.get()) ? Optional.empty() : Optional.of("beyond the edge");
        }
        return Optional.of(AntennaDescription.of(pinned).whyNotOnMapBriefly());
    }

    /** Whether neither the design nor its path over frequency has a place on the map. */
    public boolean hasNothingToShow() {
        return !subject.isLayer() && subject.point().isEmpty() && path.isEmpty();
    }

    /** Why the design is not on the map; empty if it is. */
    public String absence() {
        return subject.point()
                .map(point -> MapRange.WHOLE.contains(point) ? "" : "The design lies beyond the edge of the map.")
                .orElseGet(this::whyNoPlace);
    }

    private String whyNoPlace() {
        return subject.isLayer()
                ? "Layer " + subject.item() + " has no place on the map, which holds only positive εᵣ and μᵣ."
                : AntennaDescription.of(design).whyNotOnMap();
    }

    @Override
    public String caption() {
        return layer == null
                ? MapView.HEADING + ". " + DesignText.of(design) + "."
                : MapLayer.title(layer.quantity())
                        + layer.varied()
                                .map(own -> " with each material in layer "
                                        + own.subject().item()
                                        + (own.onResonance() ? ", and the lowest layer tuned to resonance" : ""))
                                .orElse(" of each material at its first resonance, with the source that suits it")
                        + ". Design: " + DesignText.of(design) + ".";
    }

    @Override
    public String description() {
        return "Map of permeability against permittivity. "
                + subject.point()
                        .map(point -> subject.isLayer()
                                ? "Layer " + subject.item() + " is at " + point.text() + "."
                                : (AntennaDescription.of(design).isUniform()
                                                ? "The design is at "
                                                : "The wires act as ")
                                        + point.text() + ". "
                                        + MapWords.regions(point).replace('\n', ' '))
                        .orElseGet(this::absence)
                + (" " + pathNote).stripTrailing() + (" " + absentPins()).stripTrailing();
    }

    /** The heat layer's cells if there is one, and otherwise the marked materials. */
    @Override
    public DataTable table() {
        if (layer != null) {
            return layer.table();
        }
        List<List<Object>> rows = new ArrayList<>();
        if (!subject.isLayer()) {
            rows.add(row("design", "", subject.anywhere()));
        }
        MapSubject.layersOf(design).forEach((item, point) -> rows.add(row("layer", item.toString(), point)));
        for (PinnedDesign pin : pins) {
            rows.add(row("pin", pin.name(), MapPoint.anywhere(pin.design())));
        }
        for (Landmark landmark : Landmark.values()) {
            rows.add(row("paper", landmark.label(), landmark.point()));
        }
        return new DataTable(List.of("kind", "name", "eps_r", "mu_r", "dbrr"), rows);
    }

    private static List<Object> row(String kind, String name, MapPoint point) {
        double eps = point.eps();
        double mu = point.mu();
        Optional<Lobe> lobe = eps > 0 && mu > 0 ? Lobe.at(eps, mu) : Optional.empty();
        return List.of(kind, name, eps, mu, lobe.map(DataTable::word).orElse(""));
    }
}

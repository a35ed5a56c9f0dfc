package dbrr.plot.map;

import dbrr.plot.axis.Scale;
import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.Plot;
import dbrr.plot.chart.PlotData;
import dbrr.plot.draw.TextMetrics;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.ViewData;
import dbrr.report.DesignText;
import dbrr.report.kind.AntennaDescription;
import dbrr.report.material.DbrrRanges;
import dbrr.solver.Design;
import dbrr.solver.design.Lobe;
import dbrr.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The μr–εr map with a design and its pins on it. Creating it does not run the solver.
 *
 * @param pathNote what there is to say of the material's path over frequency; may be empty
 */
public record MapData(
        MapSubject subject,
        List<PinnedDesign> pins,
        List<MaterialPath.Step> path,
        String pathNote,
        MapRange range,
        Optional<MapLayer> layer)
        implements ViewData {

    /** The letters of a pin's name in the note, which takes its room from the map. */
    private static final int MAX_NAME = 20;

    public static MapData of(Design design, List<PinnedDesign> pins) {
        return of(MapSubject.of(design, 0), pins);
    }

    static MapData of(MapSubject subject, List<PinnedDesign> pins) {
        Design design = subject.design();
        Optional<DbrrRanges> ranges = DbrrRanges.of(design);
        String pathNote = ranges.map(found -> "The material is " + found.words() + ".")
                .orElse(subject.isLayer() ? "The DBRR is for a single slab, not for a stack." : "");
        return new MapData(
                subject,
                List.copyOf(pins),
                MaterialPath.of(subject, ranges),
                pathNote,
                MapRange.WHOLE,
                Optional.empty());
    }

    public MapData seen(MapRange newRange, @Nullable MapLayer newLayer) {
        return new MapData(subject, pins, path, pathNote, newRange, Optional.ofNullable(newLayer));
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
        return seen(limited, layer.map(shown -> shown.inFullOver(limited)).orElse(null));
    }

    @Override
    public Design design() {
        return subject.design();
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
        String name = TextMetrics.oneLine(pin.name());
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
                : AntennaDescription.of(design()).whyNotOnMap();
    }

    @Override
    public String caption() {
        return layer.map(heat -> heat.caption() + ". Design: ").orElse(MapView.HEADING + ". ") + DesignText.of(design())
                + ".";
    }

    @Override
    public String description() {
        return "Map of permeability against permittivity. "
                + subject.point()
                        .map(point -> subject.isLayer()
                                ? "Layer " + subject.item() + " is at " + point.text() + "."
                                : (AntennaDescription.of(design()).isUniform()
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
        if (layer.isPresent()) {
            return layer.get().table();
        }
        List<List<Object>> rows = new ArrayList<>();
        if (!subject.isLayer()) {
            rows.add(row("design", "", subject.anywhere()));
        }
        MapSubject.layersOf(design()).forEach((item, point) -> rows.add(row("layer", item.toString(), point)));
        for (PinnedDesign pin : pins) {
            rows.add(row("pin", pin.name(), MapPoint.anywhere(pin.design())));
        }
        for (Landmark landmark : Landmark.FROM_PAPER) {
            rows.add(row("paper", landmark.label(), landmark.point()));
        }
        return new DataTable(List.of("kind", "name", "eps_r", "mu_r", "dbrr"), rows);
    }

    private static List<Object> row(String kind, String name, MapPoint point) {
        double eps = point.eps();
        double mu = point.mu();
        Optional<Lobe> lobe = eps > 0 && mu > 0 ? Lobe.at(eps, mu) : Optional.empty();
        return List.of(kind, name, eps, mu, lobe.map(Names::of).orElse(""));
    }
}

package dbrr.plot.map;

import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.Plot;
import dbrr.plot.view.Setting;
import dbrr.plot.view.View;
import dbrr.plot.view.ViewHost;
import dbrr.plot.view.ViewRequest;
import dbrr.solver.design.MapQuantity;
import dbrr.text.Names;
import dbrr.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The μr–εr map, on which the material is chosen. */
public final class MapView extends View<MapData> {
    static final String TITLE = "Material map";
    static final String HEADING = "Map of the directive broadside radiation region (DBRR)";
    private static final String HINT =
            "Each point is a material. A slab of one in the DBRR, on a ground plane, turns a dipole's radiation into"
                    + " a strong, narrow beam straight up. Click or drag to choose a material, and turn the wheel to zoom.";

    /** What the map is coloured by; empty for its plain regions. */
    public static final Setting.Choice<Optional<MapQuantity>> LAYER = new Setting.Choice<>(
            new Setting.Option(
                    List.of("--layer", "--quantity"),
                    "Q",
                    "A heat layer of "
                            + Stream.of(MapQuantity.values()).map(Names::of).collect(Collectors.joining(", ")) + "."),
            new Setting.Control(
                    "layer",
                    "Map layer",
                    "What colours the map: the paper's regions, or an exact figure of each material at its first resonance"
                            + " with the matching source. For a stack, each point shows the figure with that material in the selected layer."),
            layers());

    /** The number of the item that is selected in a stack, from 1; or 0 if none has been. */
    public static final Setting<Integer> ITEM = Setting.of(
            0,
            given -> given.value("--item", text -> (int) Math.max(0, Math.min(Integer.MAX_VALUE, Numbers.whole(text)))),
            new Setting.Option(
                    "--item", "N", "The layer of a stack that the map varies (default the highest that is not air)."));

    public static final Setting<MapRange> RANGE = Setting.of(MapRange.WHOLE);

    /** The layer as far as the window has solved it. It does not depend on the design, so it is no part of a frame. */
    public static final Setting<Optional<MapLayer>> SOLVED_LAYER = Setting.of(Optional.empty());

    /** Whether the user has asked for the map although it has nothing to say of the design. */
    public static final Setting<Boolean> SHOWN_REGARDLESS = Setting.of(false);

    public MapView() {
        super(
                MapData.class,
                "map",
                TITLE,
                HEADING,
                HINT,
                List.of(LAYER, ITEM),
                Set.of(Part.DESIGN, Part.CURSOR, Part.PINS, Part.LANDMARKS));
    }

    @Override
    public Place place() {
        return Place.PANE;
    }

    @Override
    public MapData solve(ViewRequest request) {
        MapSubject subject = MapSubject.of(request.design(), request.get(ITEM));
        MapData data = MapData.of(subject, request.pins());
        return request.get(LAYER)
                .filter(quantity -> !request.isDraft())
                .map(quantity -> {
                    Optional<MapLayer.Varied> varied = Optional.of(subject)
                            .filter(MapSubject::isLayer)
                            .map(layer ->
                                    new MapLayer.Varied(layer, layer.design().isAtFirstResonance()));
                    return data.seen(MapRange.WHOLE, MapLayer.inFull(quantity, MapRange.WHOLE, varied));
                })
                .orElse(data);
    }

    @Override
    public Plot<MapData> newPlot(ViewHost host) {
        MapPlot plot = new MapPlot();
        plot.setOnPicked(point -> host.moveTo(point.eps(), point.mu(), plot.decadesPerPixel()));
        plot.setPresentPoint(() ->
                MapSubject.of(host.design(), host.property(ITEM).getValue()).point());
        plot.setAdvice(new MapAdvice(
                () -> {
                    plot.requestFocus();
                    host.returnToResonance();
                },
                () -> host.property(SHOWN_REGARDLESS).setValue(false)));
        host.editsByDragging(plot);
        plot.rangeProperty().bindBidirectional(host.property(RANGE));
        host.property(SOLVED_LAYER).subscribe(layer -> plot.showLayer(layer.orElse(null)));
        return plot;
    }

    private static List<Setting.Choice.Item<Optional<MapQuantity>>> layers() {
        List<Setting.Choice.Item<Optional<MapQuantity>>> items = new ArrayList<>();
        items.add(new Setting.Choice.Item<>(Optional.empty(), "NONE", "Regions"));
        for (MapQuantity quantity : MapQuantity.values()) {
            items.add(new Setting.Choice.Item<>(Optional.of(quantity), quantity.name(), LayerWords.label(quantity)));
        }
        return List.copyOf(items);
    }
}

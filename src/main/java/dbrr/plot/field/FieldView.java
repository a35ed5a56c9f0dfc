package dbrr.plot.field;

import dbrr.plot.axis.Viewport;
import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.Plot;
import dbrr.plot.view.Setting;
import dbrr.plot.view.Setting.Choice.Item;
import dbrr.plot.view.View;
import dbrr.plot.view.ViewHost;
import dbrr.plot.view.ViewRequest;
import dbrr.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** The near field: the wave spreading along the slab and leaking from it. */
public final class FieldView extends View<FieldData> {
    static final String TITLE = "Field";

    public static final Setting.Choice<FieldPlane> PLANE = new Setting.Choice<>(
            new Setting.Option("--plane", "P", "h or e for a side view, or top for the aperture (default h)."),
            new Setting.Control(
                    "fieldPlane",
                    "Plane",
                    "A side view shows the component normal to it: E in the H plane, and H in the E plane."),
            Stream.of(FieldPlane.values())
                    .map(plane -> new Item<>(plane, plane.name(), plane.title))
                    .toList());

    public static final Setting.Choice<FieldDisplay> DISPLAY = new Setting.Choice<>(
            new Setting.Option(
                    "--show",
                    "WHAT",
                    "wave, magnitude, aperture for the waves along it, or currents on a disc of wires (default wave)."),
            new Setting.Control(
                    "fieldDisplay",
                    "Show",
                    "The moving wave, its magnitude in dB, the leaky wave's share of the field along the aperture, or the current on each wire of a disc."),
            List.of(
                    new Item<>(FieldDisplay.WAVE, "WAVE", "Wave"),
                    new Item<>(FieldDisplay.MAGNITUDE, "MAGNITUDE", "Magnitude"),
                    new Item<>(FieldDisplay.APERTURE, "APERTURE", "Aperture plot"),
                    new Item<>(FieldDisplay.CURRENTS, "CURRENTS", "Wire currents")));

    /** For the command; the window's plot keeps its own phase, so that moving it solves nothing. */
    public static final Setting<Double> PHASE = Setting.of(
            0.0,
            given -> given.value("--phase", Numbers::angleDeg),
            new Setting.Option("--phase", "DEG", "The instant ωt at which the wave is drawn (default 0)."));

    /** Empty for the frame that suits the design. */
    public static final Setting<Optional<Viewport>> ZOOM = Setting.of(Optional.empty());

    /** Wavelengths to each side of the dipole, to compare designs at one scale. Empty for the frame that suits each. */
    public static final Setting<OptionalDouble> HELD_HALF_WIDTH = Setting.of(OptionalDouble.empty());

    /**
     * The end of the wave's colour scale, in units of the same dipole's field one wavelength away in free space, to compare
     * the two kinds of dipole. Empty for the scale that suits each picture.
     */
    public static final Setting<OptionalDouble> HELD_LEVEL = Setting.of(OptionalDouble.empty());

    /** The plot reports its size here, so that the picture has one value for each pixel. */
    static final Setting<PictureSize> SIZE = Setting.of(new PictureSize(480, 240, 1));

    public FieldView() {
        super(
                FieldData.class,
                "field",
                TITLE,
                TITLE,
                "",
                List.of(PLANE, DISPLAY, PHASE, ZOOM, HELD_HALF_WIDTH, HELD_LEVEL, SIZE),
                Set.of(Part.PINS));
    }

    @Override
    public boolean isRefinedAtRest() {
        return true;
    }

    @Override
    public boolean readsFullWave(Map<Setting<?>, Object> values) {
        return values.get(DISPLAY) == FieldDisplay.CURRENTS;
    }

    @Override
    public FieldData solve(ViewRequest request) {
        if (request.get(DISPLAY) == FieldDisplay.CURRENTS) {
            return new WireCurrents(request.solution().get(), request.isDraft());
        }
        FieldPlane plane = request.get(PLANE);
        FieldRequest field = new FieldRequest(
                request.solution().get(),
                plane,
                request.get(DISPLAY),
                request.get(HELD_HALF_WIDTH),
                request.get(HELD_LEVEL),
                request.get(ZOOM).orElse(plane.home()),
                request.get(SIZE),
                AxisLimits.NONE,
                request.isDraft());
        return field.display() == FieldDisplay.APERTURE
                ? new ApertureData(field, request.pins())
                : PictureData.of(field, request.get(PHASE));
    }

    @Override
    public Plot<FieldData> newPlot(ViewHost host) {
        return new LiveFieldPlot(host);
    }
}

package dbrr.plot.field;

import dbrr.plot.axis.Scale;
import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.Legend;
import dbrr.plot.chart.NamedCurve;
import dbrr.plot.chart.PlotData;
import dbrr.plot.curve.Curve;
import dbrr.plot.curve.PinMarkers;
import dbrr.plot.view.PinnedDesign;
import dbrr.solver.Design;
import dbrr.solver.SolverException;
import dbrr.solver.field.ApertureWaves;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The field along the aperture and the waves that make it, in dB relative to its greatest value. */
public final class ApertureData implements FieldData {
    /** One curve: its key in the legend, and its name in a table. */
    private record Part(Legend.Entry key, String column, Curve curve) {
        String name() {
            return key.text();
        }
    }

    private static final int POINTS = 480;
    private static final int DRAFT_POINTS = 120;

    /** The plot reaches this much further than the picture, to where the leaky wave meets the rest. */
    private static final double REACH = 1.6;

    /** The total is right to about 1e-4 of its peak, so a rest under −70 dB would be noise. */
    private static final double FLOOR_DB = -70;

    /** A source on the aperture is infinite there, so a spike within this share of the distances is no peak. */
    private static final double NEAR_SOURCE = 0.02;

    /** The top of the axis. What would rise past it near the source is a spike. */
    private static final double CEILING_DB = 10;

    private final FieldRequest request;
    private final List<PinnedDesign> pins;
    private final Design design;
    private final FieldPlane plane;
    private final LengthUnit unit;
    private final double[] distances;
    private final List<Part> parts = new ArrayList<>();
    private final String note;

    ApertureData(FieldRequest request, List<PinnedDesign> pins) {
        this.request = request;
        this.pins = pins;
        design = request.design();
        plane = request.plane() == FieldPlane.E ? FieldPlane.E : FieldPlane.H;
        double framed =
                REACH * FieldFrame.of(request).reach() * request.viewport().width() * FieldPlane.ZOOM_OUT;
        int count = request.isDraft() ? DRAFT_POINTS : POINTS;
        unit = LengthUnit.reaching(0, framed);
        double limit = request.limits().across(unit.scale(0, framed, "x")).max();
        double reach = limit > 0 ? unit.metres(limit) : framed;
        distances = IntStream.rangeClosed(1, count)
                .mapToDouble(i -> reach * i / count)
                .toArray();
        ApertureWaves waves = ApertureWaves.of(design, plane.polarisation(), distances);
        double peak = peak(waves);
        add(Legend.Entry.line("total", FieldRole.TOTAL_FIELD), "total_db", waves::total, peak);
        if (waves.hasLeakyWave()) {
            add(Legend.Entry.line("leaky wave", FieldRole.LEAKY_PART), "leaky_wave_db", waves::leakyWave, peak);
        }
        int bound = waves.surfaceWaveCount();
        if (bound > 0) {
            String name = bound == 1 ? "surface wave" : bound + " surface waves";
            add(Legend.Entry.line(name, FieldRole.SURFACE_PART), "surface_waves_db", waves::surfaceWaves, peak);
        }
        add(Legend.Entry.line("rest", FieldRole.REST_PART), "rest_db", waves::rest, peak);
        List<String> notes = new ArrayList<>();
        notes.add("λ₀ = " + Typeset.length(design.wavelengthMetres(), 3) + "; 0 dB is " + Typeset.number(peak, 3)
                + " V/m.");
        if (!pins.isEmpty()) {
            notes.add("Each pin's total is relative to its own peak.");
        }
        if (!waves.hasLeakyWave()) {
            notes.add("No leaky mode.");
        }
        boolean spiked = hasSpike(waves);
        for (int i = 0; i < pins.size(); i++) {
            PinnedDesign pin = pins.get(i);
            try {
                ApertureWaves pinned = ApertureWaves.of(pin.design(), plane.polarisation(), distances);
                add(Legend.Entry.pin(i, pin.name(), true), pin.name() + " total_db", pinned::total, peak(pinned));
                spiked |= hasSpike(pinned);
            } catch (SolverException e) {
                notes.add(pin.name() + " is not drawn: its waves cannot be told apart.");
            }
        }
        if (spiked) {
            notes.add("The spike at the dipole is not counted as the peak.");
        }
        note = String.join(" ", notes);
    }

    private double peak(ApertureWaves waves) {
        return greatestPast(hasSpike(waves) ? NEAR_SOURCE : 0, waves);
    }

    private boolean hasSpike(ApertureWaves waves) {
        return 20 * Math.log10(greatestPast(0, waves) / greatestPast(NEAR_SOURCE, waves)) > CEILING_DB;
    }

    private double greatestPast(double share, ApertureWaves waves) {
        return IntStream.range((int) (share * distances.length), distances.length)
                .mapToDouble(i -> waves.total(i).abs())
                .reduce(Double.MIN_NORMAL, Math::max);
    }

    private void add(Legend.Entry key, String column, IntFunction<Complex> field, double peak) {
        parts.add(new Part(
                key,
                column,
                Curve.of(
                        key.role(),
                        distances.length,
                        i -> unit.of(distances[i]),
                        i -> Math.max(-300, 20 * Math.log10(field.apply(i).abs() / peak)))));
    }

    ChartSpec spec() {
        double reach = distances[distances.length - 1];
        double lowest = parts.get(0).curve().at(unit.of(0.95 * reach));
        String distance = "Distance from the dipole in the " + plane.title;
        String size = "|" + FieldPlane.H.component(design) + "|";
        ChartSpec spec = new ChartSpec(
                unit.scale(0, reach, distance, "Distance"),
                Scale.linear(
                        lowest < -30 ? FLOOR_DB : FLOOR_DB + 10, CEILING_DB, "dB", size + " on the aperture", size));
        List<Curve> curves = new ArrayList<>();
        for (Part part : parts) {
            spec.legend.add(part.key());
            curves.add(0, part.curve());
        }
        spec.curves = curves;
        spec.overCurves = (painter, area) -> PinMarkers.paint(painter, curves, pins.size(), area.up(), area::pixel);
        spec.note = note;
        return spec;
    }

    /** The levels at the point nearest to a value of the x axis. */
    @Override
    public String readOut(double across, double up) {
        int index = parts.get(0).curve().nearest(across);
        return FieldWords.length(design, distances[index]) + "\n" + levels(index, "\n");
    }

    private String levels(int index, String separator) {
        return parts.stream()
                .map(part -> part.name()
                        + (part.curve().y(index) < FLOOR_DB ? " under " : " ")
                        + Typeset.level(Math.max(FLOOR_DB, part.curve().y(index)), "dB"))
                .collect(Collectors.joining(separator));
    }

    @Override
    public List<NamedCurve> namedCurves() {
        List<NamedCurve> named = new ArrayList<>();
        for (Part part : parts) {
            if (part.curve().role() instanceof FieldRole role) {
                named.add(NamedCurve.of(part.column().replace("_db", "").replace('_', '-'), part.name(), role));
            }
        }
        return NamedCurve.withPins(named, PinnedDesign.names(pins));
    }

    @Override
    public PlotData withoutPins() {
        return pins.isEmpty() ? this : new ApertureData(request, List.of());
    }

    @Override
    public PlotData covering(AxisLimits limits) {
        return limits.across().isFree() ? this : new ApertureData(request.limited(limits), pins);
    }

    @Override
    public Design design() {
        return design;
    }

    @Override
    public String title() {
        return FieldView.TITLE + " along the aperture, " + plane.title;
    }

    @Override
    public String description() {
        int index = distances.length / 4;
        return title() + ". At " + FieldWords.length(design, distances[index]) + ": " + levels(index, ", ") + ".";
    }

    @Override
    public DataTable table() {
        return new DataTable(
                Stream.concat(Stream.of("distance_m"), parts.stream().map(Part::column))
                        .toList(),
                IntStream.range(0, distances.length)
                        .mapToObj(i -> Stream.<Object>concat(
                                        Stream.of(distances[i]),
                                        parts.stream().map(part -> part.curve().y(i)))
                                .toList())
                        .toList());
    }
}

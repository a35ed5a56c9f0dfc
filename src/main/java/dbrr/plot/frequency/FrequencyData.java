package dbrr.plot.frequency;

import dbrr.plot.axis.Scale;
import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.NamedCurve;
import dbrr.plot.chart.Plot;
import dbrr.plot.chart.PlotData;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.Materials;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.ViewData;
import dbrr.report.SizeWords;
import dbrr.report.TargetVerdict;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.FrequencyResponse;
import dbrr.solver.radiation.Target;
import dbrr.solver.radiation.TargetBand;
import dbrr.solver.work.Budget;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Broadside power and directivity against frequency, with the half-power band. */
public final class FrequencyData implements ViewData {
    /** In wavelengths. Even a draft for a wider disc takes longer than a frame of a drag. */
    private static final double MAX_DRAFT_DIAMETER = 30;

    /** The share of a target's band that is shown beyond each of its edges. */
    private static final double TARGET_MARGIN = 0.1;

    static final String POWER = "power";
    static final String DIRECTIVITY = "directivity";

    private final Design design;
    private final FrequencyResponse response;
    private final List<PinnedDesign> pins;
    private final List<Curve> power = new ArrayList<>();
    private final List<Curve> directivity = new ArrayList<>();
    private final Map<Integer, FrequencyResponse> pinned = new TreeMap<>();
    private final Optional<String> passiveWidth;
    private final String note;
    private final Optional<Target> target;

    private FrequencyData(
            Design design,
            FrequencyResponse response,
            List<PinnedDesign> pins,
            Optional<Target> target,
            boolean isDraft) {
        this.target = target;
        this.design = design;
        this.response = response;
        this.pins = List.copyOf(pins);
        Scale.requireRising(fromHz(), toHz());
        passiveWidth = band().flatMap(band -> passiveWidth(design, band));
        note = waits(design, isDraft) ? "Solving the disc…" : discNote();
        add(response, 0, FrequencyRole.RESPONSE);
        if (hasDisc()) {
            power.add(Curve.of(FrequencyRole.INFINITE, response.size(), response::frequencyHz, response::powerDb));
            directivity.add(
                    Curve.of(FrequencyRole.INFINITE, response.size(), response::frequencyHz, response::directivityDbi));
        }
        for (int i = 0; i < pins.size(); i++) {
            Optional<FrequencyResponse> other = pins.get(i).response(fromHz(), toHz());
            if (other.isPresent()) {
                pinned.put(i, other.get());
                add(other.get(), offsetDb(i), ChartRole.pin(i));
            }
        }
    }

    /** The response over a range that frames the design's band. */
    public static FrequencyData of(Design design, List<PinnedDesign> pins) {
        return of(design, pins, Optional.empty(), Optional.empty(), false);
    }

    public static FrequencyData of(Design design, List<PinnedDesign> pins, double fromHz, double toHz) {
        Scale.requireRising(fromHz, toHz);
        return of(design, pins, Optional.of(Sweep.overFrequency(fromHz, toHz)), Optional.empty(), false);
    }

    /** A draft leaves out any disc that would hold up a drag. */
    static FrequencyData of(
            Design design, List<PinnedDesign> pins, Optional<Sweep> range, Optional<Target> target, boolean isDraft) {
        Design solved = waits(design, isDraft) ? design.withoutDiameter() : design;
        range.ifPresent(sweep -> Scale.requireRising(sweep.from(), sweep.to()));
        FrequencyResponse response = range.map(sweep -> over(solved, sweep.from(), sweep.to(), isDraft))
                .orElseGet(() -> framing(solved, target, isDraft));
        return new FrequencyData(design, response, pins, target, isDraft);
    }

    private static FrequencyResponse over(Design design, double fromHz, double toHz, boolean isDraft) {
        return isDraft ? FrequencyResponse.draft(design, fromHz, toHz) : FrequencyResponse.of(design, fromHz, toHz);
    }

    /** A target's band is taken in if it reaches into the design's own range. One far away would flatten the curves. */
    private static FrequencyResponse framing(Design design, Optional<Target> target, boolean isDraft) {
        FrequencyResponse own = isDraft ? FrequencyResponse.draft(design) : FrequencyResponse.of(design);
        double from = own.frequencyHz(0);
        double to = own.frequencyHz(own.size() - 1);
        return target.filter(asked -> asked.lowHz() < to && asked.highHz() > from)
                .filter(asked -> asked.lowHz() < from || asked.highHz() > to)
                .map(asked -> {
                    double margin = TARGET_MARGIN * (asked.highHz() - asked.lowHz());
                    return over(
                            design,
                            Math.min(from, asked.lowHz() - margin),
                            Math.max(to, asked.highHz() + margin),
                            isDraft);
                })
                .orElse(own);
    }

    Optional<Target> target() {
        return target;
    }

    private static boolean waits(Design design, boolean isDraft) {
        return isDraft
                && design.diameterMetres().isPresent()
                && (design.diameterMetres().getAsDouble() > MAX_DRAFT_DIAMETER * design.wavelengthMetres()
                        || Materials.isHyperbolic(design));
    }

    private String discNote() {
        if (design.diameterMetres().isPresent() && response.isPartlyWithheld() && !hasDisc()) {
            return "This is the infinite antenna: the disc's curves are missing.";
        }
        return design.diameterMetres().isEmpty() ? "" : SizeWords.note(Solution.of(design));
    }

    /** Whether the design's curves are those of its disc, with the infinite antenna's beside them. */
    boolean hasDisc() {
        return hasDisc(response);
    }

    private static boolean hasDisc(FrequencyResponse values) {
        return IntStream.range(0, values.size()).anyMatch(i -> !Double.isNaN(values.discPowerDb(i)));
    }

    String note() {
        String whoseBand = hasDisc() ? " The band is the infinite antenna's." : "";
        boolean cutShort = hasDisc()
                && power.get(0).values().count() < power.get(1).values().count();
        boolean optimistic = target.isPresent() && TargetBand.isOptimistic(design);
        boolean withheld =
                response.isPartlyWithheld() || pinned.values().stream().anyMatch(FrequencyResponse::isPartlyWithheld);
        return (note
                        + (withheld ? " Where a curve is missing, " + Budget.REASON + "." : "")
                        + (cutShort && !withheld
                                ? " It stops where the disc is past the limits or cannot be solved."
                                : "")
                        + (band().isPresent() ? whoseBand : " " + bandWords())
                        + (optimistic ? " A passive material's curves differ from these." : ""))
                .strip();
    }

    /** A response is relative to its own design frequency, and a dipole's free-space power goes as f². */
    private double offsetDb(int pin) {
        return 20 * Math.log10(pins.get(pin).design().frequencyHz() / design.frequencyHz());
    }

    private static Optional<String> passiveWidth(Design design, Band band) {
        String passive = Band.passive(design)
                .map(other -> Typeset.percent(other.fraction()))
                .orElse("none");
        return passive.equals(Typeset.percent(band.fraction())) ? Optional.empty() : Optional.of("passive " + passive);
    }

    /** The passive bandwidth in words, where that differs from the band's. */
    Optional<String> passiveWidth() {
        return passiveWidth;
    }

    private void add(FrequencyResponse values, double offsetDb, StyleRole role) {
        boolean disc = hasDisc(values);
        power.add(Curve.of(
                role,
                values.size(),
                values::frequencyHz,
                i -> (disc ? values.discPowerDb(i) : values.powerDb(i)) + offsetDb));
        directivity.add(Curve.of(
                role, values.size(), values::frequencyHz, disc ? values::discDirectivityDbi : values::directivityDbi));
    }

    @Override
    public String title() {
        return FrequencyView.TITLE;
    }

    @Override
    public Plot<?> newPlot() {
        return new FrequencyPlot().showing(this);
    }

    @Override
    public List<NamedCurve> namedCurves() {
        List<NamedCurve> named = new ArrayList<>(List.of(
                NamedCurve.of(POWER, "Power"),
                NamedCurve.of(DIRECTIVITY, "Directivity"),
                NamedCurve.of("band", "−3 dB band", FrequencyRole.BAND)));
        named.addAll(NamedCurve.pins(pins.stream().map(PinnedDesign::name).toList()));
        return named;
    }

    @Override
    public Set<StyleRole> roles(ChartLook.Part part) {
        return switch (part) {
            case DESIGN -> Set.of(FrequencyRole.RESPONSE, FrequencyRole.INFINITE, FrequencyRole.BAND);
            case INFINITE -> Set.of(FrequencyRole.INFINITE);
            default -> Set.of();
        };
    }

    @Override
    public PlotData withoutPins() {
        return new FrequencyData(design, response, List.of(), target, false);
    }

    @Override
    public PlotData covering(AxisLimits limits) {
        Scale range = limits.across(Scale.frequency(fromHz(), toHz()));
        return limits.across().isFree()
                ? this
                : of(design, pins, Optional.of(Sweep.overFrequency(range.min(), range.max())), target, false);
    }

    @Override
    public Design design() {
        return design;
    }

    public double fromHz() {
        return response.frequencyHz(0);
    }

    public double toHz() {
        return response.frequencyHz(response.size() - 1);
    }

    public Optional<Band> band() {
        return response.band();
    }

    public List<PinnedDesign> pins() {
        return pins;
    }

    /** The design's curve, then the infinite antenna's if that is a disc's, then those of the pins that are known in the range. */
    public List<Curve> power() {
        return power;
    }

    /** In the order of {@link #power()}. */
    List<Curve> directivity() {
        return directivity;
    }

    String bandWords() {
        return band().map(band -> "Half-power band round " + Typeset.frequency(band.peakHz()) + ": "
                        + Typeset.percent(band.fraction())
                        + passiveWidth.map(words -> ", " + words).orElse("") + ".")
                .orElse("No half-power band: the power does not halve on both sides of a peak.");
    }

    @Override
    public String caption() {
        return ViewData.super.caption() + " 0 dB is the same dipole in free space at the design frequency.";
    }

    @Override
    public String captionWithoutDesign() {
        return title() + ". 0 dB is the same dipole in free space at " + Typeset.frequency(design.frequencyHz()) + ".";
    }

    @Override
    public String description() {
        return "Broadside power and directivity against frequency. " + (bandWords() + " " + note).strip()
                + target.map(asked -> " Target: " + TargetVerdict.describe(asked) + ".")
                        .orElse("");
    }

    /** The design's rows, with an empty name, and then each pin's. */
    @Override
    public DataTable table() {
        List<List<Object>> rows = new ArrayList<>();
        addRows(rows, "", response, 0);
        pinned.forEach((index, values) -> addRows(rows, pins.get(index).name(), values, offsetDb(index)));
        List<String> header = List.of(
                "frequency_hz",
                "broadside_power_db",
                "directivity_dbi",
                "pin",
                "disc_broadside_power_db",
                "disc_directivity_dbi");
        int columns = hasDisc() || pinned.values().stream().anyMatch(FrequencyData::hasDisc)
                ? header.size()
                : header.indexOf("pin") + 1;
        return new DataTable(
                header.subList(0, columns),
                rows.stream().map(row -> row.subList(0, columns)).toList());
    }

    private static void addRows(List<List<Object>> rows, String name, FrequencyResponse values, double offsetDb) {
        for (int i = 0; i < values.size(); i++) {
            rows.add(List.of(
                    values.frequencyHz(i),
                    values.powerDb(i) + offsetDb,
                    values.directivityDbi(i),
                    name,
                    values.discPowerDb(i) + offsetDb,
                    values.discDirectivityDbi(i)));
        }
    }
}

package dbrr.plot.frequency;

import dbrr.plot.axis.Scale;
import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.NamedCurve;
import dbrr.plot.chart.Plot;
import dbrr.plot.chart.PlotData;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.ViewData;
import dbrr.report.BestSolution;
import dbrr.report.SizeWords;
import dbrr.report.compliance.TargetVerdict;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.MatchedBand;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.Target;
import dbrr.solver.radiation.TargetBand;
import dbrr.solver.work.Budget;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Broadside power and directivity against frequency, with the half-power band. A disc of wires with a dipole has its
 * realised gain and S11 in place of the power, and the matched band.
 */
public final class FrequencyData implements ViewData {
    static final String POWER = "power";
    static final String DIRECTIVITY = "directivity";
    static final String REALISED_GAIN = "realised-gain";
    static final String S11 = "s11";

    private final FrequencyRequest request;
    private final Design design;
    private final Trace own;
    private final List<PinnedDesign> pins;
    private final List<Trace> pinned;
    private final List<Curve> power = new ArrayList<>();
    private final List<Curve> directivity = new ArrayList<>();
    private final Optional<Band> passiveBand;

    private FrequencyData(FrequencyRequest request, Trace own, boolean withPins) {
        this.request = request;
        this.own = own;
        design = request.design();
        pins = withPins ? List.copyOf(request.pins()) : List.of();
        pinned = withPins ? request.solvePins(fromHz(), toHz()) : List.of();
        passiveBand = band().flatMap(band -> Band.passive(design));

        power.add(own.power());
        directivity.add(own.directivity(own.role()));
        if (hasDisc()) {
            power.add(own.curve(FrequencyRole.INFINITE, own.response()::powerDb));
            directivity.add(own.curve(FrequencyRole.INFINITE, own.response()::directivityDbi));
        }
        for (Trace pin : pinned) {
            power.add(pin.power());
            directivity.add(pin.directivity(pin.role()));
        }
    }

    static FrequencyData of(FrequencyRequest request) {
        return new FrequencyData(request, request.solve(), true);
    }

    Optional<Target> target() {
        return request.target();
    }

    Trace own() {
        return own;
    }

    List<Trace> pinned() {
        return pinned;
    }

    boolean isSmith() {
        return request.isSmith();
    }

    /** Tells whether the plot has the panels of a dipole. They keep their place while their curves are still to come. */
    boolean showsFeed() {
        return own.fed().isPresent() || (request.isDraft() && FullWave.isFed(design) && BestSolution.isFull(design));
    }

    Optional<MatchedBand> matchedBand() {
        return request.solution().flatMap(Solution::matchedBand);
    }

    /** Whether the design's curves are those of its disc, with the infinite antenna's beside them. */
    boolean hasDisc() {
        return own.hasDisc();
    }

    private String discNote() {
        if (own.full().isPresent()) {
            return SizeWords.fullSolution(design);
        }
        if (request.leavesOutDisc()) {
            return "This is the infinite antenna: the disc is not solved yet.";
        }
        if (design.diameterMetres().isPresent() && own.response().isPartlyWithheld() && !hasDisc()) {
            return "This is the infinite antenna: the disc's curves are missing.";
        }
        String estimate = request.solution().map(SizeWords::estimateNote).orElse("");
        return request.isDraft() || !(request.isInFull() || FullWave.isFed(design))
                ? estimate
                : (estimate + " " + FullWave.obstacle(design).orElse("Its full solution is too much work to sweep."))
                        .strip();
    }

    String note() {
        boolean isEstimate = own.full().isEmpty();
        String whoseBand = hasDisc() ? " The band is the infinite antenna's." : "";
        boolean cutShort = own.full()
                .map(full -> full.points().get(0).hertz() > fromHz()
                        || full.points().get(full.points().size() - 1).hertz() < toHz())
                .orElse(hasDisc()
                        && power.get(0).values().count() < power.get(1).values().count());
        boolean optimistic = target().isPresent() && TargetBand.isOptimistic(design);
        boolean withheld = traces().stream()
                .anyMatch(trace -> trace.full().isEmpty() && trace.response().isPartlyWithheld());
        return (discNote()
                        + pinned.stream()
                                .filter(pin -> FullWave.appliesTo(pin.design())
                                        && pin.full().isEmpty() != isEstimate)
                                .map(pin ->
                                        " " + pin.name() + (isEstimate ? " is solved in full." : " is an estimate."))
                                .collect(Collectors.joining())
                        + (withheld ? " Where a curve is missing, " + Budget.REASON + "." : "")
                        + (cutShort && !withheld
                                ? " It stops where the disc is past the limits or cannot be solved."
                                : "")
                        + (showsFeed() ? "" : band().isPresent() ? whoseBand : " " + bandWords())
                        + (optimistic ? " A passive material's curves differ from these." : ""))
                .strip();
    }

    List<Trace> traces() {
        return Stream.concat(Stream.of(own), pinned.stream()).toList();
    }

    /** The band of a passive material, where that differs from the band of the curves. */
    Optional<Band> passiveBand() {
        return passiveWidth().flatMap(words -> passiveBand);
    }

    /** The passive bandwidth in words, where that differs from the band's. */
    Optional<String> passiveWidth() {
        String passive =
                passiveBand.map(band -> Typeset.percent(band.fraction())).orElse("none");
        return band().filter(band -> !passive.equals(Typeset.percent(band.fraction())))
                .map(band -> "passive limit " + passive);
    }

    @Override
    public String title() {
        return isSmith() ? "Smith chart" : FrequencyView.TITLE;
    }

    @Override
    public Plot<?> newPlot() {
        return new FrequencyPlot().showing(this);
    }

    @Override
    public List<NamedCurve> namedCurves() {
        List<NamedCurve> named = new ArrayList<>();
        if (!showsFeed()) {
            named.addAll(List.of(
                    NamedCurve.of(POWER, "Power"),
                    NamedCurve.of(DIRECTIVITY, "Directivity"),
                    NamedCurve.of("band", "−3 dB band", FrequencyRole.BAND)));
        } else if (!isSmith()) {
            named.addAll(List.of(
                    NamedCurve.of(DIRECTIVITY, "Directivity", FrequencyRole.DIRECTIVITY),
                    NamedCurve.of(REALISED_GAIN, "Realised gain"),
                    NamedCurve.of(S11, "S11"),
                    NamedCurve.of("band", "Matched band", FrequencyRole.BAND)));
        }
        return NamedCurve.withPins(named, PinnedDesign.names(pins));
    }

    @Override
    public Set<StyleRole> roles(ChartLook.Part part) {
        return switch (part) {
            case DESIGN ->
                Set.of(FrequencyRole.RESPONSE, FrequencyRole.DIRECTIVITY, FrequencyRole.INFINITE, FrequencyRole.BAND);
            case INFINITE -> Set.of(FrequencyRole.INFINITE);
            default -> Set.of();
        };
    }

    @Override
    public PlotData withoutPins() {
        return new FrequencyData(request, own, false);
    }

    @Override
    public PlotData covering(AxisLimits limits) {
        if (limits.across().isFree() || isSmith()) {
            return this;
        }
        Scale range = limits.across(Scale.frequency(fromHz(), toHz()));
        FrequencyRequest wider = request.over(range.min(), range.max());
        return new FrequencyData(wider, wider.solve(), !pins.isEmpty());
    }

    @Override
    public Design design() {
        return design;
    }

    public double fromHz() {
        return own.response().frequencyHz(0);
    }

    public double toHz() {
        return own.response().frequencyHz(own.response().size() - 1);
    }

    public Optional<Band> band() {
        return own.response().band();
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

    private String bandWords() {
        return band().map(band -> "Half-power band round " + Typeset.frequency(band.peakHz()) + ": "
                        + Typeset.percent(band.fraction())
                        + passiveWidth().map(words -> ", " + words).orElse("") + ".")
                .orElse("No half-power band: the power does not halve on both sides of a peak.");
    }

    @Override
    public String caption() {
        return ViewData.super.caption()
                + (showsFeed() ? "" : " 0 dB is the same dipole in free space at the design frequency.");
    }

    @Override
    public String captionWithoutDesign() {
        return title()
                + (showsFeed()
                        ? "."
                        : ". 0 dB is the same dipole in free space at " + Typeset.frequency(design.frequencyHz())
                                + ".");
    }

    @Override
    public String description() {
        String subject = isSmith()
                ? "S11 on a Smith chart."
                : showsFeed()
                        ? "Directivity, realised gain and S11 against frequency."
                        : "Broadside power and directivity against frequency. " + bandWords();
        return (subject + " " + discNote()).strip()
                + target().map(asked -> " Target: " + TargetVerdict.describe(asked) + ".")
                        .orElse("");
    }

    /** The design's rows, with an empty name, and then each pin's. */
    @Override
    public DataTable table() {
        return Trace.table(traces());
    }
}

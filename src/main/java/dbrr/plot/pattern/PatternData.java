package dbrr.plot.pattern;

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
import dbrr.plot.view.PatternCuts;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.PlaneRole;
import dbrr.plot.view.ViewData;
import dbrr.report.Headline;
import dbrr.report.SizeWords;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.radiation.FarField;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A design's radiation pattern in the E and H planes, in dB relative to broadside. A disc's pattern has that of the
 * infinite antenna under it, relative to its own broadside.
 */
public final class PatternData implements ViewData {
    public static final double HALF_POWER_DB = 10 * Math.log10(0.5);

    /** Each half of a curve keeps its highest and lowest sample in each of this many bins: finer than any screen. */
    private static final int BINS = 1200;

    private final Solution solution;
    private final FarField field;
    private final PatternOptions options;
    private final List<PinnedDesign> pins;
    private final PatternCuts cuts;
    private final Map<Polarisation, DoubleUnaryOperator> leakyWaves = new EnumMap<>(Polarisation.class);
    private final List<Curve> curves = new ArrayList<>();
    private final double peakDb;
    private final Optional<BeamInset> inset;

    private PatternData(
            Solution solution,
            PatternOptions options,
            List<PinnedDesign> pins,
            double maxDeg,
            Optional<BeamInset> showing) {
        this.solution = solution;
        this.options = options;
        this.pins = List.copyOf(pins);
        field = solution.antennaFarField();
        cuts = PatternCuts.of(field, maxDeg);
        PatternCuts infinite = hasDisc() ? PatternCuts.of(solution.farField(), cuts.maxDeg()) : cuts;
        if (options.leakyWave()) {
            addLeakyWave(Polarisation.TE, PatternRole.LEAKY_H, infinite.ePlane());
            addLeakyWave(Polarisation.TM, PatternRole.LEAKY_E, infinite.ePlane());
        }
        if (hasDisc()) {
            add(infinite.ePlane(), PlaneRole.E_PLANE_INFINITE);
            add(infinite.hPlane(), PlaneRole.H_PLANE_INFINITE);
        }
        double peak = Math.max(cuts.peakDb(), infinite.peakDb());
        for (int i = 0; i < pins.size(); i++) {
            PatternCuts pinned = pins.get(i).cuts(cuts.maxDeg());
            add(pinned.hPlane(), ChartRole.pinSecond(i));
            add(pinned.ePlane(), ChartRole.pin(i));
            peak = Math.max(peak, pinned.peakDb());
        }
        add(cuts.ePlane(), PlaneRole.E_PLANE);
        add(cuts.hPlane(), PlaneRole.H_PLANE);
        peakDb = peak;
        inset = maxDeg < 90 ? Optional.empty() : BeamInset.of(field, pins, showing);
    }

    /** Returns the pattern that follows another in the window, whose inset it keeps to the same angles if they suit. */
    static PatternData of(
            Solution solution, PatternOptions options, List<PinnedDesign> pins, Optional<PatternData> previous) {
        double maxDeg = 90;
        if (options.fitToBeam()) {
            double round =
                    Scale.roundUp(BeamInset.beamReachDeg(solution.antennaFarField(), List.of(Polarisation.values())));
            maxDeg = round > 60 ? 90 : round;
        }
        return new PatternData(solution, options, pins, maxDeg, previous.flatMap(PatternData::inset));
    }

    Optional<BeamInset> inset() {
        return inset;
    }

    @Override
    public List<NamedCurve> namedCurves() {
        return PatternParts.named(pins);
    }

    @Override
    public Set<StyleRole> roles(ChartLook.Part part) {
        return PatternParts.roles(part);
    }

    @Override
    public String captionWithoutDesign() {
        return title() + ".";
    }

    private void addLeakyWave(Polarisation polarisation, StyleRole role, Curve samples) {
        if (!solution.isModeResolved(polarisation)) {
            return;
        }
        solution.farField().leakyWaveLevelDb(polarisation).ifPresent(level -> {
            leakyWaves.put(polarisation, level);
            add(Curve.of(role, samples.size(), samples::x, i -> level.applyAsDouble(samples.x(i))), role);
        });
    }

    /** Adds a curve given from broadside outward, with its mirror image. */
    private void add(Curve half, StyleRole role) {
        int[] kept = half.extremes(angle -> BINS * angle / cuts.maxDeg());
        int middle = kept.length - 1;
        curves.add(Curve.of(
                role,
                2 * middle + 1,
                i -> Integer.signum(i - middle) * half.x(kept[Math.abs(i - middle)]),
                i -> half.y(kept[Math.abs(i - middle)])));
    }

    @Override
    public String title() {
        return PatternView.TITLE;
    }

    @Override
    public Plot<?> newPlot() {
        return new PatternPlot().showing(this);
    }

    @Override
    public PlotData withoutPins() {
        return new PatternData(solution, options, List.of(), maxAngleDeg(), Optional.empty());
    }

    @Override
    public PlotData covering(AxisLimits limits) {
        if (options.polar() || limits.across().isFree()) {
            return this;
        }
        Scale angles = limits.across(Scale.angle(maxAngleDeg()));
        return new PatternData(solution, options, pins, Math.max(-angles.min(), angles.max()), Optional.empty());
    }

    @Override
    public Design design() {
        return solution.design();
    }

    boolean hasDisc() {
        return solution.discFarField().isPresent();
    }

    public PatternOptions options() {
        return options;
    }

    /** The plot runs from minus this angle to plus it. */
    public double maxAngleDeg() {
        return cuts.maxDeg();
    }

    public List<PinnedDesign> pins() {
        return pins;
    }

    public PatternCuts cuts() {
        return cuts;
    }

    /** Every curve, level against angle, from the lowest layer to the highest. */
    public List<Curve> curves() {
        return curves;
    }

    public OptionalDouble beamwidthDeg(Polarisation polarisation) {
        return field.hasBroadsideNull() || Headline.isSplit(field)
                ? OptionalDouble.empty()
                : field.beamwidthDeg(polarisation);
    }

    /** The levels to show: from the peak down to the skirts, with broadside among them unless it is far below. */
    public Scale levels() {
        double top = peakDb < 1 ? 0 : 5 * Math.ceil(peakDb / 5);
        double depth = options.polar() || options.fitToBeam() ? 40 : 60;
        double floor = 10 * Math.floor(Math.max(top - 100, Math.min(top - depth, -10)) / 10);
        String reference = field.hasBroadsideNull() ? "the peak" : "broadside";
        double headroom = options.polar() ? 0 : (top - floor) / 20;
        return Scale.linear(floor, top + headroom, "dB", "Power relative to " + reference, "Relative power", "Power");
    }

    /** Returns the remarks under the legend, with or without those on the design's own curves. */
    public String note(boolean withDesign) {
        StringJoiner note = new StringJoiner(" ");
        if (withDesign && design().diameterMetres().isPresent()) {
            note.add(SizeWords.note(solution));
        }
        if (withDesign && solution.farField().hasBroadsideNull()) {
            note.add(
                    hasDisc()
                            ? "If infinite, broadside is a null and 0 dB is the peak."
                            : "Broadside is a null, so 0 dB is the peak.");
        }
        pins.stream().filter(PinnedDesign::lacksDisc).forEach(pin -> note.add(pin.name() + " is shown as infinite."));
        pins.stream()
                .filter(pin -> FullWave.appliesTo(pin.design()) && !pin.lacksDisc())
                .filter(pin ->
                        !withDesign || pin.isFull() != solution.fullWave().isPresent())
                .forEach(pin -> note.add(pin.name() + (pin.isFull() ? " is solved in full." : " is an estimate.")));
        if (withDesign && options.leakyWave()) {
            addLeakyWaveNotes(note);
        }
        if (options.polar() && maxAngleDeg() < 90) {
            note.add("Angles are magnified " + Typeset.number(90 / maxAngleDeg(), 3) + " times.");
        }
        return note.toString();
    }

    private void addLeakyWaveNotes(StringJoiner note) {
        if (leakyWaves.isEmpty() && Stream.of(Polarisation.values()).allMatch(solution::isModeResolved)) {
            note.add("No leaky mode: there is no pole's term to show.");
            return;
        }
        for (Polarisation polarisation : Polarisation.values()) {
            if (!solution.isModeResolved(polarisation)) {
                note.add("The solver could not isolate the " + polarisation + " pole.");
            } else if (!leakyWaves.containsKey(polarisation)) {
                note.add("No " + polarisation + " leaky mode.");
            }
        }
    }

    @Override
    public String description() {
        return ("Radiation pattern. " + beamWords("E", Polarisation.TM) + " " + beamWords("H", Polarisation.TE) + " "
                        + SizeWords.note(solution))
                .strip();
    }

    private String beamWords(String plane, Polarisation polarisation) {
        OptionalDouble width = beamwidthDeg(polarisation);
        return "The " + plane + " plane has "
                + (width.isPresent()
                        ? "a beamwidth of " + Typeset.degrees(width.getAsDouble())
                        : Headline.isSplit(field) ? "no beamwidth, as the beam is split" : "no half-power point")
                + ".";
    }

    @Override
    public DataTable table() {
        List<String> header = new ArrayList<>(List.of("theta_deg"));
        List<DoubleUnaryOperator> columns = new ArrayList<>();
        BiConsumer<String, FarField> addPlanes = (prefix, far) -> {
            header.addAll(List.of(prefix + "e_plane_db", prefix + "h_plane_db"));
            columns.add(angle -> far.levelDb(Polarisation.TM, angle));
            columns.add(angle -> far.levelDb(Polarisation.TE, angle));
        };
        addPlanes.accept("", field);
        if (hasDisc()) {
            addPlanes.accept("infinite_", solution.farField());
        }
        if (options.leakyWave()) {
            header.addAll(List.of("leaky_e_plane_db", "leaky_h_plane_db"));
            columns.add(leakyWaves.getOrDefault(Polarisation.TM, angle -> Double.NaN));
            columns.add(leakyWaves.getOrDefault(Polarisation.TE, angle -> Double.NaN));
        }
        pins.forEach(pin -> addPlanes.accept(pin.name() + " ", pin.farField()));
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 1 - cuts.ePlane().size(); i < cuts.ePlane().size(); i++) {
            double angle = cuts.ePlane().x(Math.abs(i));
            List<Object> row = new ArrayList<>(List.of(i < 0 ? -angle : angle));
            columns.forEach(column -> row.add(column.applyAsDouble(angle)));
            rows.add(List.copyOf(row));
        }
        return new DataTable(header, rows);
    }
}

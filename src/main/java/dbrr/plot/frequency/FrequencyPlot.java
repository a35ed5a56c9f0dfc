package dbrr.plot.frequency;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Legend;
import dbrr.plot.chart.Subplot;
import dbrr.plot.chart.SweepPlot;
import dbrr.plot.curve.Curve;
import dbrr.plot.curve.PinMarkers;
import dbrr.plot.draw.Painter;
import dbrr.plot.view.FullResponse;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import org.jspecify.annotations.Nullable;

/** Broadside power above directivity on one frequency axis, with the band shaded and a cursor at the design. */
public final class FrequencyPlot extends SweepPlot<FrequencyData> {
    /** Nulls go no further than this below the design's own peak. */
    private static final double DEEPEST_DB = 50;

    /** With a disc or a target what matters is a dB or two near the top, so nulls end this far under the lowest peak. */
    static final double CLOSE_UP_DB = 20;

    /** A curve that varies by less than this is drawn as nearly flat, and not magnified. */
    private static final double MIN_SPAN_DB = 4;

    /** The pointer reads a point of the Smith chart from this far. */
    private static final double NEAR_EM = 1.5;

    private final List<CheckBox> tools = new ArrayList<>();
    private DoubleConsumer onFrequencyPicked = hz -> {};

    public FrequencyPlot() {
        super(FrequencyView.TITLE);
    }

    /** Sets what receives the cursor's frequency in hertz. */
    public void setOnFrequencyPicked(DoubleConsumer action) {
        onFrequencyPicked = action;
    }

    /** Adds the check box that turns the plot into a Smith chart. It shows while it is set or the design has a dipole. */
    void offerSmithChart(Property<Boolean> setting) {
        CheckBox box = new CheckBox("Smith chart");
        box.setId("smith");
        box.setMinWidth(USE_PREF_SIZE);
        box.setAccessibleHelp("Draw the dipole's S11 on a Smith chart.");
        box.selectedProperty().bindBidirectional(setting);
        box.managedProperty().bind(box.visibleProperty());
        box.setVisible(box.isSelected());
        tools.add(box);
    }

    @Override
    public List<Node> tools() {
        return List.copyOf(tools);
    }

    @Override
    protected void pickAt(Point2D pixel) {
        data().filter(FrequencyData::isSmith)
                .ifPresentOrElse(
                        data -> onSmithChart(data, pixel, 2 * NEAR_EM)
                                .ifPresent(point -> onFrequencyPicked.accept(point.hertz())),
                        () -> super.pickAt(pixel));
    }

    private Optional<FullResponse.Point> onSmithChart(FrequencyData data, Point2D pixel, double withinEm) {
        return data.own()
                .fed()
                .flatMap(full -> nearest(
                        full.points().stream(), point -> SmithChart.pixel(chart.area(), point.s11()), pixel, withinEm));
    }

    @Override
    protected void report(double position, Scale axis) {
        onFrequencyPicked.accept(position);
    }

    @Override
    protected void draw(FrequencyData data, @Nullable FrequencyData before) {
        tools.forEach(box -> box.setVisible(box.isSelected() || FullWave.isFed(data.design())));
        Optional<Target> target = data.target().filter(any -> chart.look().shows(Part.TARGET));
        if (data.isSmith()) {
            chart.show(new SmithChart(data, chart.look()).spec(target));
            return;
        }
        ChartSpec spec = data.showsFeed() ? FeedPanels.spec(data, target, chart) : powerAndDirectivity(data, target);
        if (before != null) {
            spec.steadySubplotsBy(chart.spec());
        }
        spec.note = chart.look().shows(Part.DESIGN) ? data.note() : "";
        showWithCursor(spec, data.design().frequencyHz(), "design frequency");
    }

    private ChartSpec powerAndDirectivity(FrequencyData data, Optional<Target> target) {
        Map<String, Subplot> panels = new LinkedHashMap<>();
        panels.put(
                FrequencyData.POWER,
                subplot(data, data.power(), Optional.empty(), "dB", "Broadside power", "Power", "P"));
        Subplot directivity =
                subplot(data, data.directivity(), target.map(Target::directivityDbi), "dBi", "Directivity", "D");
        panels.put(FrequencyData.DIRECTIVITY, directivity);
        panels.keySet().removeIf(id -> !chart.look().showsCurve(id));
        ChartSpec spec = ChartSpec.stacked(Scale.frequency(data.fromHz(), data.toHz()), List.copyOf(panels.values()));
        ChartLook.requireSome(spec.subplots);
        boolean infinite = data.hasDisc() && chart.look().shows(Part.INFINITE);
        if (infinite || !data.pins().isEmpty()) {
            Legend.Entry own = Legend.Entry.line("this design", FrequencyRole.RESPONSE);
            spec.legend.add(own);
            spec.optionalEntries = List.of(List.of(own));
        }
        if (infinite) {
            spec.legend.add(Legend.Entry.line("infinite", FrequencyRole.INFINITE));
        }
        for (int i = 0; i < data.pins().size(); i++) {
            spec.legend.add(Legend.Entry.pin(i, data.pins().get(i).name(), true));
        }
        target.filter(any -> spec.subplots.contains(directivity))
                .map(TargetMark::new)
                .ifPresent(mark -> {
                    mark.addTo(directivity);
                    spec.legend.add(mark.legend());
                });
        data.band().ifPresent(band -> {
            // Each figure has its own entry, so that a narrow legend can break between them.
            spec.legend.add(Legend.Entry.swatch("−3 dB band " + Typeset.percent(band.fraction()), FrequencyRole.BAND));
            data.passiveWidth()
                    .ifPresent(words -> spec.legend.add(Legend.Entry.swatch(words, FrequencyRole.PASSIVE_BAND)));
            spec.subplots.forEach(subplot -> subplot.underCurves = (painter, area) -> {
                shade(painter, area, band.lowHz(), band.highHz());
                data.passiveBand()
                        .ifPresent(passive ->
                                area.shade(painter, FrequencyRole.PASSIVE_BAND, passive.lowHz(), passive.highHz()));
            });
        });
        return spec;
    }

    /** Returns the panel of one quantity, whose curves are given with the design's first. */
    private Subplot subplot(
            FrequencyData data, List<Curve> all, Optional<Double> target, String unit, String... names) {
        List<Curve> curves = chart.shown(all);
        ChartLook.requireSome(curves);
        double depth =
                data.design().diameterMetres().isPresent() || data.target().isPresent() ? CLOSE_UP_DB : DEEPEST_DB;
        List<Curve> designOnTop =
                Stream.concat(curves.stream().skip(1), curves.stream().limit(1)).toList();
        return withPins(levels(curves, depth, target, unit, names), designOnTop, data);
    }

    /** Returns a panel whose pins have their markers. */
    static Subplot withPins(Scale up, List<Curve> curves, FrequencyData data) {
        Subplot panel = new Subplot(up, curves);
        panel.overCurves =
                (painter, area) -> PinMarkers.paint(painter, curves, data.pins().size(), area.up(), area::pixel);
        return panel;
    }

    static Scale levels(List<Curve> curves, double depth, Optional<Double> alsoShown, String unit, String... names) {
        DoubleSummaryStatistics peaks = curves.stream()
                .flatMapToDouble(curve -> curve.values().max().stream())
                .summaryStatistics();
        double high = peaks.getCount() == 0 ? 0 : peaks.getMax();
        double low = curves.stream().flatMapToDouble(Curve::values).min().orElse(0);
        low = Math.max(low, curves.get(0).values().max().orElse(high) - DEEPEST_DB);
        low = Math.max(low, Math.min(high, peaks.getMin()) - depth);
        return Scale.holding(
                Math.min(low, alsoShown.orElse(low)), Math.max(high, alsoShown.orElse(high)), MIN_SPAN_DB, unit, names);
    }

    static void shade(Painter painter, Area area, double lowHz, double highHz) {
        double left = Math.max(-1, Math.min(area.width() + 1, area.x(lowHz)));
        double right = Math.max(-1, Math.min(area.width() + 1, area.x(highHz)));
        painter.rectangle(FrequencyRole.BAND, left, 0, right - left, area.height());
        painter.line(FrequencyRole.BAND, left, 0, left, area.height());
        painter.line(FrequencyRole.BAND, right, 0, right, area.height());
    }

    @Override
    protected String describe(FrequencyData data, Area area, Point2D pixel) {
        if (data.isSmith()) {
            return onSmithChart(data, pixel, NEAR_EM).map(FeedPanels::readOut).orElse("");
        }
        if (data.own().fed().isPresent()) {
            return FeedPanels.readOut(
                    data.own().fed().get().points().get(data.power().get(0).nearest(area.valueAtX(pixel.getX()))));
        }
        Curve power = data.power().get(0);
        int i = power.nearest(area.valueAtX(pixel.getX()));
        return "f = " + Typeset.frequency(power.x(i), Math.max(4, area.across().digitsAt(power.x(i)) - 1))
                + "\nPower " + Typeset.level(power.y(i), "dB")
                + "\nDirectivity " + Typeset.level(data.directivity().get(0).y(i), "dBi");
    }
}

package dbrr.plot.diameter;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Legend;
import dbrr.plot.chart.SweepPlot;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** Directivity against diameter, beside the infinite antenna's and the limit of the area, with a cursor that sets it. */
public final class DiameterPlot extends SweepPlot<DiameterData> {
    /** The same number of digits as the table of figures shows. */
    private static final int DIGITS = 4;

    /** Nulls go no further than this below the curve's peak. */
    private static final double DEEPEST_DB = 40;

    private final Button needed = new Button("Needed");
    private final Button least = new Button("Least");
    private final Button infinite = new Button("Infinite");
    private Consumer<OptionalDouble> onDiameterPicked = metres -> {};

    public DiameterPlot() {
        super(DiameterView.TITLE);
        needed.setId("diameter-needed");
        needed.setTooltip(new Tooltip("Give the antenna its needed diameter."));
        needed.setOnAction(event -> data().ifPresent(data -> pickSize(data, data.neededSize())));
        least.setId("diameter-least");
        least.setTooltip(new Tooltip("Give the antenna the least diameter for its target."));
        least.setVisible(false);
        least.managedProperty().bind(least.visibleProperty());
        infinite.setId("diameter-infinite");
        infinite.setTooltip(new Tooltip("Make the antenna infinite again."));
        infinite.setOnAction(event -> onDiameterPicked.accept(OptionalDouble.empty()));
        List.of(needed, least, infinite).forEach(button -> button.setMinWidth(USE_PREF_SIZE));
    }

    /** Sets what takes a diameter in metres, or none for an infinite antenna. */
    void setOnDiameterPicked(Consumer<OptionalDouble> action) {
        onDiameterPicked = action;
    }

    void setOnLeastPicked(Runnable action) {
        least.setOnAction(event -> action.run());
    }

    @Override
    public List<Node> tools() {
        return List.of(needed, least, infinite);
    }

    @Override
    public DiameterData adapt(DiameterData data) {
        return data().map(data::after).orElse(data);
    }

    @Override
    protected void draw(DiameterData data, @Nullable DiameterData before) {
        Scale axis = data.axis();
        double[] ends = {axis.min(), axis.max()};
        ChartSpec spec = new ChartSpec(axis, levels(data));
        spec.curves = List.of(
                Curve.of(DiameterRole.AREA_LIMIT, 2, i -> ends[i], i -> DiameterData.limitDbi(ends[i])),
                Curve.of(DiameterRole.INFINITE, 2, i -> ends[i], i -> data.infiniteDbi()),
                data.disc());
        spec.note = data.curve().isDraft() && (data.hasGaps() || isCancelled()) ? unfinished() : data.note();
        addLegend(spec.legend, data);
        spec.underCurves = (painter, area) -> area.shade(painter, DiameterRole.UNTRUSTED, 0, data.minTrustedSize());
        spec.overCurves = (painter, area) -> {
            data.target().ifPresent(target -> area.markLevel(painter, DiameterRole.TARGET, target.directivityDbi()));
            double size = data.neededSize();
            area.mark(
                    painter,
                    Marker.DIAMOND,
                    DiameterRole.NEEDED,
                    size,
                    data.disc().at(size));
            area.mark(painter, Marker.CIRCLE, ChartRole.POINT, data.ownSize(), data.ownDbi());
        };
        least.setVisible(data.target().isPresent());
        needed.setDisable(!(data.neededSize() <= Design.MAX_DIAMETER_OVER_LAMBDA0));
        // An infinite antenna's cursor waits out of sight past the end, where the left arrow key finds it.
        showWithCursor(spec, Double.isNaN(data.ownSize()) ? axis.valueAt(1.005) : data.ownSize(), "design");
    }

    private static void addLegend(List<Legend.Entry> legend, DiameterData data) {
        String own = Double.isNaN(data.ownDbi()) ? "" : " " + Typeset.level(data.ownDbi(), "dBi");
        legend.add(Legend.Entry.line("estimate" + own, DiameterRole.DISC));
        if (!Double.isNaN(data.infiniteDbi())) {
            legend.add(
                    Legend.Entry.line("infinite " + Typeset.level(data.infiniteDbi(), "dBi"), DiameterRole.INFINITE));
        }
        data.target()
                .ifPresent(target -> legend.add(Legend.Entry.line(words(target, data.design()), DiameterRole.TARGET)));
        legend.add(Legend.Entry.line("4π·area/λ₀²", DiameterRole.AREA_LIMIT));
        if (data.axis().contains(data.neededSize())) {
            legend.add(Legend.Entry.marker("needed", DiameterRole.NEEDED, Marker.DIAMOND));
        }
        legend.add(Legend.Entry.swatch("too small to trust", DiameterRole.UNTRUSTED));
    }

    /** The curve is for the design's frequency, so a target at another must say so. */
    private static String words(Target target, Design design) {
        String frequency = Typeset.frequency(target.frequencyHz());
        return "target " + Typeset.level(target.directivityDbi(), "dBi")
                + (frequency.equals(Typeset.frequency(design.frequencyHz())) ? "" : " at " + frequency);
    }

    /** The limit rises without end, so only the disc, the target, and the infinite antenna if it is near, set the range. */
    private Scale levels(DiameterData data) {
        double limit = DiameterData.limitDbi(data.axis().max());
        double peak = data.disc().values().max().orElse(limit);
        double target = data.target()
                .filter(any -> chart.look().shows(ChartLook.Part.TARGET))
                .map(Target::directivityDbi)
                .orElse(peak);
        double high = DoubleStream.of(peak, target, Math.min(limit, data.infiniteDbi()))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        double low = Math.min(
                target, Math.max(peak - DEEPEST_DB, data.disc().values().min().orElse(0)));
        double step = Scale.step(Math.max(high - low, 4) / 10);
        return Scale.linear(
                step * Math.floor(low / step), step * Math.ceil(high / step + 0.5), "dBi", "Directivity", "D");
    }

    @Override
    protected void report(double size, Scale axis) {
        data().ifPresent(data -> pickSize(data, size));
    }

    /** Picks a round length, unless the rounding would take it past a limit. */
    private void pickSize(DiameterData data, double size) {
        double wavelength = data.design().wavelengthMetres();
        double round = Typeset.round(size * wavelength, DIGITS).doubleValue();
        onDiameterPicked.accept(OptionalDouble.of(Math.max(
                Design.MIN_DIAMETER_OVER_LAMBDA0 * wavelength,
                Math.min(Design.MAX_DIAMETER_OVER_LAMBDA0 * wavelength, round))));
    }

    @Override
    protected String describe(DiameterData data, Area area, Point2D pixel) {
        int i = data.disc().nearest(area.valueAtX(pixel.getX()));
        double size = data.disc().x(i);
        return "d = " + data.words(size)
                + "\nDirectivity " + Typeset.level(data.disc().y(i), "dBi")
                + "\n4π·area/λ₀² " + Typeset.level(DiameterData.limitDbi(size), "dBi");
    }
}

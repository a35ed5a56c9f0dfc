package dbrr.plot.frequency;

import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Legend;
import dbrr.plot.chart.PlotChart;
import dbrr.plot.chart.Subplot;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.FullResponse;
import dbrr.solver.fullwave.MatchedBand;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** The panels of a disc with a dipole: its realised gain under its directivity, and its S11. */
final class FeedPanels {
    /** What stands in a panel while only the estimate is known. */
    static final String TO_COME = "S11 comes with the full solution.";

    /** The scale of S11 reaches at least the first of these, which is under the matched level, and at most the second. */
    private static final double SHALLOWEST_DB = -15;

    private static final double DEEPEST_DB = -40;

    private FeedPanels() {}

    static ChartSpec spec(FrequencyData data, Optional<Target> target, PlotChart chart) {
        Trace own = data.own();
        boolean realised = chart.look().showsCurve(FrequencyData.REALISED_GAIN);
        List<Curve> gains = new ArrayList<>(List.of(own.directivity(FrequencyRole.DIRECTIVITY)));
        List<Curve> reflections = new ArrayList<>();
        List<Legend.Entry> legend = new ArrayList<>();
        if (realised) {
            legend.add(Legend.Entry.line("realised gain", FrequencyRole.RESPONSE));
        }
        legend.add(Legend.Entry.line("directivity", FrequencyRole.DIRECTIVITY));
        for (Trace trace : data.traces()) {
            Optional<FullResponse> fed = trace.fed();
            fed.ifPresent(full -> reflections.add(full.curve(trace.role(), FullResponse.Point::s11Db)));
            if (fed.isPresent() && realised) {
                gains.add(fed.get().curve(trace.role(), FullResponse.Point::realisedGainDbi));
            } else if (!trace.equals(own)) {
                gains.add(trace.directivity(trace.role()));
            }
        }
        for (int i = 0; i < data.pins().size(); i++) {
            StyleRole role = ChartRole.pin(i);
            boolean hasGain = realised
                    && data.pinned().stream()
                            .anyMatch(
                                    pin -> pin.role().equals(role) && pin.fed().isPresent());
            legend.add(Legend.Entry.pin(
                    i, (hasGain ? "" : "directivity of ") + data.pins().get(i).name(), true));
        }
        List<Subplot> panels = new ArrayList<>();
        List<Curve> shown = chart.shown(gains);
        if (!shown.isEmpty()) {
            Subplot gain = FrequencyPlot.withPins(
                    FrequencyPlot.levels(
                            shown, FrequencyPlot.CLOSE_UP_DB, target.map(Target::directivityDbi), "dBi", "Gain", "G"),
                    shown,
                    data);
            target.map(TargetMark::new).ifPresent(mark -> {
                mark.addTo(gain);
                legend.add(mark.legend());
            });
            panels.add(gain);
        }
        if (chart.look().showsCurve(FrequencyData.S11)) {
            panels.add(reflection(chart.shown(reflections), data));
        }
        ChartLook.requireSome(panels);
        ChartSpec spec = ChartSpec.stacked(Scale.frequency(data.fromHz(), data.toHz()), panels);
        spec.legend.addAll(legend);
        data.matchedBand().ifPresent(band -> {
            spec.legend.add(Legend.Entry.swatch(
                    "matched " + Typeset.percent(band.fraction()) + (band.isCutShort() ? " or more" : ""),
                    FrequencyRole.BAND));
            panels.forEach(panel -> panel.underCurves =
                    (painter, area) -> FrequencyPlot.shade(painter, area, band.lowHz(), band.highHz()));
        });
        return spec;
    }

    private static Subplot reflection(List<Curve> curves, FrequencyData data) {
        double lowest = curves.stream().flatMapToDouble(Curve::values).min().orElse(0);
        double floor = Math.max(DEEPEST_DB, Math.min(SHALLOWEST_DB, 5 * Math.floor(lowest / 5)));
        Subplot panel = FrequencyPlot.withPins(Scale.linear(floor, 0, "dB", "S11"), curves, data);
        panel.markLevel(MatchedBand.LEVEL_DB, FrequencyRole.MATCH_LEVEL);
        if (data.own().fed().isEmpty()) {
            panel.overCurves = panel.overCurves.then((painter, area) -> painter.writeWithHalo(painter.styles()
                    .box(TO_COME, ChartRole.LABEL)
                    .at(area.width() / 2, area.y(MatchedBand.LEVEL_DB) + painter.em())));
        }
        return panel;
    }

    static String readOut(FullResponse.Point point) {
        return "f = " + Typeset.frequency(point.hertz(), 5) + "\nDirectivity "
                + Typeset.level(point.directivityDbi(), "dBi")
                + "\nRealised gain " + Typeset.level(point.realisedGainDbi(), "dBi") + "\nS11 "
                + Typeset.level(point.s11Db(), "dB")
                + "\nZ = " + ohms(point.ohms());
    }

    static String ohms(Complex impedance) {
        return Typeset.number(impedance.getReal(), 3) + (impedance.getImaginary() < 0 ? " − j" : " + j")
                + Typeset.number(Math.abs(impedance.getImaginary()), 3) + " Ω";
    }
}

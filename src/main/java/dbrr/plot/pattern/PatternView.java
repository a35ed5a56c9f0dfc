package dbrr.plot.pattern;

import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.Plot;
import dbrr.plot.view.Setting;
import dbrr.plot.view.View;
import dbrr.plot.view.ViewHost;
import dbrr.plot.view.ViewRequest;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The radiation pattern in the E and H planes. */
public final class PatternView extends View<PatternData> {
    static final String TITLE = "Radiation pattern";

    public static final Setting.Flag POLAR = new Setting.Flag(
            "--polar",
            "Draw a half-plane polar plot.",
            new Setting.Control("polar", "Polar", "Draw the half space above the antenna as a polar plot."));
    public static final Setting.Flag FIT_BEAM = new Setting.Flag(
            "--fit-beam",
            "Fit the angles to the beam.",
            new Setting.Control("fitToBeam", "Fit beam", "Show the angles around the beam, not all ±90°."));
    public static final Setting.Flag LEAKY_WAVE = new Setting.Flag(
            "--leaky-wave",
            "Overlay the dominant leaky wave's share.",
            new Setting.Control(
                    "leakyWave",
                    "Leaky wave",
                    "Overlay what the dominant pole alone would radiate: cos θ · residue / (sin²θ − kρ²)."));

    public PatternView() {
        super(
                PatternData.class,
                "pattern",
                TITLE,
                "Pattern",
                "",
                List.of(POLAR, FIT_BEAM, LEAKY_WAVE),
                Set.of(Part.DESIGN, Part.PINS, Part.INFINITE));
    }

    @Override
    public boolean readsFullWave(Map<Setting<?>, Object> values) {
        return true;
    }

    @Override
    public PatternData solve(ViewRequest request) {
        PatternOptions options = new PatternOptions(request.get(POLAR), request.get(FIT_BEAM), request.get(LEAKY_WAVE));
        return PatternData.of(request.solution().get(), options, request.pins(), request.previous(PatternData.class));
    }

    @Override
    public Plot<PatternData> newPlot(ViewHost host) {
        return new PatternPlot();
    }
}

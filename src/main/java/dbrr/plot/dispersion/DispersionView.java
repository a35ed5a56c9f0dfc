package dbrr.plot.dispersion;

import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.Plot;
import dbrr.plot.view.Setting;
import dbrr.plot.view.SharedSettings;
import dbrr.plot.view.View;
import dbrr.plot.view.ViewHost;
import dbrr.plot.view.ViewRequest;
import dbrr.solver.design.Solution;
import dbrr.solver.mode.Sweep;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The dominant modes and the enhancement, against thickness or frequency. */
public final class DispersionView extends View<DispersionData> {
    static final String TITLE = "Dispersion";
    private static final String HINT =
            "The dominant leaky modes, and the broadside enhancement, as the antenna's electrical thickness changes."
                    + " Drag the cursor to set the thickness or, with a dispersive material, the frequency.";

    public static final Setting.Flag OTHER_BRANCHES = new Setting.Flag(
            "--other-branches",
            "Show the other modes faintly.",
            new Setting.Control(
                    "otherBranches", "Other branches", "Also draw, faintly, the modes that are not dominant."));

    public static final Setting.Flag HOLD_SCALES = new Setting.Flag(new Setting.Control(
            "holdScales",
            "Hold scales",
            "Keep the scales as they are, even if a curve leaves them, to compare designs. The horizontal axis still moves"
                    + " if the design leaves it."));

    public DispersionView() {
        super(
                DispersionData.class,
                "dispersion",
                TITLE,
                TITLE,
                HINT,
                List.of(HOLD_SCALES, OTHER_BRANCHES, SharedSettings.SWEEP),
                Set.of(Part.DESIGN, Part.CURSOR));
    }

    @Override
    public Place place() {
        return Place.PANE;
    }

    @Override
    public DispersionData solve(ViewRequest request) {
        Solution solution = request.solution().get();
        Optional<Sweep> asked = request.held(DispersionData.class)
                .map(DispersionData::sweep)
                .or(() -> request.get(SharedSettings.SWEEP));
        DispersionData previous = request.previous(DispersionData.class).orElse(null);
        if (previous == null) {
            return DispersionData.of(
                    solution, asked.orElseGet(() -> Sweep.around(request.design())), request.get(OTHER_BRANCHES));
        }
        boolean held = request.get(HOLD_SCALES);
        return new DispersionData(
                solution,
                asked.orElseGet(() -> DispersionScales.sweepAfter(previous.sweep(), request.design(), held)),
                request.get(OTHER_BRANCHES),
                held ? DispersionData.Origin.HELD : DispersionData.Origin.STEADIED,
                fitted -> held ? previous.scales() : fitted.steadiedBy(previous.scales()));
    }

    @Override
    public Plot<DispersionData> newPlot(ViewHost host) {
        DispersionPlot plot = new DispersionPlot();
        plot.setOnThicknessPicked(ratio -> host.setThicknessRatio(ratio, plot.perPixel()));
        plot.setOnFrequencyPicked(hertz -> host.detune(hertz, plot.hertzPerPixel()));
        plot.setPresentPosition(axis -> axis.kind() == Scale.Kind.FREQUENCY
                ? OptionalDouble.of(host.design().frequencyHz())
                : host.design().hOverLambda1());
        host.editsAlongAxis(plot);
        return plot;
    }
}

package dbrr.plot.frequency;

import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.Plot;
import dbrr.plot.export.PrintSize;
import dbrr.plot.view.Setting;
import dbrr.plot.view.SharedSettings;
import dbrr.plot.view.View;
import dbrr.plot.view.ViewHost;
import dbrr.plot.view.ViewRequest;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.mode.Sweep;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Broadside power and directivity against frequency. */
public final class FrequencyView extends View<FrequencyData> {
    static final String TITLE = "Frequency response";

    /** The plot has the check box for this itself, since it is offered only to a design with a dipole. */
    public static final Setting<Boolean> SMITH = Setting.of(
            false, given -> true, new Setting.Option("--smith", "", "Draw a dipole's S11 on a Smith chart."));

    public FrequencyView() {
        super(
                FrequencyData.class,
                "frequency",
                TITLE,
                "Frequency",
                "Drag the cursor to detune.",
                List.of(SharedSettings.SWEEP, SharedSettings.TARGET, SMITH),
                Set.of(Part.DESIGN, Part.CURSOR, Part.TARGET, Part.PINS, Part.INFINITE));
    }

    @Override
    public boolean readsFullWave(Map<Setting<?>, Object> values) {
        return true;
    }

    @Override
    public FrequencyData solve(ViewRequest request) {
        Optional<Sweep> range = request.held(FrequencyData.class)
                .map(held -> Sweep.overFrequency(held.fromHz(), held.toHz()))
                .or(() -> request.get(SharedSettings.SWEEP));
        if (range.isPresent() && !range.get().isOverFrequency()) {
            throw new InvalidInputException("The range of a frequency plot must be two frequencies, with units.");
        }
        Design design = request.design();
        Optional<Solution> solution = design.diameterMetres().isPresent()
                ? Optional.of(request.solution().get())
                : Optional.empty();
        FrequencyData data = FrequencyData.of(new FrequencyRequest(
                design,
                request.pins(),
                range,
                request.get(SharedSettings.TARGET),
                request.isDraft(),
                solution,
                request.held(FrequencyData.class)
                        .or(() -> request.previous(FrequencyData.class))
                        .flatMap(last -> last.own().full()),
                request.get(SMITH)));
        if (data.isSmith() && !data.showsFeed()) {
            throw new InvalidInputException("There is no S11 for a Smith chart. "
                    + (FullWave.isFed(design)
                            ? FullWave.obstacle(design).orElse("The full solution is too much work to sweep.")
                            : "It takes a disc of wires with a dipole."));
        }
        return data;
    }

    @Override
    public boolean isRefinedAtRest() {
        return true;
    }

    /** A dipole's panels have a longer legend, note and caption. */
    @Override
    public double printShape(Design design) {
        return FullWave.isFed(design) ? PrintSize.TALL_SHAPE : PrintSize.USUAL_SHAPE;
    }

    @Override
    public Plot<FrequencyData> newPlot(ViewHost host) {
        FrequencyPlot plot = new FrequencyPlot();
        plot.setOnFrequencyPicked(hertz -> host.detune(hertz, plot.perPixel()));
        plot.setPresentPosition(axis -> OptionalDouble.of(host.design().frequencyHz()));
        plot.offerSmithChart(host.property(SMITH));
        host.editsAlongAxis(plot);
        return plot;
    }
}

package dbrr.plot.frequency;

import dbrr.plot.chart.Plot;
import dbrr.plot.view.Setting;
import dbrr.plot.view.SharedSettings;
import dbrr.plot.view.View;
import dbrr.plot.view.ViewHost;
import dbrr.plot.view.ViewRequest;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.mode.Sweep;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Broadside power and directivity against frequency. */
public final class FrequencyView implements View<FrequencyData> {
    static final String TITLE = "Frequency response";

    @Override
    public String id() {
        return "frequency";
    }

    @Override
    public String title() {
        return TITLE;
    }

    @Override
    public String heading() {
        return "Frequency";
    }

    @Override
    public String hint() {
        return "Drag the cursor to detune this antenna.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(SharedSettings.SWEEP, SharedSettings.TARGET);
    }

    @Override
    public Class<FrequencyData> dataType() {
        return FrequencyData.class;
    }

    @Override
    public FrequencyData solve(ViewRequest request) {
        Optional<Sweep> range = request.held(FrequencyData.class)
                .map(held -> Sweep.overFrequency(held.fromHz(), held.toHz()))
                .or(() -> request.get(SharedSettings.SWEEP));
        if (range.isPresent() && !range.get().isOverFrequency()) {
            throw new InvalidInputException("The range of a frequency plot must be two frequencies, with units.");
        }
        return FrequencyData.of(
                request.design(), request.pins(), range, request.get(SharedSettings.TARGET), request.isDraft());
    }

    @Override
    public boolean isRefinedAtRest() {
        return true;
    }

    @Override
    public Plot<FrequencyData> newPlot(ViewHost host) {
        FrequencyPlot plot = new FrequencyPlot();
        plot.setOnFrequencyPicked(hertz -> host.detune(hertz, plot.perPixel()));
        plot.setPresentPosition(axis -> OptionalDouble.of(host.design().frequencyHz()));
        host.editsAlongAxis(plot);
        return plot;
    }
}

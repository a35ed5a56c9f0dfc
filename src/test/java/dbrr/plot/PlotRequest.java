package dbrr.plot;

import dbrr.plot.pattern.PatternOptions;
import dbrr.plot.pattern.PatternView;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.Setting;
import dbrr.plot.view.SharedSettings;
import dbrr.plot.view.ViewData;
import dbrr.plot.view.ViewRequest;
import dbrr.solver.Design;
import dbrr.solver.mode.Sweep;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A view of a design, with its settings. */
public record PlotRequest(PlotView view, ViewRequest request) implements Supplier<ViewData> {
    /** A trade-off takes a second and depends only on the frequency, so the tests share its curves as the window does. */
    private static final Map<Double, ViewData> TRADE_OFFS = new ConcurrentHashMap<>();

    public static PlotRequest of(PlotView view, Design design) {
        return of(view, design, List.of());
    }

    public static PlotRequest of(PlotView view, Design design, List<PinnedDesign> pins) {
        return new PlotRequest(view, ViewRequest.of(design, pins));
    }

    public <T> PlotRequest with(Setting<T> setting, T value) {
        return new PlotRequest(view, request.with(setting, value));
    }

    public PlotRequest withPattern(PatternOptions options) {
        return with(PatternView.POLAR, options.polar())
                .with(PatternView.FIT_BEAM, options.fitToBeam())
                .with(PatternView.LEAKY_WAVE, options.leakyWave());
    }

    public PlotRequest withSweep(Sweep sweep) {
        return with(SharedSettings.SWEEP, Optional.of(sweep));
    }

    public ViewData solve() {
        if (view != PlotView.TRADE_OFF) {
            return view.definition().solve(request);
        }
        double hertz = request.design().frequencyHz();
        ViewData data = view.definition()
                .solve(new ViewRequest(
                        request.design(),
                        request.solution(),
                        request.pins(),
                        request.values(),
                        false,
                        Optional.empty(),
                        Optional.ofNullable(TRADE_OFFS.get(hertz))));
        TRADE_OFFS.put(hertz, data);
        return data;
    }

    @Override
    public ViewData get() {
        return solve();
    }
}

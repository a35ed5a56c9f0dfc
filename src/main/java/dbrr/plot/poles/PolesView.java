package dbrr.plot.poles;

import dbrr.plot.chart.Plot;
import dbrr.plot.view.Setting;
import dbrr.plot.view.View;
import dbrr.plot.view.ViewHost;
import dbrr.plot.view.ViewRequest;
import dbrr.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Every pole within a circle of the complex kρ plane. */
public final class PolesView extends View<PolesData> {
    static final String TITLE = "Poles";
    private static final String HINT = "A pole's β runs across and its α down. The dominant ones make the beam.";

    /** Empty for a radius that suits the design. */
    public static final Setting<Optional<Double>> RADIUS = Setting.of(
            Optional.empty(),
            given -> Optional.of(given.value("--radius", Numbers::real)),
            new Setting.Option("--radius", "R", "Show the poles with |kρ|/k0 under this radius."));

    public PolesView() {
        super(PolesData.class, "poles", TITLE, TITLE, HINT, List.of(RADIUS), Set.of());
    }

    @Override
    public PolesData solve(ViewRequest request) {
        return request.get(RADIUS)
                .map(radius -> PolesData.of(request.design(), radius))
                .orElseGet(() -> PolesData.of(request.design()));
    }

    @Override
    public Plot<PolesData> newPlot(ViewHost host) {
        return new PolesPlot();
    }
}

package dbrr.plot.diameter;

import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.Plot;
import dbrr.plot.view.SharedSettings;
import dbrr.plot.view.View;
import dbrr.plot.view.ViewHost;
import dbrr.plot.view.ViewRequest;
import dbrr.solver.design.Solution;
import java.util.List;
import java.util.Set;

/** Directivity against diameter, from which to choose a size. */
public final class DiameterView extends View<DiameterData> {
    static final String TITLE = "Directivity against diameter";

    public DiameterView() {
        super(
                DiameterData.class,
                "diameter",
                TITLE,
                "Size",
                "Drag to set the diameter.",
                List.of(SharedSettings.TARGET),
                Set.of(Part.DESIGN, Part.CURSOR, Part.TARGET, Part.INFINITE));
    }

    @Override
    public boolean isRefinedAtRest() {
        return true;
    }

    @Override
    public DiameterData solve(ViewRequest request) {
        Solution solution = request.solution().get();
        return request.held(DiameterData.class)
                .map(held -> held.movedTo(solution))
                .orElseGet(() -> DiameterData.of(solution, request.isDraft()))
                .with(request.get(SharedSettings.TARGET));
    }

    @Override
    public Plot<DiameterData> newPlot(ViewHost host) {
        DiameterPlot plot = new DiameterPlot();
        plot.setOnDiameterPicked(host::setDiameter);
        plot.setOnLeastPicked(host.leastDiameterAction());
        plot.setPresentPosition(axis -> host.design().diameterMetres().stream()
                .map(metres -> metres / host.design().wavelengthMetres())
                .findAny());
        host.editsAlongAxis(plot);
        return plot;
    }
}

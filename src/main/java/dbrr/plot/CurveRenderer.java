package dbrr.plot;

import io.fair_acc.chartfx.renderer.spi.BasicDataSetRenderer;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.spi.DoubleDataSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.canvas.GraphicsContext;

/** Draws the curves of one y axis. It keeps one data set for each ink, and refills it for each new figure. */
final class CurveRenderer extends BasicDataSetRenderer {
    /** How many axis lengths a line may run outside the plot. Dashing a far longer line takes seconds. */
    private static final double OVERSHOOT = 4;

    private final Map<Ink, DoubleDataSet> dataSets = new EnumMap<>(Ink.class);

    CurveRenderer(TickAxis across, TickAxis up) {
        getAxes().addAll(List.of(across, up));
        setDrawMarker(false);
        setAssumeSortedData(false);
    }

    void show(List<Curve> curves, Scale up) {
        int known = dataSets.size();
        curves.forEach(curve -> dataSets.computeIfAbsent(curve.ink(), Ink::newDataSet));
        if (dataSets.size() > known) {
            getDatasets().setAll(dataSets.values());
        }
        dataSets.forEach((ink, dataSet) -> fill(
                dataSet, curves.stream().filter(curve -> curve.ink() == ink).toList(), up));
    }

    private static void fill(DoubleDataSet dataSet, List<Curve> curves, Scale up) {
        int size = curves.stream().mapToInt(curve -> curve.size() + 1).sum();
        if (size == 0 && dataSet.getDataCount() == 0) {
            return;
        }
        double[] x = new double[size];
        double[] y = new double[size];
        double low = up.valueAt(-OVERSHOOT);
        double high = up.valueAt(1 + OVERSHOOT);
        int next = 0;
        for (Curve curve : curves) {
            for (int i = 0; i < curve.size(); i++) {
                x[next] = curve.x(i);
                y[next++] = Math.max(low, Math.min(high, curve.y(i)));
            }
            y[next++] = Double.NaN;
        }
        dataSet.set(x, y, false);
    }

    /** Draws on any canvas, where ChartFX's own {@code render()} knows only the chart's. */
    void draw(GraphicsContext gc) {
        updateAxes();
        for (DataSetNode node : getDatasetNodes()) {
            render(gc, node.getDataSet(), node);
        }
    }
}

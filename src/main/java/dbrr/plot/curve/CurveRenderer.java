package dbrr.plot.curve;

import dbrr.plot.axis.Scale;
import dbrr.plot.axis.TickAxis;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.draw.Styles;
import io.fair_acc.chartfx.renderer.spi.BasicDataSetRenderer;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.spi.DoubleDataSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;

/** Draws the curves of one y axis. It keeps one data set for each role, and refills it for each new figure. */
public final class CurveRenderer extends BasicDataSetRenderer {
    /** How many axis lengths a line may run outside the plot. Dashing a far longer line takes seconds. */
    private static final double OVERSHOOT = 4;

    /** The share of an axis by which a drawn line may miss a point: a quarter of a pixel in 1 000. */
    private static final double UNSEEN = 2.5e-4;

    private final Map<StyleRole, DoubleDataSet> dataSets = new HashMap<>();
    private final TickAxis axis;
    private List<StyleRole> order = List.of();

    public CurveRenderer(TickAxis across, TickAxis up) {
        axis = up;
        getAxes().addAll(List.of(across, up));
        setDrawMarker(false);
        setAssumeSortedData(false);
    }

    public TickAxis axis() {
        return axis;
    }

    /** Takes new curves, and gives the y axis their scale. */
    public void show(List<Curve> curves, Scale across, Scale up) {
        axis.show(up);
        int known = dataSets.size();
        order = curves.stream().map(Curve::role).distinct().toList();
        curves.forEach(curve -> dataSets.computeIfAbsent(curve.role(), Styles::newDataSet));
        if (dataSets.size() > known) {
            getDatasets().setAll(dataSets.values());
        }
        dataSets.forEach((role, dataSet) -> fill(
                dataSet, curves.stream().filter(curve -> curve.role() == role).toList(), across, up));
    }

    private static void fill(DoubleDataSet dataSet, List<Curve> curves, Scale across, Scale up) {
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
        double[] acrossShares = new double[size];
        double[] upShares = new double[size];
        Arrays.setAll(acrossShares, i -> across.fraction(x[i]));
        Arrays.setAll(upShares, i -> up.fraction(y[i]));
        BitSet kept = Thinning.of(acrossShares, upShares, UNSEEN);
        dataSet.set(pick(x, kept), pick(y, kept), false);
    }

    private static double[] pick(double[] values, BitSet indices) {
        double[] picked = new double[indices.cardinality()];
        for (int i = 0, index = indices.nextSetBit(0); index >= 0; index = indices.nextSetBit(index + 1)) {
            picked[i++] = values[index];
        }
        return picked;
    }

    /**
     * Draws on the chart's canvas in the order of the curves, where {@code render()} takes that of the data sets.
     *
     * @param top where on the canvas the y axis begins
     */
    public void drawInOrder(double top) {
        GraphicsContext gc = getChart().getCanvas().getGraphicsContext2D();
        gc.save();
        gc.translate(0, top);
        gc.setLineCap(StrokeLineCap.BUTT);
        gc.setLineJoin(StrokeLineJoin.ROUND);
        updateAxes();
        for (StyleRole role : order) {
            DataSetNode node = getDatasetNodes().stream()
                    .filter(each -> each.getDataSet() == dataSets.get(role))
                    .findFirst()
                    .orElseThrow();
            render(gc, node.getDataSet(), node);
        }
        gc.restore();
    }
}

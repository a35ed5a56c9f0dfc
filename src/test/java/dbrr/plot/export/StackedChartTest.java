package dbrr.plot.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.Plot;
import dbrr.plot.chart.PlotData;
import dbrr.plot.chart.Subplot;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.ChartRole;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** Quantities that stand one above another share one x axis, and each keeps to its own panel. */
class StackedChartTest {
    private static final String FIRST_PIN = "#00875f";
    private static final String SECOND_PIN = "#b8508c";

    /** Panel k holds a line from its bottom left corner to its middle, at x = 10, and a level at half its height. */
    private record Panels(int count) implements PlotData {
        @Override
        public String description() {
            return "";
        }

        @Override
        public DataTable table() {
            return new DataTable(List.of(), List.of());
        }

        @Override
        public String caption() {
            return "";
        }

        @Override
        public Plot<?> newPlot() {
            return new Plot<Panels>("", "") {
                @Override
                protected void draw(Panels data, Panels before) {
                    chart.show(ChartSpec.stacked(
                            Scale.log(1, 100, "", "x"),
                            IntStream.rangeClosed(1, count)
                                    .mapToObj(Panels::panel)
                                    .toList()));
                }
            }.showing(this);
        }

        private static Subplot panel(int k) {
            Subplot panel = new Subplot(
                    Scale.linear(0, 2 * k, "", "y" + k),
                    List.of(new Curve(ChartRole.PIN_1, new double[] {1, 10}, new double[] {0, k})));
            panel.markLevel(k, ChartRole.PIN_2);
            return panel;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void eachCurveAndLevelLiesInItsOwnPanel(int count) {
        Element svg = Figures.svg(new Panels(count), Palette.COLOUR, ChartLook.FULL);
        List<List<Point2D>> curves = lines(svg, FIRST_PIN);
        List<List<Point2D>> levels = lines(svg, SECOND_PIN);

        assertThat(curves).hasSize(count);
        assertThat(Figures.texts(svg)).containsOnlyOnce("x", "y1", "y" + count);
        for (int i = 0; i < count; i++) {
            Point2D middle = levels.get(i).get(0).midpoint(levels.get(i).get(1));
            assertThat(curves.get(i).get(1).distance(middle)).isCloseTo(0, within(0.02));
            if (i > 0) {
                double top = 2 * middle.getY() - curves.get(i).get(0).getY();
                assertThat(top).isGreaterThan(curves.get(i - 1).get(0).getY());
            }
        }
    }

    private static List<List<Point2D>> lines(Element svg, String colour) {
        return Figures.all(svg, "path").stream()
                .filter(path -> path.getAttribute("stroke").equals(colour))
                .map(Figures::points)
                .toList();
    }
}

package dbrr.plot.table;

import dbrr.plot.axis.Area;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Plot;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.TextBox;
import dbrr.text.Typeset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** Draws a comparison with a rule above, under its headings and below, as journals set their tables. */
final class ComparisonPlot extends Plot<ComparisonData> {
    ComparisonPlot() {
        super("Comparison", "");
    }

    @Override
    protected void draw(ComparisonData data, @Nullable ComparisonData before) {
        ChartSpec spec = new ChartSpec(ChartSpec.NO_SCALE, ChartSpec.NO_SCALE);
        spec.overCurves = (painter, area) -> paint(painter, area, data.rows());
        chart.show(spec);
    }

    private static void paint(Painter painter, Area area, List<List<String>> rows) {
        double em = area.width()
                / (ComparisonData.NAME_EM
                        + ComparisonData.COLUMN_EM * (rows.get(0).size() - 1));
        List<List<TextBox>> boxes = IntStream.range(0, rows.size())
                .mapToObj(row -> IntStream.range(0, rows.get(row).size())
                        .mapToObj(column -> painter.styles()
                                .wrapped(
                                        Typeset.keptTogether(rows.get(row).get(column)),
                                        row == 0 ? TableRole.HEADING : TableRole.CELL,
                                        em * (start(column + 1) - start(column) - ComparisonData.GAP_EM)))
                        .toList())
                .toList();
        double[] heights = boxes.stream()
                .mapToDouble(row -> row.stream().mapToDouble(TextBox::height).reduce(0, Math::max))
                .toArray();
        double padding = (area.height() - 2 - Arrays.stream(heights).sum()) / rows.size();
        double y = 1;
        for (int row = 0; row < rows.size(); row++) {
            if (row > 0 && row % 2 == 0) {
                painter.rectangle(TableRole.STRIPE, 0, y, area.width(), heights[row] + padding);
            }
            if (row <= 1) {
                painter.line(TableRole.RULE, 0, y, area.width(), y);
            }
            for (int column = 0; column < boxes.get(row).size(); column++) {
                TextBox box = boxes.get(row).get(column);
                double left = em * (start(column) + ComparisonData.GAP_EM / 2);
                painter.write(box.at(left + box.width() / 2, y + (padding + box.height()) / 2), TextAlignment.LEFT);
            }
            y += heights[row] + padding;
        }
        painter.line(TableRole.RULE, 0, y, area.width(), y);
    }

    private static double start(int column) {
        return column == 0 ? 0 : ComparisonData.NAME_EM + ComparisonData.COLUMN_EM * (column - 1);
    }
}

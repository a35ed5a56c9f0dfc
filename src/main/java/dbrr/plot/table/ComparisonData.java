package dbrr.plot.table;

import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.Plot;
import dbrr.plot.chart.PlotData;
import dbrr.plot.draw.TextMetrics;
import dbrr.plot.export.ImageFormat;
import dbrr.plot.export.ImageOptions;
import dbrr.plot.export.Palette;
import dbrr.plot.export.PrintSize;
import dbrr.report.compare.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A comparison as a figure. The page is made to fit it, so that no row is ever cut off. */
public record ComparisonData(Comparison comparison) implements PlotData {
    /** The widths of the columns, and the room for a line and between rows, in units of the font's size. */
    static final double NAME_EM = 19;

    static final double COLUMN_EM = 17;
    static final double GAP_EM = 1;
    private static final double LINE_EM = 1.25;
    private static final double PADDING_EM = 0.45;
    private static final double MARGINS_EM = 3;

    /** The page is sized before any text can be measured, so this allows for wide letters and for wrapping. */
    private static final double LETTER_EM = 0.6;

    private static final double METRES_PER_EM = PrintSize.USUAL_FONT_POINTS * 0.0254 / 72;
    private static final double DPI = 300;

    /** Returns the headings, and then the rows. Each starts with its name. */
    List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("", comparison.names()));
        comparison.lines().forEach(line -> rows.add(row(line.title(), line.cells())));
        return rows;
    }

    private static List<String> row(String title, List<String> cells) {
        return Stream.concat(Stream.of(title), cells.stream())
                .map(TextMetrics::oneLine)
                .toList();
    }

    /** Returns a page that holds the whole table. */
    public ImageOptions page(ImageFormat format) {
        double heightEm = MARGINS_EM;
        for (List<String> row : rows()) {
            double lines = IntStream.range(0, row.size())
                    .mapToDouble(
                            i -> Math.ceil(LETTER_EM * row.get(i).length() / ((i == 0 ? NAME_EM : COLUMN_EM) - GAP_EM)))
                    .reduce(1, Math::max);
            heightEm += lines * LINE_EM + PADDING_EM;
        }
        double widthEm = MARGINS_EM + NAME_EM + COLUMN_EM * comparison.names().size();
        return new ImageOptions(
                format,
                new PrintSize(widthEm * METRES_PER_EM, heightEm * METRES_PER_EM, PrintSize.USUAL_FONT_POINTS, DPI),
                Palette.COLOUR,
                ChartLook.without(ChartLook.Part.CAPTION));
    }

    @Override
    public String description() {
        return "A table that compares " + String.join(", ", comparison.names()) + ".";
    }

    @Override
    public DataTable table() {
        return new DataTable(comparison.csvHeader(), comparison.csvRows());
    }

    @Override
    public String caption() {
        return "Comparison of designs";
    }

    @Override
    public Plot<?> newPlot() {
        return new ComparisonPlot().showing(this);
    }
}

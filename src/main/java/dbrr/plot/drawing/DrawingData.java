package dbrr.plot.drawing;

import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.Plot;
import dbrr.plot.chart.PlotData;
import dbrr.plot.export.ImageFormat;
import dbrr.plot.export.ImageOptions;
import dbrr.plot.export.Palette;
import dbrr.plot.export.PrintSize;
import dbrr.report.kind.AntennaDescription;
import dbrr.report.workshop.Dimensions;
import dbrr.report.workshop.SizedDesign;
import dbrr.report.workshop.WireDisc;
import dbrr.text.Typeset;
import java.util.List;
import java.util.function.Consumer;

/** The dimensioned drawing of a finite antenna. It is laid out for one sheet, so that its scales are true. */
public final class DrawingData implements PlotData {
    static final PrintSize A4 = new PrintSize(0.297, 0.210, PrintSize.USUAL_FONT_POINTS, 300);

    private final SizedDesign sized;
    private final Dimensions dimensions;
    private final Consumer<Sheet> views;

    /** Solves for the tolerances, so it is not for the JavaFX thread. The design must be of a kind that has a drawing. */
    public DrawingData(SizedDesign sized) {
        this.sized = sized;
        dimensions = new Dimensions(sized);
        views = switch (sized.design().antenna().kind()) {
            case WIRES -> new WireDrawing(WireDisc.of(sized, false), dimensions)::paint;
            case STACK -> new StackDrawing(sized.design(), dimensions)::paint;
            case SLAB -> throw new IllegalStateException("A slab has no drawing.");
        };
    }

    /** The sheet: A4, lying on its side. */
    public static ImageOptions sheet(ImageFormat format) {
        return new ImageOptions(format, A4, Palette.COLOUR, ChartLook.without(ChartLook.Part.CAPTION));
    }

    void paint(Sheet sheet) {
        sheet.frame(dimensions.note()
                + dimensions.reservation().map(words -> " " + words).orElse(""));
        views.accept(sheet);
    }

    @Override
    public String description() {
        return "Top and side views of " + AntennaDescription.of(sized.design()).summary() + ".";
    }

    @Override
    public DataTable table() {
        return new DataTable(
                List.of("parameter", "value"),
                sized.design().parameters().stream()
                        .map(each -> List.<Object>of(each.name(), each.value()))
                        .toList());
    }

    @Override
    public String caption() {
        return "Antenna for " + Typeset.frequency(sized.design().frequencyHz(), 6);
    }

    @Override
    public Plot<DrawingData> newPlot() {
        return new DrawingPlot().showing(this);
    }
}

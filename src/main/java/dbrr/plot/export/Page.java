package dbrr.plot.export;

import dbrr.plot.chart.Plot;
import dbrr.plot.chart.PlotData;
import dbrr.plot.draw.Legibility;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.PixelGrid;
import dbrr.plot.draw.Recording;
import dbrr.solver.input.InvalidInputException;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Scene;

/** A plot laid out for an export, in a scene of its own. For the JavaFX thread. */
public final class Page {
    /** The size of labels in plot.css, as a share of the font that the plot inherits. */
    private static final double LABEL_EM = 0.85;

    /** Journals take no smaller lettering. */
    private static final double MIN_FONT_POINTS = 6;

    private static final double MIN_FONT_PIXELS = 6;

    /** A vector file's bitmaps need no more pixels than this across the page, however large that is. */
    private static final double MAX_BITMAP_SIDE = 2400;

    private final Plot<?> plot;
    private final Group root;
    private final PageSize size;

    /**
     * Lays a plot out.
     *
     * @throws InvalidInputException if an axis cannot take its limits, or the labels do not fit
     */
    public Page(PlotData data, ImageOptions options) {
        PlotFont.install();
        size = options.size();
        plot = data.newPlot();
        boolean monochrome = options.palette() == Palette.BLACK_AND_WHITE;
        // Before the plot is drawn, since a legend in black and white has more to explain.
        plot.chart.styles().restrict(monochrome, 0);
        plot.setLook(options.look());
        plot.setManaged(false);
        root = new Group(plot);
        root.getStyleClass().add(options.palette() == Palette.DARK ? "plot-page-dark" : "plot-page");
        if (monochrome) {
            root.getStyleClass().add("monochrome");
        }
        new Scene(root).getStylesheets().add(Plot.stylesheet());
        if (size instanceof PrintSize print) {
            root.getStyleClass().add("print");
            plot.chart
                    .styles()
                    .restrict(monochrome, Math.min(MIN_FONT_POINTS, print.fontPoints()) / print.pointsPerUnit());
            setFont(PrintSize.UNITS_PER_EM / LABEL_EM);
            if (!holdsLabels(size.layoutWidth(), size.layoutHeight())) {
                root.getStyleClass().add("crowded");
                root.applyCss();
                new LeastSize(print, this::holdsLabels).require();
            }
            resize(size.layoutWidth(), size.layoutHeight());
        } else {
            fitFont();
        }
    }

    public Plot<?> plot() {
        return plot;
    }

    /** Everything on the page, in units of the layout. */
    public Recording record() {
        double longest = Math.max(size.layoutWidth(), size.layoutHeight());
        return record(
                size.layoutWidth(), size.layoutHeight(), Math.min(size.pixelsPerUnit(), MAX_BITMAP_SIDE / longest));
    }

    private Recording record(double width, double height, double pixelsPerUnit) {
        Recording recording = new Recording();
        PixelGrid grid = new PixelGrid(new Rectangle2D(0, 0, width, height), pixelsPerUnit, size.medium());
        plot.chart.paint(new Painter(recording, grid, plot.chart.styles()));
        return recording;
    }

    /** Lettering that grows with the image, and then shrinks until the axes have nearly half of it. */
    private void fitFont() {
        double width = size.layoutWidth();
        double height = size.layoutHeight();
        double font = Math.min(8 + Math.sqrt(width * height) / 80, height / 18);
        do {
            setFont(Math.rint(font));
            resize(width, height);
            font *= 0.9;
        } while (plot.chart.areaBounds().getHeight() < 0.45 * Math.min(width, height) && font >= MIN_FONT_PIXELS);
    }

    private void setFont(double units) {
        root.setStyle("-fx-font-family: '" + PlotFont.FAMILY + "'; -fx-font-size: " + units + "px;");
        root.applyCss();
    }

    private void resize(double width, double height) {
        plot.resize(Math.floor(width + 1e-6), Math.floor(height + 1e-6));
        root.layout();
    }

    private boolean holdsLabels(double width, double height) {
        resize(width, height);
        return plot.chart.hasRoom()
                && Legibility.faults(
                                record(width, height, 1 / PrintSize.UNITS_PER_EM)
                                        .texts(),
                                width,
                                height)
                        .isEmpty();
    }
}

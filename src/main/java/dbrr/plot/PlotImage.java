package dbrr.plot;

import java.io.IOException;
import java.io.OutputStream;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;

/** Any plot as an image, with its axes, legend and a caption that gives the design. */
public final class PlotImage {
    /** The side of the pieces in which an image is drawn: well inside every graphics card's largest texture. */
    private static final int TILE = 1024;

    private static final double SMALLEST_FONT = 6;

    private PlotImage() {}

    /** Draws a plot afresh at the image's own resolution. For the JavaFX thread. */
    public static WritableImage render(PlotData data, ImageOptions options) {
        PlotChart chart = layOut(data, options).chart;
        int width = options.pixelWidth();
        int height = options.pixelHeight();
        WritableImage image = new WritableImage(width, height);
        Canvas canvas = new Canvas(Math.min(TILE, width), Math.min(TILE, height));
        GraphicsContext gc = canvas.getGraphicsContext2D();
        WritableImage tile = null;
        for (int y = 0; y < height; y += TILE) {
            for (int x = 0; x < width; x += TILE) {
                gc.save();
                gc.setTransform(options.scale(), 0, 0, options.scale(), -x, -y);
                chart.copyTo(new Pen(gc, chart.inks(), text -> {}));
                gc.restore();
                tile = canvas.snapshot(null, tile);
                image.getPixelWriter()
                        .setPixels(
                                x,
                                y,
                                Math.min(TILE, width - x),
                                Math.min(TILE, height - y),
                                tile.getPixelReader(),
                                0,
                                0);
            }
        }
        // A canvas keeps its texture until it is drawn with no size.
        canvas.setWidth(0);
        canvas.snapshot(null, tile);
        return image;
    }

    /**
     * Encodes an image as PNG, on any thread. The stream stays open.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public static void writePng(Image image, OutputStream out) throws IOException {
        Png.write(image, out);
    }

    /** A plot in a scene of its own, with lettering that suits the size of the image. */
    static Plot<?> layOut(PlotData data, ImageOptions options) {
        Plot<?> plot = plotOf(data);
        plot.chart.setCaption(data.caption());
        StackPane page = new StackPane(plot);
        page.getStyleClass().add(options.dark() ? "plot-page-dark" : "plot-page");
        new Scene(page, options.width(), options.height()).getStylesheets().add(Plot.stylesheet());
        page.resize(options.width(), options.height());
        double font =
                Math.min(8 + Math.sqrt((double) options.width() * options.height()) / 80, options.height() / 18.0);
        do {
            page.setStyle("-fx-font-size: " + Math.round(font) + "px;");
            page.applyCss();
            page.layout();
            font *= 0.9;
        } while (plot.chart.areaBounds().getHeight() < 0.45 * Math.min(options.width(), options.height())
                && font >= SMALLEST_FONT);
        return plot;
    }

    static Plot<?> plotOf(PlotData data) {
        return switch (data.view()) {
            case MAP -> showing(new MapPlot((MapData) data), (MapData) data);
            case DISPERSION -> showing(new DispersionPlot(), (DispersionData) data);
            case PATTERN -> showing(new PatternPlot(), (PatternData) data);
            case THREE_D -> showing(new Pattern3dPlot(((Pattern3dData) data).camera()), (Pattern3dData) data);
            case FREQUENCY -> showing(new FrequencyPlot(), (FrequencyData) data);
            case POLES -> showing(new PolesPlot(((PolesData) data).zoom()), (PolesData) data);
        };
    }

    private static <D extends PlotData> Plot<D> showing(Plot<D> plot, D data) {
        plot.show(data);
        return plot;
    }
}

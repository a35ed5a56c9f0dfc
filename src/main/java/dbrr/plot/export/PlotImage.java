package dbrr.plot.export;

import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.PlotData;
import dbrr.solver.input.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;

/** Any plot as an image or a file, with its axes, legend and caption. */
public final class PlotImage {
    private PlotImage() {}

    /** Draws a whole image at once, as the clipboard needs it. Not for the JavaFX thread. */
    public static Image render(PlotData data, ImageOptions options) {
        Page page = layOut(data, options);
        return onFxThread(() -> new Tiles(page, options.size(), options.size().pixelsPerUnit()).toImage());
    }

    /** What {@link #write} would write, scaled to fit a box of pixels. It refuses the same, and is for the same threads. */
    public static Image preview(PlotData data, ImageOptions options, double maxWidth, double maxHeight) {
        PageSize size = options.size();
        double scale = Math.min(maxWidth / size.layoutWidth(), maxHeight / size.layoutHeight());
        Page page = layOut(data, options);
        return onFxThread(() -> new Tiles(page, size, scale).toImage());
    }

    /**
     * Writes a file, and leaves the stream open. Not for the JavaFX thread: it borrows that for a step at a time, so the
     * window stays live and even the largest image needs little memory.
     *
     * @return what the user should know about the file, in sentences
     * @throws InvalidInputException if an axis cannot take its limits, or the labels do not fit
     * @throws CancellationException if the thread is interrupted
     */
    public static List<String> write(PlotData data, ImageOptions options, OutputStream out) throws IOException {
        Page page = layOut(data, options);
        PageSize size = options.size();
        return switch (options.format()) {
            case PNG -> {
                writePng(onFxThread(() -> new Tiles(page, size, size.pixelsPerUnit())), size.dpi(), out);
                yield List.of();
            }
            case SVG -> {
                SvgSurface.write(onFxThread(page::record), size, out);
                yield List.of();
            }
            case PDF -> PdfSurface.write(onFxThread(page::record), size, out);
        };
    }

    private static Page layOut(PlotData data, ImageOptions options) {
        if (Platform.isFxApplicationThread()) {
            throw new IllegalStateException(
                    "An export may have to solve, so it must be made away from the JavaFX thread.");
        }
        options.look().requireCurvesOf(data);
        PlotData kept = options.look().shows(Part.PINS) ? data : data.withoutPins();
        PlotData covering = kept.covering(options.look().limits());
        Page page = onFxThread(() -> new Page(covering, options));
        Rectangle2D area = onFxThread(page.plot().chart::areaBounds);
        PlotData fitting = covering.fitting(
                area.getWidth(), area.getHeight(), options.size().pixelsPerUnit());
        return fitting.equals(covering) ? page : onFxThread(() -> new Page(fitting, options));
    }

    private static void writePng(Tiles tiles, double dpi, OutputStream out) throws IOException {
        int[] strip = tiles.newStrip();
        IntFunction<int[]> stripFrom = y -> {
            IntStream.iterate(0, x -> x < tiles.width, x -> x + Tiles.SIDE)
                    .forEach(x -> onFxThread(Executors.callable(() -> tiles.draw(x, y, strip))));
            return strip;
        };
        try {
            Png.write(tiles.width, tiles.height, dpi, stripFrom, out);
        } finally {
            Platform.runLater(tiles::dispose);
        }
    }

    private static <T> T onFxThread(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return await(task);
    }

    /** The result of some work with JavaFX, or a failure in words for the user. */
    public static <T> T await(FutureTask<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            task.cancel(false);
            Thread.currentThread().interrupt();
            throw new CancellationException("The export was cancelled.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof InvalidInputException refusal) {
                throw refusal;
            }
            throw new IllegalStateException(
                    e.getCause() instanceof OutOfMemoryError
                            ? "There is not enough memory for an image of this size."
                            : "The plot could not be drawn (" + e.getCause()
                                    + "). One possible cause is a system without Pango, FreeType or a font.",
                    e);
        }
    }
}

package dbrr.plot.chart;

import dbrr.plot.Samples;
import dbrr.plot.axis.TickAxis;
import dbrr.plot.draw.Legibility;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.PixelGrid;
import dbrr.plot.draw.Recording;
import dbrr.plot.draw.StyledText;
import dbrr.plot.draw.TextBox;
import dbrr.plot.export.ImageOptions;
import dbrr.plot.export.Page;
import dbrr.plot.view.ViewData;
import io.fair_acc.chartfx.axes.spi.TickMark;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.geometry.Rectangle2D;

/** Every piece of text that a laid-out plot draws, with its place. For the JavaFX thread. */
public final class Lettering {
    private Lettering() {}

    public static List<TextBox> of(Plot<?> plot) {
        return written(plot).stream().map(StyledText::box).toList();
    }

    private static List<StyledText> written(Plot<?> plot) {
        Recording recording = new Recording();
        PixelGrid grid =
                new PixelGrid(new Rectangle2D(0, 0, plot.getWidth(), plot.getHeight()), 1, PixelGrid.Medium.IMAGE);
        plot.chart.paint(new Painter(recording, grid, plot.chart.styles()));
        return recording.texts();
    }

    public static List<String> texts(ViewData data) {
        return Samples.onFx(() -> of(new Page(data, ImageOptions.of(800, 600, 1)).plot()).stream()
                .map(TextBox::text)
                .toList());
    }

    /** What is wrong with a plot's text: clipped labels, overlapping labels and ticks that read the same. */
    public static List<String> faults(Plot<?> plot) {
        List<StyledText> texts = written(plot);
        List<String> faults = new ArrayList<>(Legibility.faults(texts, plot.getWidth(), plot.getHeight()));
        for (TextBox box : texts.stream().map(StyledText::box).toList()) {
            if (box.text().contains("NaN") || box.text().contains("∞")) {
                faults.add("not a number: " + box.text());
            }
        }
        for (TickAxis axis : plot.chart.axes()) {
            List<String> labels =
                    axis.getTickMarks().stream().map(TickMark::getText).toList();
            if (axis.isVisible()
                    && (labels.size() < 2
                            || labels.contains("")
                            || Set.copyOf(labels).size() < labels.size())) {
                faults.add("ticks of " + axis.getName() + ": " + labels);
            }
            if (axis.isVisible() && axis.getName().endsWith("…")) {
                faults.add("cut short: " + axis.getName());
            }
        }
        return faults;
    }
}

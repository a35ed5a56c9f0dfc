package dbrr.plot.chart;

import dbrr.plot.axis.TickAxis;
import dbrr.plot.draw.TextBox;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;

/** Where the parts of a chart go. All edges are on whole pixels. */
public record ChartLayout(
        Legend legend,
        Rectangle2D legendBounds,
        Rectangle2D area,
        Rectangle2D colourBar,
        TextBox caption,
        Rectangle2D captionBounds) {

    /** The axes of a chart. A stacked chart has one for each subplot, in place of the left one. */
    public record Axes(TickAxis bottom, TickAxis left, TickAxis right, List<TickAxis> stacked) {
        public List<TickAxis> all() {
            return Stream.concat(Stream.of(bottom, left, right), stacked.stream())
                    .toList();
        }
    }
}

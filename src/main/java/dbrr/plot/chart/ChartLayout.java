package dbrr.plot.chart;

import dbrr.plot.draw.TextBox;
import javafx.geometry.Rectangle2D;

/** Where the parts of a chart go. All edges are on whole pixels. */
public record ChartLayout(
        Legend legend,
        Rectangle2D legendBounds,
        Rectangle2D area,
        Rectangle2D colourBar,
        TextBox caption,
        Rectangle2D captionBounds) {}

package dbrr.plot.chart;

import dbrr.plot.draw.StyleRole;
import java.util.List;
import java.util.Set;

/**
 * Everything that one plot shows. It is immutable. Creating it runs the solver, so that is never done on the JavaFX
 * thread.
 */
public interface PlotData {
    /** What the plot shows, in a sentence or two for someone who cannot see it. */
    String description();

    /** The plotted numbers. They are gathered on each call, and can be many. */
    DataTable table();

    /** The line under an exported image. */
    String caption();

    /** A new node that shows this data, with its zoom or rotation, for an export. For the JavaFX thread. */
    Plot<?> newPlot();

    /** The line under an image that leaves out the design. */
    default String captionWithoutDesign() {
        return caption();
    }

    /** The curves that an export can leave out one by one. */
    default List<NamedCurve> namedCurves() {
        return List.of();
    }

    /** The roles that are not drawn, and have no key, in an export that leaves out a part. */
    default Set<StyleRole> roles(ChartLook.Part part) {
        return Set.of();
    }

    /** The same data, as if no design were pinned. */
    default PlotData withoutPins() {
        return this;
    }

    /** The same data, solved again if the limits reach past it or need it finer. */
    default PlotData covering(AxisLimits limits) {
        return this;
    }

    /** The same data, solved again if it has a value for each pixel, given the size inside the axes of an export. */
    default PlotData fitting(double width, double height, double pixelsPerUnit) {
        return this;
    }
}

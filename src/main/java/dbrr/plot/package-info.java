/**
 * Solver results as ChartFX charts, and a chart as a PNG.
 *
 * <p>Each view has a {@link dbrr.plot.PlotData} value, made on any thread, and a {@link dbrr.plot.Plot} node that shows
 * it without solving anything. The window and {@link dbrr.plot.PlotImage} draw with the same nodes.
 */
@NullMarked
package dbrr.plot;

import org.jspecify.annotations.NullMarked;

package dbrr.plot.view;

import dbrr.plot.chart.PlotData;
import dbrr.report.DesignText;
import dbrr.solver.Design;

/** What one view shows of one design. */
public interface ViewData extends PlotData {
    /** The title of the view. */
    String title();

    Design design();

    /** Tells whether more is to come. The window then shows this, and solves again with it as the previous data. */
    default boolean isPartial() {
        return false;
    }

    @Override
    default String caption() {
        return title() + ". " + DesignText.of(design()) + ".";
    }
}

package dbrr.plot.chart;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.ColourScale;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.TextBox;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a chart is to draw. A plot fills one in for each data value. */
public final class ChartSpec {
    /** Draws part of a figure in the pixels of the area inside the axes. */
    public interface Drawing {
        void paint(Painter painter, Area area);

        /** Returns this drawing with another on top of it. */
        default Drawing then(Drawing next) {
            return (painter, area) -> {
                paint(painter, area);
                next.paint(painter, area);
            };
        }
    }

    public static final Scale NO_SCALE = Scale.hidden(0, 1);
    static final Drawing NOTHING = (painter, area) -> {};

    /** The least height of a subplot, in em, with its share of the gaps. */
    private static final double MIN_SUBPLOT_EM = 3.5;

    public Scale across;
    public Scale up;
    public Scale right = NO_SCALE;

    /** The colours of a bar beside the right axis, if there is one. */
    public @Nullable ColourScale colourBar;

    public boolean square;

    public boolean grid = true;

    /** The least height of the area, in em, that leaves the plot readable. An export refuses a size that gives less. */
    public double minHeightEm = 5;

    /** Later curves lie on top. */
    public List<Curve> curves = List.of();

    public List<Curve> rightCurves = List.of();
    /** The panels of a stacked chart, from the top down. */
    public List<Subplot> subplots = List.of();

    public List<Zone> zones = List.of();

    public final List<Legend.Entry> legend = new ArrayList<>();

    /** Groups of the legend's entries that are left out, one group at a time, if the plot is short of height. */
    public List<List<Legend.Entry>> optionalEntries = List.of();

    /** A remark between the legend and the axes. */
    public String note = "";

    public Drawing underCurves = NOTHING;
    public Drawing overCurves = NOTHING;

    public ChartSpec(Scale across, Scale up) {
        this.across = across;
        this.up = up;
    }

    /**
     * Returns a chart whose quantities stand one above another on a shared x axis, linear or logarithmic. The chart's own
     * drawings, such as a cursor, run through all the panels.
     */
    public static ChartSpec stacked(Scale across, List<Subplot> subplots) {
        ChartSpec spec = new ChartSpec(across, NO_SCALE);
        spec.subplots = subplots;
        spec.minHeightEm = Math.max(spec.minHeightEm, MIN_SUBPLOT_EM * subplots.size());
        return spec;
    }

    /** Returns the subplots, or the one panel of a chart that is not stacked. */
    List<Subplot> panels() {
        return subplots.isEmpty() ? List.of(new Subplot(up, curves)) : subplots;
    }

    /** Keeps the scales of the panels that are showing, as far as {@link Scale#steadiedBy} allows. */
    public void steadySubplotsBy(ChartSpec showing) {
        for (int i = 0; i < Math.min(subplots.size(), showing.subplots.size()); i++) {
            subplots.get(i).up = subplots.get(i).up.steadiedBy(showing.subplots.get(i).up);
        }
    }

    /**
     * In a stacked chart the two y limits belong to the first two panels. A colour bar's axis takes no limits: the colours
     * would no longer match it.
     */
    void limit(AxisLimits limits) {
        across = limits.across(across);
        if (!subplots.isEmpty()) {
            subplots.get(0).up = limits.up(subplots.get(0).up);
            Subplot second = subplots.size() > 1 ? subplots.get(1) : new Subplot(NO_SCALE, List.of());
            second.up = limits.right(second.up);
            return;
        }
        up = limits.up(up);
        if (!limits.right().isFree()) {
            right = limits.right(colourBar == null ? right : NO_SCALE);
        }
    }

    /** A figure with nothing to plot, which says why. */
    static ChartSpec message(String text) {
        ChartSpec spec = new ChartSpec(NO_SCALE, NO_SCALE);
        spec.overCurves = (painter, area) -> {
            TextBox box = painter.styles().balanced(text, ChartRole.LABEL, Math.min(area.width(), 36 * painter.em()));
            painter.write(box.at(area.width() / 2, Math.max(area.height(), box.height()) / 2));
        };
        return spec;
    }
}

package dbrr.plot.chart;

import dbrr.plot.axis.TickAxis;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Styles;
import dbrr.plot.draw.TextBox;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.geometry.Rectangle2D;

/** Lays a chart out in a given size, and moves the axes to their places. */
record ChartArranger(
        ChartSpec spec,
        String captionText,
        TickAxis bottomAxis,
        TickAxis rightAxis,
        SubplotStack stack,
        Styles styles,
        double width,
        double height) {
    /** The share of the height that an export's legend may take to give long names whole. */
    private static final double MAX_LEGEND_SHARE = 0.22;

    /** An area lower than this many times its least height takes room from the legend's optional entries. */
    private static final double SHORT_OF_HEIGHT = 1.25;

    /** In an area lower than this many times its least height, stacked panels could not show two ticks each. */
    private static final double TOO_LOW_FOR_TICKS = 0.9;

    /**
     * Returns the layout for the window. It keeps the legend short, and cuts a note to one line if the plot would be
     * squeezed.
     */
    ChartLayout onScreen() {
        return droppingOptionalEntries(entries -> {
            ChartLayout whole = withShortNames(entries, spec.note);
            return spec.subplots.isEmpty()
                            || whole.area().getHeight() >= TOO_LOW_FOR_TICKS * spec.minHeightEm * styles.em()
                    ? whole
                    : withShortNames(entries, styles.elide(spec.note, ChartRole.CAPTION, inner()));
        });
    }

    /** Returns the layout for an export, which gives long names in full if there is room. */
    ChartLayout onPage() {
        return droppingOptionalEntries(entries -> {
            Legend whole = Legend.flow(entries, spec.note, styles, inner(), true);
            return whole.height() <= MAX_LEGEND_SHARE * height
                    ? withLargestArea(whole)
                    : withShortNames(entries, spec.note);
        });
    }

    private ChartLayout droppingOptionalEntries(Function<List<Legend.Entry>, ChartLayout> arrangement) {
        List<Legend.Entry> entries = new ArrayList<>(spec.legend);
        ChartLayout layout = arrangement.apply(entries);
        for (List<Legend.Entry> optional : spec.optionalEntries) {
            if (layout.area().getHeight() < SHORT_OF_HEIGHT * spec.minHeightEm * styles.em()
                    && entries.removeAll(optional)) {
                layout = arrangement.apply(entries);
            }
        }
        // Moving an axis asks for another layout, so moving it for each trial would never come to rest.
        bottomAxis.placeBeside(layout.area());

        rightAxis.placeBeside(layout.colourBar());
        stack.placeBeside(layout.area(), styles.em());
        return layout;
    }

    private ChartLayout withShortNames(List<Legend.Entry> entries, String note) {
        return withLargestArea(Legend.flow(entries, note, styles, inner(), false));
    }

    /** The legend stands beside a square area if that makes the area larger. */
    private ChartLayout withLargestArea(Legend above) {
        if (!spec.square || !spec.note.isEmpty() || above.rows().isEmpty()) {
            return arrange(above, false);
        }
        double side = arrange(above, false).area().getHeight();
        ChartLayout beside = arrange(Legend.column(above, styles), true);
        double besideSide = beside.area().getHeight();
        return besideSide > side + styles.em() && beside.legend().height() <= besideSide
                ? beside
                : arrange(above, false);
    }

    private double margin() {
        return Math.ceil((captionText.isEmpty() ? 0.35 : 0.6) * styles.em());
    }

    private double inner() {
        return Math.max(Math.floor(width - 2 * margin()), 4 * styles.em());
    }

    private ChartLayout arrange(Legend legend, boolean beside) {
        double em = styles.em();
        double margin = margin();
        double legendGap = Math.ceil(0.4 * em);
        double legendHeight = beside ? 0 : legend.height();
        double inner = Math.max(inner() - (beside ? legend.width() + legendGap : 0), 4 * em);
        TextBox caption = styles.balanced(captionText, ChartRole.CAPTION, inner());
        double captionTop = Math.floor(height - margin - caption.height());
        double headroom = Math.ceil((spec.zones.isEmpty() ? 0.65 : Zone.ROW_EM) * em);
        double barGap = spec.colourBar != null ? Math.ceil(0.7 * em) : 0;
        double barWidth = spec.colourBar != null ? Math.ceil(0.9 * em) : 0;
        double below = Math.max(bottomAxis.roomAt(inner).depth(), spec.colourBar != null ? headroom : 0);
        double free = captionTop - margin - legendHeight - headroom - below - (caption.height() > 0 ? margin : 0);

        // The side axes' widths depend on their length, and a square's height on those widths. The room for them
        // only grows from pass to pass, so this settles.
        double areaHeight = Math.max(1, free);
        double areaWidth = inner;
        double left = 0;
        double right = 0;
        for (int pass = 0; pass < 4; pass++) {
            double before = left + right;

            left = Math.max(left, stack.depthAt(areaHeight, em));
            right = Math.max(
                    right, barGap + barWidth + rightAxis.roomAt(areaHeight).depth());
            if (pass > 0) {
                right = Math.max(right, bottomAxis.roomAt(areaWidth).overhang());
                if (left + right == before) {
                    break;
                }
            }
            if (spec.across.isShown()) {
                left = Math.max(left, Math.ceil(2 * em));
                right = Math.max(right, Math.ceil(1.1 * em));
            }
            areaWidth = Math.max(1, inner - left - right);
            if (spec.square) {
                areaWidth = Math.min(areaWidth, areaHeight);
                areaHeight = areaWidth;
            }
        }

        double top = margin + Math.floor(Math.max(0, free - areaHeight) / 2);
        double x = margin + left + Math.floor((inner - left - right - areaWidth) / 2);
        double y = top + legendHeight + headroom;
        Rectangle2D bar = new Rectangle2D(x + areaWidth + barGap, y, barWidth, areaHeight);
        Rectangle2D area = new Rectangle2D(x, y, areaWidth, areaHeight);
        return new ChartLayout(
                legend,
                beside
                        ? new Rectangle2D(x + areaWidth + right + legendGap, y, legend.width(), legend.height())
                        : new Rectangle2D(margin, top, inner, legendHeight),
                area,
                bar,
                caption,
                new Rectangle2D(margin, captionTop, inner(), caption.height()));
    }
}

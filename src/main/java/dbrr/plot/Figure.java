package dbrr.plot;

import java.util.ArrayList;
import java.util.List;

/** What a chart is to draw. A plot fills one in for each data value. */
final class Figure {
    /** Draws part of a figure in the pixels of the area inside the axes. */
    interface Painter {
        void paint(Pen pen, Area area);
    }

    static final Scale NO_SCALE = Scale.hidden(0, 1);
    static final Painter NOTHING = (pen, area) -> {};

    final Scale across;
    final Scale up;
    Scale right = NO_SCALE;

    /** Whether the right axis stands beside a colour bar. */
    boolean colourBar;

    boolean square;
    boolean grid = true;
    List<Curve> curves = List.of();
    List<Curve> rightCurves = List.of();
    final List<Legend.Entry> legend = new ArrayList<>();

    /** A remark between the legend and the axes. */
    String note = "";

    Painter underCurves = NOTHING;
    Painter overCurves = NOTHING;

    Figure(Scale across, Scale up) {
        this.across = across;
        this.up = up;
    }

    /** A figure with nothing to plot, which says why. */
    static Figure message(String text) {
        Figure figure = new Figure(NO_SCALE, NO_SCALE);
        figure.overCurves = (pen, area) -> {
            TextBox box = pen.inks().balanced(text, Ink.LABEL, Math.min(area.width(), 36 * pen.em()));
            pen.write(box.at(area.width() / 2, Math.max(area.height(), box.height()) / 2));
        };
        return figure;
    }
}

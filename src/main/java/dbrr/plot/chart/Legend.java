package dbrr.plot.chart;

import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.draw.Styles;
import dbrr.plot.draw.TextBox;
import dbrr.plot.draw.TextMetrics;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** The key above a plot, flowed into centred rows, and the note under it. */
public record Legend(List<List<Entry>> rows, TextBox note, double width, double height, boolean flushLeft) {
    /** One entry: a sample of line, a marker or both, and what it stands for. */
    public record Entry(
            String text,
            StyleRole role,
            Sample sample,
            @Nullable Marker marker) {
        /** The shape of the line in a key. */
        public enum Sample {
            NONE,
            LINE,
            /** A line with a leg down from each end. */
            BRACKET,
            /** An upright line with a grip at its top. */
            CURSOR,
            /** A square filled with slanting lines. */
            HATCH
        }

        /** A key has one line, whatever the user has typed as a pin's name. */
        public Entry {
            text = TextMetrics.oneLine(text);
        }

        public Entry(String text, StyleRole role, boolean line, @Nullable Marker marker) {
            this(text, role, line ? Sample.LINE : Sample.NONE, marker);
        }

        public static Entry bracket(String text, StyleRole role) {
            return new Entry(text, role, Sample.BRACKET, null);
        }

        public static Entry hatch(String text, StyleRole role) {
            return new Entry(text, role, Sample.HATCH, Marker.SQUARE);
        }

        public static Entry line(String text, StyleRole role) {
            return new Entry(text, role, true, null);
        }

        public static Entry marker(String text, StyleRole role, Marker marker) {
            return new Entry(text, role, false, marker);
        }

        /** The key of a filled area. */
        public static Entry swatch(String text, StyleRole role) {
            return marker(text, role, Marker.SQUARE);
        }

        public static Entry pin(int index, String name, boolean line) {
            return new Entry(name, ChartRole.pin(index), line, Marker.pin(index));
        }

        private boolean isPin() {
            return role instanceof ChartRole own && own.name().startsWith("PIN");
        }

        private double sampleEm() {
            return switch (sample) {
                case LINE, BRACKET -> 1.7;
                case NONE, HATCH -> marker == null ? 0 : 1.2;
                case CURSOR -> 0.8;
            };
        }

        private double width(Styles styles) {
            return (sampleEm() + TEXT_GAP_EM) * styles.em() + styles.width(text, ChartRole.LEGEND);
        }
    }

    private static final double TEXT_GAP_EM = 0.3;
    private static final double ENTRY_GAP_EM = 0.8;
    private static final double ROW_EM = 1.4;
    private static final double LEG_EM = 0.45;

    /**
     * Flows the entries into rows.
     *
     * @param wholeNames whether a pin's name is cut short only where it would overflow a row, and not at a third of one
     */
    static Legend flow(List<Entry> entries, String note, Styles styles, double width, boolean wholeNames) {
        List<List<Entry>> rows = new ArrayList<>();
        double longest = wholeNames
                ? width - 2 * styles.em()
                : Math.max(Math.min(width - 2 * styles.em(), 11 * styles.em()), width / 3);
        for (Entry entry : entries) {
            Entry cut = new Entry(
                    styles.elide(entry.text, ChartRole.LEGEND, entry.isPin() ? longest : width - 2 * styles.em()),
                    entry.role,
                    entry.sample,
                    entry.marker);
            if (rows.isEmpty()
                    || rowWidth(rows.get(rows.size() - 1), styles) + ENTRY_GAP_EM * styles.em() + cut.width(styles)
                            > width) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(cut);
        }
        TextBox wrapped = styles.balanced(note, ChartRole.CAPTION, width);
        return new Legend(rows, wrapped, width, Math.ceil(rows.size() * rowHeight(styles) + wrapped.height()), false);
    }

    /** The same entries, one under another. */
    static Legend column(Legend flowed, Styles styles) {
        List<List<Entry>> rows =
                flowed.rows.stream().flatMap(List::stream).map(List::of).toList();
        double width =
                rows.stream().mapToDouble(row -> rowWidth(row, styles)).max().orElse(0);
        return new Legend(rows, flowed.note, Math.ceil(width), Math.ceil(rows.size() * rowHeight(styles)), true);
    }

    private static double rowHeight(Styles styles) {
        return ROW_EM * styles.font(ChartRole.LEGEND).getSize();
    }

    private static double rowWidth(List<Entry> row, Styles styles) {
        return row.stream().mapToDouble(entry -> entry.width(styles)).sum()
                + (row.size() - 1) * ENTRY_GAP_EM * styles.em();
    }

    /** Draws three slanting lines within the square marker of a role. */
    private static void hatch(Painter painter, StyleRole role, double x, double y) {
        double half = 0.85 * painter.styles().markerSize(role);
        painter.line(role, x - half, y, x, y - half);
        painter.line(role, x - half, y + half, x + half, y - half);
        painter.line(role, x, y + half, x + half, y);
    }

    public void paint(Painter painter) {
        double em = painter.em();
        for (int i = 0; i < rows.size(); i++) {
            double x = flushLeft ? 0 : (width - rowWidth(rows.get(i), painter.styles())) / 2;
            double y = (i + 0.5) * rowHeight(painter.styles());
            for (Entry entry : rows.get(i)) {
                double sample = entry.sampleEm() * em;
                if (entry.sample == Entry.Sample.BRACKET) {
                    double leg = LEG_EM * em;
                    painter.polyline(
                            entry.role,
                            List.of(
                                    new Point2D(x, y + leg / 2),
                                    new Point2D(x, y - leg / 2),
                                    new Point2D(x + sample, y - leg / 2),
                                    new Point2D(x + sample, y + leg / 2)));
                } else if (entry.sample == Entry.Sample.LINE) {
                    painter.line(entry.role, x, y, x + sample, y);
                } else if (entry.sample == Entry.Sample.CURSOR) {
                    double half = 0.45 * rowHeight(painter.styles());
                    painter.line(entry.role, x + sample / 2, y - half / 2, x + sample / 2, y + half);
                    painter.marker(Marker.TRIANGLE_DOWN, entry.role, x + sample / 2, y - half / 2);
                } else if (entry.sample == Entry.Sample.HATCH) {
                    hatch(painter, entry.role, x + sample / 2, y);
                }
                if (entry.marker != null) {
                    painter.marker(entry.marker, entry.role, x + sample / 2, y);
                }
                painter.write(
                        painter.styles()
                                .box(entry.text, ChartRole.LEGEND)
                                .beside(x + sample, y, 1, 0, TEXT_GAP_EM * em),
                        TextAlignment.LEFT);
                x += entry.width(painter.styles()) + ENTRY_GAP_EM * em;
            }
        }
        painter.write(note.at(width / 2, height - note.height() / 2));
    }
}

package dbrr.plot;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The key above a plot, flowed into centred rows, and the note under it. */
record Legend(List<List<Entry>> rows, TextBox note, double width, double height) {
    /** One key: a sample of line, a marker or both, and what it stands for. */
    record Entry(
            String text, Ink ink, boolean line, @Nullable Marker marker) {
        static Entry line(String text, Ink ink) {
            return new Entry(text, ink, true, null);
        }

        static Entry marker(String text, Ink ink, Marker marker) {
            return new Entry(text, ink, false, marker);
        }

        static Entry pin(int index, PinnedDesign pin, boolean line) {
            return new Entry(pin.name().replaceAll("\\s+", " "), Ink.pin(index), line, Marker.pin(index));
        }

        private double sampleEm() {
            return line ? 1.7 : 1.2;
        }

        private double width(Inks inks) {
            return (sampleEm() + TEXT_GAP_EM) * inks.em() + inks.width(text, Ink.LABEL);
        }
    }

    private static final double TEXT_GAP_EM = 0.3;
    private static final double ENTRY_GAP_EM = 0.8;
    private static final double ROW_EM = 1.4;

    static Legend flow(List<Entry> entries, String note, Inks inks, double width) {
        List<List<Entry>> rows = new ArrayList<>();
        double longest = Math.max(Math.min(width - 2 * inks.em(), 11 * inks.em()), width / 3);
        for (Entry entry : entries) {
            Entry cut = new Entry(inks.elide(entry.text, Ink.LABEL, longest), entry.ink, entry.line, entry.marker);
            if (rows.isEmpty()
                    || rowWidth(rows.get(rows.size() - 1), inks) + ENTRY_GAP_EM * inks.em() + cut.width(inks) > width) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(cut);
        }
        TextBox wrapped = inks.balanced(note, Ink.CAPTION, width);
        return new Legend(rows, wrapped, width, Math.ceil(rows.size() * ROW_EM * inks.em() + wrapped.height()));
    }

    private static double rowWidth(List<Entry> row, Inks inks) {
        return row.stream().mapToDouble(entry -> entry.width(inks)).sum() + (row.size() - 1) * ENTRY_GAP_EM * inks.em();
    }

    void paint(Pen pen) {
        double em = pen.em();
        for (int i = 0; i < rows.size(); i++) {
            double x = (width - rowWidth(rows.get(i), pen.inks())) / 2;
            double y = (i + 0.5) * ROW_EM * em;
            for (Entry entry : rows.get(i)) {
                double sample = entry.sampleEm() * em;
                if (entry.line) {
                    pen.line(entry.ink, x, y, x + sample, y);
                }
                if (entry.marker != null) {
                    pen.marker(entry.marker, entry.ink, x + sample / 2, y);
                }
                pen.write(pen.inks().box(entry.text, Ink.LABEL).beside(x + sample, y, 1, 0, TEXT_GAP_EM * em));
                x += entry.width(pen.inks()) + ENTRY_GAP_EM * em;
            }
        }
        pen.write(note.at(width / 2, height - note.height() / 2));
    }
}

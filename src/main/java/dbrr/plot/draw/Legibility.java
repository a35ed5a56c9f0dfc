package dbrr.plot.draw;

import java.util.ArrayList;
import java.util.List;

/** Finds any text in a drawing that cannot be read. */
public final class Legibility {
    /** A box holds a little more than its letters, so this much of it may be lost. */
    private static final double SLACK = 0.5;

    private Legibility() {}

    /** A phrase for each text that runs off a page of this size, or into another text. */
    public static List<String> faults(List<StyledText> texts, double width, double height) {
        List<String> faults = new ArrayList<>();
        List<TextBox> boxes = texts.stream().map(StyledText::box).toList();
        for (int i = 0; i < boxes.size(); i++) {
            TextBox box = boxes.get(i);
            if (!box.at(box.x() + SLACK, box.y() + SLACK).isInside(width + 2 * SLACK, height + 2 * SLACK)) {
                faults.add("clipped: " + box.text());
            }
            for (TextBox other : boxes.subList(0, i)) {
                if (box.overlaps(other, -SLACK)) {
                    faults.add("overlap: " + box.text() + " / " + other.text());
                }
            }
        }
        return faults;
    }
}

package dbrr.plot.chart;

import dbrr.plot.axis.Area;
import dbrr.plot.draw.TextBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Finds places for labels that are inside an area and clear of each other. Earlier labels have first choice. */
public final class LabelPlacer {
    private final List<TextBox> taken = new ArrayList<>();
    private final List<TextBox> placed = new ArrayList<>();
    private final Area area;
    private final double gap;

    public LabelPlacer(Area area, double gap) {
        this.area = area;
        this.gap = gap;
    }

    /** The places round a point, from the best to the worst. */
    public static Stream<TextBox> around(TextBox label, double x, double y, double gap) {
        return DoubleStream.of(0, 180, 270, 90, 315, 225, 45, 135)
                .map(Math::toRadians)
                .mapToObj(angle -> label.at(
                        x + gap * Math.cos(angle) + Math.rint(Math.cos(angle)) * label.width() / 2,
                        y + gap * Math.sin(angle) + Math.rint(Math.sin(angle)) * label.height() * 0.4));
    }

    public void keepClear(TextBox room) {
        taken.add(room);
    }

    /** Takes the first candidate that is free, and says whether there was one. */
    public boolean place(Stream<TextBox> candidates) {
        Optional<TextBox> free = candidates
                .filter(box -> box.isInside(area.width(), area.height()))
                .filter(box -> taken.stream().noneMatch(other -> other.overlaps(box, gap)))
                .findFirst();
        free.ifPresent(taken::add);
        free.ifPresent(placed::add);
        return free.isPresent();
    }

    public List<TextBox> placed() {
        return placed;
    }
}

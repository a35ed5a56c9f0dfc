package dbrr.plot.chart;

import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.StyleRole;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A curve, or a few that belong together, which an export can leave out.
 *
 * @param id its name on the command line
 * @param roles what is then not drawn, and has no key
 */
public record NamedCurve(String id, String label, Set<StyleRole> roles) {
    public static NamedCurve of(String id, String label, StyleRole... roles) {
        return new NamedCurve(id, label, Set.of(roles));
    }

    /** Returns a plot's own curves, followed by those of the pinned designs, which are numbered from 1. */
    public static List<NamedCurve> withPins(List<NamedCurve> own, List<String> pinNames) {
        Stream<NamedCurve> pins = IntStream.range(0, pinNames.size())
                .mapToObj(i -> of("pin-" + (i + 1), pinNames.get(i), ChartRole.pin(i), ChartRole.pinSecond(i)));
        return Stream.concat(own.stream(), pins).toList();
    }
}

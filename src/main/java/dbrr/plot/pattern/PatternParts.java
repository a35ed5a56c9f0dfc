package dbrr.plot.pattern;

import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.NamedCurve;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.PlaneRole;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an export can leave out of a pattern. */
final class PatternParts {
    static final String INSET = "inset";

    private PatternParts() {}

    static List<NamedCurve> named(List<PinnedDesign> pins) {
        List<NamedCurve> named = new ArrayList<>(List.of(
                plane(
                        "E",
                        pins.size(),
                        ChartRole::pin,
                        PlaneRole.E_PLANE,
                        PlaneRole.E_PLANE_INFINITE,
                        PatternRole.LEAKY_E),
                plane(
                        "H",
                        pins.size(),
                        ChartRole::pinSecond,
                        PlaneRole.H_PLANE,
                        PlaneRole.H_PLANE_INFINITE,
                        PatternRole.LEAKY_H),
                NamedCurve.of("half-power", "−3 dB line", ChartRole.GUIDE),
                NamedCurve.of(INSET, "Inset")));
        named.addAll(NamedCurve.pins(pins.stream().map(PinnedDesign::name).toList()));
        return named;
    }

    private static NamedCurve plane(String letter, int pins, IntFunction<StyleRole> ofPin, StyleRole... ofDesign) {
        return new NamedCurve(
                letter.toLowerCase(Locale.ROOT) + "-plane",
                letter + " plane",
                Stream.concat(Stream.of(ofDesign), IntStream.range(0, pins).mapToObj(ofPin))
                        .collect(Collectors.toSet()));
    }

    static Set<StyleRole> roles(ChartLook.Part part) {
        return switch (part) {
            case DESIGN ->
                Stream.<StyleRole>concat(Stream.of(PlaneRole.values()), Stream.of(PatternRole.values()))
                        .collect(Collectors.toSet());
            case INFINITE -> Set.of(PlaneRole.E_PLANE_INFINITE, PlaneRole.H_PLANE_INFINITE);
            default -> Set.of();
        };
    }
}

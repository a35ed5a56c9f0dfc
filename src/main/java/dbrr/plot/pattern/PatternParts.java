package dbrr.plot.pattern;

import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.NamedCurve;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.PlaneRole;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an export can leave out of a pattern. */
final class PatternParts {
    static final String INSET = "inset";

    private PatternParts() {}

    static List<NamedCurve> named(List<PinnedDesign> pins) {
        Set<StyleRole> ePlane =
                new HashSet<>(Set.of(PlaneRole.E_PLANE, PlaneRole.E_PLANE_INFINITE, PatternRole.LEAKY_E));
        Set<StyleRole> hPlane =
                new HashSet<>(Set.of(PlaneRole.H_PLANE, PlaneRole.H_PLANE_INFINITE, PatternRole.LEAKY_H));
        for (int i = 0; i < pins.size(); i++) {
            ePlane.add(ChartRole.pin(i));
            hPlane.add(ChartRole.pinSecond(i));
        }
        return NamedCurve.withPins(
                List.of(
                        new NamedCurve("e-plane", "E plane", ePlane),
                        new NamedCurve("h-plane", "H plane", hPlane),
                        NamedCurve.of("half-power", "−3 dB line", ChartRole.GUIDE),
                        NamedCurve.of(INSET, "Inset")),
                PinnedDesign.names(pins));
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

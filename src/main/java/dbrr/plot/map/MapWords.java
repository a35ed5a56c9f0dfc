package dbrr.plot.map;

import dbrr.solver.design.Lobe;
import dbrr.solver.design.MapBand;
import dbrr.text.Names;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the map calls its regions, and what it says of them. */
public final class MapWords {

    private MapWords() {}

    /** A lobe's labels, the fullest first. */
    public static List<String> labels(Lobe lobe) {
        boolean high = lobe == Lobe.HIGH_IMPEDANCE;
        String source = high ? "DBRR\nelectric" : "DBRR\nmagnetic";
        String full = source + " dipole\nh = " + (high ? "λ₁/2" : "λ₁/4");
        return List.of(full, source, "DBRR");
    }

    /** A band's labels, the fullest first. */
    public static List<String> labels(MapBand band) {
        String brief = consequence(band);
        return List.of(Names.of(band).replace('-', ' ') + ":\n" + brief, brief, brief.replace(' ', '\n'));
    }

    /** What follows for an antenna whose material lies in a band. */
    static String consequence(MapBand band) {
        return switch (band) {
            case LOW_INDEX -> "thick slab";
            case HIGH_INDEX -> "thin slab";
            case HIGH_IMPEDANCE -> "electric source";
            case LOW_IMPEDANCE -> "magnetic source";
        };
    }

    /** The regions that a point lies in, in one short line. */
    static String summary(MapPoint point) {
        String bands = Stream.of(MapBand.values())
                .filter(band -> band.contains(point.eps(), point.mu()))
                .map(MapWords::consequence)
                .collect(Collectors.joining(", "));
        return (Lobe.at(point.eps(), point.mu()).isPresent() ? "In the DBRR" : "Outside the DBRR")
                + (bands.isEmpty() ? "" : ": " + bands);
    }

    /** The regions that a point lies in, a line for each, with their meaning and formula. */
    static String regions(MapPoint point) {
        StringJoiner lines = new StringJoiner("\n");
        lines.add(Lobe.at(point.eps(), point.mu())
                .map(MapWords::meaning)
                .orElse("Outside the DBRR: the beam is broad or weak."));
        for (MapBand band : MapBand.values()) {
            if (band.contains(point.eps(), point.mu())) {
                lines.add(meaning(band).replace(":", ", " + formula(band) + ":"));
            }
        }
        return lines.toString();
    }

    private static String formula(MapBand band) {
        return switch (band) {
            case LOW_INDEX -> "n ≤ 0.1";
            case HIGH_INDEX -> "n ≥ 10";
            case LOW_IMPEDANCE -> "η ≤ 0.1";
            case HIGH_IMPEDANCE -> "η ≥ 10";
        };
    }

    private static String meaning(MapBand band) {
        return switch (band) {
            case LOW_INDEX -> "Low index: the slab is thick.";
            case HIGH_INDEX -> "High index: the slab is thin.";
            case LOW_IMPEDANCE -> "Low impedance: Eₚ = 4/η².";
            case HIGH_IMPEDANCE -> "High impedance: Eₚ = 4η².";
        };
    }

    private static String meaning(Lobe lobe) {
        return lobe == Lobe.HIGH_IMPEDANCE
                ? "DBRR, high-impedance lobe: an enhanced beam from an electric dipole at h = λ₁/2.\n"
                        + "100εᵣ/π² ≤ μᵣ ≤ π²/(100εᵣ³)"
                : "DBRR, low-impedance lobe: an enhanced beam from a magnetic dipole at h = λ₁/4.\n"
                        + "μᵣ ≤ π²εᵣ/400 and μᵣ³ ≤ π²/(400εᵣ)";
    }
}

package dbrr.plot.map;

import dbrr.plot.draw.Marker;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;

/**
 * The materials that the map marks: the four that Lovat, Burghignoli, Capolino and Jackson (2007) work through, and three
 * ordinary ones, with typical microwave values, which show how far off the DBRR is.
 */
public enum Landmark {
    ENZ("ENZ", "ε near zero (the paper's Figs. 3, 6)", 0.0506, 1),
    ENZ_MVL("ENZ-MVL", "ε near zero, μ very large (Figs. 4, 7)", 0.0015, 1e5),
    MNZ("MNZ", "μ near zero (the paper's Figs. 5, 8, 9)", 1.2, 0.01),
    MVL("MVL", "μ very large (the paper's Fig. 10)", 2, 200),
    AIR("air", "No slab at all", 1, 1),
    FR4("FR-4", "Common circuit board, without its loss", 4.4, 1),
    ALUMINA("alumina", "Microwave ceramic, without its loss", 9.8, 1);

    public static final List<Landmark> FROM_PAPER = List.of(ENZ, ENZ_MVL, MNZ, MVL);
    public static final List<Landmark> ORDINARY = List.of(AIR, FR4, ALUMINA);

    /** The ends of the stretch that layers of wires imitate, from many layers to a few. */
    public static final List<MapPoint> WIRE_MEDIA = List.of(new MapPoint(0.003, 1), new MapPoint(0.5, 1));

    private final String label;
    private final String description;
    private final double eps;
    private final double mu;

    Landmark(String label, String description, double eps, double mu) {
        this.label = label;
        this.description = description;
        this.eps = eps;
        this.mu = mu;
    }

    public String label() {
        return label;
    }

    public MapPoint point() {
        return new MapPoint(eps, mu);
    }

    MapMark mark() {
        return ORDINARY.contains(this)
                ? new MapMark(Marker.CROSS, MapRole.ORDINARY, point(), label, description)
                : new MapMark(Marker.CIRCLE, MapRole.LANDMARK, point(), label, description);
    }

    /** The direction on screen from the mark to its name. The ordinary marks are close, so each has a side to itself. */
    Optional<Point2D> nameSide() {
        return switch (this) {
            case AIR -> Optional.of(new Point2D(0, 1));
            case FR4 -> Optional.of(new Point2D(0, -1));
            case ALUMINA -> Optional.of(new Point2D(1, 0));
            default -> Optional.empty();
        };
    }
}

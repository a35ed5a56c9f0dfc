package dbrr.plot.map;

import java.util.List;
import javafx.geometry.Point2D;

/** Materials that can be bought, with typical microwave values. The map marks them to show how far off the DBRR is. */
public enum OrdinaryMaterial {
    AIR("air", "No slab at all", 1, new Point2D(0, 1)),
    FR4("FR-4", "Common circuit board, without its loss", 4.4, new Point2D(0, -1)),
    ALUMINA("alumina", "Microwave ceramic, without its loss", 9.8, new Point2D(1, 0));

    /** The ends of the stretch that layers of wires imitate, from many layers to a few. */
    public static final List<MapPoint> WIRE_MEDIA = List.of(new MapPoint(0.003, 1), new MapPoint(0.5, 1));

    static final String WIRE_MEDIA_LABEL = "wire media";

    private final String label;
    private final String description;
    private final double eps;

    @SuppressWarnings("ImmutableEnumChecker") // Point2D is immutable.
    private final Point2D nameSide;

    OrdinaryMaterial(String label, String description, double eps, Point2D nameSide) {
        this.nameSide = nameSide;
        this.label = label;
        this.description = description;
        this.eps = eps;
    }

    public String label() {
        return label;
    }

    String description() {
        return description;
    }

    public MapPoint point() {
        return new MapPoint(eps, 1);
    }

    /** The direction on screen from the mark to its name. The marks are close, so each name has a side to itself. */
    Point2D nameSide() {
        return nameSide;
    }
}

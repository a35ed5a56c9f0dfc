package dbrr.plot.chart;

import dbrr.plot.axis.Area;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Styles;
import dbrr.plot.draw.TextBox;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A named stretch of the x axis. Its name stands above the area.
 *
 * @param shaded whether it has a tint; its name then has the first choice of place, even if that is wider than the zone
 */
public record Zone(String name, double from, double to, boolean shaded) {
    /** The height of the row of names, in em. */
    static final double ROW_EM = 1.4;

    private double left(Area area) {
        return area.x(area.across().clamp(from));
    }

    private double right(Area area) {
        return area.x(area.across().clamp(to));
    }

    /** Places the names in a row as wide as the area. A name that has no room over its zone is left out. */
    static List<TextBox> names(List<Zone> zones, Area area, Styles styles) {
        double height = Math.ceil(ROW_EM * styles.em());
        LabelPlacer row = new LabelPlacer(new Area(area.width(), height, area.across(), area.up()), styles.em() / 2);
        zones.stream()
                .filter(zone -> zone.left(area) < zone.right(area))
                .sorted(Comparator.comparing(zone -> !zone.shaded))
                .forEach(zone -> {
                    TextBox name = styles.box(zone.name, ChartRole.ZONE_NAME).withHeight(styles.em());
                    double half = name.width() / 2 + 1;
                    double left = zone.left(area);
                    double right = zone.right(area);
                    row.place(DoubleStream.of((left + right) / 2, left + half, right - half)
                            .map(x -> Math.rint(Math.max(half, Math.min(area.width() - half, x))))
                            .filter(x -> zone.shaded || (x >= left && x <= right))
                            .mapToObj(x -> name.at(x, height / 2)));
                });
        return row.placed();
    }
}

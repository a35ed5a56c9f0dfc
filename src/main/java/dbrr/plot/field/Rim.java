package dbrr.plot.field;

import dbrr.plot.axis.Area;
import dbrr.plot.draw.Outline;
import dbrr.plot.draw.Painter;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;

/** The rim of a disc, whose diameter is in metres, dashed over the infinite antenna's field. */
record Rim(PictureData data, Area area, double diameter) {
    private static final int CORNERS = 120;

    /** The radius, in widths of the picture, from which the corners would be too few to follow it. */
    private static final double MAX_WIDTHS = 20;

    /** It stands above the picture, where it hides nothing. */
    String note() {
        return isInView() ? "As if infinite; dashes mark the rim." : "As if infinite.";
    }

    void paint(Painter painter) {
        if (data.isSideView()) {
            edges().forEach(x -> painter.line(
                    FieldRole.RIM,
                    x,
                    0,
                    x,
                    Math.min(area.height(), y(data.raster().frame.onAxis(0)))));
        } else if (fitsFromAbove()) {
            painter.polyline(FieldRole.RIM, fromAbove());
        }
    }

    private boolean isInView() {
        return data.isSideView()
                ? edges().findAny().isPresent()
                : fitsFromAbove() && fromAbove().stream().anyMatch(area::contains);
    }

    private DoubleStream edges() {
        return DoubleStream.of(x(-diameter / 2), x(diameter / 2)).filter(x -> area.contains(x, 0));
    }

    private boolean fitsFromAbove() {
        return x(diameter / 2) - x(0) < MAX_WIDTHS * area.width();
    }

    private List<Point2D> fromAbove() {
        return Outline.ellipse(new Point2D(x(0), y(0)), x(diameter / 2) - x(0), y(0) - y(diameter / 2), CORNERS);
    }

    private double x(double metres) {
        return area.x(data.raster().acrossUnit.of(metres));
    }

    private double y(double metres) {
        return area.y(data.raster().upUnit.of(metres));
    }
}

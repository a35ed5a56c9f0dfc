package dbrr.plot.map;

import dbrr.plot.axis.Area;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.draw.TextBox;
import dbrr.plot.map.MapLabels.Name;
import dbrr.solver.design.Lobe;
import dbrr.solver.design.MapBand;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Draws everything on the map that stays put while the design moves. */
final class MapPainter {
    /** Where the mark of the wire media is shorter than this, the names along μr = 1 would bury the map's middle. */
    private static final double MIN_WIRES_EM = 2.4;

    private static final double HATCH_SPACING_EM = 0.6;

    private final Painter painter;
    private final Area area;
    private final Map<Lobe, MapRegion> lobes = new EnumMap<>(Lobe.class);
    private final Map<MapBand, MapRegion> bands = new EnumMap<>(MapBand.class);

    MapPainter(Painter painter, Area area) {
        this.painter = painter;
        this.area = area;
        for (Lobe lobe : Lobe.values()) {
            lobes.put(lobe, MapRegion.of(lobe.bounds(), area));
        }
        for (MapBand band : MapBand.values()) {
            bands.put(band, MapRegion.of(List.of(band.bound()), area));
        }
    }

    /** A label in its place, and whether it is on the DBRR's colour or needs a halo. */
    record Label(TextBox box, boolean isOnLobe, boolean hasHalo) {
        void paint(Painter painter) {
            if (hasHalo) {
                painter.writeWithHalo(box);
            } else {
                painter.writeIn(isOnLobe ? MapRole.ON_LOBE : box.role(), box);
            }
        }
    }

    /** Draws the map, with its labels clear of the reserved room, and returns them. They take no notice of the design. */
    List<Label> paint(MapData data, Optional<TextBox> reserved, boolean withLandmarks) {
        MapLabels labels = new MapLabels(painter.styles(), area, lobes);
        reserved.ifPresent(labels::keepClear);
        data.layer().ifPresentOrElse(this::paintLayer, this::paintRegions);
        List<Name> names = withLandmarks ? paintMaterials(data, labels) : List.of();
        for (MapMark mark : MapMark.of(data, withLandmarks)) {
            mark.paint(painter, area);
            labels.keepClear(TextBox.blank(mark.point().in(area), 0.65 * painter.em(), 0.65 * painter.em()));
        }
        labels.label(names);
        labels.labelLobes(
                data.layer().isPresent() ? List.of() : bands.values(),
                data.layer().isPresent());
        data.layer().ifPresentOrElse(labels::label, () -> {
            labels.labelBands(bands);
            labels.placed().stream()
                    .filter(label -> label.role() == MapRole.BAND_LABEL)
                    .forEach(this::clearHatching);
        });
        painter.polylines(MapRole.LEADER, labels.leaders());
        List<Label> written = labels.placed().stream()
                .map(box -> label(box, data.layer().isPresent()))
                .toList();
        written.forEach(label -> label.paint(painter));
        return written;
    }

    /** The plain map needs no halo, which would be a second colour in the DBRR, unless a label lies across the outline. */
    private Label label(TextBox box, boolean isOverLayer) {
        TextBox letters = box.withHeight(box.height() / 2);
        boolean isOnLobe = lobes.values().stream().anyMatch(lobe -> lobe.holds(letters));
        boolean isAcross = !isOnLobe && lobes.values().stream().anyMatch(lobe -> lobe.touches(letters));
        return new Label(box, isOnLobe, isOverLayer || isAcross);
    }

    /** Marks the wire media, and returns their name and those of the marked materials, with their places. */
    private List<Name> paintMaterials(MapData data, MapLabels labels) {
        MapRange range = data.range();
        List<Name> names = new ArrayList<>();
        List<Point2D> wires =
                Landmark.WIRE_MEDIA.stream().map(end -> end.in(area)).toList();
        painter.polyline(data.layer().isPresent() ? MapRole.OVER_LAYER : MapRole.UNDER_WIRE_MEDIA, wires);
        painter.polyline(MapRole.WIRE_MEDIA, wires);
        boolean isRoomy = wires.get(0).distance(wires.get(1)) >= MIN_WIRES_EM * painter.em();
        for (Landmark landmark : isRoomy ? List.of(Landmark.values()) : Landmark.FROM_PAPER) {
            if (range.contains(landmark.point())) {
                TextBox name =
                        painter.styles().box(landmark.label(), landmark.mark().role());
                names.add(new Name(name, landmark.point().in(area), landmark.nameSide()));
            }
        }
        // The paths of wires and of plasmas run along μr = 1, from the map's left edge to the wire media's end.
        double end = wires.get(1).getX();
        labels.keepClear(TextBox.blank(end / 2, wires.get(1).getY(), Math.max(0, end), 0));
        if (isRoomy && range.contains(Landmark.WIRE_MEDIA.get(0))) {
            names.add(new Name(
                    painter.styles().box("wire media", MapRole.WIRE_MEDIA),
                    wires.get(0),
                    Optional.of(new Point2D(0, -1))));
        }
        return names;
    }

    /**
     * The index bands are tints and the impedance bands are hatched, so that no new colour arises where two cross. The
     * DBRR covers them all, and only their edges run on through it.
     */
    private void paintRegions() {
        bands.entrySet().stream()
                .filter(band -> isOfIndex(band.getKey()))
                .forEach(band ->
                        painter.fill(MapRole.of(band.getKey()), band.getValue().polygon()));
        bands.entrySet().stream()
                .filter(band -> !isOfIndex(band.getKey()))
                .forEach(band -> hatch(MapRole.of(band.getKey()), band.getValue()));
        lobes.values().forEach(region -> painter.fill(MapRole.LOBE, region.polygon()));
        bands.values()
                .forEach(band -> painter.polyline(
                        MapRole.BAND_EDGE, band.ends(band.edges().get(0))));
        outlineLobes(MapRole.LOBE);
    }

    /** Paints the tint again behind a level label that lies on hatching, which would run through its letters. */
    private void clearHatching(TextBox label) {
        if (label.angleDeg() != 0
                || lobes.values().stream().anyMatch(lobe -> lobe.touches(label))
                || bands.values().stream().anyMatch(band -> band.cuts(label))) {
            return;
        }
        StyleRole tint = bands.entrySet().stream()
                .filter(band -> isOfIndex(band.getKey()) && band.getValue().holds(label))
                .<StyleRole>map(band -> MapRole.of(band.getKey()))
                .findFirst()
                .orElse(ChartRole.PAPER);
        double width = label.width() + 0.3 * painter.em();
        painter.rectangle(tint, label.x() - width / 2, label.y() - label.height() / 2, width, label.height());
    }

    static boolean isOfIndex(MapBand band) {
        return band == MapBand.LOW_INDEX || band == MapBand.HIGH_INDEX;
    }

    /** Fills a band with lines parallel to its edge. */
    private void hatch(StyleRole role, MapRegion band) {
        MapRegion.Edge edge = band.edges().get(0);
        DoubleSummaryStatistics depths =
                band.polygon().stream().mapToDouble(edge::depth).summaryStatistics();
        double spacing = HATCH_SPACING_EM * painter.em();
        for (double depth = depths.getMin() + spacing; depth < depths.getMax(); depth += spacing) {
            painter.polyline(role, band.chord(new MapRegion.Edge(edge.inward(), edge.offset() + depth)));
        }
    }

    private void outlineLobes(StyleRole role) {
        lobes.values().forEach(region -> region.edges().forEach(edge -> painter.polyline(role, region.ends(edge))));
    }

    private void paintLayer(MapLayer layer) {
        Rectangle2D whole = layer.boundsIn(area);
        // The outermost cells are centred on the ends of the range, so half of each lies outside it.
        double cellWidth = whole.getWidth() / (layer.cellsPerSide() - 1);
        double cellHeight = whole.getHeight() / (layer.cellsPerSide() - 1);
        painter.image(
                layer.image(),
                new Rectangle2D(
                        whole.getMinX() - cellWidth / 2,
                        whole.getMinY() - cellHeight / 2,
                        whole.getWidth() + cellWidth,
                        whole.getHeight() + cellHeight));
        for (MapLayer.Contour contour : layer.contours()) {
            painter.polylines(
                    MapRole.CONTOUR,
                    contour.pieces().stream()
                            .map(piece ->
                                    List.of(pixel(whole, piece.x0(), piece.y0()), pixel(whole, piece.x1(), piece.y1())))
                            .toList());
        }
        outlineLobes(MapRole.OVER_LAYER);
        outlineLobes(MapRole.LOBE);
    }

    private static Point2D pixel(Rectangle2D whole, double across, double up) {
        return new Point2D(whole.getMinX() + across * whole.getWidth(), whole.getMaxY() - up * whole.getHeight());
    }
}

package dbrr.plot.map;

import dbrr.plot.axis.Area;
import dbrr.plot.chart.LabelPlacer;
import dbrr.plot.curve.MarchingSquares;
import dbrr.plot.draw.Styles;
import dbrr.plot.draw.TextBox;
import dbrr.solver.design.Lobe;
import dbrr.solver.design.MapBand;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * Chooses where the map's labels go. If a label does not fit, it tries a shorter one, and then leaves the label out.
 */
final class MapLabels {

    /** From the middle of a mark to a name beside it, with room between them for the design's ring. */
    private static final double BESIDE_EM = 0.95;

    /** The distances at which a name is tried with a leader line. */
    private static final List<Double> LEADER_EM = List.of(1.7, 2.4, 3.2, 4.2);

    private static final int TRIES = 32;

    /** From the middle of a mark to a name that just clears it. */
    private static final double CLOSE_EM = 0.45;

    /** The share of a line's height that its letters and their halo cover. */
    private static final double INKED = 0.8;

    /** About two spaces. */
    static final double WORD_GAP_EM = 0.55;

    private final Styles styles;
    private final Area area;
    private final Map<Lobe, MapRegion> lobes;
    private final List<List<Point2D>> leaders = new ArrayList<>();
    private final LabelPlacer placer;

    MapLabels(Styles styles, Area area, Map<Lobe, MapRegion> lobes) {
        this.styles = styles;
        this.area = area;
        this.lobes = lobes;
        placer = new LabelPlacer(area, 0.1 * styles.em());
    }

    void keepClear(TextBox room) {
        placer.keepClear(room);
    }

    List<TextBox> placed() {
        return placer.placed();
    }

    /** The lines from marks to the names that could not stand beside them. */
    List<List<Point2D>> leaders() {
        return leaders;
    }

    /** The name of a mark, and the side of it where the name is wanted, if any. */
    record Name(TextBox box, Point2D mark, Optional<Point2D> side) {}

    /**
     * Each name goes beside its mark, on the same side of the DBRR's outline. Where there is no such place it goes further
     * off, with a leader line.
     */
    void label(List<Name> names) {
        for (Name name : names) {
            Point2D mark = name.mark();
            Stream<TextBox> close =
                    name.side().stream().map(side -> name.box().beside(mark, side, CLOSE_EM * styles.em()));
            Stream<TextBox> beside = Stream.concat(close, around(name, names))
                    .filter(place -> !runsOn(place) && isOnSameSide(place, mark));
            if (!placer.place(beside) && placer.place(furtherOff(name, names))) {
                List<Point2D> leader = leader(mark, placed().get(placed().size() - 1));
                leaders.add(leader);
                keepClear(roomOf(leader));
            }
        }
    }

    /** Beside its own mark and no nearer to another. */
    private Stream<TextBox> around(Name name, List<Name> all) {
        Point2D mark = name.mark();
        return LabelPlacer.around(name.box(), mark.getX(), mark.getY(), BESIDE_EM * styles.em())
                .filter(place -> all.stream().allMatch(other -> gap(place, other.mark()) > gap(place, mark) - 1));
    }

    /** Places from which a leader reaches the mark without crossing a name or another mark. */
    private Stream<TextBox> furtherOff(Name name, List<Name> all) {
        Point2D mark = name.mark();
        List<TextBox> obstacles = new ArrayList<>(placed());
        all.stream()
                .map(Name::mark)
                .filter(other -> other.distance(mark) > CLOSE_EM * styles.em() / 2)
                .forEach(other -> obstacles.add(TextBox.blank(other, 2, 2)));
        return LEADER_EM.stream()
                .flatMap(gapEm -> LabelPlacer.around(name.box(), mark.getX(), mark.getY(), gapEm * styles.em()))
                .filter(place -> obstacles.stream().noneMatch(other -> other.overlaps(roomOf(leader(mark, place)), 0)))
                .sorted(Comparator.comparing(this::runsOn)
                        .thenComparing(place -> !isOnSameSide(place, mark))
                        .thenComparing(place -> !isOffOutline(place)));
    }

    private List<Point2D> leader(Point2D mark, TextBox name) {
        Point2D end = nearestPoint(name, mark);
        return List.of(mark, end.subtract(end.subtract(mark).normalize().multiply(0.15 * styles.em())));
    }

    private static TextBox roomOf(List<Point2D> line) {
        Point2D middle = line.get(0).midpoint(line.get(1));
        Point2D step = line.get(1).subtract(line.get(0));
        return TextBox.blank(middle, step.magnitude(), 0).along(step.getX(), step.getY());
    }

    /** Whether a name lies wholly in the lobe that its mark is in, or wholly outside the DBRR as its mark does. */
    private boolean isOnSameSide(TextBox name, Point2D mark) {
        TextBox inked = name.withHeight(INKED * name.height());
        TextBox dot = TextBox.blank(mark, 0, 0);
        return lobes.values().stream().allMatch(lobe -> lobe.holds(dot) ? lobe.holds(inked) : !lobe.touches(inked));
    }

    /** Whether a name would follow another so closely along its line that the two read as one. */
    private boolean runsOn(TextBox name) {
        TextBox line = name.widened(WORD_GAP_EM * styles.em()).withHeight(0);
        return placed().stream().anyMatch(other -> other.overlaps(line, 0));
    }

    private static double gap(TextBox box, Point2D point) {
        return nearestPoint(box, point).distance(point);
    }

    private static Point2D nearestPoint(TextBox box, Point2D point) {
        return new Point2D(
                box.x() + Math.max(-box.width() / 2, Math.min(box.width() / 2, point.getX() - box.x())),
                box.y() + Math.max(-box.height() / 2, Math.min(box.height() / 2, point.getY() - box.y())));
    }

    /** Names the lobes, in the fullest wording that fits, and clear of the bands' edges where that is possible. */
    void labelLobes(Collection<MapRegion> bands, boolean brief) {
        lobes.forEach((lobe, region) -> {
            List<String> wordings = MapWords.labels(lobe);
            for (String wording : wordings.subList(brief ? wordings.size() - 1 : 0, wordings.size())) {
                List<TextBox> places = inside(styles.box(wording, MapRole.LOBE_LABEL), region);
                if (placer.place(nearestFirst(places.stream()
                                .filter(place -> isOffEdges(place, bands))
                                .toList()))
                        || placer.place(nearestFirst(places))) {
                    return;
                }
            }
        });
    }

    /**
     * Names each band where its own shading shows, which is outside the DBRR. A label that does not fit level is turned
     * along the map's diagonal. Only where the DBRR hides a band altogether does its label lie on the DBRR.
     */
    void labelBands(Map<MapBand, MapRegion> bands) {
        List<MapRegion> hatched = bands.entrySet().stream()
                .filter(band -> !MapPainter.isOfIndex(band.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        Point2D across = hatched.get(0).edges().get(0).inward();
        bands.forEach((band, region) -> {
            List<TextBox> boxes = new ArrayList<>();
            MapWords.labels(band).forEach(wording -> boxes.add(styles.box(wording, MapRole.BAND_LABEL)));
            List.copyOf(boxes).forEach(level -> boxes.add(level.along(across.getY(), -across.getX())));
            Predicate<TextBox> isVisible = place -> lobes.values().stream().noneMatch(lobe -> lobe.touches(place));
            Predicate<TextBox> isAlone = place -> isOffEdges(place, bands.values())
                    && (!MapPainter.isOfIndex(band) || hatched.stream().noneMatch(other -> other.holds(place)));
            for (Predicate<TextBox> wanted : List.of(isAlone.and(isVisible), isVisible, this::isOffOutline)) {
                for (TextBox box : boxes) {
                    if (placer.place(nearestFirst(inside(box, region).stream()
                            .filter(wanted)
                            .filter(place -> !runsOn(place))
                            .toList()))) {
                        return;
                    }
                }
            }
        });
    }

    private static boolean isOffEdges(TextBox box, Collection<MapRegion> regions) {
        return regions.stream().noneMatch(region -> region.cuts(box));
    }

    /** Each contour once in each half of its length that has room, on the line and turned to follow it. */
    void label(MapLayer layer) {
        Rectangle2D whole = layer.boundsIn(area);
        for (MapLayer.Contour contour : layer.contours()) {
            TextBox box = styles.box(contour.label(), MapRole.CONTOUR);
            List<MarchingSquares.Piece> pieces = contour.pieces();
            List<TextBox> places = IntStream.range(0, Math.min(pieces.size(), 4 * TRIES))
                    .mapToObj(i -> pieces.get(i * pieces.size() / Math.min(pieces.size(), 4 * TRIES)))
                    .filter(piece -> piece.x0() != piece.x1() || piece.y0() != piece.y1())
                    .map(piece -> box.along(piece.x1() - piece.x0(), piece.y0() - piece.y1())
                            .at(
                                    whole.getMinX() + piece.x0() * whole.getWidth(),
                                    whole.getMaxY() - piece.y0() * whole.getHeight()))
                    .toList();
            int before = placed().size();
            placer.place(Stream.concat(
                    fromMiddle(places.size(), 0.25).mapToObj(places::get).filter(this::isOffOutline), places.stream()));
            if (placed().size() > before && area.width() > 30 * styles.em()) {
                TextBox first = placed().get(before);
                placer.place(fromMiddle(places.size(), 0.8)
                        .mapToObj(places::get)
                        .filter(place -> isOffOutline(place) && !place.overlaps(first, area.width() / 3)));
            }
        }
    }

    private boolean isOffOutline(TextBox box) {
        return isOffEdges(box, lobes.values());
    }

    /** The places on a grid at which a region holds a label. */
    private List<TextBox> inside(TextBox box, MapRegion region) {
        double margin = box.reach(1, 0) + 0.3 * styles.em();
        return IntStream.range(0, region.polygon().isEmpty() ? 0 : TRIES * TRIES)
                .mapToObj(i -> box.at(
                        area.width() * (i % TRIES + 0.5) / TRIES,
                        area.height() * (Math.floorDiv(i, TRIES) + 0.5) / TRIES))
                .filter(place -> Math.min(place.x(), area.width() - place.x()) >= margin && region.holds(place))
                .toList();
    }

    /** Places in order of their distance from the middle of them all. */
    private static Stream<TextBox> nearestFirst(List<TextBox> places) {
        Point2D middle = new Point2D(
                places.stream().mapToDouble(TextBox::x).average().orElse(0),
                places.stream().mapToDouble(TextBox::y).average().orElse(0));
        return places.stream().sorted(Comparator.comparingDouble(place -> middle.distance(place.x(), place.y())));
    }

    /** The indices below a count, in order of their distance from a fraction of it. */
    private static IntStream fromMiddle(int count, double fraction) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(i - fraction * count)))
                .mapToInt(Integer::intValue);
    }
}

package dbrr.plot.map;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Plot;
import dbrr.plot.chart.Zoom;
import dbrr.plot.draw.ColourScale;
import dbrr.plot.draw.TextBox;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** The μr–εr map. When only the design has moved, only its ring is redrawn. */
public final class MapPlot extends Plot<MapData> {

    private static final double MIN_VIEW = 0.002;
    private static final double KEY_STEP = 1.0 / 120;
    private static final double SNAP_EM = 0.55;

    private final ObjectProperty<MapRange> range = new SimpleObjectProperty<>(this, "range", MapRange.WHOLE);
    private final Zoom zoom = new Zoom(this, "Whole map", MIN_VIEW, view -> range.set(MapRange.of(view)));
    private @Nullable MapLayer layer;
    private Consumer<MapPoint> onPicked = point -> {};
    private @Nullable MapAdvice advice;
    private List<Object> shownBackdrop = List.of();
    private DesignMark ring = DesignMark.NONE;
    private Supplier<Optional<MapPoint>> present =
            () -> data().flatMap(data -> data.subject().point());

    public MapPlot() {
        super(
                MapView.TITLE,
                "Click, drag or press the arrow keys to choose a material; Shift takes finer steps. "
                        + "Zoom with the wheel or the + and − keys, and press 0 for the whole map.");
        getStyleClass().add("map-plot");
        range.addListener((property, before, now) -> data().ifPresent(this::show));
        onPick((pixel, event) -> pick(
                event.getEventType() == MouseEvent.MOUSE_PRESSED
                        ? markAt(pixel).map(MapMark::point).orElseGet(() -> pointAt(pixel))
                        : pointAt(pixel)));
    }

    /** A plot with the range and layer that the data was seen with. */
    public MapPlot(MapData seen) {
        this();
        range.set(seen.range());
        layer = seen.layer().orElse(null);
    }

    /** Sets what receives the material that a click, a drag or an arrow key chooses. */
    public void setOnPicked(Consumer<MapPoint> action) {
        onPicked = action;
    }

    /** Sets where an arrow key steps from, in place of the design that is drawn. */
    public void setPresentPoint(Supplier<Optional<MapPoint>> point) {
        present = point;
    }

    void setAdvice(MapAdvice line) {
        advice = line;
    }

    @Override
    public List<Node> tools() {
        return advice == null ? List.of() : List.of(advice);
    }

    public ObjectProperty<MapRange> rangeProperty() {
        return range;
    }

    /** Shows a heat layer where it belongs, whatever range is in view, or the plain map for null. */
    public void showLayer(@Nullable MapLayer newLayer) {
        layer = newLayer;
        data().ifPresent(this::show);
    }

    public Point2D screenPointOf(double eps, double mu) {
        return onScreen(chart.area().x(eps), chart.area().y(mu));
    }

    @Override
    public MapData adapt(MapData data) {
        return data.seen(range.get(), layer);
    }

    @Override
    protected void draw(MapData data, @Nullable MapData before) {
        if (before == null || !before.range().equals(data.range())) {
            showBackdrop(data);
        }
        showMark(data, isDragging());
        if (advice != null) {
            advice.show(data);
        }
        if (!isDragging()) {
            settle();
        }
    }

    private void pick(MapPoint point) {
        onPicked.accept(point);
        data().ifPresent(data -> showMark(data, true));
    }

    /** @param isAhead whether the ring stands at the design of the controls, which may not have been solved yet */
    private void showMark(MapData data, boolean isAhead) {
        Optional<MapPoint> point = isAhead
                ? present.get()
                : data.subject().point().filter(any -> chart.look().shows(Part.CURSOR));
        ring = DesignMark.of(data, point, chart.look().shows(Part.LANDMARKS), ring.labels());
        chart.move(ring);
    }

    private void showBackdrop(MapData data) {
        shownBackdrop = backdrop(data);
        zoom.show(data.range().viewport());
        chart.show(spec(data));
    }

    /** The key and the note follow the design once it is at rest. In a drag they would move the map. */
    @Override
    protected void settle() {
        data().filter(data -> !backdrop(data).equals(shownBackdrop)).ifPresent(this::showBackdrop);
    }

    /** Everything that is drawn apart from the design's own mark. */
    private List<Object> backdrop(MapData data) {
        return List.of(data.range(), data.layer(), MapMark.of(data, false), data.note(), MapKey.of(data, chart.look()));
    }

    private ChartSpec spec(MapData data) {
        ChartSpec spec = new ChartSpec(data.range().epsScale(), data.range().muScale());
        // In a file the map fills the figure, whatever its shape.
        spec.square = !chart.isExported();
        spec.minHeightEm = 8;
        spec.grid = false;
        spec.note = data.note();
        data.layer().ifPresent(heat -> {
            spec.right = heat.scale();
            spec.colourBar = ColourScale.VIRIDIS;
        });
        spec.legend.addAll(MapKey.of(data, chart.look()));
        spec.optionalEntries = MapKey.OPTIONAL;
        boolean landmarks = chart.look().shows(Part.LANDMARKS);
        spec.underCurves = (painter, area) -> {
            // Nothing moves in a file, so there the labels make way for the ring.
            Optional<TextBox> reserved =
                    chart.isExported() ? ring.ringRoom(area, painter.styles()) : chart.cornerControlRoom();
            ring = ring.among(new MapPainter(painter, area).paint(data, reserved, landmarks));
            chart.move(ring);
        };
        return spec;
    }

    @Override
    protected String describe(MapData data, Area area, Point2D pixel) {
        Optional<MapMark> mark = markAt(pixel);
        MapPoint point = mark.map(MapMark::point).orElseGet(() -> pointAt(pixel));
        String meaning = data.layer()
                .map(heat -> heat.describe(point))
                .filter(value -> !value.isEmpty())
                .or(() -> mark.map(MapMark::description))
                .or(() -> onPath(data, area, pixel))
                .orElseGet(() -> MapWords.summary(point));
        return mark.map(marked -> marked.name() + ": ").orElse("") + point.text() + "\n" + meaning;
    }

    private Optional<String> onPath(MapData data, Area area, Point2D pixel) {
        return nearest(
                        data.path().stream().filter(MaterialPath.Step::hasPlace),
                        step -> step.point().in(area),
                        pixel,
                        SNAP_EM)
                .map(step -> (!data.design().media().isEmpty()
                                ? "The material is here near "
                                : "The wires act as this near ")
                        + Typeset.frequency(step.hz()));
    }

    /** Returns the mark that a pixel is on. Of two in one place it takes the one on top. */
    private Optional<MapMark> markAt(Point2D pixel) {
        List<MapMark> marks =
                new ArrayList<>(data().map(data -> MapMark.of(data, true)).orElse(List.of()));
        Collections.reverse(marks);
        return nearest(marks.stream(), mark -> mark.point().in(chart.area()), pixel, SNAP_EM);
    }

    private MapPoint pointAt(Point2D pixel) {
        Area area = chart.area();
        // Real boards are not magnetic, so a layer snaps to that line.
        boolean snaps = data().filter(data -> data.subject().isLayer()).isPresent()
                && Math.abs(area.y(1) - pixel.getY()) < SNAP_EM * chart.styles().em();
        return new MapPoint(
                range.get().epsScale().pickAt(pixel.getX() / area.width()),
                snaps ? 1 : range.get().muScale().pickAt(1 - pixel.getY() / area.height()));
    }

    @Override
    protected boolean press(KeyEvent key, MapData data) {
        Area area = chart.area();
        Point2D middle = new Point2D(area.width() / 2, area.height() / 2);
        MapPoint from = present.get().orElseGet(() -> pointAt(middle));
        double step = key.isShiftDown() ? KEY_STEP / 10 : KEY_STEP;
        switch (key.getCode()) {
            case LEFT -> nudge(from, -step, 0);
            case RIGHT -> nudge(from, step, 0);
            case DOWN -> nudge(from, 0, -step);
            case UP -> nudge(from, 0, step);
            default -> {
                return zoom.press(key, range.get().contains(from) ? from.in(area) : middle);
            }
        }
        return true;
    }

    double decadesPerPixel() {
        return Math.log10(range.get().epsMax() / range.get().epsMin())
                / chart.area().width();
    }

    /** Moves by fractions of the view, which follows if the design would leave it. */
    private void nudge(MapPoint from, double dx, double dy) {
        MapRange view = range.get();
        MapPoint to = new MapPoint(nudged(view.epsScale(), from.eps(), dx), nudged(view.muScale(), from.mu(), dy));
        if (view.contains(from) && !view.contains(to)) {
            range.set(MapRange.of(view.viewport().panned(Math.signum(dx) / 4, Math.signum(dy) / 4)));
        }
        pick(to);
    }

    private static double nudged(Scale axis, double value, double step) {
        if (step == 0) {
            return value;
        }
        double moved = axis.valueAt(axis.fraction(value) + step);
        return MapRange.WHOLE
                .epsScale()
                .clamp(Typeset.round(moved, axis.digitsAt(moved) + 1).doubleValue());
    }
}

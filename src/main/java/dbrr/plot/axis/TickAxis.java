package dbrr.plot.axis;

import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.TextBox;
import dbrr.plot.draw.TextMetrics;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.axes.spi.TickMark;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.events.ChartBits;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** A ChartFX axis with a fixed range that takes its ticks and title from {@link Ticks}. */
public final class TickAxis extends DefaultNumericAxis {
    /**
     * The room that the axis needs.
     *
     * @param depth the size across the axis
     * @param overhang how far the last label of a horizontal axis reaches past its end
     */
    public record Room(double depth, double overhang) {}

    /** More than the lengths that one layout tries, since measuring a length anew redraws the axis. */
    private static final int MAX_ROOMS = 64;

    // ChartFX's axes are serializable by inheritance only.
    private static final long serialVersionUID = 1;

    private final transient TextMetrics metrics;
    private final transient Map<Double, Room> rooms = new HashMap<>();
    private double fittedLength = Double.NaN;
    private transient Scale scale = Scale.hidden(0, 1);
    private transient Ticks ticks = new Ticks(scale);
    private transient List<Ticks.Tick> chosen = List.of();

    public TickAxis(Side side, TextMetrics metrics) {
        super("", 0, 1, 1);
        this.metrics = metrics;
        setSide(side);
        if (side == Side.LEFT) {
            // On its baseline, as ChartFX has it, the title's descenders touch the tick labels.
            getAxisLabel().setTextOrigin(VPos.BOTTOM);
        }
        setUnit(null);
        setAutoRanging(false);
        setVisible(false);
        setMouseTransparent(true);
        getCanvas().setCache(false);
        for (Text style : List.of(getTickLabelStyle(), getAxisLabel())) {
            style.fontProperty().addListener((font, before, now) -> retick());
        }
    }

    public void show(Scale next) {
        if (!next.equals(scale)) {
            scale = next;
            ticks = new Ticks(next);
            setVisible(next.isShown());
            setLogAxis(false);
            set(next.min(), next.max());
            setLogAxis(next.kind() == Scale.Kind.LOG);
            retick();
        }
    }

    private void retick() {
        rooms.clear();
        fittedLength = Double.NaN;
        fireInvalidated(ChartBits.AxisRange, ChartBits.AxisTickLabelText);
        requestAxisLayout();
    }

    /** The room that the axis would take at a length. */
    public Room roomAt(double length) {
        if (rooms.size() > MAX_ROOMS) {
            rooms.clear();
        }
        return rooms.computeIfAbsent(length, this::fitTo);
    }

    /** Puts the axis against the side of a rectangle. */
    public void placeBeside(Rectangle2D area) {
        placeBeside(area, 0);
    }

    /** Puts the axis against the side of a rectangle, with its title at least a given distance out. */
    public void placeBeside(Rectangle2D area, double minDepth) {
        double length = getSide().isHorizontal() ? area.getWidth() : area.getHeight();
        double depth = Math.max(minDepth, (length == fittedLength ? roomAt(length) : fitTo(length)).depth());
        switch (getSide()) {
            case LEFT -> resizeRelocate(area.getMinX() - depth, area.getMinY(), depth, length);
            case RIGHT -> resizeRelocate(area.getMaxX(), area.getMinY(), depth, length);
            default -> resizeRelocate(area.getMinX(), area.getMaxY(), length, depth);
        }
    }

    /** Chooses the ticks and the title for a length, which also makes ChartFX redraw the axis. */
    private Room fitTo(double length) {
        fittedLength = length;
        if (!scale.isShown()) {
            chosen = List.of();
            return new Room(0, 0);
        }
        Font font = getAxisLabel().getFont();
        String title = "";
        for (String name : scale.names()) {
            title = ticks.title(name);
            if (metrics.width(title, font) <= length + font.getSize()) {
                break;
            }
        }
        setName(metrics.elide(title, font, length + 3 * font.getSize()));
        // ChartFX answers with the present size unless it is told that the layout is out of date.
        requestAxisLayout();
        double depth = getSide().isHorizontal() ? computePrefHeight(length) : computePrefWidth(length);
        double overhang = chosen.stream()
                .mapToDouble(tick -> metrics.width(tick.text(), getTickLabelFont()) / 2
                        - length * (1 - scale.fraction(tick.value())))
                .reduce(0, Math::max);
        return new Room(depth, Math.ceil(overhang));
    }

    public List<Ticks.Tick> ticks() {
        return chosen;
    }

    public boolean isWhole() {
        return !scale.isShown() || (chosen.size() >= 2 && !getName().endsWith("…"));
    }

    /** Draws, for an export, what {@link #drawAxis} has ChartFX draw on the screen. */
    public void paint(Painter painter) {
        if (!scale.isShown()) {
            return;
        }
        // The axis's own edge lies against the area, and all else is outward from there.
        Point2D outward =
                getSide().isHorizontal() ? new Point2D(0, 1) : new Point2D(getSide() == Side.LEFT ? -1 : 1, 0);
        Point2D along = getSide().isHorizontal() ? new Point2D(1, 0) : new Point2D(0, 1);
        Point2D start = new Point2D(getLayoutX() + (getSide() == Side.LEFT ? getWidth() : 0), getLayoutY());
        rule(painter, start, start.add(along.multiply(getLength())));
        for (TickMark tick : getMinorTickMarks()) {
            Point2D foot = start.add(along.multiply(tick.getPosition()));
            rule(painter, foot, foot.add(outward.multiply(getMinorTickLength())));
        }
        TextAlignment alignment = switch (getSide()) {
            case LEFT -> TextAlignment.RIGHT;
            case RIGHT -> TextAlignment.LEFT;
            default -> TextAlignment.CENTER;
        };
        for (TickMark tick : getTickMarks()) {
            Point2D foot = start.add(along.multiply(tick.getPosition()));
            rule(painter, foot, foot.add(outward.multiply(getTickLength())));
            TextBox label = painter.styles().box(tick.getText(), ChartRole.LABEL);
            painter.write(
                    label.beside(foot, outward, getTickLength() + getTickLabelGap())
                            .withHeight(painter.em()),
                    alignment);
        }
        double depth = getSide().isHorizontal() ? getHeight() : getWidth();
        Point2D middle = start.add(along.multiply(getLength() / 2))
                .add(outward.multiply(depth
                        - getAxisLabelGap()
                        - getAxisLabel().getLayoutBounds().getHeight() / 2));
        painter.write(painter.styles()
                .box(getName(), ChartRole.LABEL)
                .turned(getSide().isHorizontal() ? 0 : -90)
                .at(middle.getX(), middle.getY()));
    }

    private static void rule(Painter painter, Point2D from, Point2D to) {
        if (from.getY() == to.getY()) {
            painter.horizontalRule(
                    ChartRole.FRAME, from.getY(), Math.min(from.getX(), to.getX()), Math.max(from.getX(), to.getX()));
        } else {
            painter.verticalRule(ChartRole.FRAME, from.getX(), from.getY(), to.getY());
        }
    }

    @Override
    public void drawAxis(GraphicsContext gc, double width, double height) {
        if (scale.isShown()) {
            // ChartFX outlines its text with the current stroke, unless that is transparent.
            gc.setStroke(Color.TRANSPARENT);
            super.drawAxis(gc, width, height);
        }
    }

    @Override
    protected void calculateMajorTickValues(AxisRange range, DoubleArrayList values) {
        Font font = getTickLabelFont();
        double em = font.getSize();
        ToDoubleFunction<String> across = text -> Math.max(metrics.width(text, font) + 0.9 * em, 3 * em);
        // The square map looks odd unless both its axes have the same ticks.
        boolean likeAcross =
                getSide() == Side.LEFT && isLogAxis() && scale.unit().isEmpty();
        // A short axis may set its labels a line apart, so that it still has two.
        double lineRoom = Math.max(1.1 * em, Math.min(1.6 * em, getLength() / 3));
        ToDoubleFunction<String> up = text ->
                likeAcross ? Math.min(across.applyAsDouble(text), 3.5 * em) : Math.max(lineRoom, getLength() / 10.5);
        ToDoubleFunction<String> room = getSide().isHorizontal() ? across : up;
        chosen = scale.isShown() ? ticks.along(getLength(), room) : List.of();
        chosen.forEach(tick -> values.add(tick.value()));
    }

    @Override
    protected void calculateMinorTickValues(DoubleArrayList values) {
        if (isLogAxis()) {
            for (double power = Math.ceil(Math.log10(scale.min())); power <= Math.log10(scale.max()); power++) {
                values.add(Math.pow(10, power));
            }
        }
    }

    @Override
    public String getTickMarkLabel(double value) {
        return chosen.stream()
                .filter(tick -> tick.value() == value)
                .map(Ticks.Tick::text)
                .findFirst()
                .orElse("");
    }
}

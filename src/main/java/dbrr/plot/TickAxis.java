package dbrr.plot;

import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.events.ChartBits;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;

/** A ChartFX axis with a fixed range that takes its ticks and title from {@link Ticks}. */
final class TickAxis extends DefaultNumericAxis {
    // ChartFX's axes are serializable by inheritance only.
    private static final long serialVersionUID = 1;

    private final transient TextMetrics metrics;
    private transient Scale scale = Scale.hidden(0, 1);
    private transient Ticks ticks = new Ticks(scale);
    private transient List<Ticks.Tick> chosen = List.of();

    TickAxis(Side side, TextMetrics metrics) {
        super("", 0, 1, 1);
        this.metrics = metrics;
        setSide(side);
        setUnit(null);
        setAutoRanging(false);
        setVisible(false);
        setMouseTransparent(true);
        getCanvas().setCache(false);
        getTickLabelStyle().fontProperty().addListener(font -> retick());
    }

    Scale scale() {
        return scale;
    }

    void show(Scale next) {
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
        fireInvalidated(ChartBits.AxisRange, ChartBits.AxisTickLabelText);
        requestAxisLayout();
    }

    /** Chooses the ticks and the title for an axis of this length, and gives the room they take across it. */
    double depthAt(double length) {
        if (!scale.isShown()) {
            return 0;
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
        return getSide().isHorizontal() ? computePrefHeight(length) : computePrefWidth(length);
    }

    /** How far the last label reaches past the end of a horizontal axis. */
    double overhang() {
        if (!scale.isShown() || chosen.isEmpty()) {
            return 0;
        }
        Ticks.Tick last = chosen.get(chosen.size() - 1);
        return metrics.width(last.text(), getTickLabelFont()) / 2 - getLength() * (1 - scale.fraction(last.value()));
    }

    List<Ticks.Tick> ticks() {
        return chosen;
    }

    @Override
    public void drawAxis(GraphicsContext gc, double width, double height) {
        if (scale.isShown()) {
            super.drawAxis(gc, width, height);
        }
    }

    @Override
    protected void calculateMajorTickValues(AxisRange range, DoubleArrayList values) {
        Font font = getTickLabelFont();
        ToDoubleFunction<String> room = getSide().isHorizontal()
                ? text -> Math.max(metrics.width(text, font) + 0.9 * font.getSize(), 3 * font.getSize())
                : text -> Math.max(1.6 * font.getSize(), getLength() / 10.5);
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

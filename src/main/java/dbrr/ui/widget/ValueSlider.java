package dbrr.ui.widget;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleConsumer;
import javafx.scene.control.Slider;

/**
 * A slider that reports the user's moves only, as short decimals. The value that the program shows in it is never read
 * back, so a slider cannot round a design.
 */
public final class ValueSlider extends Slider {
    /** Enough positions for every pixel of the track to be another value. */
    private static final int POSITIONS = 500;

    private final boolean isLogarithmic;
    private boolean showing;

    private ValueSlider(String name, double from, double to, boolean isLogarithmic) {
        super(from, to, from);
        this.isLogarithmic = isLogarithmic;
        setAccessibleText(name);
        getStyleClass().add(Styles.SMALL);
    }

    /** A slider over a range of plain values, which {@link #setRange} may change. */
    public static ValueSlider linear(String name, double from, double to) {
        ValueSlider slider = new ValueSlider(name, from, to, false);
        slider.setRange(from, to);
        return slider;
    }

    /** A slider whose position is the logarithm of its value. */
    public static ValueSlider logarithmic(String name, double from, double to) {
        ValueSlider slider = new ValueSlider(name, Math.log10(from), Math.log10(to), true);
        slider.setBlockIncrement(0.1);
        return slider;
    }

    /** The value, rounded to the greatest power of ten that is no coarser than the resolution. */
    public static double tidy(double value, double resolution) {
        int decimals = -(int) Math.floor(Math.log10(resolution));
        double rounded = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
        return rounded == 0 ? value : rounded;
    }

    public void setRange(double from, double to) {
        quietly(() -> {
            setMin(isLogarithmic ? Math.log10(from) : from);
            setMax(isLogarithmic ? Math.log10(to) : to);
            setBlockIncrement(isLogarithmic ? 0.1 : (to - from) / 100);
        });
    }

    public void display(double value) {
        quietly(() -> setValue(onScale(value)));
    }

    /** How far apart the thumb stands for two values. One that is off the scale stands at its end. */
    public double pixelsBetween(double value, double other) {
        return Math.abs(onScale(value) - onScale(other)) / (getMax() - getMin()) * getWidth();
    }

    private double onScale(double value) {
        return Math.max(getMin(), Math.min(getMax(), isLogarithmic ? Math.log10(Math.max(0, value)) : value));
    }

    public void setOnMoved(DoubleConsumer onMoved) {
        valueProperty().addListener((property, before, now) -> {
            if (!showing) {
                double value = isLogarithmic ? Math.pow(10, getValue()) : getValue();
                onMoved.accept(tidy(value, isLogarithmic ? value / 100 : (getMax() - getMin()) / POSITIONS));
            }
        });
    }

    private void quietly(Runnable change) {
        showing = true;
        change.run();
        showing = false;
    }
}

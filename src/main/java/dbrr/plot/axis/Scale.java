package dbrr.plot.axis;

import dbrr.solver.input.InvalidInputException;
import dbrr.text.Typeset;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * What an axis measures, and over what range.
 *
 * @param names its names, the fullest first, of which the first that fits is shown; none hides the axis
 */
public record Scale(Kind kind, double min, double max, String unit, List<String> names) {
    public enum Kind {
        LINEAR,
        /** Linear, with no ticks under 0, where the ground is. */
        HEIGHT,
        LOG,
        ANGLE,
        FREQUENCY
    }

    /** Curves that need less than this share of an axis are too small to read. */
    private static final double LEAST_READABLE = 0.45;

    public static Scale linear(double min, double max, String unit, String... names) {
        return new Scale(Kind.LINEAR, min, max, unit, List.of(names));
    }

    public static Scale log(double min, double max, String unit, String... names) {
        return new Scale(Kind.LOG, min, max, unit, List.of(names));
    }

    public static Scale angle(double maxDeg) {
        return new Scale(Kind.ANGLE, -maxDeg, maxDeg, "degrees", List.of("Angle from broadside θ", "θ"));
    }

    public static Scale frequency(double fromHz, double toHz) {
        return new Scale(Kind.FREQUENCY, fromHz, toHz, "Hz", List.of("Frequency f", "f"));
    }

    /** Returns a linear scale with round ends that holds a range of values, with a little room above them. */
    public static Scale holding(double low, double high, double minSpan, String unit, String... names) {
        double step = step(Math.max(high - low, minSpan) / 10);
        double extra = Math.max(0, minSpan - (high - low)) / 2;
        return linear(
                step * Math.floor((low - extra) / step - 0.1),
                step * Math.ceil((high + extra) / step + 0.5),
                unit,
                names);
    }

    public static Scale hidden(double min, double max) {
        return linear(min, max, "");
    }

    public static void requireRising(double from, double to) {
        if (!(to - from > 1e-13 * Math.abs(to))) {
            throw new InvalidInputException("The range of a plot must rise, but it runs from "
                    + Typeset.number(from, 15) + " to " + Typeset.number(to, 15) + "."
                    + (from == to ? " A material's table needs a second row to give a range." : ""));
        }
    }

    /** The least round number that is not below a positive value, for the end of an axis. */
    public static double roundUp(double value) {
        return firstAtLeast(value, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10);
    }

    /** The least of 1, 2 and 5 times a power of ten that is not below a positive value. */
    public static double step(double value) {
        return firstAtLeast(value, 1, 2, 5, 10);
    }

    private static double firstAtLeast(double value, double... mantissas) {
        int exponent = (int) Math.floor(Math.log10(value));
        return Arrays.stream(mantissas)
                .map(mantissa ->
                        BigDecimal.valueOf(mantissa).scaleByPowerOfTen(exponent).doubleValue())
                .filter(candidate -> candidate >= value * (1 - 1e-12))
                .findFirst()
                .orElse(value);
    }

    public boolean isShown() {
        return !names.isEmpty();
    }

    double span() {
        return max - min;
    }

    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** Where a value lies: 0 at the minimum and 1 at the maximum. */
    public double fraction(double value) {
        return kind == Kind.LOG ? Math.log(value / min) / Math.log(max / min) : (value - min) / span();
    }

    public double valueAt(double fraction) {
        return kind == Kind.LOG ? min * Math.pow(max / min, fraction) : min + fraction * span();
    }

    /** The significant digits that tell apart values a thousandth of the axis from each other, near this one. */
    public int digitsAt(double value) {
        double relative = kind == Kind.LOG ? Math.log(max / min) : span() / Math.abs(value);
        return (int) Math.max(3, Math.min(15, Math.ceil(4 - Math.log10(relative))));
    }

    /** The value at a fraction, held to the axis, and without the digits that a pointer cannot have meant. */
    public double pickAt(double fraction) {
        double value = clamp(valueAt(fraction));
        return clamp(Typeset.round(value, digitsAt(value)).doubleValue());
    }

    /**
     * Returns the scale to show in place of this one, which fits the curves, given the one that is showing. That
     * stays unless the curves leave it or become too small to read. Curves that creep out of it are given room to go on,
     * so that the scale does not change again at the next step of a drag.
     */
    public Scale steadiedBy(Scale showing) {
        boolean comparable = between(showing.min, showing.max).equals(showing)
                && min < showing.max
                && max > showing.min
                && span() >= LEAST_READABLE * showing.span()
                && span() <= 2 * showing.span();
        if (!comparable) {
            return this;
        }
        if (showing.contains(min) && showing.contains(max)) {
            return showing;
        }
        if (kind == Kind.LOG) {
            // Room that is added in equal steps could reach past 0.
            return this;
        }
        double room = span() / 3;
        double step = step(span() / 10);
        return between(
                min < showing.min ? step * Math.floor((min - room) / step) : min,
                max > showing.max ? step * Math.ceil((max + room) / step) : max);
    }

    /** The same quantity over another range. */
    public Scale between(double newMin, double newMax) {
        return new Scale(kind, newMin, newMax, unit, names);
    }

    public Scale part(double fromFraction, double share) {
        return between(valueAt(fromFraction), valueAt(fromFraction + share));
    }
}

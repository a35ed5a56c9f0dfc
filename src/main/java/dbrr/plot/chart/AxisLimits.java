package dbrr.plot.chart;

import dbrr.plot.axis.Scale;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import dbrr.text.Typeset;
import java.util.regex.Pattern;

/**
 * Ends of the axes that the user has chosen. They are kept as typed, because only the axis knows their unit. A blank one
 * leaves that end where the plot puts it.
 */
public record AxisLimits(Ends across, Ends up, Ends right) {
    public static final AxisLimits NONE = new AxisLimits(Ends.FREE, Ends.FREE, Ends.FREE);

    /** The two ends of one axis. */
    public record Ends(String min, String max) {
        public static final Ends FREE = new Ends("", "");

        public boolean isFree() {
            return min.isBlank() && max.isBlank();
        }
    }

    /** Past this size, or its reciprocal, the arithmetic of ticks and pixels would overflow. */
    private static final double MAX_SIZE = 1e30;

    public Scale across(Scale scale) {
        return apply(across, scale, "x");
    }

    public Scale up(Scale scale) {
        return apply(up, scale, "y");
    }

    Scale right(Scale scale) {
        return apply(right, scale, "second y");
    }

    private static Scale apply(Ends ends, Scale scale, String name) {
        if (ends.isFree()) {
            return scale;
        }
        if (scale.equals(ChartSpec.NO_SCALE)) {
            throw new InvalidInputException("This plot has no " + name + " axis that takes limits.");
        }
        return Messages.naming("The " + name + " axis", () -> {
            double min = ends.min.isBlank() ? scale.min() : parse(ends.min, scale);
            double max = ends.max.isBlank() ? scale.max() : parse(ends.max, scale);
            if (!(max - min > 1e-9 * Math.max(Math.abs(min), Math.abs(max)))) {
                throw new InvalidInputException(
                        "it must rise, but would run from " + text(min, scale) + " to " + text(max, scale) + ".");
            }
            return scale.between(min, max);
        });
    }

    private static double parse(String text, Scale scale) {
        double value = switch (scale.kind()) {
            case FREQUENCY -> Numbers.frequencyHz(text);
            case ANGLE -> Numbers.angleDeg(text);
            case LINEAR, HEIGHT, LOG ->
                Numbers.real(text.strip().replaceFirst("(?i)" + Pattern.quote(scale.unit()) + "$", ""));
        };
        if (scale.kind() == Scale.Kind.LOG && value <= 0) {
            throw new InvalidInputException(Messages.quote(text) + " must be above 0, as the axis is logarithmic.");
        }
        if (scale.kind() == Scale.Kind.ANGLE && Math.abs(value) > 90) {
            throw new InvalidInputException(Messages.quote(text) + " is not from −90° to 90°.");
        }
        if (value != 0 && !(Math.abs(value) <= MAX_SIZE && Math.abs(value) >= 1 / MAX_SIZE)) {
            throw new InvalidInputException(Messages.quote(text) + " is not from 1e-30 to 1e30 in size.");
        }
        return value;
    }

    private static String text(double value, Scale scale) {
        return scale.kind() == Scale.Kind.FREQUENCY ? Typeset.frequency(value, 6) : Typeset.number(value, 6);
    }
}

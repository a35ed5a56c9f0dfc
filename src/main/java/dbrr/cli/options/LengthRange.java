package dbrr.cli.options;

import dbrr.io.Csv;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;

/** Evenly spaced lengths in metres, ends included, typed as {@code A} or {@code A:B:N}. */
public record LengthRange(double from, double to, int count) {
    public static LengthRange of(double metres) {
        return new LengthRange(metres, metres, 1);
    }

    public static LengthRange parse(String option, String text) {
        String[] parts = text.split(":", -1);
        if (parts.length != 1 && parts.length != 3) {
            throw new InvalidInputException(option + ": " + Messages.quote(text)
                    + " is neither one length, such as 5mm, nor two and a number of points, such as 0mm:60mm:121.");
        }
        double from = Arguments.value(option, parts[0], Numbers::lengthOrZeroMetres);
        if (parts.length == 1) {
            return of(from);
        }
        double to = Arguments.value(option, parts[1], Numbers::lengthOrZeroMetres);
        int count = Arguments.count(option, parts[2], 1, Csv.MAX_ROWS, "more points would pass " + Csv.ROW_LIMIT);
        if (count == 1 && from != to) {
            throw new InvalidInputException(
                    option + ": " + Messages.quote(text) + " has two ends, so it needs at least 2 points.");
        }
        return new LengthRange(from, to, count);
    }

    /** In decimal, so that a grid passes through 0 and through the top of the slab where it should. */
    public double at(int index) {
        if (index == 0) {
            return from;
        }
        return BigDecimal.valueOf(from)
                .multiply(BigDecimal.valueOf(count - 1L - index))
                .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(index)))
                .divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128)
                .doubleValue();
    }

    public double nearest(double metres) {
        double index = from == to ? 0 : Math.rint((metres - from) / (to - from) * (count - 1));
        return at((int) Math.max(0, Math.min(count - 1, index)));
    }

    public double farthest() {
        return Math.abs(from) > Math.abs(to) ? from : to;
    }
}

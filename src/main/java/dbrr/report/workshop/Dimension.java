package dbrr.report.workshop;

import dbrr.text.Typeset;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A value on a drawing with its tolerance. A length is in millimetres.
 *
 * @param down how far it may fall, as a round number; NaN, as is {@code up}, if the tolerance is withheld
 */
public record Dimension(double value, double down, double up) {
    private static final int LEAST_DIGITS = 3;

    /** A value with no more digits than this was chosen by a person, such as a board's 1.524 mm, and is kept. */
    private static final int TYPED_DIGITS = 4;

    private static final int DIGITS_WITHOUT_TOLERANCE = 5;

    /** Limits within this factor of each other are given as one ± figure, the tighter. */
    private static final double NEARLY_EQUAL = 3;

    boolean isWithheld() {
        return Double.isNaN(down);
    }

    /** Returns the same dimension in another unit, or for a diameter in place of a radius. */
    public Dimension times(double factor) {
        return new Dimension(factor * value, factor * down, factor * up);
    }

    /** Returns the value with its tolerance, as in "13.9 ±0.05" or "154 +5/−0". */
    public String text() {
        return (nominal() + " " + tolerance()).strip();
    }

    public String nominal() {
        return rounded(value);
    }

    /** Returns "±0.05" or "+5/−0", or the empty string if the tolerance is withheld. */
    public String tolerance() {
        if (isWithheld()) {
            return "";
        }
        double tighter = Math.min(down, up);
        return Math.max(down, up) <= NEARLY_EQUAL * tighter * (1 + 1e-9)
                ? "±" + plain(tighter)
                : "+" + plain(up) + "/−" + plain(down);
    }

    /** Returns a value that follows from this one, rounded to one decimal place past that of the tolerance. */
    public String rounded(double other) {
        BigDecimal typed = Typeset.round(other, TYPED_DIGITS);
        if (Math.abs(typed.doubleValue() - other) <= 1e-12 * Math.abs(other)) {
            return Typeset.plain(typed);
        }
        double tighter = Math.min(down, up) > 0 ? Math.min(down, up) : Math.max(down, up);
        if (!(tighter > 0)) {
            return Typeset.plain(Typeset.round(other, DIGITS_WITHOUT_TOLERANCE));
        }
        int places = Math.max(
                Typeset.round(tighter, 1).stripTrailingZeros().scale() + 1,
                Typeset.round(other, LEAST_DIGITS).scale());
        return Typeset.plain(BigDecimal.valueOf(other).setScale(places, RoundingMode.HALF_EVEN));
    }

    private static String plain(double limit) {
        return Typeset.plain(Typeset.round(limit, 2));
    }
}

package dbrr.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import dbrr.solver.input.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers as people type them, and writes the shortest text that reads back as the same double. Both are the same
 * in every locale.
 *
 * <p>{@code 5e-2}, {@code 0,05}, {@code .05}, {@code 1.5×10^-3}, {@code 10⁻⁶}, a Unicode minus and stray spaces are all
 * read. {@code 1,000} is refused as ambiguous. No result is NaN or infinite.
 */
public final class Numbers {
    private Numbers() {}

    /** A real number, or a fraction such as {@code 1/4}. */
    public static double real(String text) {
        return NumberSyntax.toDouble(quotient(text, text, "a number, such as 0.05, 5e-2 or 1/4"), text);
    }

    /** A real or complex number, with {@code j} or {@code i} before or after the imaginary part. */
    public static Complex complex(String text) {
        if (text.contains("/")) {
            return new Complex(real(text));
        }
        return NumberSyntax.complex(text, DecimalMark.UNKNOWN)
                .orElseThrow(() -> isNot(text, "a number, such as 0.0506 or 0.0506-0.001j"));
    }

    /** A whole number. One past the range of {@code long} saturates, for the caller's own limit to refuse. */
    public static long whole(String text) {
        String tidied = NumberSyntax.tidy(text);
        if (tidied.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
            throw new InvalidInputException(Messages.quote(text) + " is ambiguous: write a whole number in digits"
                    + " alone, as in " + tidied.replaceAll("[.,]", "") + ".");
        }
        double value = NumberSyntax.toDouble(decimal(text, text, "a whole number"), text);
        if (value != Math.rint(value)) {
            throw isNot(text, "a whole number");
        }
        return (long) value;
    }

    /** A whole number within limits, which are allowed. */
    public static int whole(String text, int least, int most) {
        long value = whole(text);
        if (value < least || value > most) {
            throw new InvalidInputException(Messages.quote(text) + " is not from " + least + " to " + most + ".");
        }
        return (int) value;
    }

    /** A frequency that carries its unit. */
    public static double frequencyHz(String text) {
        return measure(text, true, null, DecimalMark.UNKNOWN);
    }

    /** A frequency, in {@code bare} if it carries no unit. */
    public static double frequencyHz(String text, Unit bare) {
        return measure(text, true, bare, DecimalMark.UNKNOWN);
    }

    /** A length that carries its unit. */
    public static double lengthMetres(String text) {
        return measure(text, false, null, DecimalMark.UNKNOWN);
    }

    /** A length, in {@code bare} if it carries no unit. */
    public static double lengthMetres(String text, Unit bare) {
        return measure(text, false, bare, DecimalMark.UNKNOWN);
    }

    /** A frequency that carries its unit, unless it is zero, which is the same in every unit. */
    public static double frequencyOrZeroHz(String text) {
        return frequencyHz(text, Unit.HZ) == 0 ? 0 : frequencyHz(text);
    }

    /** A length that carries its unit, unless it is zero. */
    public static double lengthOrZeroMetres(String text) {
        return lengthMetres(text, Unit.M) == 0 ? 0 : lengthMetres(text);
    }

    /** Whether the text ends in letters, as {@code 20 GHz} does and {@code 2e10} does not. */
    public static boolean hasUnit(String text) {
        String tidied = NumberSyntax.tidy(text);
        return NumberSyntax.unitStart(tidied) < tidied.length();
    }

    /** A directivity in dBi; the unit may be left out or written dB. */
    public static double directivityDbi(String text) {
        return suffixed(text, "dbi?$", "a directivity, such as 25 dBi");
    }

    /** An angle in degrees; the unit may be left out. */
    public static double angleDeg(String text) {
        return suffixed(text, "(?:°|deg|degrees?)$", "an angle in degrees, such as 12.5");
    }

    /** A resistance in ohms; the unit may be left out. */
    public static double ohms(String text) {
        return suffixed(text, "(?:ω|ohms?)$", "a resistance, such as 50 ohm");
    }

    private static double suffixed(String text, String unitPattern, String expected) {
        String number = NumberSyntax.tidy(text).replaceFirst(unitPattern, "");
        return NumberSyntax.toDouble(decimal(number, text, expected), text);
    }

    public static double measure(String text, boolean frequency, @Nullable Unit bare, DecimalMark mark) {
        String expected = frequency
                ? "a frequency, such as 20 GHz (Hz, kHz, MHz, GHz or THz)"
                : "a length, such as 33.32 mm (km, m, cm, mm, µm, nm, mil or in)";
        String tidied = NumberSyntax.tidy(text);
        int split = NumberSyntax.unitStart(tidied);
        String digits = tidied.substring(0, split);
        // A length may be 1/16 in, but 1/16 among a table's frequencies is a spreadsheet's date.
        BigDecimal number = frequency ? decimal(digits, mark, text, expected) : quotient(digits, text, expected);
        if (split == tidied.length() && bare == null) {
            throw new InvalidInputException(Messages.quote(text) + " needs a unit: give " + expected + ".");
        }
        Unit unit = split == tidied.length()
                ? bare
                : Unit.named(tidied.substring(split)).orElse(null);
        if (unit == null || unit.isFrequency() != frequency) {
            throw isNot(text, expected);
        }
        return NumberSyntax.toDouble(number.multiply(unit.size()), text);
    }

    private static BigDecimal quotient(String part, String typed, String expected) {
        int slash = part.indexOf('/');
        if (slash < 0) {
            return decimal(part, typed, expected);
        }
        BigDecimal above = decimal(part.substring(0, slash), typed, expected);
        BigDecimal below = decimal(part.substring(slash + 1), typed, expected);
        if (below.signum() == 0) {
            throw isNot(typed, expected);
        }
        return above.divide(below, MathContext.DECIMAL128);
    }

    private static BigDecimal decimal(String part, String typed, String expected) {
        return decimal(part, DecimalMark.UNKNOWN, typed, expected);
    }

    private static BigDecimal decimal(String part, DecimalMark mark, String typed, String expected) {
        return NumberSyntax.decimal(part, mark).orElseThrow(() -> isNot(typed, expected));
    }

    private static InvalidInputException isNot(String text, String expected) {
        return new InvalidInputException(
                text.isBlank()
                        ? "The value is empty: give " + expected + "."
                        : Messages.quote(text) + " is not " + expected + ".");
    }

    /** For example {@code 0.0506}, {@code 100000} or {@code 1e-6}. */
    public static String text(double value) {
        // Before Java 19, Double.toString is slower and not always shortest. Adding zero removes the sign of −0.
        String text = NumberOutput.toString(value + 0.0, true);
        int exponent = text.indexOf('E');
        int end = exponent < 0 ? text.length() : exponent;
        String digits = text.substring(0, text.startsWith(".0", end - 2) ? end - 2 : end);
        return exponent < 0 ? digits : digits.concat("e").concat(text.substring(exponent + 1));
    }

    /** For example {@code 0.0506-0.001j}, or {@code 0.0506} when the imaginary part is zero. */
    public static String text(Complex value) {
        double imaginary = value.getImaginary();
        return text(value.getReal()) + (imaginary == 0 ? "" : (imaginary > 0 ? "+" : "") + text(imaginary) + "j");
    }

    /** Hertz or metres as a number of the given unit, without its symbol. */
    public static String text(double value, Unit unit) {
        BigDecimal scaled = new BigDecimal(text(value))
                .divide(unit.size(), MathContext.DECIMAL128)
                .stripTrailingZeros();
        int magnitude = scaled.precision() - scaled.scale();
        return Math.abs(magnitude) <= 7
                ? scaled.toPlainString()
                : scaled.movePointLeft(magnitude - 1).stripTrailingZeros().toPlainString() + "e" + (magnitude - 1);
    }

    /** For example {@code 19.49 GHz}. */
    public static String frequencyText(double hertz) {
        Unit unit = Unit.forFrequency(hertz);
        return text(hertz, unit) + " " + unit.symbol();
    }

    /** For example {@code 33.32 mm}. */
    public static String lengthText(double metres) {
        Unit unit = Unit.forLength(metres);
        return text(metres, unit) + " " + unit.symbol();
    }
}

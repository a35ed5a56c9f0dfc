package dbrr.text;

import dbrr.solver.Design;
import dbrr.solver.Source;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;

/** Figures as people read them: a few significant digits, real superscripts, and a unit that suits the size. */
public final class Typeset {
    public static final int DIGITS = 4;
    private static final String NONE = "–";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final List<String> HERTZ = List.of("Hz", "kHz", "MHz", "GHz", "THz");
    private static final List<String> METRES = List.of("nm", "µm", "mm", "m", "km");
    private static final Pattern TIES = Pattern.compile(" (?:(?<=\\b[EH] |= )|(?==|[kMGT]?Hz|°|ppm|dB\\b))");
    private static final Pattern RANGE_END = Pattern.compile("(–[\\d.]+)\u00a0");

    private Typeset() {}

    /** Four significant digits, without trailing zeros: 0.0602, −3.01, 2.667×10⁸. NaN is a dash. */
    public static String number(double value) {
        return number(value, DIGITS);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? NONE : value > 0 ? "∞" : "−∞";
        }
        BigDecimal rounded = round(value, digits);
        int exponent = exponent(rounded);
        if (exponent >= -3 && exponent < Math.max(digits, DIGITS)) {
            return plain(rounded);
        }
        String mantissa = plain(rounded.movePointLeft(exponent).abs());
        return (value < 0 ? "−" : "") + (mantissa.equals("1") ? "" : mantissa + "×") + powerOfTen(exponent);
    }

    public static String complex(Complex value) {
        return complex(value, DIGITS);
    }

    public static String complex(Complex value, int digits) {
        double imaginary = value.getImaginary();
        String real = number(value.getReal(), digits);
        return imaginary == 0
                ? real
                : real + (imaginary < 0 ? " − " : " + ") + number(Math.abs(imaginary), digits) + "j";
    }

    public static String frequency(double hz) {
        return frequency(hz, DIGITS);
    }

    public static String frequency(double hz, int digits) {
        return withUnit(hz, digits, HERTZ, 0);
    }

    public static String length(double metres) {
        return length(metres, DIGITS);
    }

    public static String length(double metres, int digits) {
        return withUnit(metres, digits, METRES, -3);
    }

    public static String ohms(double ohms) {
        return ohms(ohms, DIGITS);
    }

    public static String ohms(double ohms, int digits) {
        return number(ohms, digits) + " Ω";
    }

    public static String degrees(double degrees) {
        return Double.isNaN(degrees) ? NONE : number(degrees) + (number(degrees).contains("10⁻") ? " °" : "°");
    }

    /** A fraction in per cent; under 0.01 % in parts per million, and under 0.001 of those as a plain number. */
    public static String percent(double fraction) {
        double size = Math.abs(fraction);
        return size >= 1e-9 && size < 1e-4 ? number(fraction * 1e6, 3) + " ppm" : share(fraction);
    }

    /** A share of a whole in per cent, however small. */
    public static String share(double fraction) {
        return Double.isNaN(fraction) ? NONE : number(fraction * 100) + " %";
    }

    /** Gives the words a capital first letter. */
    public static String capitalised(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** The solver's messages spell their symbols plainly; this gives them their subscripts. */
    public static String symbols(String message) {
        return message.replace("εr", "εᵣ").replace("μr", "μᵣ").replace("λ1", "λ₁");
    }

    /** Keeps a number with its label and its unit of frequency, angle or level where a line may wrap. A range is too long for that. */
    public static String keptTogether(String text) {
        return RANGE_END.matcher(TIES.matcher(text).replaceAll("\u00a0")).replaceAll("$1 ");
    }

    /** A power ratio as a level, such as 25.9 dBi. */
    public static String decibels(double powerRatio, String unit) {
        return level(10 * Math.log10(powerRatio), unit);
    }

    /** h/λ₁ with the digits needed to show how far it is from the nearest resonance: 0.50002, not 0.5. */
    public static String thicknessRatio(double hOverLambda1) {
        double detuning = Math.abs(hOverLambda1 - Math.rint(4 * hOverLambda1) / 4) / hOverLambda1;
        int digits = detuning > 1e-12 ? (int) Math.ceil(-Math.log10(detuning)) + 2 : DIGITS;
        return number(hOverLambda1, Math.max(DIGITS, digits));
    }

    public static String source(Design design) {
        return design.source() == Source.ELECTRIC
                ? "electric dipole at " + number(design.sourceHeight()) + " h"
                : "magnetic dipole on the ground";
    }

    /** A value that is already in decibels, to a hundredth. */
    public static String level(double db, String unit) {
        return Double.isNaN(db) ? NONE : number(Math.rint(db * 100) / 100) + " " + unit;
    }

    public static String powerOfTen(int exponent) {
        StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
        Integer.toString(Math.abs(exponent)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }

    public static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString().replace('-', '−');
    }

    public static BigDecimal round(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits));
    }

    /** The power of ten of the leading digit; 0 for zero. */
    private static int exponent(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }

    /** How many factors of 1000 the unit that suits a frequency holds. */
    public static int hertzThousands(double hz) {
        return thousands(BigDecimal.valueOf(hz), HERTZ, 0);
    }

    public static String hertzUnit(int thousands) {
        return HERTZ.get(thousands);
    }

    private static String withUnit(double value, int digits, List<String> units, int firstThousands) {
        if (!Double.isFinite(value)) {
            return number(value);
        }
        BigDecimal rounded = round(value, digits);
        int thousands = thousands(rounded, units, firstThousands);
        return number(rounded.movePointLeft(3 * thousands).doubleValue(), digits) + " "
                + units.get(thousands - firstThousands);
    }

    private static int thousands(BigDecimal value, List<String> units, int first) {
        return Math.max(first, Math.min(first + units.size() - 1, Math.floorDiv(exponent(value), 3)));
    }
}

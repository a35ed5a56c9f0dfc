package dbrr.text;

import dbrr.solver.input.InvalidInputException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;

/**
 * The spellings of a number. Text of another shape gives an empty result, so that the caller can say what it expected;
 * a number that is ambiguous or beyond a double is refused here.
 */
public final class NumberSyntax {
    private static final int LONGEST = 400;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String LOWERED = "0123456789+-";

    private static final Pattern PLAIN_WITH_POINT = plain("\\.");
    private static final Pattern PLAIN_WITH_COMMA = plain(",");
    private static final Pattern LOOSE_SPACE = Pattern.compile("(?<!\\d) | (?!\\d)");
    private static final Pattern NUMBER = Pattern.compile(
            "([+-]?)(?:10\\^\\(?([+-]?\\d{1,6})\\)?|([\\d.,' ]+?)(?:(?:[ed]|\\*10\\^)\\(?([+-]?\\d{1,6})\\)?)?)");
    private static final Pattern WHOLE_PART = Pattern.compile("\\d*|[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*");
    private static final Pattern FRACTION_PART = Pattern.compile("\\d*|(?:\\d{3} )+\\d{1,4}");
    private static final Pattern TERM_SIGN = Pattern.compile("(?<=[\\d.)ij])[+-]");
    private static final Pattern IMAGINARY = Pattern.compile("([+-]?)(?:[ij]\\*?(.*)|(.*?)\\*?[ij])");

    private NumberSyntax() {}

    private static Pattern plain(String mark) {
        return Pattern.compile("[+-]?\\d{1,30}+(?:" + mark + "\\d{1,30}+)?(?:[eE][+-]?\\d{1,3})?");
    }

    /** One spelling for each sign and symbol, in lower case, with spaces left only between digits. */
    public static String tidy(String text) {
        if (text.length() > LONGEST) {
            return "";
        }
        if (PLAIN_WITH_POINT.matcher(text).matches()
                || PLAIN_WITH_COMMA.matcher(text).matches()) {
            return text.replace('E', 'e');
        }
        StringBuilder out = new StringBuilder();
        boolean raised = false;
        boolean ascii = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int superscript = SUPERSCRIPTS.indexOf(c);
            if (superscript >= 0) {
                out.append(raised ? "" : "^").append(LOWERED.charAt(superscript));
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                out.append(out.isEmpty() || out.charAt(out.length() - 1) == ' ' ? "" : " ");
            } else if (Character.getType(c) != Character.FORMAT) {
                out.append(usualForm(c));
            }
            raised = superscript >= 0;
            ascii &= c < 0x80;
        }
        // The normaliser changes nothing in ASCII, and loading its tables would slow the start of a command.
        String folded =
                (ascii ? out.toString() : Normalizer.normalize(out, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
        return LOOSE_SPACE.matcher(folded).replaceAll("").replace("**", "^");
    }

    private static char usualForm(char c) {
        return switch (c) {
            case '−', '‐', '‑', '‒', '–', '—' -> '-';
            case '×', 'x', 'X', '·', '⋅', '∙' -> '*';
            case '’' -> '\'';
            default -> c;
        };
    }

    static Optional<BigDecimal> decimal(String text, DecimalMark mark) {
        // Nearly every cell of a long table takes this short way.
        if ((mark == DecimalMark.COMMA ? PLAIN_WITH_COMMA : PLAIN_WITH_POINT)
                .matcher(text)
                .matches()) {
            return Optional.of(new BigDecimal(text.replace(',', '.')));
        }
        Matcher number = NUMBER.matcher(tidy(text));
        if (!number.matches()) {
            return Optional.empty();
        }
        String sign = number.group(1);
        if (number.group(2) != null) {
            return Optional.of(new BigDecimal(sign + "1e" + number.group(2)));
        }
        String digits = number.group(3);
        String exponent = number.group(4) == null ? "" : "e" + number.group(4);
        int split = decimalMarkIndex(digits, exponent, mark);
        String whole = split < 0 ? digits : digits.substring(0, split);
        String fraction = split < 0 ? "" : digits.substring(split + 1);
        boolean wellFormed = WHOLE_PART.matcher(whole).matches()
                && FRACTION_PART.matcher(fraction).matches()
                && !(fraction.isEmpty() && (whole.isEmpty() || digits.endsWith(",")));
        return wellFormed
                ? Optional.of(new BigDecimal(sign + digitsOf(whole) + "." + digitsOf(fraction) + exponent))
                : Optional.empty();
    }

    private static int decimalMarkIndex(String digits, String exponent, DecimalMark mark) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0 || digits.indexOf(digits.charAt(last)) != last) {
            return -1;
        }
        if (!DecimalMark.isOpen(digits + exponent)) {
            return last;
        }
        boolean comma = digits.charAt(last) == ',';
        if (comma && mark == DecimalMark.UNKNOWN) {
            throw new InvalidInputException(Messages.quote(digits) + " is ambiguous: write " + digits.replace(",", "")
                    + " or " + digits.replace(',', '.') + ".");
        }
        return comma == (mark == DecimalMark.COMMA) ? last : -1;
    }

    private static String digitsOf(String grouped) {
        StringBuilder digits = new StringBuilder();
        grouped.chars().filter(Character::isDigit).forEach(digits::appendCodePoint);
        return digits.toString();
    }

    public static Optional<Double> real(String text, DecimalMark mark) {
        return decimal(text, mark).map(value -> toDouble(value, text));
    }

    /** Whether the text has an imaginary unit in it. */
    public static boolean isComplex(String text) {
        return text.indexOf('i') >= 0 || text.indexOf('j') >= 0 || text.indexOf('I') >= 0 || text.indexOf('J') >= 0;
    }

    public static Optional<Complex> complex(String text, DecimalMark mark) {
        if (!isComplex(text)) {
            return real(text, mark).map(Complex::new);
        }
        String sum = tidy(text).replace("+-", "-");
        if (sum.startsWith("(") && sum.endsWith(")")) {
            sum = sum.substring(1, sum.length() - 1);
        }
        Matcher sign = TERM_SIGN.matcher(sum);
        int split = sign.find() ? sign.start() : 0;
        String first = split == 0 ? "0" : sum.substring(0, split);
        String second = sum.substring(split);
        Matcher imaginary = IMAGINARY.matcher(isComplex(first) ? first : second);
        if (!imaginary.matches()) {
            return Optional.empty();
        }
        String size = imaginary.group(2) != null ? imaginary.group(2) : imaginary.group(3);
        Optional<Double> im = real(imaginary.group(1) + (size.isEmpty() ? "1" : size), mark);
        return real(isComplex(first) ? second : first, mark).flatMap(re -> im.map(part -> new Complex(re, part)));
    }

    /** Where the letters that end tidied text begin. */
    static int unitStart(String tidied) {
        int start = tidied.length();
        while (start > 0 && Character.isLetter(tidied.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** The nearest double. */
    static double toDouble(BigDecimal value, String typed) {
        double nearest = Double.parseDouble(value.toString());
        if (Double.isInfinite(nearest) || (nearest == 0 && value.signum() != 0)) {
            throw new InvalidInputException(
                    Messages.quote(typed) + " is too " + (nearest == 0 ? "small" : "large") + " to compute with.");
        }
        return nearest;
    }
}

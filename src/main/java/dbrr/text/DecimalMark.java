package dbrr.text;

import java.util.regex.Pattern;

/**
 * Which decimal mark some text uses, if that is known. It matters only for ambiguous numbers such as 1,000 and 1.000.
 */
public enum DecimalMark {
    POINT,
    COMMA,
    /** 1.000 is one, and 1,000 is refused. */
    UNKNOWN;

    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}(?![\\d.,]|[eEdD][+-]?\\d).*");

    /** Whether the one separator in this number could as well be a decimal mark as group its thousands. */
    static boolean isOpen(String number) {
        return EITHER.matcher(number).matches();
    }

    /** The mark that this number proves its writer to use. */
    public static DecimalMark shownBy(String number) {
        int point = number.lastIndexOf('.');
        int comma = number.lastIndexOf(',');
        if (point == comma || isOpen(number)) {
            return UNKNOWN;
        }
        char last = point > comma ? '.' : ',';
        boolean repeated = number.indexOf(last) != Math.max(point, comma);
        boolean groups = repeated && !NumberSyntax.isComplex(number);
        return (last == '.') == groups ? COMMA : POINT;
    }
}

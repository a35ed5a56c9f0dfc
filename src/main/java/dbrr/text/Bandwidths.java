package dbrr.text;

import dbrr.solver.input.InvalidInputException;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bandwidths as people type them, and bands as they read them. */
public final class Bandwidths {
    private static final Pattern SHARE = Pattern.compile("(?i)(.*)(%|ppm)[\\s\\h]*");

    private Bandwidths() {}

    /** Reads {@code 2%}, {@code 50 ppm}, {@code 200 MHz} or the bare fraction {@code 0.02} as a fraction of a centre frequency. */
    public static double parse(String text, double centreHz) {
        if (hasUnit(text)) {
            return parsePercent(text, centreHz);
        }
        double fraction = Numbers.real(text);
        if (fraction >= 1) {
            throw new InvalidInputException(
                    Messages.quote(text) + " needs a unit: give a bandwidth such as 2% or 200MHz.");
        }
        return fraction;
    }

    /** As {@link #parse}, but a bare number is in per cent. */
    public static double parsePercent(String text, double centreHz) {
        Matcher share = SHARE.matcher(text);
        if (!share.matches()) {
            return Numbers.hasUnit(text) ? Numbers.frequencyHz(text) / centreHz : shifted(text, 2);
        }
        return shifted(share.group(1), share.group(2).equalsIgnoreCase("ppm") ? 6 : 2);
    }

    /** Divides by a power of ten in decimal, so that 0.7 % is the same double as 0.007. */
    private static double shifted(String number, int places) {
        return new BigDecimal(Numbers.text(Numbers.real(number)))
                .movePointLeft(places)
                .doubleValue();
    }

    private static boolean hasUnit(String text) {
        return SHARE.matcher(text).matches() || Numbers.hasUnit(text);
    }

    /** Returns the number of per cent that {@link #parsePercent} reads back as this fraction. */
    public static String percentText(double fraction) {
        return Numbers.text(
                new BigDecimal(Numbers.text(fraction)).movePointRight(2).doubleValue());
    }

    /** Returns "9.9–10.1 GHz", with the digits that show the width to about a tenth. */
    public static String range(double lowHz, double highHz) {
        int digits = (int) Math.max(4, Math.min(16, Math.ceil(Math.log10(highHz / (highHz - lowHz))) + 2));
        String low = Typeset.frequency(lowHz, digits);
        String high = Typeset.frequency(highHz, digits);
        String unit = high.substring(high.lastIndexOf(' '));
        return (low.endsWith(unit) ? low.substring(0, low.length() - unit.length()) : low) + "–" + high;
    }
}

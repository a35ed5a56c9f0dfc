package dbrr.text;

import dbrr.solver.input.InvalidInputException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units of a lumped sheet's parts, with the SI prefixes from femto to giga. */
public enum CircuitUnit {
    OHMS("ohm", "Ω", "ohms?|Ω", "a resistance, such as 2 ohm"),
    HENRIES("H", "H", "h", "an inductance, such as 1.2 nH"),
    FARADS("F", "F", "f", "a capacitance, such as 0.1 pF");

    /** A thousand times larger each, with a space where there is none. */
    private static final String PREFIXES = "fpnum kMG";

    private static final int NO_PREFIX = PREFIXES.indexOf(' ');

    private final String typed;
    private final String symbol;
    private final String spellings;
    private final String expected;

    CircuitUnit(String typed, String symbol, String spellings, String expected) {
        this.typed = typed;
        this.symbol = symbol;
        this.spellings = spellings;
        this.expected = expected;
    }

    /** Reads a value that carries its unit, unless it is zero. Only m and M differ by their case. */
    public double parse(String text) {
        Matcher parts = Pattern.compile("(?iu)(.*?\\S)\\s*([fpnuμmkg]?)\\s*(?:" + spellings + ")")
                .matcher(Normalizer.normalize(text.strip(), Normalizer.Form.NFKC));
        if (!parts.matches()) {
            if (!text.isBlank() && !Numbers.hasUnit(text) && Numbers.real(text) == 0) {
                return 0;
            }
            throw new InvalidInputException(Messages.quote(text)
                    + (Numbers.hasUnit(text) ? " is not " : " needs a unit: give ") + expected + ".");
        }
        // Decimal, so that 1.2 nH and 1200 pH are the same double.
        return new BigDecimal(Numbers.text(Numbers.real(parts.group(1))))
                .scaleByPowerOfTen(3 * thousands(parts.group(2)))
                .doubleValue();
    }

    private static int thousands(String prefix) {
        char letter = prefix.isEmpty() ? ' ' : prefix.charAt(0);
        char usual = switch (letter) {
            case 'M' -> 'M';
            case 'g', 'G' -> 'G';
            case 'μ', 'Μ' -> 'u';
            default -> Character.toLowerCase(letter);
        };
        return PREFIXES.indexOf(usual) - NO_PREFIX;
    }

    /** Returns text that {@link #parse} reads back exactly, such as {@code 1.2 nH}. */
    public String text(double value) {
        int thousands = thousandsOf(value);
        BigDecimal scaled = new BigDecimal(Numbers.text(value)).scaleByPowerOfTen(-3 * thousands);
        return scaled.stripTrailingZeros().toPlainString() + " " + prefix(thousands) + typed;
    }

    /** Returns a rounded value for display, such as "2 Ω". */
    public String typeset(double value) {
        int thousands = thousandsOf(value);
        return Typeset.number(value / Math.pow(1000, thousands)) + " "
                + prefix(thousands).replace('u', 'µ') + symbol;
    }

    /** Engineers write 0.2 pF and 0.5 Ω, so a prefix serves from 0.1 of itself. */
    private static int thousandsOf(double value) {
        int thousands = value == 0 ? 0 : (int) Math.floor((Math.log10(Math.abs(value)) + 1 + 1e-9) / 3);
        return Math.max(-NO_PREFIX, Math.min(PREFIXES.length() - 1 - NO_PREFIX, thousands));
    }

    private static String prefix(int thousands) {
        return String.valueOf(PREFIXES.charAt(NO_PREFIX + thousands)).strip();
    }
}

package dbrr.text;

import dbrr.solver.input.InvalidInputException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The metals that may be named in place of a conductivity, with handbook values at 20 °C. Alloys vary. */
public enum Metal {
    PERFECT(Double.POSITIVE_INFINITY),
    SILVER(6.3e7),
    COPPER(5.8e7),
    GOLD(4.1e7),
    ALUMINIUM(3.77e7),
    BRASS(1.6e7),
    STAINLESS_STEEL(1.4e6);

    private static final Map<String, Metal> OTHER_NAMES = Map.of(
            "pec",
            PERFECT,
            "perfect-conductor",
            PERFECT,
            "inf",
            PERFECT,
            "ag",
            SILVER,
            "cu",
            COPPER,
            "au",
            GOLD,
            "al",
            ALUMINIUM,
            "aluminum",
            ALUMINIUM,
            "stainless",
            STAINLESS_STEEL);

    private final double conductivity;

    Metal(double conductivity) {
        this.conductivity = conductivity;
    }

    /** In S/m. */
    public double conductivity() {
        return conductivity;
    }

    public static Optional<Metal> of(double conductivity) {
        return Stream.of(values())
                .filter(metal -> metal.conductivity == conductivity)
                .findAny();
    }

    /** Reads a metal's name, or a number of S/m or MS/m, as S/m. */
    public static double parseConductivity(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT).replace(' ', '-');
        if (word.matches("[a-z].*")) {
            return (OTHER_NAMES.containsKey(word) ? OTHER_NAMES.get(word) : Names.parse(word, values())).conductivity;
        }
        boolean mega = text.strip().endsWith("MS/m");
        String number = text.strip().replaceFirst(mega ? "MS/m$" : "(?i)S/m$", "");
        if (Numbers.hasUnit(number)) {
            throw new InvalidInputException(
                    Messages.quote(text) + " is not a conductivity, such as 5.8e7 S/m, 58 MS/m or copper.");
        }
        return (mega ? 1e6 : 1) * Numbers.real(number);
    }

    /** Returns text that {@link #parseConductivity} reads back exactly. */
    public static String text(double conductivity) {
        return of(conductivity).map(Names::of).orElseGet(() -> Numbers.text(conductivity));
    }

    /** Returns the name, or the conductivity with its unit, for people to read. */
    public static String describe(double conductivity) {
        return of(conductivity)
                .map(metal ->
                        metal == PERFECT ? "perfect conductor" : Names.of(metal).replace('-', ' '))
                .orElseGet(() -> Typeset.number(conductivity) + " S/m");
    }
}

package dbrr.text;

import dbrr.solver.input.InvalidInputException;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The metals that may be named in place of a conductivity, with handbook values at 20 °C. Alloys vary. */
public enum Metal {
    PERFECT(Double.POSITIVE_INFINITY, "pec|perfect-conductor|inf"),
    SILVER(6.3e7, "ag"),
    COPPER(5.8e7, "cu"),
    GOLD(4.1e7, "au"),
    ALUMINIUM(3.77e7, "al|aluminum"),
    BRASS(1.6e7, ""),
    STAINLESS_STEEL(1.4e6, "stainless");

    private final double conductivity;

    /** A regular expression for what else may be typed for it. */
    private final String otherNames;

    Metal(double conductivity, String otherNames) {
        this.conductivity = conductivity;
        this.otherNames = otherNames;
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
            return Stream.of(values())
                    .filter(metal -> word.matches(metal.otherNames))
                    .findAny()
                    .orElseGet(() -> Names.parse(word, values()))
                    .conductivity;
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

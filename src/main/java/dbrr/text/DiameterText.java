package dbrr.text;

import dbrr.solver.Design;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An antenna's diameter as it is typed: a length, a number of wavelengths such as "12 λ0", or a word for none. */
public final class DiameterText {
    private static final Pattern NONE = Pattern.compile("(?i)|none|inf|infinite|infinity|∞");
    private static final Pattern WAVELENGTHS = Pattern.compile("(?i)(.+?)(?:(?:λ|lambda)[0₀]?|wavelengths?)");

    /** In m/s, by the definition of the metre. */
    private static final double SPEED_OF_LIGHT = 299_792_458;

    private DiameterText() {}

    /**
     * Returns metres, or nothing for an infinite antenna.
     *
     * @param length reads any other text as metres
     */
    public static OptionalDouble parse(String text, Design design, ToDoubleFunction<String> length) {
        if (NONE.matcher(text.strip()).matches()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(metres(text, design.frequencyHz(), length));
    }

    /**
     * Reads a length that may be a number of free-space wavelengths at a frequency.
     *
     * @param length reads any other text as metres
     */
    public static double metres(String text, double hertz, ToDoubleFunction<String> length) {
        Matcher wavelengths = WAVELENGTHS.matcher(text.strip());
        return wavelengths.matches()
                ? Numbers.real(wavelengths.group(1)) * (SPEED_OF_LIGHT / hertz)
                : length.applyAsDouble(text);
    }

    /** Returns the design with a diameter in metres, or with none. */
    public static Design applied(Design design, OptionalDouble metres) {
        return metres.isPresent() ? design.withDiameterMetres(metres.getAsDouble()) : design.withoutDiameter();
    }
}

package dbrr.text;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.mode.Sweep;
import java.util.Locale;

/** The ends of a sweep, as {@code --from} and {@code --to} give them. */
public final class SweepText {
    public static final String FROM_HELP =
            "Start of the sweep: h/λ1, or a frequency if it has a unit (default: around the resonance).";
    public static final String TO_HELP = "End of the sweep, of the same kind.";

    private SweepText() {}

    public static Sweep parse(OptionValues given) {
        if (given.value("--from", SweepText::isFrequency) || given.value("--to", SweepText::isFrequency)) {
            return Sweep.overFrequency(
                    given.value("--from", Numbers::frequencyHz), given.value("--to", Numbers::frequencyHz));
        }
        return Sweep.overThickness(given.value("--from", Numbers::real), given.value("--to", Numbers::real));
    }

    private static boolean isFrequency(String end) {
        boolean inHertz = end.toLowerCase(Locale.ROOT).contains("hz");
        if (Numbers.hasUnit(end) && !inHertz) {
            throw new InvalidInputException(
                    Messages.quote(end) + " is neither h/λ1, such as 0.45, nor a frequency, such as 20 GHz.");
        }
        return inHertz;
    }
}

package dbrr.text;

import dbrr.solver.input.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A list such as {@code fp=19.49GHz,fc=20MHz}. */
public final class Settings {
    private Settings() {}

    /** Returns the text of each setting by its name, which may be typed in any letter case. */
    public static Map<String, String> parse(String text, List<String> names, String example) {
        Map<String, String> given = new HashMap<>();
        // A comma before a digit is a decimal comma.
        for (String setting : text.split(";|,(?!\\d)", -1)) {
            if (setting.isBlank()) {
                continue;
            }
            String[] parts = setting.split("=", 2);
            String name = parts[0].strip().toLowerCase(Locale.ROOT);
            if (parts.length < 2 || !names.contains(name)) {
                throw new InvalidInputException(Messages.quote(setting) + " is not a known setting."
                        + " The settings are " + String.join(", ", names) + ", as in " + example + ".");
            }
            if (given.put(name, parts[1]) != null) {
                throw new InvalidInputException(name + " is given twice.");
            }
        }
        return given;
    }
}

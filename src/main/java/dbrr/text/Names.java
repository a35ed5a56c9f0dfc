package dbrr.text;

import dbrr.solver.input.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The names that choices have in files and on the command line: {@code HIGH_IMPEDANCE} is {@code high-impedance}. */
public final class Names {
    private Names() {}

    public static String of(Enum<?> choice) {
        return spelt(choice.name());
    }

    /** The choice with this name, in any letter case. */
    public static <E extends Enum<E>> E parse(String name, E[] choices) {
        return parse(name, List.of(choices), Enum::name);
    }

    /** The choice with this name, in any letter case and with hyphens or underscores. */
    public static <T> T parse(String name, List<T> choices, Function<T, String> nameOf) {
        List<String> names = new ArrayList<>();
        for (T choice : choices) {
            names.add(spelt(nameOf.apply(choice)));
        }
        int index = names.indexOf(spelt(name.strip()));
        if (index < 0) {
            throw new InvalidInputException(Messages.quote(name) + " is not one of " + String.join(", ", names) + ".");
        }
        return choices.get(index);
    }

    private static String spelt(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

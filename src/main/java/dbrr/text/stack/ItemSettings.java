package dbrr.text.stack;

import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The kind and the settings of one item of a stack's text, such as {@code layer h=2 mm eps=drude:fp=9GHz,fc=2MHz}. A
 * value may hold spaces, and a material has settings of its own, so a value runs up to the item's next setting.
 */
record ItemSettings(String kind, Map<String, String> values) {
    private record Syntax(List<String> names, String example) {}

    private static final Map<String, Syntax> KINDS = Map.of(
            "layer", new Syntax(List.of("h", "eps", "mu", "eps-z", "mu-z"), "layer h=2.347mm eps=10.2"),
            "sheet", new Syntax(List.of("r", "l", "c"), "sheet r=0.5ohm l=1.2nH"),
            "patches", new Syntax(List.of("period", "gap"), "patches period=3.2mm gap=0.15mm"),
            "mesh", new Syntax(List.of("period", "width"), "mesh period=9mm width=1.8mm"));

    /** A value in quotes, which is passed over whole. */
    private static final String QUOTED = "(?<==)\\s*(?:\"[^\"]*\"|'[^']*')";

    private static final Pattern SEPARATOR = Pattern.compile(QUOTED + "|([;\\r\\n])");
    private static final Pattern SETTING = Pattern.compile(QUOTED + "|(?U)[\\s,:]([\\p{L}][\\w-]*)\\s*=");
    private static final Pattern WORD = Pattern.compile("\\p{L}*");

    /** Returns the text of each item, and leaves out empty ones. */
    static List<String> split(String text) {
        List<String> items = new ArrayList<>();
        int start = 0;
        for (Matcher found = SEPARATOR.matcher(text); found.find(); ) {
            if (found.group(1) != null) {
                items.add(text.substring(start, found.start()));
                start = found.end();
            }
        }
        items.add(text.substring(start));
        return items.stream().map(String::strip).filter(item -> !item.isEmpty()).toList();
    }

    static ItemSettings of(String text) {
        Matcher word = WORD.matcher(text);
        String kind = word.lookingAt() ? word.group().toLowerCase(Locale.ROOT) : "";
        Syntax syntax = KINDS.get(kind);
        if (syntax == null) {
            throw new InvalidInputException(Messages.quote(text) + " must start with layer, sheet, patches or mesh, as"
                    + " in \"" + StackText.EXAMPLE + "\".");
        }
        ItemSettings item = new ItemSettings(kind, new HashMap<>());
        String name = "";
        int start = word.end();
        for (Matcher found = SETTING.matcher(text); found.find(); ) {
            String next = found.group(1) == null ? "" : found.group(1).toLowerCase(Locale.ROOT);
            boolean insideMaterial =
                    !name.isEmpty() && text.substring(start, found.end()).contains(":");
            if (syntax.names().contains(next)) {
                item.put(syntax, name, text.substring(start, found.start()));
                name = next;
                start = found.end();
            } else if (!next.isEmpty() && !insideMaterial) {
                throw item.notASetting(syntax, next);
            }
        }
        item.put(syntax, name, text.substring(start));
        return item;
    }

    /** Takes an empty name for what stands between the kind and the first setting. */
    private void put(Syntax syntax, String name, String text) {
        String value = text.strip().replaceFirst("[,:]$", "").strip();
        if (name.isEmpty() && !value.isEmpty()) {
            throw notASetting(syntax, value);
        }
        if (values.put(name, value.replaceFirst("^([\"'])(.*)\\1$", "$2")) != null) {
            throw new InvalidInputException(name + " is given twice. A semicolon must separate the items.");
        }
    }

    private InvalidInputException notASetting(Syntax syntax, String text) {
        return new InvalidInputException(Messages.quote(text) + " is not a setting of " + kind + ". It takes "
                + String.join(", ", syntax.names()) + ", as in \"" + syntax.example() + "\".");
    }

    /** Puts quotes around a value that could be taken for more than one. */
    static String quoted(String value) {
        String quote = value.contains("\"") ? "'" : "\"";
        return value.matches("[^\\s;]*") ? value : quote + value + quote;
    }

    <T> Optional<T> read(String name, Function<String, T> parser) {
        return Messages.naming(name, () -> Optional.ofNullable(values.get(name)).map(parser));
    }

    /** Reads a length that the item cannot do without. */
    double length(String name) {
        return read(name, Numbers::lengthMetres)
                .orElseThrow(() -> new InvalidInputException("It needs " + name + ", as in \""
                        + Optional.ofNullable(KINDS.get(kind)).orElseThrow().example() + "\"."));
    }
}

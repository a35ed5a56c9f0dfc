package dbrr.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import dbrr.io.FileNames;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import dbrr.text.OptionValues;
import dbrr.text.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the words of a command line into values. A refusal names the option. */
public final class Arguments {
    private Arguments() {}

    /** In the C locale Java loses every character beyond ASCII, µ and − among them. Linux still has the bytes. */
    public static List<String> recovered(String[] args) {
        if (String.join("", args).indexOf('\uFFFD') < 0) {
            return List.of(args);
        }
        try {
            String[] all = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
            List<String> own = List.of(all).subList(Math.max(0, all.length - 1 - args.length), all.length - 1);
            return ascii(own).equals(ascii(List.of(args))) ? own : List.of(args);
        } catch (IOException e) {
            return List.of(args);
        }
    }

    private static String ascii(List<String> words) {
        return String.join("\0", words).replaceAll("\\P{ASCII}", "");
    }

    /** Mends {@code --freq 20 GHz}, typed without quotation marks, and the dash that a word processor makes of --. */
    public static List<String> normalised(List<String> args) {
        List<String> normalised = new ArrayList<>();
        for (String arg : args) {
            int last = normalised.size() - 1;
            if (last >= 0 && endsInDigit(normalised.get(last)) && startsWithUnit(arg)) {
                normalised.set(last, normalised.get(last) + " " + arg);
            } else {
                boolean dashed = arg.startsWith("–") || arg.startsWith("—");
                normalised.add(dashed ? arg.replaceFirst("^.-?(?=[a-z]{2})", "--") : arg);
            }
        }
        return normalised;
    }

    /** A model's next setting or a range's next part may follow the unit: {@code fp=19 GHz,fc=1 MHz}, {@code 0:5 mm:3}. */
    private static boolean startsWithUnit(String word) {
        String start = word.split("[,;]|:(?=-?\\d)", 2)[0];
        return start.matches("(?i)dBi?|%|deg|degrees?|pt|dpi|M?S/m|(?:λ|lambda)[0₀]?|wavelengths?")
                || start.matches("(?i)k?(?:ohms?|[ΩΩ])|[fpnuµμ][HF]")
                || Unit.named(start).isPresent();
    }

    private static boolean endsInDigit(String word) {
        return !word.isEmpty() && Character.isDigit(word.charAt(word.length() - 1));
    }

    /** Joins words into a line for a shell. A word with spaces or a shell's signs, such as a stack, is quoted. */
    public static String commandLine(List<String> words) {
        StringJoiner line = new StringJoiner(" ");
        for (String word : words) {
            line.add(word.matches("[\\w.,:=+/~µ-]*") ? word : "'" + word.replace("'", "'\\''") + "'");
        }
        return line.toString();
    }

    public static <T> T value(String option, String text, Function<String, T> parser) {
        return Messages.naming(option, () -> parser.apply(text));
    }

    /** The values of options, from the text of each by its name. */
    static OptionValues values(Map<String, String> texts) {
        return new OptionValues() {
            @Override
            public <T> T value(String option, Function<String, T> parser) {
                return Arguments.value(option, Objects.requireNonNull(texts.get(option), option), parser);
            }
        };
    }

    public static <T> Optional<T> optional(String option, @Nullable String text, Function<String, T> parser) {
        return text == null ? Optional.empty() : Optional.of(value(option, text, parser));
    }

    /** An empty name, as from a shell variable that is not set, would otherwise mean the current folder. */
    public static Path path(String name) {
        if (name.isEmpty()) {
            throw new InvalidInputException("The name is empty.");
        }
        return FileNames.path(name);
    }

    /** A whole number within limits. {@code why} explains the upper one. */
    public static int count(String option, String text, int least, int most, String why) {
        long count = value(option, text, Numbers::whole);
        if (count < least || count > most) {
            throw new InvalidInputException(option + ": " + Messages.quote(text) + " is not from " + least + " to "
                    + most + (count < least ? "" : "; " + why) + ".");
        }
        return (int) count;
    }

    public static void requireAtMostOne(
            String first, @Nullable String firstText, String second, @Nullable String secondText) {
        if (firstText != null && secondText != null) {
            throw new InvalidInputException("Give " + first + " or " + second + ", not both.");
        }
    }
}

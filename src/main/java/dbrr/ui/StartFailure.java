package dbrr.ui;

import dbrr.text.Messages;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Explains why the window did not open. JavaFX wraps every cause in a plain exception, so only the message tells the
 * causes apart.
 */
enum StartFailure {
    NO_DISPLAY("it needs a display", "unable to open display"),
    NO_LIBRARIES(
            "a native library is missing. Linux needs GTK 3, and the program must be built for this system and processor",
            "unsatisfiedlinkerror|no toolkit found|no suitable pipeline|gtk"),
    UNEXPECTED("this is an unexpected error", "");

    /** Only a chain of causes that loops is longer. */
    private static final int MAX_CAUSES = 20;

    private final String explanation;
    private final String signs;

    StartFailure(String explanation, String signs) {
        this.explanation = explanation;
        this.signs = signs;
    }

    static StartFailure of(Throwable failure) {
        String words = causes(failure).toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(kind -> Pattern.compile(kind.signs).matcher(words).find())
                .findFirst()
                .orElseThrow();
    }

    /** One line that names the first cause. */
    String message(Throwable failure) {
        List<Throwable> causes = causes(failure);
        String cause =
                Messages.of(causes.get(causes.size() - 1)).lines().findFirst().orElse("");
        return "Cannot open the window (" + cause + "): " + explanation + ". The commands need no window; see --help.";
    }

    private static List<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
    }
}

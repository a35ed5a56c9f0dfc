package dbrr.text;

import dbrr.solver.input.InvalidInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.function.Supplier;

/** The parts that error messages share. */
public final class Messages {
    private static final int LONGEST_QUOTE = 60;

    private Messages() {}

    /** A user's text in quotation marks, on one line and short enough to read. */
    public static String quote(String text) {
        String shown = text.strip();
        if (shown.length() > LONGEST_QUOTE) {
            shown = shown.substring(0, LONGEST_QUOTE) + "…";
        }
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    /** The exception's own message, which for this project's exceptions is written for users. */
    public static String of(Throwable failure) {
        String message = failure.getMessage();
        return message == null ? failure.toString() : message;
    }

    /** Runs a step that reads some input, and puts that input's name in front of any refusal. */
    public static <T> T naming(String input, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(input + ": " + of(e), e);
        }
    }

    /** Why a file operation failed, as a clause with no path in it. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : of(failure);
        if (reason.contains("No space left")) {
            return "the disk is full (no space left on device)";
        }
        return reason.isEmpty() ? reason : reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
    }
}

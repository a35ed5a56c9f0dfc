package dbrr.io;

import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Turns the name of a file, as a user gave it, into a path. */
public final class FileNames {
    private FileNames() {}

    /** Throws {@link InvalidInputException} if this system allows no such name, as Windows allows no "?". */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            String advice = name.matches("\\p{ASCII}*")
                    ? ""
                    : " If it has accents or other scripts, use a UTF-8 locale, as with LC_ALL=C.UTF-8.";
            throw new InvalidInputException(
                    Messages.quote(name) + " cannot name a file: " + e.getReason() + "." + advice, e);
        }
    }
}

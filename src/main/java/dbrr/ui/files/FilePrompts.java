package dbrr.ui.files;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file. An empty answer means that they cancelled. */
public interface FilePrompts {
    Optional<Path> open(String title, FileKind kind);

    /** Suggests a name, to which it adds the ending. */
    Optional<Path> save(String title, FileKind kind, String name);
}

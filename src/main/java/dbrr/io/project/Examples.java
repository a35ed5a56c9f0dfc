package dbrr.io.project;

import dbrr.io.TextFile;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** The example designs, which are the files of {@code assets/examples}. Each has a title, a description and a view. */
public final class Examples {
    /** The examples' names, in the order that suits a newcomer. */
    private static final List<String> NAMES = List.of(
            "enz",
            "plasma",
            "enz-mvl",
            "mnz-electric",
            "mnz-magnetic",
            "outside",
            "matched",
            "lossy-plasma",
            "uniaxial",
            "wire-slab",
            "wire-grid",
            "ceramic-cover",
            "printed-board");

    /** An example, and the name that {@code --example} takes. */
    public record Example(String name, Project project) {
        public String title() {
            return project.title().orElse(name);
        }

        public String description() {
            return project.description().orElse("");
        }
    }

    private Examples() {}

    public static List<Example> all() {
        return NAMES.stream().map(Examples::named).toList();
    }

    public static Example named(String name) {
        String known = name.strip().toLowerCase(Locale.ROOT);
        if (!NAMES.contains(known)) {
            throw new InvalidInputException("There is no example " + Messages.quote(name) + ". The examples are "
                    + String.join(", ", NAMES) + ".");
        }
        try (InputStream in = Examples.class.getResourceAsStream("/dbrr/examples/" + known + DesignFile.ENDING)) {
            return new Example(
                    known, DesignFile.parse(TextFile.decode(in.readAllBytes()).text()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

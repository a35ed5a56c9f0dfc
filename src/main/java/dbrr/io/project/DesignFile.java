package dbrr.io.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dbrr.io.AtomicFile;
import dbrr.io.Json;
import dbrr.io.TextFile;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Names;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The {@code .dbrr} format: readable JSON that stands alone and reads back exactly. */
public final class DesignFile {
    public static final String ENDING = ".dbrr";

    private static final String FORMAT = "dbrr-design";
    /** The newest version. A file gets the oldest that can hold it, so that older programs open what they can. */
    private static final int VERSION = 3;

    private DesignFile() {}

    public static Project read(Path file) throws IOException {
        return read(file, warning -> {});
    }

    /** As {@link #read(Path)}, and hands over a sentence if the file's words may have been misread. */
    public static Project read(Path file, Consumer<String> onWarning) throws IOException {
        TextFile content = TextFile.read(file);
        String doubt = file.getFileName() + " is not in UTF-8, so it is read as Windows-1252.";
        try {
            Project project = readProject(JsonValue.parse(content.text()));
            if (content.isGuessed()) {
                onWarning.accept(doubt
                        + " If its title or names look wrong, save it as UTF-8 in the editor that last saved it.");
            }
            return project;
        } catch (InvalidInputException e) {
            // In Shift JIS and Big5, half of a character may be JSON's backslash.
            throw new IOException(
                    "Cannot read " + file + ": " + Messages.of(e)
                            + (content.isGuessed() ? " " + doubt + " Save it as UTF-8." : ""),
                    e);
        }
    }

    /** Saves atomically: a failure leaves the old file whole. */
    public static void write(Path file, Project project) throws IOException {
        byte[] bytes = text(project).getBytes(UTF_8);
        if (bytes.length > TextFile.MAX_BYTES) {
            throw new IOException("Cannot write " + file + ": its tables would take it past " + TextFile.LIMIT
                    + " for a design file. Use tables with fewer rows.");
        }
        AtomicFile.write(file, out -> out.write(bytes));
    }

    public static Project parse(String text) {
        return Messages.naming("Cannot read the design", () -> readProject(JsonValue.parse(text)));
    }

    public static String text(Project project) {
        MaterialJson materials = new MaterialJson();
        List<Json> pins = project.pins().stream()
                .map(pin -> new Json().with("name", pin.name()).with("design", writeDesign(pin.design(), materials)))
                .toList();
        Json design = writeDesign(project.design(), materials);
        Json json = new Json()
                .with("format", FORMAT)
                .with("version", version(project, materials))
                .withAny("title", project.title())
                .withAny("description", project.description())
                .withAny("view", project.view())
                .with("stayOnResonance", project.stayOnResonance())
                .with("design", design)
                .withAny("target", project.target().map(TargetJson::write))
                .withAny("pins", Optional.of(pins).filter(list -> !list.isEmpty()))
                .withAny("tables", Optional.of(materials.writeTables()).filter(list -> !list.isEmpty()));
        StringWriter text = new StringWriter();
        try {
            json.writeTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static int version(Project project, MaterialJson materials) {
        int least = project.target().isPresent() || materials.hasWarnings() ? 2 : 1;
        return Stream.concat(
                        Stream.of(project.design()), project.pins().stream().map(Pin::design))
                .mapToInt(design -> Math.max(
                        AntennaFormat.of(design).version(design),
                        design.diameterMetres().isPresent() ? 2 : 1))
                .reduce(least, Math::max);
    }

    private static Json writeDesign(Design design, MaterialJson materials) {
        return AntennaFormat.of(design)
                .write(design, materials)
                .withAny(
                        "sourceHeight",
                        Optional.of(design.sourceHeight()).filter(height -> !design.hasDefaultSourceHeight()))
                .withAny("diameterM", design.diameterMetres());
    }

    private static Project readProject(JsonValue root) {
        checkVersion(root);
        root.allowOnly(
                "format",
                "version",
                "title",
                "description",
                "view",
                "stayOnResonance",
                "design",
                "target",
                "pins",
                "tables");
        MaterialJson materials = new MaterialJson();
        for (JsonValue table : root.itemsOf("tables")) {
            materials.readTable(table);
        }
        Design design = readDesign(root.get("design"), materials);
        List<Pin> pins = new ArrayList<>();
        for (JsonValue pin : root.itemsOf("pins")) {
            pin.allowOnly("name", "design");
            pins.add(new Pin(pin.get("name").text(), readDesign(pin.get("design"), materials)));
        }
        return new Project(
                design,
                pins,
                root.find("stayOnResonance").map(JsonValue::truth).orElse(false),
                root.textOf("title"),
                root.textOf("description"),
                root.textOf("view"),
                root.findUnlessNull("target").map(TargetJson::read));
    }

    private static void checkVersion(JsonValue root) {
        if (!root.isObject() || !root.textOf("format").equals(Optional.of(FORMAT))) {
            throw new InvalidInputException("it is not a design file: it has no \"format\": \"" + FORMAT + "\".");
        }
        JsonValue version = root.get("version");
        double number = version.real();
        if (number > VERSION) {
            throw new InvalidInputException(
                    "it was saved by a newer DBRR Explorer, in format version " + Numbers.text(number)
                            + ". This one reads up to version " + VERSION + "; update it to open the file.");
        }
        if (number < 1 || number != Math.rint(number)) {
            throw version.fault("must be a whole number from 1 to " + VERSION + ".");
        }
    }

    private static Design readDesign(JsonValue json, MaterialJson materials) {
        Design.Builder builder = AntennaFormat.of(json).read(json, materials);
        json.get("frequencyHz").number(text -> builder.frequencyHz(Numbers.frequencyHz(text, Unit.HZ)));
        if (json.find("sourceHeight").isPresent()) {
            json.get("sourceHeight").number(text -> builder.sourceHeight(Numbers.real(text)));
        }
        if (json.has("diameterM")) {
            json.get("diameterM").number(text -> builder.diameterMetres(Numbers.lengthMetres(text, Unit.M)));
        }
        return json.explain(builder::build);
    }

    static Source readSource(JsonValue json) {
        String name = json.text();
        return json.explain(() -> Names.parse(name, Source.values()));
    }
}

package dbrr.ui.files;

import dbrr.io.AtomicFile;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import dbrr.ui.work.Background;
import dbrr.ui.work.Notices;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javafx.beans.property.Property;
import org.jspecify.annotations.Nullable;

/**
 * The settings that come back at the next start, in {@code preferences.properties}. A file that cannot be understood
 * is reported and set aside, never overwritten.
 */
public final class Preferences {
    private static final String FORMAT_KEY = "format";

    private final Path folder;
    private final Path settingsFile;
    private final Notices notices;
    private final Properties values = new Properties();
    private final Set<Path> damaged = new HashSet<>();
    private Runnable onChanged = () -> {};
    private Runnable onDamaged = () -> {};

    /** What is wrong with a value in the file, until the file has been set aside. */
    private final AtomicReference<@Nullable String> damage = new AtomicReference<>();

    public Preferences(Path folder, Notices notices) {
        this.folder = folder;
        this.notices = notices;
        settingsFile = folder.resolve("preferences.properties");
        if (Files.exists(settingsFile)) {
            try {
                values.putAll(readProperties(settingsFile));
                if (!values.containsKey(FORMAT_KEY)) {
                    throw new IOException("not a preferences file");
                }
            } catch (IOException e) {
                values.clear();
                setAside(settingsFile, "The preferences are damaged, so the defaults are used.");
            }
        }
        values.putIfAbsent(FORMAT_KEY, "1");
    }

    static Properties readProperties(Path file) throws IOException {
        Properties properties = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            properties.load(in);
        } catch (IllegalArgumentException malformedEscape) {
            throw new IOException("it is damaged", malformedEscape);
        }
        return properties;
    }

    /** The folder that this platform has for a program's settings. */
    public static Path platformFolder() {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        Path home = Path.of(System.getProperty("user.home"));
        if (system.startsWith("mac")) {
            return home.resolve("Library/Application Support/DBRR Explorer");
        }
        return system.startsWith("windows")
                ? fromEnvironment("APPDATA").orElse(home).resolve("DBRR Explorer")
                : fromEnvironment("XDG_CONFIG_HOME")
                        .orElse(home.resolve(".config"))
                        .resolve("dbrr-explorer");
    }

    private static Optional<Path> fromEnvironment(String variable) {
        return Optional.ofNullable(System.getenv(variable)).map(Path::of).filter(Path::isAbsolute);
    }

    Path folder() {
        return folder;
    }

    /**
     * Sets the property from its stored value, if there is one, and stores every later change.
     *
     * @param parse throws {@link InvalidInputException} for text that is no value
     */
    public <T> void keep(String key, Property<T> property, Function<String, T> parse, Function<T, String> print) {
        String stored = values.getProperty(key);
        if (stored != null) {
            try {
                property.setValue(parse.apply(stored));
            } catch (InvalidInputException e) {
                values.remove(key);
                damage.compareAndSet(null, "The preference “" + key + "” is damaged, so its default is used.");
                onDamaged.run();
            }
        }
        property.addListener((changed, before, now) -> {
            values.setProperty(key, print.apply(now));
            onChanged.run();
        });
    }

    /** As {@link #keep}, with empty text for no value. */
    public <T> void keepOptional(
            String key, Property<Optional<T>> property, Function<String, T> parse, Function<T, String> print) {
        keep(
                key,
                property,
                text -> Optional.of(text).filter(any -> !text.isEmpty()).map(parse),
                value -> value.map(print).orElse(""));
    }

    public void keepFlag(String key, Property<Boolean> flag) {
        keep(key, flag, text -> oneOf(text, List.of(true, false), String::valueOf), String::valueOf);
    }

    public <T> void keepChoice(String key, Property<T> choice, List<T> allowed, Function<T, String> name) {
        keep(key, choice, text -> oneOf(text, allowed, name), name);
    }

    public void keepNumber(String key, Property<Number> number) {
        keep(key, number, text -> Numbers.real(text), value -> Numbers.text(value.doubleValue()));
    }

    private static <T> T oneOf(String text, List<T> allowed, Function<T, String> name) {
        return allowed.stream()
                .filter(value -> name.apply(value).equals(text.strip()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(text + " is not one of the choices."));
    }

    void setOnChanged(Runnable onChanged) {
        this.onChanged = onChanged;
    }

    /** From now on, a file with a damaged value is set aside in the background. */
    void setAsideDamageIn(Background background) {
        onDamaged = () -> background.start(
                this::setAsideIfDamaged,
                outcome -> outcome.deliver(report -> report.ifPresent(notices::problem), notices::problem));
        if (damage.get() != null) {
            onDamaged.run();
        }
    }

    private synchronized Optional<String> setAsideIfDamaged() {
        return Optional.ofNullable(damage.getAndSet(null)).flatMap(problem -> move(settingsFile, problem));
    }

    /** A job, for any thread, that stores the settings as they are now. */
    Callable<Path> saving() {
        Properties snapshot = new Properties();
        snapshot.putAll(values);
        return () -> write(snapshot);
    }

    private synchronized Path write(Properties snapshot) throws IOException {
        setAsideIfDamaged();
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new IOException("Cannot make the folder " + folder + ": " + Messages.reason(e) + ".", e);
        }
        AtomicFile.writeText(settingsFile, out -> snapshot.store(out, "DBRR Explorer"));
        return folder;
    }

    void setAside(Path file, String problem) {
        move(file, problem).ifPresent(notices::problem);
    }

    /** Gives a damaged file another name, and returns what to tell the user, unless that has been done before. */
    private synchronized Optional<String> move(Path file, String problem) {
        if (!damaged.add(file)) {
            return Optional.empty();
        }
        Path copy = file.resolveSibling(file.getFileName() + ".damaged");
        for (int number = 2; Files.exists(copy); number++) {
            copy = file.resolveSibling(file.getFileName() + "." + number + ".damaged");
        }
        try {
            Files.move(file, copy);
            return Optional.of(problem + " The file has been kept as " + copy + ".");
        } catch (IOException e) {
            return Optional.of(problem + " The file is " + file + ".");
        }
    }
}

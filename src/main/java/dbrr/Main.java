package dbrr;

import dbrr.cli.Cli;
import dbrr.ui.Explorer;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;

/** Starts DBRR Explorer. It must not extend JavaFX's {@code Application}, or every command would load JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        silenceUnsafeWarning();
        // A method reference would load the window, and JavaFX with it, before any command runs.
        int status = Cli.run(args, (project, file) -> Explorer.launch(project, file));
        // The JavaFX Maven plugin answers a failing status with two stack traces, which bury the reason just printed.
        System.exit(Boolean.getBoolean("dbrr.underMaven") ? 0 : status);
    }

    /**
     * From version 24, Java warns once that JavaFX 21's rasteriser uses {@code sun.misc.Unsafe}. The option that stops
     * it cannot go in a jar's manifest, so the warning is marked as given.
     */
    private static void silenceUnsafeWarning() {
        try {
            Field given = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            given.setAccessible(true);
            given.setBoolean(null, true);
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            // An older Java has no such warning, and on a newer one it is harmless.
        }
    }
}

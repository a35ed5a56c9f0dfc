package dbrr.ui;

import dbrr.ui.files.FilePrompts;
import dbrr.ui.files.Preferences;
import dbrr.ui.files.SystemPrompts;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javafx.stage.Window;

/**
 * The outside services that a window depends on, which tests replace.
 *
 * @param workers runs all solving and exporting; it must run several jobs at once
 * @param preferencesFolder where the layout and the last design are kept
 * @param prompts makes the file choosers
 */
record Environment(Executor workers, Path preferencesFolder, Function<Preferences, FilePrompts> prompts) {
    /** Returns an environment with the platform's own file choosers. */
    static Environment real(Window owner, Executor workers, Path preferencesFolder) {
        return new Environment(
                workers, preferencesFolder, preferences -> new SystemPrompts(owner, preferences, workers));
    }
}

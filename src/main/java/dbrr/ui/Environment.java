package dbrr.ui;

import dbrr.ui.files.FilePrompts;
import dbrr.ui.files.Preferences;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.function.Function;

/**
 * The outside services that a window depends on, which tests replace.
 *
 * @param workers runs all solving and exporting; it must run several jobs at once
 * @param preferencesFolder where the layout and the last design are kept
 * @param prompts makes the file choosers
 */
record Environment(Executor workers, Path preferencesFolder, Function<Preferences, FilePrompts> prompts) {}

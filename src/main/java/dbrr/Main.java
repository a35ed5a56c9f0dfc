package dbrr;

import dbrr.cli.Cli;
import dbrr.ui.Explorer;

/** Starts DBRR Explorer. It must not extend JavaFX's {@code Application}, or every command would load JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // A method reference would load the window, and JavaFX with it, before any command runs.
        System.exit(Cli.run(args, (project, file) -> Explorer.launch(project, file)));
    }
}

package dbrr.cli;

import dbrr.cli.console.Console;
import java.io.IOException;
import picocli.CommandLine.Option;

/** A command. Its options are its fields, which are filled in before it is run. */
abstract class Task {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("unused") // picocli reports that it was given.
    private boolean help;

    abstract void run(Console console) throws IOException;
}

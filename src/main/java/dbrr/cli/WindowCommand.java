package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.options.DesignOptions;
import dbrr.io.project.Project;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Opens the window. It runs when the command line names no command. */
@Command(
        name = "dbrr",
        customSynopsis = {"dbrr [DESIGN.dbrr] [OPTIONS]", "   or: dbrr COMMAND [DESIGN.dbrr] [OPTIONS]"},
        description = {
            "Understand and design planar metamaterial antennas.",
            "With no command, opens the window on the given design. Commands need no display.%n"
        },
        commandListHeading = "%nCommands (each has its own --help):%n")
final class WindowCommand extends Task {
    private final Cli.Window window;

    @Mixin
    DesignOptions options = new DesignOptions();

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    @SuppressWarnings("unused") // picocli reports that it was given.
    private boolean version;

    WindowCommand(Cli.Window window) {
        this.window = window;
    }

    @Override
    void run(Console console) throws IOException {
        Optional<Path> file = options.path();
        file.filter(path -> !Files.exists(path)).map(Path::toString).ifPresent(WindowCommand::refuseMistypedCommand);
        boolean isGiven = file.isPresent() || options.example != null || options.hasOverrides();
        Project project = isGiven ? options.project(console) : null;
        console.printNotes();
        window.open(project, options.hasOverrides() ? null : file.orElse(null));
    }

    private static void refuseMistypedCommand(String word) {
        if (Cli.COMMANDS.contains(word)) {
            throw new InvalidInputException("Put the command before its options: dbrr " + word + " …");
        }
        if (word.matches("[\\w-]*")) {
            throw new InvalidInputException(Messages.quote(word) + " is neither a command nor a file. The commands are "
                    + String.join(", ", Cli.COMMANDS) + ".");
        }
    }
}

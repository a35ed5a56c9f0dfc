package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.console.ConsoleEncoding;
import dbrr.cli.console.Heartbeat;
import dbrr.cli.console.StandardOutput;
import dbrr.cli.options.Arguments;
import dbrr.io.project.Project;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Chooses the command, runs it, and turns whatever goes wrong into one message and an exit status. */
public final class Cli {
    /** Opens the window and returns when it has closed. */
    @FunctionalInterface
    public interface Window {
        /**
         * Shows a project.
         *
         * @param project null for the design that was open last
         * @param file where the project came from, if it is that file unchanged
         */
        void open(@Nullable Project project, @Nullable Path file);
    }

    public static final List<String> COMMANDS = List.of(
            "solve",
            "pattern",
            "dispersion",
            "poles",
            "field",
            "map",
            "design",
            "match",
            "study",
            "trade-off",
            "compare",
            "plot",
            "export",
            "import",
            "examples");

    /** These commands get some options only as picocli parses them, so {@link PlainArguments} cannot read them. */
    static final List<String> OPTIONS_ADDED_IN_PARSING = List.of("plot", "trade-off");

    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    /** The exit status that a shell reports for any program that is ended by a closed pipe. */
    private static final int PIPE_CLOSED = 141;

    private Cli() {}

    /** Runs on the process's own streams, and returns the exit status. */
    public static int run(String[] args, Window window) {
        // Every value is taken as text, so picocli need not look for its java.sql and java.time converters.
        System.setProperty("picocli.converters.excludes", ".*");
        Writer out = new BufferedWriter(
                ConsoleEncoding.writer(new StandardOutput(), "stdout", System.getProperties()), 1 << 16);
        PrintWriter err = new PrintWriter(
                ConsoleEncoding.writer(new FileOutputStream(FileDescriptor.err), "stderr", System.getProperties()),
                true);
        return run(Arguments.recovered(args), new Console(out, err), window);
    }

    static int run(List<String> args, Console console, Window window) {
        try {
            dispatch(Arguments.normalised(args), console, window);
            console.out().flush();
            console.printNotes();
            return 0;
        } catch (StandardOutput.Failure e) {
            return e.isClosedPipe() ? PIPE_CLOSED : console.fail(Messages.of(e), FAILED);
        } catch (ParameterException e) {
            String command = e.getCommandLine().getCommandName();
            String help = command.equals("dbrr") ? "dbrr --help" : "dbrr " + command + " --help";
            return console.fail(fault(e) + " See " + help + ".", BAD_INPUT);
        } catch (InvalidInputException | IOException e) {
            return console.fail(Messages.of(e), BAD_INPUT);
        } catch (OutOfMemoryError e) {
            return console.fail(
                    "There is not enough memory. Ask for fewer points, or give Java more with -Xmx.", FAILED);
        } catch (RuntimeException e) {
            return console.fail(Messages.of(e), FAILED);
        }
    }

    private static String fault(ParameterException failure) {
        if (!(failure instanceof CommandLine.UnmatchedArgumentException unmatched)) {
            return Messages.of(failure) + ".";
        }
        String word = unmatched.getUnmatched().get(0);
        if (!word.matches("-+\\p{L}.*")) {
            return Messages.quote(word) + " is one word too many. Put a value that has spaces in quotation marks.";
        }
        List<String> options = failure.getCommandLine().getCommandSpec().options().stream()
                .map(option -> option.longestName())
                .toList();
        return "There is no option " + Messages.quote(word) + ". The options are " + String.join(", ", options) + ".";
    }

    private static void dispatch(List<String> args, Console console, Window window) throws IOException {
        if (!args.isEmpty() && args.get(0).equals("help")) {
            boolean ofOneCommand = args.size() > 1 && COMMANDS.contains(args.get(1));
            dispatch(ofOneCommand ? List.of(args.get(1), "--help") : List.of("--help"), console, window);
            return;
        }
        // Only the command asked for is built: reading every command's annotations would slow each start.
        boolean named = !args.isEmpty() && COMMANDS.contains(args.get(0));
        Task task = named ? command(args.get(0)) : new WindowCommand(window);
        List<String> words = args.subList(named ? 1 : 0, args.size());
        if (args.isEmpty() || (!OPTIONS_ADDED_IN_PARSING.contains(args.get(0)) && PlainArguments.fill(task, words))) {
            runShowingProgress(task, console);
            return;
        }
        CommandLine parser = parser(task);
        ParseResult parsed = parser.parseArgs(words.toArray(new String[0]));
        if (parsed.isUsageHelpRequested()) {
            console.out().write(usage(parser, named));
        } else if (parsed.isVersionHelpRequested()) {
            String version = Cli.class.getPackage().getImplementationVersion();
            console.line("DBRR Explorer " + (version == null ? "(not packaged)" : version));
        } else {
            runShowingProgress(task, console);
        }
    }

    private static void runShowingProgress(Task task, Console console) throws IOException {
        Heartbeat heartbeat = new Heartbeat(console);
        try {
            if (task instanceof WindowCommand) {
                heartbeat.stop();
            }
            task.run(console);
        } finally {
            heartbeat.stop();
        }
    }

    static CommandLine parser(Task task) {
        return new CommandLine(task).setExpandAtFiles(false).setPosixClusteredShortOptionsAllowed(false);
    }

    private static String usage(CommandLine parser, boolean ofOneCommand) {
        if (ofOneCommand) {
            parser.setCommandName("dbrr " + parser.getCommandName());
        } else {
            for (String name : COMMANDS) {
                // The list shows only a description, so the options are left unread.
                CommandSpec summary = CommandSpec.create();
                summary.usageMessage()
                        .description(typeOf(name).getAnnotation(Command.class).description());
                parser.addSubcommand(name, summary);
            }
        }
        parser.getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(26)
                .width(100);
        return parser.getUsageMessage(Ansi.OFF);
    }

    static Task command(String name) {
        try {
            return typeOf(name).getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A command needs a constructor without parameters", e);
        }
    }

    /** With constructors in place of the classes, Java would load every command to verify this method. */
    private static Class<? extends Task> typeOf(String name) {
        return switch (name) {
            case "solve" -> SolveCommand.class;
            case "pattern" -> PatternCommand.class;
            case "dispersion" -> DispersionCommand.class;
            case "poles" -> PolesCommand.class;
            case "field" -> FieldCommand.class;
            case "map" -> MapCommand.class;
            case "design" -> DesignCommand.class;
            case "match" -> MatchCommand.class;
            case "study" -> StudyCommand.class;
            case "trade-off" -> TradeOffCommand.class;
            case "compare" -> CompareCommand.class;
            case "plot" -> PlotCommand.class;
            case "export" -> ExportCommand.class;
            case "import" -> ImportCommand.class;
            case "examples" -> ExamplesCommand.class;
            default -> throw new IllegalStateException(name + " is not a command");
        };
    }
}

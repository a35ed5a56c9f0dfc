package dbrr.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Prints the manual page dbrr(1), in the macros of man(7), from the same descriptions as {@code --help}. */
public final class ManPage {
    private static final String START = """
            .TH DBRR 1 "" "DBRR Explorer" "User Commands"
            .nh
            .ad l
            .SH NAME
            dbrr \\- understand and design planar metamaterial antennas
            .SH SYNOPSIS
            .B dbrr
            [DESIGN.dbrr] [OPTIONS]
            .br
            .B dbrr
            COMMAND [DESIGN.dbrr] [OPTIONS]
            """;

    private static final String END = """
            .SH EXIT STATUS
            0 when done, 2 for bad input or a file that cannot be read or written, and 1 for any other failure.
            .SH SEE ALSO
            The manual, in /usr/share/doc/dbrr\\-explorer/assets/docs.
            """;

    private final StringBuilder page = new StringBuilder(START);

    private ManPage() {}

    public static void main(String[] args) {
        System.out.print(text());
    }

    static String text() {
        return new ManPage().write();
    }

    private String write() {
        CommandSpec window = CommandSpec.forAnnotatedObject(new WindowCommand((project, file) -> {}));
        page.append(".SH DESCRIPTION\n");
        paragraph(window.usageMessage().description());
        page.append(".SH OPTIONS\n");
        window.args().forEach(this::entry);
        page.append(".SH COMMANDS\n");
        List<String> described = window.args().stream().map(ManPage::identity).toList();
        for (String name : Cli.COMMANDS) {
            CommandLine parser = Cli.parser(Cli.command(name));
            // Some options join their command only as it is parsed.
            parser.parseArgs("--help");
            command(parser.getCommandSpec(), described);
        }
        return page + END;
    }

    /** Most commands take the design's options, which are described once and afterwards only named. */
    private void command(CommandSpec command, List<String> described) {
        page.append(".SS dbrr ").append(command.name()).append('\n');
        paragraph(command.usageMessage().description());
        command.args().stream()
                .filter(argument -> !described.contains(identity(argument)))
                .forEach(this::entry);
        page.append(".PP\n");
        paragraph(command.args().stream()
                .filter(argument -> described.contains(identity(argument)))
                .map(argument -> argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel())
                .collect(Collectors.joining(", ", "As above: ", ".")));
        paragraph(command.usageMessage().footer());
    }

    private void entry(ArgSpec argument) {
        page.append(".TP\n.B ").append(escaped(usage(argument))).append('\n');
        paragraph(argument.description());
    }

    private static String identity(ArgSpec argument) {
        return usage(argument) + List.of(argument.description());
    }

    private static String usage(ArgSpec argument) {
        if (!(argument instanceof OptionSpec option)) {
            return argument.paramLabel();
        }
        return String.join(", ", option.names()) + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
    }

    /** As in picocli, each line is a format string. The leading {@code \&} keeps it from being read as a request. */
    private void paragraph(String... lines) {
        page.append(Stream.of(lines)
                .flatMap(line -> line.replace("%n", "\n").replace("%%", "%").lines())
                .map(line -> "\\&" + escaped(line) + "\n")
                .collect(Collectors.joining(".br\n")));
    }

    private static String escaped(String text) {
        return text.codePoints().mapToObj(ManPage::escaped).collect(Collectors.joining());
    }

    private static String escaped(int character) {
        return switch (character) {
            case '\\' -> "\\e";
            case '-' -> "\\-";
            default ->
                character < 0x7f ? Character.toString(character) : String.format(Locale.ROOT, "\\[u%04X]", character);
        };
    }
}

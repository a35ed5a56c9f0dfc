package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.options.Arguments;
import dbrr.cli.options.LimitOptions;
import dbrr.cli.options.SearchOptions;
import dbrr.io.Json;
import dbrr.io.material.MaterialText;
import dbrr.report.Comparison;
import dbrr.report.SearchResults;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.radiation.Target;
import dbrr.text.Names;
import dbrr.text.Numbers;
import dbrr.text.WiresText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "design", description = "Find designs that give a directivity, over a band and within a size.")
final class DesignCommand extends Task {
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w.,:=+/~µ-]*");

    @Option(
            names = "--freq",
            paramLabel = "FREQUENCY",
            description = "With its unit, such as 20GHz. Only a search in your own material may leave it out.")
    @Nullable
    String freq;

    @Option(names = "--directivity", paramLabel = "DBI", required = true, description = "Such as 25dBi.")
    String directivity = "";

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Mixin
    SearchOptions kind = new SearchOptions();

    @Option(names = "--json", description = "Print a JSON object instead of the table.")
    boolean json;

    @Override
    void run(Console console) throws IOException {
        SearchOptions.Plan plan = kind.plan(Arguments.optional("--freq", freq, Numbers::frequencyHz), console);
        Target target = limits.withLimits(
                Target.of(plan.frequencyHz(), Arguments.value("--directivity", directivity, Numbers::directivityDbi)));
        List<Solution> found = plan.search().run(target);
        SearchResults results = SearchResults.of(target, found);
        if (json) {
            new Json()
                    .with(
                            "designs",
                            found.stream().map(each -> json(each, results)).toList())
                    .writeTo(console.out());
            return;
        }
        console.table(rows(results.table()));
        if (isJudged(target) || found.get(0).design().wires().isPresent()) {
            console.note(results.summary());
        }
    }

    /** With no more than a directivity and a thickness, a design only comes near its target, and is not judged by it. */
    private static boolean isJudged(Target target) {
        return target.bandwidth() > 0 || target.maxDiameterMetres().isPresent();
    }

    private Json json(Solution solution, SearchResults results) {
        Design design = solution.design();
        return SolutionJson.of(solution, Optional.of(results.targetOf(design)).filter(DesignCommand::isJudged))
                .with("options", options(design));
    }

    /** The figures are rounded so that the trade-off can be seen; the options give the design exactly. */
    private List<List<String>> rows(Comparison found) {
        List<String> header =
                new ArrayList<>(List.of(found.designs().get(0).wires().isPresent() ? "Wires" : "Source"));
        found.lines().forEach(line -> header.add(line.title()));
        header.add("Options for dbrr solve");
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (int i = 0; i < found.names().size(); i++) {
            List<String> row = new ArrayList<>(List.of(found.names().get(i)));
            for (Comparison.Line line : found.lines()) {
                row.add(line.cells().get(i));
            }
            row.add(commandLine(options(found.designs().get(i))));
            rows.add(row);
        }
        return rows;
    }

    /** The user's own material may have spaces or a shell's signs in it, as in the name of a table. */
    private static String commandLine(List<String> words) {
        StringJoiner line = new StringJoiner(" ");
        for (String word : words) {
            line.add(PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'");
        }
        return line.toString();
    }

    private List<String> options(Design design) {
        List<String> options = new ArrayList<>(structureOptions(design));
        if (design.diameterMetres().isPresent()) {
            options.addAll(List.of(
                    "--aperture",
                    Numbers.lengthText(design.diameterMetres().getAsDouble()).replace(" ", "")));
        }
        return options;
    }

    private List<String> structureOptions(Design design) {
        String hertz = Numbers.frequencyText(design.frequencyHz()).replace(" ", "");
        if (design.wires().isPresent()) {
            List<String> options = new ArrayList<>(
                    List.of("--wires", WiresText.text(design.wires().get()), "--freq", hertz));
            if (!design.hasDefaultSourceHeight()) {
                options.addAll(List.of("--source-height", Numbers.text(design.sourceHeight())));
            }
            return options;
        }
        List<String> options = new ArrayList<>(kind.ownMaterial()
                .orElseGet(() ->
                        List.of("--eps", MaterialText.text(design.eps()), "--mu", MaterialText.text(design.mu()))));
        options.addAll(List.of("--freq", hertz));
        options.addAll(
                design.holdsHOverLambda1()
                        ? List.of(
                                "--h-over-lambda1",
                                Numbers.text(design.hOverLambda1().orElseThrow()))
                        : List.of(
                                "--thickness",
                                Numbers.lengthText(design.thicknessMetres()).replace(" ", "")));
        options.addAll(List.of("--source", Names.of(design.source())));
        return options;
    }
}

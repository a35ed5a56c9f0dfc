package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.options.Arguments;
import dbrr.cli.options.LimitOptions;
import dbrr.cli.options.SearchOptions;
import dbrr.cli.options.StockOptions;
import dbrr.cli.options.TypedMaterials;
import dbrr.io.Json;
import dbrr.io.project.AntennaFormat;
import dbrr.report.compare.Comparison;
import dbrr.report.compare.SearchResults;
import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Antenna;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.SearchOutcome;
import dbrr.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "design", description = "Find designs that give a directivity, over a band and within a size.")
final class DesignCommand extends Task {
    @Option(
            names = "--freq",
            paramLabel = "FREQUENCY",
            description = "The design frequency, such as 20GHz. Only a search in your own material may leave it out.")
    @Nullable
    String freq;

    @Option(
            names = "--directivity",
            paramLabel = "DBI",
            required = true,
            description = "The least directivity at broadside, such as 25dBi.")
    String directivity = "";

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Mixin
    SearchOptions kind = new SearchOptions();

    @Mixin
    StockOptions stock = new StockOptions();

    @Option(names = "--json", description = "Print a JSON object instead of the table.")
    boolean json;

    @Override
    void run(Console console) throws IOException {
        TypedMaterials materials = new TypedMaterials(console);
        SearchOptions.Plan plan = kind.plan(Arguments.optional("--freq", freq, Numbers::frequencyHz), stock, materials);
        Target target = limits.withLimits(
                Target.of(plan.frequencyHz(), Arguments.value("--directivity", directivity, Numbers::directivityDbi)));
        SearchOutcome outcome = plan.search().find(target);
        List<Solution> found = outcome.solutions();
        SearchResults results = SearchResults.of(target, outcome);
        if (json) {
            new Json()
                    .with(
                            "designs",
                            found.stream()
                                    .map(each -> json(each, results, materials))
                                    .toList())
                    .with("notes", results.notes())
                    .writeTo(console.out());
            return;
        }
        console.table(rows(results.table(), materials));
        if (isJudged(target) || !AntennaDescription.of(found.get(0).design()).isUniform()) {
            console.note(
                    results.summary() + (kind.isTheory() ? " These are models, not materials that you can buy." : ""));
        }
        results.notes().forEach(console::note);
    }

    /** With no more than a directivity and a thickness, a design only comes near its target, and is not judged by it. */
    private static boolean isJudged(Target target) {
        return target.bandwidth() > 0 || target.maxDiameterMetres().isPresent();
    }

    private static Json json(Solution solution, SearchResults results, TypedMaterials materials) {
        Design design = solution.design();
        return SolutionJson.of(solution, Optional.of(results.targetOf(design)).filter(DesignCommand::isJudged))
                .with("options", AntennaFormat.options(design, materials::text));
    }

    /** The figures are rounded so that the trade-off can be seen; the options give the design exactly. */
    private static List<List<String>> rows(Comparison found, TypedMaterials materials) {
        List<String> header = new ArrayList<>(List.of(titleOfNames(found.designs())));
        found.lines().forEach(line -> header.add(line.title()));
        header.add("Options for dbrr solve");
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (int i = 0; i < found.names().size(); i++) {
            List<String> row = new ArrayList<>(List.of(found.names().get(i)));
            for (Comparison.Line line : found.lines()) {
                row.add(line.cells().get(i));
            }
            row.add(Arguments.commandLine(AntennaFormat.options(found.designs().get(i), materials::text)));
            rows.add(row);
        }
        return rows;
    }

    /** Slabs are named by their source. Other designs are named within their kind, or by it if there are several. */
    private static String titleOfNames(List<Design> designs) {
        if (AntennaDescription.of(designs.get(0)).isUniform()) {
            return "Source";
        }
        Antenna.Kind first = designs.get(0).antenna().kind();
        boolean areOfOneKind = designs.stream().allMatch(each -> each.antenna().kind() == first);
        return areOfOneKind ? AntennaDescription.title(first) : "Kind";
    }
}

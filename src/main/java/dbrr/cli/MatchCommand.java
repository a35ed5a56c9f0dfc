package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.console.Progress;
import dbrr.cli.options.Arguments;
import dbrr.cli.options.DesignOptions;
import dbrr.cli.options.TargetOptions;
import dbrr.io.project.AntennaFormat;
import dbrr.io.project.Project;
import dbrr.report.DipoleMatchText;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.DipoleMatch;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "match", description = "Find the dipole that gives a disc of wires its best realised gain.")
final class MatchCommand extends Task {
    @Option(names = "--json", description = "Print a JSON object instead of the report.")
    boolean json;

    @Mixin
    DesignOptions options = new DesignOptions();

    @Mixin
    TargetOptions target = new TargetOptions();

    @Override
    void run(Console console) throws IOException {
        Project project = target.appliedTo(options.project(console));
        Design disc = WireDisc.toMatch(project.design(), project.target(), console::note);
        DoubleConsumer progress = Progress.ofShare(console, "the match");
        DipoleMatch match = project.target()
                .map(asked -> DipoleMatch.of(disc, asked, progress))
                .orElseGet(() -> DipoleMatch.of(disc, progress));
        if (!json) {
            // With a target, the report's tolerances take as long again as the match, which need not wait for them.
            console.line(DipoleMatchText.of(match) + "\n");
            console.out().flush();
        }
        Solution solution = Solution.of(match.design()).inFull(Progress.ofShare(console, "the full solution"));
        List<String> found = AntennaFormat.options(match.design());
        if (json) {
            SolutionJson.of(solution, project.target())
                    .with("match", DipoleMatchText.of(match))
                    .with("options", found)
                    .writeTo(console.out());
        } else {
            SolutionReport.print(solution, project.target(), console);
            console.line("\nOptions: " + Arguments.commandLine(found));
        }
    }
}

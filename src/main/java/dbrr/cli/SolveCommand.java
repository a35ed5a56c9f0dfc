package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.options.DesignOptions;
import dbrr.cli.options.FullWaveOption;
import dbrr.cli.options.TargetOptions;
import dbrr.io.project.Project;
import dbrr.solver.design.Solution;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Report a design's leaky modes, beam, bandwidth and tolerances.")
final class SolveCommand extends Task {
    @Option(names = "--json", description = "Print a JSON object instead of the report.")
    boolean json;

    @Mixin
    DesignOptions options = new DesignOptions();

    @Mixin
    TargetOptions target = new TargetOptions();

    @Mixin
    FullWaveOption fullWave = new FullWaveOption();

    @Override
    void run(Console console) throws IOException {
        Project project = target.appliedTo(options.project(console));
        Solution solution = fullWave.solve(project.design(), console);
        if (json) {
            SolutionJson.of(solution, project.target()).writeTo(console.out());
        } else {
            SolutionReport.print(solution, project.target(), console);
        }
    }
}

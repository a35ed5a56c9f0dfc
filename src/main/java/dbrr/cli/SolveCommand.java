package dbrr.cli;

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

    @Override
    void run(Console console) throws IOException {
        Solution solution = Solution.of(options.design(console));
        if (json) {
            SolutionJson.of(solution).writeTo(console.out());
        } else {
            SolutionReport.print(solution, console);
        }
    }
}

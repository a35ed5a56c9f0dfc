package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.options.Arguments;
import dbrr.cli.options.DesignOptions;
import dbrr.cli.options.SweepOptions;
import dbrr.io.Csv;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.mode.Branch;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Sweep;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "dispersion", description = "Print the leaky modes and enhancement over a sweep, as CSV.")
final class DispersionCommand extends Task {
    @Mixin
    SweepOptions range = new SweepOptions();

    @Option(names = "--points", paramLabel = "N", description = "Evenly spaced points, ends included (default 401).")
    String points = "401";

    @Mixin
    DesignOptions options = new DesignOptions();

    @Override
    void run(Console console) throws IOException {
        int count = Arguments.count("--points", points, 2, Csv.MAX_ROWS, "more would pass " + Csv.ROW_LIMIT);
        Design design = options.design(console);
        Sweep sweep = range.sweep().orElseGet(() -> Sweep.around(design));
        Dispersion dispersion = Dispersion.of(design, sweep, count);
        Branch te = dispersion.branch(Polarisation.TE);
        Branch tm = dispersion.branch(Polarisation.TM);
        for (Branch branch : List.of(te, tm)) {
            if (!branch.isResolved()) {
                console.note("Some " + branch.polarisation()
                        + " cells are empty because the solver could not follow that pole.");
            }
        }
        Csv csv = new Csv(
                console.out(),
                List.of("h_over_lambda1", "frequency_hz", "beta_te", "alpha_te", "beta_tm", "alpha_tm", "enhancement"));
        for (int i = 0; i < dispersion.size(); i++) {
            if (Double.isNaN(dispersion.frequencyHz(i))) {
                console.note(
                        "Some rows are empty: this slab does not reach their h/λ1 at any frequency that its materials cover.");
            }
            csv.numbers(
                    dispersion.hOverLambda1(i),
                    dispersion.frequencyHz(i),
                    te.beta(i),
                    te.alpha(i),
                    tm.beta(i),
                    tm.alpha(i),
                    dispersion.enhancement(i));
        }
    }
}

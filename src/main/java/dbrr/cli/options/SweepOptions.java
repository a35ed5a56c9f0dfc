package dbrr.cli.options;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.mode.Sweep;
import dbrr.text.SweepText;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The two ends of a sweep over thickness or frequency. */
public final class SweepOptions {
    @Option(names = "--from", paramLabel = "X", description = SweepText.FROM_HELP)
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "X", description = SweepText.TO_HELP)
    @Nullable
    String to;

    public Optional<Sweep> sweep() {
        if (from == null && to == null) {
            return Optional.empty();
        }
        if (from == null || to == null) {
            throw new InvalidInputException("Give both --from and --to, or neither.");
        }
        return Optional.of(SweepText.parse(Arguments.values(Map.of("--from", from, "--to", to))));
    }
}

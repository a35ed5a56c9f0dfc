package dbrr.cli.options;

import dbrr.io.project.Project;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.Target;
import dbrr.text.Numbers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The target that a design is judged against: that of its file, and options that override it. */
public final class TargetOptions extends LimitOptions {
    @Option(
            names = "--target",
            paramLabel = "DBI",
            description = "Judge the design against this directivity, such as 20dBi; none drops a file's target.")
    @Nullable
    String target;

    @Option(
            names = "--target-freq",
            paramLabel = "FREQUENCY",
            description = "The centre of the target's band (default the design frequency).")
    @Nullable
    String targetFreq;

    public boolean isGiven() {
        return target != null || targetFreq != null || hasLimits();
    }

    public Project appliedTo(Project project) {
        if (!isGiven()) {
            return project;
        }
        Optional<Target> start = start(project);
        if (start.isEmpty() && (targetFreq != null || hasLimits())) {
            throw new InvalidInputException("--target-freq, --min-bandwidth, --max-thickness and --max-diameter are"
                    + " parts of a target. Give its directivity too, as in --target 20dBi.");
        }
        return project.withTarget(start.map(this::withFrequency).map(this::withLimits));
    }

    private Optional<Target> start(Project project) {
        if (target == null) {
            return project.target();
        }
        if (target.strip().equalsIgnoreCase("none")) {
            return Optional.empty();
        }
        double dbi = Arguments.value("--target", target, Numbers::directivityDbi);
        return Optional.of(project.target()
                .map(saved -> saved.withDirectivityDbi(dbi))
                .orElseGet(() -> Target.of(project.design().frequencyHz(), dbi)));
    }

    private Target withFrequency(Target judged) {
        return Arguments.optional(
                        "--target-freq", targetFreq, text -> judged.withFrequencyHz(Numbers.frequencyHz(text)))
                .orElse(judged);
    }
}

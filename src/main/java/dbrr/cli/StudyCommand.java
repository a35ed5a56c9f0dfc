package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.console.Progress;
import dbrr.cli.options.Arguments;
import dbrr.cli.options.DesignOptions;
import dbrr.io.Csv;
import dbrr.report.study.SolvedPoint;
import dbrr.report.study.Study;
import dbrr.report.study.StudyRange;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "study", description = "Print every figure as one parameter varies, as CSV.")
final class StudyCommand extends Task {
    @Option(names = "--vary", paramLabel = "NAME", required = true, description = Study.VARY_HELP)
    String vary = "";

    @Option(
            names = "--from",
            paramLabel = "X",
            description = "The parameter's first value, with its unit (default: the window's range).")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "X", description = "The parameter's last value.")
    @Nullable
    String to;

    @Option(names = "--points", paramLabel = "N", description = Study.POINTS_HELP)
    String points = String.valueOf(Study.USUAL_POINTS);

    @Option(names = "--log", description = Study.LOG_HELP)
    boolean log;

    @Option(names = "--stay-on-resonance", description = Study.STAY_HELP)
    boolean stayOnResonance;

    @Mixin
    DesignOptions options = new DesignOptions();

    @Override
    void run(Console console) throws IOException {
        int count = Arguments.value("--points", points, Study::parsePoints);
        if ((from == null) != (to == null)) {
            throw new InvalidInputException("Give both --from and --to, or neither.");
        }
        Design design = options.design(console);
        DesignParameter parameter = Arguments.value("--vary", vary.strip(), design::parameter);
        StudyRange range = StudyRange.of(
                parameter, from == null || to == null ? Optional.empty() : Optional.of(new StudyRange.Ends(from, to)));
        Study study =
                Study.of(design, parameter.name(), log ? range.withLogarithmic(true) : range, count, stayOnResonance);
        study = study.with(
                study.samples().completed(new Progress(console, study.values().size(), "points")::reached));
        Csv.write(console.out(), Study.csvHeader(), study.csvRows());
        addNotes(study, console);
    }

    private void addNotes(Study study, Console console) {
        if (FullWave.isFed(study.design())) {
            console.note("A study's figures are estimates for a point dipole. Use solve for those of the real dipole.");
        }
        if (stayOnResonance && !study.onResonance()) {
            console.note("--stay-on-resonance has no effect, because " + vary + " is what the resonance would choose.");
        }
        List<SolvedPoint> all = IntStream.range(0, study.values().size())
                .mapToObj(i -> study.samples().get(i).orElseThrow())
                .toList();
        boolean isRecut = all.stream()
                .flatMap(point -> point.design().stream())
                .anyMatch(design -> design.thicknessMetres() != study.design().thicknessMetres());
        if (isRecut && !study.onResonance() && study.condition().isPresent()) {
            console.note("This design holds h/λ1, so its thickness varies too. To keep the same slab, add --thickness "
                    + Numbers.lengthText(study.design().thicknessMetres()) + ".");
        }
        List<SolvedPoint> gaps =
                all.stream().filter(point -> point.design().isEmpty()).toList();
        if (!gaps.isEmpty()) {
            console.note("No design exists for " + gaps.size() + " of the " + all.size() + " rows. At "
                    + Numbers.text(study.values().get(all.indexOf(gaps.get(0)))) + ": "
                    + gaps.get(0).whyMissing());
        }
    }
}

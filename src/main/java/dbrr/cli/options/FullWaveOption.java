package dbrr.cli.options;

import dbrr.cli.console.Console;
import dbrr.cli.console.Progress;
import dbrr.report.SizeWords;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.FarField;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Whether a disc of wires is solved in full, or only estimated. */
public final class FullWaveOption {
    @Option(
            names = "--full-wave",
            description = "Solve a disc of wires in full, by the method of moments. A dipole implies it.")
    boolean fullWave;

    /** Tells whether the option is given or implied. */
    public boolean isWanted(Design design) {
        return fullWave || FullWave.isFed(design);
    }

    /** Solves a design, and in full if that is wanted. A disc that is too large for it has a warning. */
    public Solution solve(Design design, Console console) {
        check(design);
        Solution estimate = Solution.of(design);
        return isWanted(design) ? estimate.inFull(Progress.ofShare(console, "the full solution")) : estimate;
    }

    /** Solves for the antenna's far field, and notes any doubt about it. */
    public FarField farField(Design design, Console console) {
        check(design);
        Optional<String> obstacle = isWanted(design) ? FullWave.obstacle(design) : Optional.empty();
        if (isWanted(design) && obstacle.isEmpty()) {
            return FullWave.of(design, Progress.ofShare(console, "the full solution"))
                    .farField();
        }
        obstacle.ifPresent(why -> console.note(
                why + " This is " + (FullWave.appliesTo(design) ? "the estimate." : "the infinite antenna.")));
        FarField field = FarField.ofAntenna(design);
        SizeWords.doubts(design).forEach(console::note);
        return field;
    }

    /** Refuses the option for output that no full solution can change, so that nobody thinks that it had an effect. */
    public void requireAbsent(String output) {
        if (fullWave) {
            throw new InvalidInputException("--full-wave plays no part in " + output + ". Leave it out.");
        }
    }

    private void check(Design design) {
        if (fullWave && !FullWave.appliesTo(design)) {
            throw new InvalidInputException(
                    "--full-wave: " + FullWave.obstacle(design).orElseThrow() + " It needs --wires and --aperture.");
        }
    }
}

package dbrr;

import dbrr.cli.Cli;
import dbrr.ui.WindowTraining;
import java.nio.file.Path;
import java.util.List;

/**
 * Uses the window and the commands once, so that Java can archive the classes that they load. See
 * {@code packaging/linux/archive-classes}. It leaves its files in the current folder.
 */
public final class TrainingRun {
    private static final List<String> COMMANDS = List.of(
            "--help",
            "examples",
            "solve --example enz",
            "solve --example wire-slab --json",
            "match --example wire-grid --aperture 60mm",
            "pattern --example enz",
            "dispersion --example plasma",
            "poles --example enz",
            "map --size 8",
            "design --freq 10GHz --directivity 20dBi --mu 1",
            "export --eps 0.05 --thickness 33mm -o design.dbrr",
            "export design.dbrr -o design.cut",
            "plot pattern design.dbrr -o plot.png",
            "plot dispersion design.dbrr -o plot.svg",
            "plot map design.dbrr -o plot.pdf");

    private TrainingRun() {}

    public static void main(String[] args) {
        int status = 1;
        try {
            WindowTraining.run(Path.of("settings").toAbsolutePath());
            status = COMMANDS.stream()
                    .mapToInt(words -> Cli.run(words.split(" "), (project, file) -> {}))
                    .max()
                    .orElseThrow();
        } catch (RuntimeException e) {
            System.err.println("The training run failed: " + e);
            status = 1;
        }
        System.exit(status);
    }
}

package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.console.Progress;
import dbrr.cli.options.Arguments;
import dbrr.cli.options.DesignOptions;
import dbrr.cli.options.FullWaveOption;
import dbrr.cli.options.TargetOptions;
import dbrr.io.AtomicFile;
import dbrr.io.farfield.FarFieldFile;
import dbrr.io.project.DesignFile;
import dbrr.io.project.Project;
import dbrr.io.workshop.CutList;
import dbrr.io.workshop.GerberArchive;
import dbrr.io.workshop.NecDeck;
import dbrr.io.workshop.S11File;
import dbrr.plot.drawing.DrawingData;
import dbrr.plot.export.HeadlessPlot;
import dbrr.plot.export.ImageFormat;
import dbrr.report.kind.WorkshopFile;
import dbrr.report.workshop.SizedDesign;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Design;
import dbrr.solver.fullwave.FullWaveSweep;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write a design file, the far field, S11, or a file for the workshop.")
final class ExportCommand extends Task {
    private static final String ENDINGS =
            ".dbrr (design), .ffd (HFSS), .ffs (CST) or .cut (GRASP); .svg or .pdf (drawing); .zip (Gerber files); or for wires .nec (NEC-2 deck), .csv (cut list) or .s1p (S11)";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The file to write. Its ending sets the format: " + ENDINGS + ".")
    String output = "";

    @Option(
            names = "--from",
            paramLabel = "FREQUENCY",
            description = "The first frequency of S11 (default 5 %% below).")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "FREQUENCY", description = "The last frequency of S11 (default 5 %% above).")
    @Nullable
    String to;

    @Option(names = "--points", paramLabel = "N", description = "The number of frequencies of S11 (default 51).")
    @Nullable
    String points;

    @Mixin
    DesignOptions options = new DesignOptions();

    @Mixin
    TargetOptions target = new TargetOptions();

    @Mixin
    FullWaveOption fullWave = new FullWaveOption();

    @Override
    void run(Console console) throws IOException {
        Path file = Arguments.value("-o", output, Arguments::path);
        String name = output.toLowerCase(Locale.ROOT);
        boolean isFarField = FarFieldFile.Format.of(file).isPresent();
        if (isFarField && target.isGiven()) {
            throw new InvalidInputException(
                    "A target plays no part in a far-field file. Give its size with --aperture.");
        }
        if (!name.endsWith(S11File.ENDING) && (from != null || to != null || points != null)) {
            throw new InvalidInputException(
                    "--from, --to and --points apply only to S11, in a file that ends in .s1p.");
        }
        Project project = target.appliedTo(options.project(console));
        Design design = project.design();
        if (name.endsWith(DesignFile.ENDING)) {
            fullWave.requireAbsent("a design file");
            DesignFile.write(file, project);
        } else if (isFarField) {
            FarFieldFile.write(file, design, fullWave.farField(design, console)).ifPresent(console::note);
        } else if (name.endsWith(S11File.ENDING)) {
            writeS11(file, project, console);
        } else if (name.endsWith(NecDeck.ENDING)) {
            WireDisc disc = disc(WorkshopFile.NEC_DECK, project);
            console.note(new NecDeck(disc).write(file));
            disc.notes().forEach(console::note);
        } else if (name.endsWith(CutList.ENDING)) {
            WireDisc disc = disc(WorkshopFile.CUT_LIST, project);
            console.note(CutList.write(file, disc));
            disc.notes().forEach(console::note);
        } else if (name.endsWith(ImageFormat.SVG.ending()) || name.endsWith(ImageFormat.PDF.ending())) {
            writeDrawing(file, project, console);
        } else if (name.endsWith(GerberArchive.ENDING)) {
            fullWave.requireAbsent("Gerber files");
            new GerberArchive(design, project.target()).write(file).forEach(console::note);
        } else {
            throw new InvalidInputException("-o: " + Messages.quote(output) + " must end in " + ENDINGS + ".");
        }
    }

    private void writeDrawing(Path file, Project project, Console console) throws IOException {
        WorkshopFile.DRAWING.require(project.design());
        SizedDesign sized = SizedDesign.of(project.design(), project.target(), fullWave.isWanted(project.design()));
        DrawingData drawing = new DrawingData(sized);
        byte[] bytes = HeadlessPlot.draw(() -> drawing, DrawingData.sheet(ImageFormat.ofFile(output)), console::note);
        AtomicFile.write(file, out -> out.write(bytes));
        sized.notes().forEach(console::note);
    }

    private void writeS11(Path file, Project project, Console console) throws IOException {
        S11File.Range usual = S11File.Range.usual(project.design(), project.target());
        S11File.Range range = new S11File.Range(
                Arguments.optional("--from", from, Numbers::frequencyHz).orElse(usual.fromHz()),
                Arguments.optional("--to", to, Numbers::frequencyHz).orElse(usual.toHz()),
                Arguments.optional("--points", points, text -> Numbers.whole(text, 1, FullWaveSweep.MAX_POINTS))
                        .orElse(usual.points()));
        WireDisc disc = WireDisc.of(project.design(), project.target());
        console.note(S11File.write(file, disc, range, Progress.ofShare(console, "the sweep")));
        disc.notes().forEach(console::note);
    }

    private WireDisc disc(WorkshopFile kind, Project project) {
        kind.require(project.design());
        return WireDisc.of(project.design(), project.target(), fullWave.isWanted(project.design()));
    }
}

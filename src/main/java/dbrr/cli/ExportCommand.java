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
        if (name.endsWith(S11File.ENDING)) {
            writeS11(file, console);
        } else if (from != null || to != null || points != null) {
            throw new InvalidInputException(
                    "--from, --to and --points apply only to S11, in a file that ends in .s1p.");
        } else if (name.endsWith(DesignFile.ENDING)) {
            DesignFile.write(file, target.appliedTo(options.project(console)));
        } else if (FarFieldFile.Format.of(file).isPresent()) {
            if (target.isGiven()) {
                throw new InvalidInputException(
                        "A target plays no part in a far-field file. Give its size with --aperture.");
            }
            Design design = options.design(console);
            FarFieldFile.write(file, design, fullWave.farField(design, console)).ifPresent(console::note);
        } else if (name.endsWith(NecDeck.ENDING)) {
            writeDisc(WorkshopFile.NEC_DECK, console, disc -> console.note(new NecDeck(disc).write(file)));
        } else if (name.endsWith(CutList.ENDING)) {
            writeDisc(WorkshopFile.CUT_LIST, console, disc -> console.note(CutList.write(file, disc)));
        } else if (name.endsWith(ImageFormat.SVG.ending()) || name.endsWith(ImageFormat.PDF.ending())) {
            writeDrawing(file, console);
        } else if (name.endsWith(GerberArchive.ENDING)) {
            Project project = target.appliedTo(options.project(console));
            new GerberArchive(project.design(), project.target()).write(file).forEach(console::note);
        } else {
            throw new InvalidInputException("-o: " + Messages.quote(output) + " must end in " + ENDINGS + ".");
        }
    }

    private void writeDrawing(Path file, Console console) throws IOException {
        Project project = target.appliedTo(options.project(console));
        WorkshopFile.DRAWING.require(project.design());
        SizedDesign sized = SizedDesign.of(project.design(), project.target(), fullWave.isWanted(project.design()));
        DrawingData drawing = new DrawingData(sized);
        byte[] bytes = HeadlessPlot.draw(() -> drawing, DrawingData.sheet(ImageFormat.ofFile(output)), console::note);
        AtomicFile.write(file, out -> out.write(bytes));
        sized.notes().forEach(console::note);
    }

    private void writeS11(Path file, Console console) throws IOException {
        Project project = target.appliedTo(options.project(console));
        S11File.Range usual = S11File.Range.usual(project.design(), project.target());
        S11File.Range range = new S11File.Range(
                Arguments.optional("--from", from, Numbers::frequencyHz).orElse(usual.fromHz()),
                Arguments.optional("--to", to, Numbers::frequencyHz).orElse(usual.toHz()),
                Arguments.optional("--points", points, text -> Numbers.whole(text, 1, FullWaveSweep.MAX_POINTS))
                        .orElse(usual.points()));
        WireDisc disc = WireDisc.of(project.design(), project.target());
        console.note(new S11File(disc, range, Progress.ofShare(console, "the sweep")).write(file));
        disc.notes().forEach(console::note);
    }

    private void writeDisc(WorkshopFile kind, Console console, AtomicFile.Content<WireDisc> writing)
            throws IOException {
        Project project = target.appliedTo(options.project(console));
        kind.require(project.design());
        WireDisc disc = WireDisc.of(project.design(), project.target(), fullWave.isWanted(project.design()));
        writing.writeTo(disc);
        disc.notes().forEach(console::note);
    }
}

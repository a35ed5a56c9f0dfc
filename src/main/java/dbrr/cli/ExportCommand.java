package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.options.Arguments;
import dbrr.cli.options.DesignOptions;
import dbrr.cli.options.TargetOptions;
import dbrr.io.AtomicFile;
import dbrr.io.farfield.FarFieldFile;
import dbrr.io.project.DesignFile;
import dbrr.io.project.Project;
import dbrr.io.workshop.CutList;
import dbrr.io.workshop.NecDeck;
import dbrr.plot.drawing.DrawingData;
import dbrr.plot.export.HeadlessPlot;
import dbrr.plot.export.ImageFormat;
import dbrr.report.SizeWords;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Write a design file, the far field, or the NEC deck, cut list or drawing of wires.")
final class ExportCommand extends Task {
    private static final String ENDINGS =
            ".dbrr (design), .ffd (HFSS), .ffs (CST) or .cut (GRASP); or for wires .nec (NEC-2 deck), .csv (cut list), .svg or .pdf (drawing)";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "Its ending sets the format: " + ENDINGS + ".")
    String output = "";

    @Mixin
    DesignOptions options = new DesignOptions();

    @Mixin
    TargetOptions target = new TargetOptions();

    @Override
    void run(Console console) throws IOException {
        Path file = Arguments.value("-o", output, Arguments::path);
        String name = output.toLowerCase(Locale.ROOT);
        if (name.endsWith(DesignFile.ENDING)) {
            DesignFile.write(file, target.appliedTo(options.project(console)));
        } else if (FarFieldFile.Format.of(file).isPresent()) {
            if (target.isGiven()) {
                throw new InvalidInputException(
                        "A target plays no part in a far-field file. Give its size with --aperture.");
            }
            Design design = options.design(console);
            FarFieldFile.write(file, design).ifPresent(console::note);
            SizeWords.doubts(design).forEach(console::note);
        } else if (name.endsWith(NecDeck.ENDING)) {
            writeDisc(console, disc -> console.note(new NecDeck(disc).write(file)));
        } else if (name.endsWith(CutList.ENDING)) {
            writeDisc(console, disc -> console.note(CutList.write(file, disc)));
        } else if (name.endsWith(ImageFormat.SVG.ending()) || name.endsWith(ImageFormat.PDF.ending())) {
            writeDisc(console, disc -> {
                byte[] bytes = HeadlessPlot.draw(
                        () -> new DrawingData(disc), DrawingData.sheet(ImageFormat.ofFile(output)), console::note);
                AtomicFile.write(file, out -> out.write(bytes));
            });
        } else {
            throw new InvalidInputException("-o: " + Messages.quote(output) + " must end in " + ENDINGS + ".");
        }
    }

    private void writeDisc(Console console, AtomicFile.Content<WireDisc> writing) throws IOException {
        Project project = target.appliedTo(options.project(console));
        WireDisc disc = WireDisc.of(project.design(), project.target());
        writing.writeTo(disc);
        disc.notes().forEach(console::note);
    }
}

package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.options.Arguments;
import dbrr.cli.options.DesignOptions;
import dbrr.io.AtomicFile;
import dbrr.io.Csv;
import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.plot.export.HeadlessPlot;
import dbrr.plot.export.ImageFormat;
import dbrr.plot.table.ComparisonData;
import dbrr.report.BestSolution;
import dbrr.report.compare.Comparison;
import dbrr.report.compliance.ToleranceReport;
import dbrr.solver.design.Solution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Set a design beside its pins, with their tolerances, as CSV or as a figure.")
final class CompareCommand extends Task {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Draw the table in a .png, .svg or .pdf file.")
    @Nullable
    String output;

    @Mixin
    DesignOptions options = new DesignOptions();

    @Override
    void run(Console console) throws IOException {
        Optional<ImageFormat> format = Arguments.optional("-o", output, ImageFormat::ofFile);
        Project project = options.project(console);
        List<Pin> pins = Stream.concat(
                        Stream.of(new Pin(Comparison.CURRENT, project.design())), project.pins().stream())
                .toList();
        List<Solution> solutions =
                pins.stream().map(Pin::design).map(BestSolution::of).toList();
        Comparison comparison = Comparison.of(pins.stream().map(Pin::name).toList(), solutions)
                .withTolerances(
                        solutions.stream().map(ToleranceReport::toHalfPower).toList());
        if (output != null) {
            ComparisonData data = new ComparisonData(comparison);
            Path file = Arguments.value("-o", output, Arguments::path);
            byte[] bytes = HeadlessPlot.draw(() -> data, data.page(format.orElseThrow()), console::note);
            AtomicFile.write(file, out -> out.write(bytes));
            return;
        }
        Csv.write(console.out(), comparison.csvHeader(), comparison.csvRows());
    }
}

package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.options.Arguments;
import dbrr.cli.options.DesignOptions;
import dbrr.cli.options.FullWaveOption;
import dbrr.cli.options.ImageLookOptions;
import dbrr.cli.options.ImageSizeOptions;
import dbrr.cli.options.TargetOptions;
import dbrr.cli.options.ViewOptions;
import dbrr.io.AtomicFile;
import dbrr.io.project.Project;
import dbrr.plot.PlotView;
import dbrr.plot.export.HeadlessPlot;
import dbrr.plot.export.ImageFormat;
import dbrr.plot.export.ImageOptions;
import dbrr.plot.export.PageSize;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.SharedSettings;
import dbrr.plot.view.ViewRequest;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.input.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "plot",
        description = "Draw one of the window's plots as PNG, SVG or PDF.",
        modelTransformer = ViewOptions.class)
final class PlotCommand extends Task {

    @Parameters(index = "0", paramLabel = "VIEW", description = "The view to draw.")
    String viewName = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The file to write, ending in .png, .svg or .pdf.")
    String output = "";

    @Mixin
    ImageSizeOptions size = new ImageSizeOptions();

    @Mixin
    ImageLookOptions look = new ImageLookOptions();

    @Spec
    @Nullable
    CommandSpec spec;

    @Mixin
    DesignOptions options = new DesignOptions();

    @Mixin
    TargetOptions target = new TargetOptions();

    @Mixin
    FullWaveOption fullWave = new FullWaveOption();

    @Override
    void run(Console console) throws IOException {
        PlotView view = PlotView.named(viewName);
        CommandSpec parsed = Objects.requireNonNull(spec);
        ViewOptions.check(parsed, view);
        ImageFormat format = Arguments.value("-o", output, ImageFormat::ofFile);
        Path file = Arguments.value("-o", output, Arguments::path);

        if (target.isGiven() && !view.definition().settings().contains(SharedSettings.TARGET)) {
            throw new InvalidInputException(
                    "A target is drawn only on the diameter plot, the frequency plot, a study and the trade-off.");
        }
        Project project = target.appliedTo(options.project(console));
        ViewRequest plain =
                ViewRequest.of(project.design(), pins(project)).with(SharedSettings.TARGET, project.target());
        PageSize page = size.size(format, view.definition().printShape(project.design()));
        ImageOptions image = new ImageOptions(format, page, look.palette(), look.look());
        ViewRequest request = ViewOptions.apply(parsed, view, plain);
        ViewRequest solved = fullWave.isWanted(project.design()) ? inFull(request, console) : request;
        byte[] bytes = HeadlessPlot.draw(() -> view.definition().solveWithinBudget(solved), image, console::note);
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /** Beside a design that is solved in full, the pins are too, so that like is compared with like. */
    private List<PinnedDesign> pins(Project project) {
        return project.pins().stream()
                .map(pin -> fullWave.isWanted(project.design()) || fullWave.isWanted(pin.design())
                        ? PinnedDesign.inFull(pin.name(), pin.design())
                        : PinnedDesign.of(pin.name(), pin.design()))
                .toList();
    }

    private ViewRequest inFull(ViewRequest request, Console console) {
        Solution solution = fullWave.solve(request.design(), console);
        FullWave.obstacle(request.design()).ifPresent(console::note);
        return request.withSolution(solution);
    }
}

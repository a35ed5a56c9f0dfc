package dbrr.ui.files;

import dbrr.io.AtomicFile;
import dbrr.io.Csv;
import dbrr.io.farfield.FarFieldFile;
import dbrr.plot.PlotView;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.PlotData;
import dbrr.plot.export.ImageOptions;
import dbrr.plot.export.PlotImage;
import dbrr.plot.view.ViewData;
import dbrr.report.BestSolution;
import dbrr.solver.Design;
import dbrr.solver.fullwave.FullWave;
import dbrr.ui.session.Session;
import dbrr.ui.work.Writes;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;

/** Writes plots, tables and far fields to files, in the background, and plots to the clipboard. */
public final class Exports {
    private static final ImageOptions USUAL_IMAGE = ImageOptions.of(800, 600, 2);

    private final Session session;
    private final FilePrompts prompts;

    public Exports(Session session, FilePrompts prompts) {
        this.session = session;
        this.prompts = prompts;
    }

    public WorkshopExports workshop() {
        return new WorkshopExports(session, prompts);
    }

    public void saveImage(String name, PlotData data, ImageOptions options) {
        prompts.save("Export the image", FileKind.of(options.format()), name)
                .ifPresent(chosen -> write(
                        chosen,
                        file -> AtomicFile.write(
                                file, out -> session.informOfExport(file, PlotImage.write(data, options, out)))));
    }

    /** The clipboard holds its image in memory, so its size does not follow that of the exports. */
    public void copyImage(ViewData data) {
        session.background()
                .start(
                        () -> PlotImage.render(data, USUAL_IMAGE),
                        outcome -> outcome.deliver(
                                image -> {
                                    ClipboardContent content = new ClipboardContent();
                                    content.putImage(image);
                                    Clipboard.getSystemClipboard().setContent(content);
                                    session.notices().status(data.title() + " copied");
                                },
                                session.notices()::problem));
    }

    public void saveData(PlotView view, ViewData data) {
        saveCsv(view.id(), data::table);
    }

    public void saveTable(String name, DataTable table) {
        saveCsv(name, () -> table);
    }

    public void saveFarField(FarFieldFile.Format format) {
        Design design = session.workspace().design();
        prompts.save("Export the far field", FileKind.of(format), "far-field")
                .ifPresent(chosen -> write(
                        chosen,
                        file -> session.informOfExport(
                                file,
                                Stream.concat(
                                                FarFieldFile.write(file, design, BestSolution.farField(design))
                                                        .stream(),
                                                whichSolution(design).stream())
                                        .toList())));
    }

    private static Optional<String> whichSolution(Design design) {
        return Optional.of(FullWave.obstacle(design)
                        .map(why -> why + " This is the estimate.")
                        .orElse("This is the full solution of the disc."))
                .filter(words -> FullWave.appliesTo(design));
    }

    private void saveCsv(String name, Supplier<DataTable> source) {
        prompts.save("Save the data", FileKind.DATA, name)
                .ifPresent(chosen -> write(chosen, file -> {
                    DataTable table = source.get();
                    Csv.write(file, table.header(), table.rows());
                }));
    }

    private void write(Path file, Writes.Writing writing) {
        session.writes().start(file, writing);
    }
}

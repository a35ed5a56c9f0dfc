package dbrr.ui.files;

import dbrr.io.AtomicFile;
import dbrr.io.Csv;
import dbrr.io.farfield.FarFieldFile;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.PlotData;
import dbrr.plot.export.ImageOptions;
import dbrr.plot.export.PlotImage;
import dbrr.plot.view.ViewData;
import dbrr.report.BestSolution;
import dbrr.solver.Design;
import dbrr.solver.fullwave.FullWave;
import dbrr.ui.session.Session;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** Writes plots, tables and far fields to files, in the background, and plots to the clipboard. */
public final class Exports {
    /** A file that is ready to be written. */
    interface Content {
        /** Returns what the user should know about the file, in sentences. */
        List<String> write(Path file) throws IOException;
    }

    private static final ImageOptions USUAL_IMAGE = ImageOptions.of(800, 600, 2);

    private final Session session;
    private final FilePrompts prompts;

    public Exports(Session session, FilePrompts prompts) {
        this.session = session;
        this.prompts = prompts;
    }

    public WorkshopExports workshop() {
        return new WorkshopExports(session, this);
    }

    public void saveImage(String name, PlotData data, ImageOptions options) {
        save("Export the image", FileKind.of(options.format()), name, file -> writeImage(file, data, options));
    }

    static List<String> writeImage(Path file, PlotData data, ImageOptions options) throws IOException {
        List<String> notes = new ArrayList<>();
        AtomicFile.write(file, out -> notes.addAll(PlotImage.write(data, options, out)));
        return notes;
    }

    /** The clipboard holds its image in memory, so its size does not follow that of the exports. */
    public void copyImage(ViewData data) {
        session.background()
                .start(
                        () -> PlotImage.render(data, USUAL_IMAGE),
                        outcome -> outcome.deliver(image -> copy(image, data.title()), session.notices()::problem));
    }

    private void copy(Image image, String title) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
        session.notices().status(title + " copied");
    }

    /** Saves a table as CSV. The table is made in the background. */
    public void saveTable(String name, Supplier<DataTable> source) {
        save("Save the data", FileKind.DATA, name, file -> {
            DataTable table = source.get();
            Csv.write(file, table.header(), table.rows());
            return List.of();
        });
    }

    public void saveFarField(FarFieldFile.Format format) {
        Design design = session.workspace().design();
        save("Export the far field", FileKind.of(format), "far-field", file -> {
            List<String> notes = new ArrayList<>();
            FarFieldFile.write(file, design, BestSolution.farField(design)).ifPresent(notes::add);
            if (FullWave.appliesTo(design)) {
                notes.add(FullWave.obstacle(design)
                        .map(why -> why + " This is the estimate.")
                        .orElse("This is the full solution of the disc."));
            }
            return notes;
        });
    }

    /** Asks for a file, and writes it in the background. */
    void save(String title, FileKind kind, String name, Content content) {
        prompts.save(title, kind, name)
                .ifPresent(chosen ->
                        session.writes().start(chosen, file -> session.informOfExport(file, content.write(file))));
    }
}

package dbrr.ui.files;

import dbrr.io.project.Project;
import dbrr.io.workshop.CutList;
import dbrr.io.workshop.GerberArchive;
import dbrr.io.workshop.NecDeck;
import dbrr.io.workshop.S11File;
import dbrr.plot.drawing.DrawingData;
import dbrr.plot.export.ImageFormat;
import dbrr.report.JobProgress;
import dbrr.report.workshop.SizedDesign;
import dbrr.report.workshop.WireDisc;
import dbrr.ui.session.Session;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the files that an antenna is built from, in the background. */
public final class WorkshopExports {

    private final Session session;
    private final Exports exports;

    WorkshopExports(Session session, Exports exports) {
        this.session = session;
        this.exports = exports;
    }

    public void saveDrawing(ImageFormat format) {
        save("Export the drawing", FileKind.of(format), "drawing", project -> {
            SizedDesign sized = SizedDesign.of(project.design(), project.target(), true);
            return file -> Stream.concat(
                            sized.notes().stream(),
                            Exports.writeImage(file, new DrawingData(sized), DrawingData.sheet(format)).stream())
                    .toList();
        });
    }

    public void saveCutList() {
        save("Export the cut list", FileKind.DATA, "cut-list", project -> {
            WireDisc disc = discOf(project);
            return file -> notesOf(disc, CutList.write(file, disc));
        });
    }

    public void saveNecDeck() {
        save("Export the NEC deck", FileKind.NEC_DECK, "antenna", project -> {
            WireDisc disc = discOf(project);
            NecDeck deck = new NecDeck(disc);
            return file -> notesOf(disc, deck.write(file));
        });
    }

    public void saveS11() {
        save("Export S11", FileKind.S11, "antenna", project -> {
            WireDisc disc = discOf(project);
            S11File.Range range = S11File.Range.usual(project.design(), project.target());
            return file -> notesOf(disc, S11File.write(file, disc, range, JobProgress.listener()));
        });
    }

    public void saveGerber() {
        save(
                "Export the Gerber files",
                FileKind.GERBER,
                "gerber",
                project -> new GerberArchive(project.design(), project.target())::write);
    }

    /** The window judges every disc of wires by its full solution, and an export's note must agree. */
    private static WireDisc discOf(Project project) {
        return WireDisc.of(project.design(), project.target(), true);
    }

    private static List<String> notesOf(WireDisc disc, String ofFile) {
        return Stream.concat(disc.notes().stream(), Stream.of(ofFile)).toList();
    }

    /** Prepares first, so that a refusal comes before the user has chosen a file. */
    private void save(String title, FileKind kind, String name, Function<Project, Exports.Content> preparation) {
        Project project = session.workspace().project();
        session.background()
                .start(
                        "Preparing the export",
                        () -> preparation.apply(project),
                        outcome -> outcome.deliver(
                                content -> exports.save(title, kind, name, content), session.notices()::refuse));
    }
}

package dbrr.ui.files;

import dbrr.io.farfield.FarFieldFile;
import dbrr.io.project.DesignFile;
import dbrr.io.workshop.GerberArchive;
import dbrr.io.workshop.NecDeck;
import dbrr.io.workshop.S11File;
import dbrr.plot.export.ImageFormat;
import java.util.List;

/**
 * A kind of file that the window reads or writes.
 *
 * @param endings each with its dot, the usual one first
 */
public record FileKind(String title, List<String> endings) {
    public static final FileKind TABLE = new FileKind(
            "Material data",
            List.of(".csv", ".txt", ".tsv", ".tab", ".dat", ".prn", ".xlsx", ".yml", ".yaml", ".s2p", ".ts"));
    static final FileKind DESIGN = new FileKind("DBRR design", List.of(DesignFile.ENDING));
    static final FileKind DATA = new FileKind("CSV table", List.of(".csv"));
    static final FileKind NEC_DECK = new FileKind("NEC-2 deck", List.of(NecDeck.ENDING));
    static final FileKind S11 = new FileKind("Touchstone file", List.of(S11File.ENDING));
    static final FileKind GERBER = new FileKind("Gerber files in a zip archive", List.of(GerberArchive.ENDING));

    static FileKind of(FarFieldFile.Format format) {
        return new FileKind(format.description(), List.of(format.ending()));
    }

    static FileKind of(ImageFormat format) {
        return new FileKind(format + " image", List.of(format.ending()));
    }

    String ending() {
        return endings.get(0);
    }
}

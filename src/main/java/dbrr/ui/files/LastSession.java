package dbrr.ui.files;

import dbrr.io.AtomicFile;
import dbrr.io.FileNames;
import dbrr.io.project.DesignFile;
import dbrr.io.project.Project;
import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.ui.model.EditState;
import dbrr.ui.work.Notices;
import dbrr.ui.work.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Stores the work that comes back at the next start. The project is in {@code last.dbrr}. {@code last.properties} names
 * its file and its draft. It also has the checksums of the files that hold the original materials and the antennas of
 * other kinds.
 */
public final class LastSession {
    private static final String CHECKSUM = "checksum";
    private static final String DRAFT = "draft";
    private static final String FILE = "file";
    private static final String FILE_CHECKSUM = "fileChecksum";

    /** The antennas of other kinds that the user has left, latest first. */
    private static final List<String> OTHER_KINDS = List.of("last-other-structure.dbrr", "last-other-structure-2.dbrr");

    private static final String AS_GIVEN = "last-as-given.dbrr";

    private final Preferences preferences;
    private final Notices notices;
    private final Path designFile;
    private final Path recordFile;
    private final Drafts drafts;

    public LastSession(Preferences preferences, Notices notices) {
        this.preferences = preferences;
        this.notices = notices;
        designFile = preferences.folder().resolve("last.dbrr");
        recordFile = preferences.folder().resolve("last.properties");
        drafts = new Drafts(preferences.folder().resolve("unsaved"));
    }

    /** The work of the last session, or else the first design. */
    public Work resume() {
        Optional<Project> last = lastProject();
        if (last.isEmpty()) {
            return new Work(Project.of(Design.builder().build()), null);
        }
        Properties record = record();
        String draft = record.getProperty(DRAFT, "");
        drafts.others().stream()
                .map(Drafts.Draft::path)
                .filter(path -> String.valueOf(path.getFileName()).equals(draft))
                .forEach(path -> drafts.takeOver(path, record.getProperty(CHECKSUM)));
        EditState state = EditState.resumed(
                last.get(),
                OTHER_KINDS.stream()
                        .flatMap(name -> readEarlier(name, record).stream())
                        .toList(),
                readEarlier(AS_GIVEN, record).map(Project::design));
        String path = record.getProperty(FILE);
        if (path == null) {
            return new Work(state, null);
        }
        try {
            OpenFile file = OpenFile.read(FileNames.path(path));
            // Edits were made to the file as it was then, which is what a save must check against.
            return draft.isEmpty()
                    ? new Work(file.saved().equals(last.get()) ? state : EditState.of(file.saved()), file)
                    : new Work(state, new OpenFile(file.path(), file.saved(), record.getProperty(FILE_CHECKSUM, "")));
        } catch (IOException | InvalidInputException e) {
            notices.problem("Your last design is back, but without its file. " + Outcome.reason(e));
            return new Work(state, null);
        }
    }

    /**
     * Starts on other work than the last session's.
     *
     * @param file the file that holds exactly this project, if one does
     */
    public Work startOn(Project given, @Nullable Path file) {
        // A last design with no record, as an older version leaves it, has no draft yet.
        if (record().isEmpty()) {
            lastProject()
                    .ifPresent(project -> Outcome.of(() -> new Drafts(drafts.folder()).keep(new Work(project, null)))
                            .deliver(name -> {}, reason -> preferences.setAside(designFile, reason)));
        }
        return new Work(given, file == null ? null : OpenFile.holding(file, given));
    }

    Drafts drafts() {
        return drafts;
    }

    /** Stores the work. Any thread may call it, once the folder exists. */
    synchronized void store(Work work) throws IOException {
        Properties record = new Properties();
        record.setProperty(DRAFT, drafts.keep(work));
        DesignFile.write(designFile, work.project());
        record.setProperty(CHECKSUM, Checksum.of(designFile));
        work.file().ifPresent(file -> {
            record.setProperty(FILE, file.path().toString());
            record.setProperty(FILE_CHECKSUM, file.checksum());
        });
        for (int i = 0; i < OTHER_KINDS.size(); i++) {
            storeEarlier(
                    OTHER_KINDS.get(i),
                    work.state().otherKinds().stream().skip(i).findFirst(),
                    record);
        }
        storeEarlier(
                AS_GIVEN,
                work.state()
                        .asGiven()
                        .map(given -> work.project().withPins(List.of()).withDesign(given)),
                record);
        AtomicFile.writeText(recordFile, out -> record.store(out, "Where last.dbrr belongs"));
    }

    private void storeEarlier(String name, Optional<Project> earlier, Properties record) throws IOException {
        Path file = preferences.folder().resolve(name);
        if (earlier.isPresent()) {
            DesignFile.write(file, earlier.get());
            record.setProperty(name, Checksum.of(file));
        } else {
            Files.deleteIfExists(file);
        }
    }

    private Optional<Project> readEarlier(String name, Properties record) {
        Path file = preferences.folder().resolve(name);
        return Optional.ofNullable(record.getProperty(name))
                .filter(checksum -> checksum.equals(Checksum.of(file)))
                .flatMap(checksum -> Outcome.of(() -> DesignFile.read(file)).value());
    }

    private Optional<Project> lastProject() {
        if (!Files.exists(designFile)) {
            return Optional.empty();
        }
        try {
            return Optional.of(DesignFile.read(designFile));
        } catch (IOException | InvalidInputException e) {
            preferences.setAside(designFile, "The last design could not be restored. " + Outcome.reason(e));
            return Optional.empty();
        }
    }

    /**
     * Returns the stored record, or an empty one if it describes another design. A design must never be tied to another
     * design's file.
     */
    private Properties record() {
        try {
            Properties record = Preferences.readProperties(recordFile);
            return Checksum.of(designFile).equals(record.getProperty(CHECKSUM)) ? record : new Properties();
        } catch (IOException e) {
            return new Properties();
        }
    }
}

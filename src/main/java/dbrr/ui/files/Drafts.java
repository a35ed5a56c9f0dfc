package dbrr.ui.files;

import dbrr.io.project.DesignFile;
import dbrr.io.project.Project;
import dbrr.text.Names;
import dbrr.text.Typeset;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * Keeps a copy of each window's unsaved work until it is saved or discarded. Storing only the last design is not
 * enough, because the next window overwrites it.
 */
public final class Drafts {
    /** Keeps a name of four-byte characters within the 255 bytes that file systems allow. */
    private static final int MAX_NAME_LENGTH = 50;

    private final Path folder;
    private final String ownEnding = newEnding();
    /** The drafts that this window answers for, with their checksums. */
    private final Map<Path, String> held = new ConcurrentHashMap<>();

    /** Unsaved work that was replaced without a question, and has yet to be written. */
    private final Queue<Project> replaced = new ConcurrentLinkedQueue<>();

    /** The drafts of such work. They outlast the window, unless the user comes back to that work. */
    private final Map<Project, Path> putAside = new HashMap<>();

    /** Work that another window has left unsaved, or that this one has put aside. */
    public record Draft(Path path, Instant changed) {
        public String title() {
            return String.valueOf(path.getFileName()).replaceFirst("(\\.\\p{XDigit}+)?\\.[^.]*$", "") + ", "
                    + DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH)
                            .format(changed.atZone(ZoneId.systemDefault()));
        }
    }

    Drafts(Path folder) {
        this.folder = folder;
    }

    private static String newEnding() {
        return "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + DesignFile.ENDING;
    }

    /** Has the next {@link #keep} give this work a draft of its own. */
    void putAside(Project project) {
        replaced.add(project);
    }

    /** The drafts of all but the present work of this window, newest first. */
    List<Draft> others() {
        File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(DesignFile.ENDING));
        return Stream.ofNullable(files)
                .flatMap(Stream::of)
                .map(file -> new Draft(file.toPath(), Instant.ofEpochMilli(file.lastModified())))
                .filter(draft -> !held.containsKey(draft.path()))
                .sorted(Comparator.comparing(Draft::changed).reversed())
                .toList();
    }

    /** This window now carries on with the work in a draft, so its next {@link #keep} replaces that draft. */
    void takeOver(Path draft, String checksum) {
        held.put(draft, checksum);
    }

    /** Makes this window's draft hold the work, or removes it if the work is saved. Returns its file name, if any. */
    synchronized String keep(Work work) throws IOException {
        writeReplaced();
        Path own = folder.resolve(nameOf(work) + ownEnding);
        boolean isNeeded = work.isUnsaved();
        if (isNeeded) {
            Files.createDirectories(folder);
            DesignFile.write(own, work.project());
            held.put(own, Checksum.of(own));
        }
        Path resumed = putAside.remove(work.project());
        if (resumed != null) {
            Files.deleteIfExists(resumed);
        }
        for (Path old : List.copyOf(held.keySet())) {
            // A draft that has changed since it was taken over belongs to a window that is still running.
            if (!(isNeeded && old.equals(own)) && Checksum.of(old).equals(held.remove(old))) {
                Files.deleteIfExists(old);
            }
        }
        return isNeeded ? String.valueOf(own.getFileName()) : "";
    }

    /** As {@link #others}, with the work that was replaced a moment ago and is still waiting for {@link #keep}. */
    synchronized List<Draft> recoverable() throws IOException {
        writeReplaced();
        return others();
    }

    private void writeReplaced() throws IOException {
        // Each leaves the queue only once it is on the disk, so that a failure is tried again.
        for (Project project = replaced.peek(); project != null; project = replaced.peek()) {
            Files.createDirectories(folder);
            DesignFile.write(
                    putAside.computeIfAbsent(project, any -> folder.resolve(describe(any) + newEnding())), project);
            replaced.remove();
        }
    }

    Path folder() {
        return folder;
    }

    /** Names work that has no file, so that its draft can be told from others. Any locale can store its letters. */
    private static String describe(Project project) {
        return "Unnamed design, " + Names.of(project.design().antenna().kind()) + " at "
                + Typeset.frequency(project.design().frequencyHz()).replace('\u00a0', ' ');
    }

    private static String nameOf(Work work) {
        return work.file()
                .map(OpenFile::stem)
                .orElseGet(() -> describe(work.project()))
                .codePoints()
                .limit(MAX_NAME_LENGTH)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}

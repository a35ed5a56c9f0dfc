package dbrr.ui.files;

import dbrr.io.project.Project;
import dbrr.ui.work.Notices;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a window reads from the disk before it opens.
 *
 * @param notices holds what went wrong in the reading
 * @param drafts the unsaved work of other windows, newest first
 * @param isResumed whether the work is the last session's
 */
public record Startup(
        Notices notices,
        Preferences preferences,
        LastSession last,
        Work work,
        List<Drafts.Draft> drafts,
        boolean isResumed) {
    /**
     * Reads files, so it is not for the JavaFX thread.
     *
     * @param given what to show, or null for the design of the last session
     * @param file the file that holds exactly that project, if one does
     */
    public static Startup read(Path preferencesFolder, @Nullable Project given, @Nullable Path file) {
        Notices notices = new Notices();
        Preferences preferences = new Preferences(preferencesFolder, notices);
        LastSession last = new LastSession(preferences, notices);
        Work work = given == null ? last.resume() : last.startOn(given, file);
        return new Startup(notices, preferences, last, work, last.drafts().others(), given == null);
    }
}

package dbrr.ui.files;

import dbrr.io.FileNames;
import dbrr.io.project.Examples;
import dbrr.io.project.Project;
import dbrr.plot.PlotView;
import dbrr.plot.map.MapRange;
import dbrr.plot.map.MapView;
import dbrr.solver.Design;
import dbrr.ui.model.Workspace;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Dialogs;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Notices;
import dbrr.ui.work.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The design file that is open, if any: opening, saving, the recent files, and the prompt that guards changes. */
public final class Document {
    private static final int MAX_RECENT = 8;
    private static final String PROGRAM = "DBRR Explorer";

    /** The file that gave way to an example, with the projects on either side of that step of undo. */
    private record LeftFile(OpenFile file, Project before, Project after) {}

    private final Session session;
    private final Workspace workspace;
    private final Window owner;
    private final FilePrompts prompts;
    private final Drafts drafts;
    private final DesignSaver saver;
    private final LatestRunner<Runnable> reader;
    private final ObjectProperty<List<Path>> recent = new SimpleObjectProperty<>(List.of());
    private final StringProperty title = new SimpleStringProperty(PROGRAM);
    private final StringProperty announcedDraft = new SimpleStringProperty("");
    private @Nullable OpenFile open;
    private @Nullable LeftFile left;

    public Document(Session session, Window owner, FilePrompts prompts, Preferences preferences, LastSession last) {
        drafts = last.drafts();
        this.session = session;
        this.owner = owner;
        this.prompts = prompts;
        workspace = session.workspace();
        saver = new DesignSaver(session, owner, prompts, this::attach);
        reader = new LatestRunner<>(
                session.background(),
                "Opening the file",
                outcome -> outcome.deliver(this::guard, session.notices()::problem));
        preferences.keep(
                "recent",
                recent,
                Document::paths,
                files -> files.stream().map(Path::toString).collect(Collectors.joining("\n")));
        preferences.keep("announcedDraft", announcedDraft, Function.identity(), Function.identity());
        workspace.setOnReplaced(this::keepReplaced);
        workspace.watch(project -> {
            followUndo();
            retitle();
        });
    }

    /** Undoing an example comes back to the file, and redoing it leaves the file again. */
    private void followUndo() {
        if (left != null && workspace.own().equals(left.after())) {
            open = null;
        } else if (left != null && workspace.own().equals(left.before())) {
            open = left.file();
        }
    }

    /** Undo ends with the window, so unnamed work that is replaced without a question gets a draft. */
    private void keepReplaced(Project project) {
        boolean isPinned = project.pins().stream().anyMatch(pin -> pin.design().equals(project.design()));
        if (open == null && !isPinned && Work.isOwn(project)) {
            drafts.putAside(project);
            session.notices().status("The design before is kept under File > Recover unsaved work");
        }
    }

    /** A name that was stored under another locale may be no path in this one, and is left out. */
    private static List<Path> paths(String names) {
        return names.lines()
                .flatMap(name -> Outcome.of(() -> FileNames.path(name)).value().stream())
                .toList();
    }

    public ReadOnlyStringProperty titleProperty() {
        return title;
    }

    public ReadOnlyObjectProperty<List<Path>> recentProperty() {
        return recent;
    }

    /** Lists in the background the unsaved work of other windows, past or present, newest first. */
    public void listDrafts(Consumer<List<Drafts.Draft>> delivery) {
        session.background()
                .start(drafts::recoverable, outcome -> outcome.deliver(delivery, session.notices()::problem));
    }

    /** Takes up the work that the window starts on, and points out any other that was left unsaved. */
    public void begin(Startup startup) {
        Work work = startup.work();
        work.file().ifPresent(this::attach);
        startup.drafts().stream()
                .findFirst()
                .filter(draft -> session.notices().isClear())
                .filter(draft -> !draft.path().toString().equals(announcedDraft.get()))
                .ifPresent(draft -> {
                    announcedDraft.set(draft.path().toString());
                    session.notices()
                            .inform(
                                    "Work that was left unsaved (" + draft.title()
                                            + ") is kept under File > Recover unsaved work.",
                                    new Notices.Offer("Open it", () -> recover(draft)));
                });
        if (!startup.isResumed()) {
            present(work.project());
        }
    }

    /** The user's project as it stands. */
    Work work() {
        return new Work(workspace.ownState(), open);
    }

    /** Starts again from the first design, with no file, pins or target, once unsaved work is saved or given up. */
    public void startNew() {
        reader.cancel();
        guard(() -> {
            Project first = Project.of(Design.builder().build());
            replaceWith(first);
            present(first);
        });
    }

    public void open() {
        prompts.open("Open a design", FileKind.DESIGN).ifPresent(this::open);
    }

    /** A file that cannot be read changes nothing. */
    public void open(Path path) {
        int savesBefore = saver.filesWritten();
        reader.replace(() -> {
            List<String> warnings = new ArrayList<>();
            OpenFile file = OpenFile.read(path, warnings::add);
            return () -> opened(file, warnings, savesBefore);
        });
    }

    private void opened(OpenFile file, List<String> warnings, int savesBefore) {
        if (saver.filesWritten() != savesBefore) {
            // The answer to the question about unsaved changes was to save them, perhaps to this very file.
            open(file.path());
            return;
        }
        replaceWith(file.saved());
        attach(file);
        session.notices().status("Opened " + file.name());
        present(file.saved());
        warnings.forEach(warning -> session.notices().problem(warning));
    }

    /** Opens a draft as work that has yet to be saved. */
    public void recover(Drafts.Draft draft) {
        reader.replace(() -> {
            OpenFile file = OpenFile.read(draft.path());
            return () -> {
                replaceWith(file.saved());
                drafts.takeOver(draft.path(), file.checksum());
                session.notices().status("Recovered " + draft.title());
            };
        });
    }

    /** Undo must not lead back to the work before, or saving would write that over the file that is open now. */
    private void replaceWith(Project project) {
        open = null;
        left = null;
        workspace.startOver(project);
        session.notices().dismiss();
        retitle();
    }

    /**
     * Opens an example beside the user's pins. The target goes with the design that it was set for. Undo brings both
     * back and unnamed work gets a draft, so only a file needs a question.
     */
    public void openExample(Project example) {
        guardFile(() -> {
            workspace.endTour();
            Project before = workspace.project();
            keepReplaced(before);
            OpenFile file = open;
            open = null;
            workspace.set(new Project(
                    example.design(),
                    workspace.project().pins(),
                    example.stayOnResonance(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    example.target()));
            if (file != null) {
                left = new LeftFile(file, before, workspace.project());
            }
            session.notices().dismiss();
            retitle();
            present(example);
        });
    }

    /** Turns to the view that a project names, and shows its description until the design changes. */
    private void present(Project project) {
        session.settings().property(MapView.RANGE).setValue(MapRange.WHOLE);
        Stream.of(PlotView.values())
                .filter(view -> project.view().equals(Optional.of(view.id())))
                .forEach(session.settings()::reveal);
        String heading = project.title().map(name -> name + ". ").orElse("");
        project.description()
                .filter(text -> session.notices().isClear() && !hasOutlivedItsExample(project))
                .ifPresent(text -> session.informOfDesign(heading + text));
    }

    /** A file that began as an example keeps the example's words however its design has been changed since. */
    private static boolean hasOutlivedItsExample(Project project) {
        return Examples.all().stream()
                .map(Examples.Example::project)
                .anyMatch(example -> example.description().equals(project.description())
                        && !example.design().equals(project.design()));
    }

    public void save() {
        saver.afterwards(() -> saver.save(open, () -> {}));
    }

    public void saveAs() {
        saver.afterwards(() -> saver.saveAs(open, () -> {}));
    }

    private void attach(OpenFile file) {
        open = file;
        left = null;
        recent.set(Stream.concat(Stream.of(file.path()), recent.get().stream())
                .distinct()
                .limit(MAX_RECENT)
                .toList());
        retitle();
    }

    /**
     * Settles any changes to the open file, and hands over what the next start should bring back. Work that has no file
     * comes back whole, so nothing is asked about it.
     */
    public void close(Consumer<Work> remember) {
        guardFile(() -> remember.accept(open == null || !isUnsaved() ? work() : new Work(open.saved(), open)));
    }

    private void guardFile(Runnable action) {
        saver.afterwards(() -> {
            if (open == null) {
                action.run();
            } else {
                guard(action);
            }
        });
    }

    /** Runs an action that would drop unsaved work, once the user has saved it or given it up. */
    private void guard(Runnable action) {
        saver.afterwards(() -> askIfUnsaved(action));
    }

    private void askIfUnsaved(Runnable action) {
        if (!isUnsaved()) {
            action.run();
            return;
        }
        String unnamed = workspace.own().pins().isEmpty()
                ? "Your design has not been saved. Save it first?"
                : "Your design and its pins have not been saved. Save them first?";
        Dialogs.ask(
                owner,
                "Unsaved changes",
                open == null ? unnamed : "Save the changes to " + open.name() + "?",
                // The design may be edited again while it is being saved.
                new Notices.Offer("Save", () -> saver.save(open, () -> guard(action))),
                new Notices.Offer("Don't save", action));
    }

    private boolean isUnsaved() {
        return new Work(workspace.own(), open).isUnsaved();
    }

    private void retitle() {
        title.set(open == null ? PROGRAM : (isUnsaved() ? "*" : "") + open.name() + " – " + PROGRAM);
    }
}

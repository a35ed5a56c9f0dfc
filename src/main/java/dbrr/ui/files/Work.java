package dbrr.ui.files;

import dbrr.io.project.Examples;
import dbrr.io.project.Project;
import dbrr.solver.Design;
import dbrr.ui.model.EditState;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A project, and the file that it belongs to if it has one. */
public final class Work {
    private final EditState state;
    private final @Nullable OpenFile file;

    Work(Project project, @Nullable OpenFile file) {
        this(EditState.of(project), file);
    }

    Work(EditState state, @Nullable OpenFile file) {
        this.state = state;
        this.file = file;
    }

    public Project project() {
        return state.project();
    }

    public EditState state() {
        return state;
    }

    Optional<OpenFile> file() {
        return Optional.ofNullable(file);
    }

    /** Whether the project could not be had again from its file, the examples or a first start. */
    boolean isUnsaved() {
        Project project = project();
        if (file != null) {
            return !file.saved().equals(project);
        }
        Design design = project.design();
        return !project.pins().isEmpty()
                || project.target().isPresent()
                || !(design.equals(Design.builder().build())
                        || Examples.all().stream()
                                .anyMatch(example -> example.project().design().equals(design)));
    }
}

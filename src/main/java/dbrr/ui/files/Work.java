package dbrr.ui.files;

import dbrr.io.project.Examples;
import dbrr.io.project.Project;
import dbrr.solver.Design;
import dbrr.ui.model.EditState;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A project, and the file that it belongs to if it has one. */
public record Work(EditState state, @Nullable OpenFile open) {
    Work(Project project, @Nullable OpenFile open) {
        this(EditState.of(project), open);
    }

    public Project project() {
        return state.project();
    }

    Optional<OpenFile> file() {
        return Optional.ofNullable(open);
    }

    /** Whether the project could not be had again from its file, the examples or a first start. */
    boolean isUnsaved() {
        Project project = project();
        if (open != null) {
            return !open.saved().equals(project);
        }
        return !project.pins().isEmpty() || isOwn(project);
    }

    /** Whether a project's design or target is the user's, and not that of an example or of the first start. */
    static boolean isOwn(Project project) {
        return Stream.concat(
                        Stream.of(Project.of(Design.builder().build())),
                        Examples.all().stream().map(Examples.Example::project))
                .noneMatch(given -> given.design().equals(project.design())
                        && (project.target().isEmpty() || given.target().equals(project.target())));
    }
}

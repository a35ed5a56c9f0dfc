package dbrr.ui.model;

import dbrr.io.project.Project;
import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Names;
import dbrr.text.WireParameter;
import dbrr.ui.work.Outcome;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * The edits of a design made of wires. Each ends, a moment later, by telling its {@code done} why it was refused, or the
 * empty string.
 */
public final class WireEdits {
    private final Workspace workspace;
    private final EditQueue queue;

    public WireEdits(Session session) {
        workspace = session.workspace();
        queue = session.edits();
    }

    /**
     * Sets one parameter. Setting the length that "stay on resonance" tunes releases it.
     *
     * @param distance how far wires are from the value asked for, as in {@link Workspace#adjust}
     */
    public void set(
            WireParameter parameter,
            UnaryOperator<Wires> change,
            ToDoubleFunction<Wires> distance,
            Consumer<String> done) {
        submit(
                Names.of(parameter),
                project -> project.design().wires().map(distance::applyAsDouble).orElse(1.0),
                project -> changed(project, parameter, change),
                done);
    }

    public void setFrequency(double hertz, ToDoubleFunction<Project> distance, Consumer<String> done) {
        submit(
                "frequency",
                distance,
                project -> hertz == project.design().frequencyHz() ? project : with(project, wires(project), hertz),
                done);
    }

    public void setStayOnResonance(boolean stay, Consumer<String> done) {
        submit(
                Workspace.STAY,
                project -> project.stayOnResonance() == stay ? 0 : 1,
                project -> project.withStayOnResonance(stay)
                        .withDesign(stay ? project.design().atFirstResonance() : project.design()),
                done);
    }

    private void submit(
            String setting, ToDoubleFunction<Project> distance, UnaryOperator<Project> edit, Consumer<String> done) {
        queue.submit(
                setting,
                project -> project.design().wires().isPresent() ? edit.apply(project) : project,
                outcome -> done.accept(apply(setting, distance, outcome)));
    }

    private String apply(String setting, ToDoubleFunction<Project> distance, Outcome<Project> outcome) {
        Project before = workspace.project();
        workspace.adjust(setting, distance, () -> outcome.value().ifPresent(workspace::take));
        // The way back to an earlier design is open even where tuning would not have found it.
        return workspace.project().equals(before) ? outcome.failure() : "";
    }

    private static Project changed(Project project, WireParameter parameter, UnaryOperator<Wires> change) {
        Wires before = wires(project);
        Wires next = change.apply(before);
        double hertz = project.design().frequencyHz();
        if (next.equals(before)) {
            return project;
        } else if (parameter == (before.layers() == 1 ? WireParameter.FIRST : WireParameter.PERIOD)) {
            return with(project.withStayOnResonance(false), next, hertz);
        } else if (parameter != WireParameter.LAYERS) {
            return with(project, next, hertz);
        }
        // The old hs/h would fall in another gap, or on a layer. A tuned grid's height is too great for a first layer.
        return with(
                project.withDesign(
                        project.design().toBuilder().defaultSourceHeight().build()),
                project.stayOnResonance() && before.layers() == 1 ? next.withDefaultFirst() : next,
                hertz);
    }

    private static Project with(Project project, Wires wires, double hertz) {
        Design.Builder next = project.design().toBuilder().frequencyHz(hertz);
        return project.withDesign(next.wires(project.stayOnResonance() ? tuned(wires, hertz) : wires)
                .build());
    }

    private static Wires tuned(Wires wires, double hertz) {
        try {
            return wires.tunedTo(hertz);
        } catch (InvalidInputException refusal) {
            throw wires.layers() == 1
                    ? refusal
                    : new InvalidInputException(refusal.getMessage() + " Or clear “Stay on resonance”.", refusal);
        }
    }

    private static Wires wires(Project project) {
        return project.design().wires().orElseThrow();
    }
}

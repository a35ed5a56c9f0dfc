package dbrr.ui.session;

import dbrr.io.project.Project;
import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.input.InvalidInputException;
import dbrr.ui.model.EditQueue;
import dbrr.ui.model.EditState;
import dbrr.ui.model.Workspace;
import dbrr.ui.work.Outcome;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * The edits that stay on resonance, for any kind of antenna. A slab's are made at once. Tuning any other antenna is a
 * solve, so its edits go through the {@link EditQueue}.
 *
 * <p>Each takes a {@code distance}, which says how far a design of the present kind is from what is asked for, as in
 * {@link Workspace#adjust}. Each ends by telling its {@code done} why it was refused, or the empty string.
 */
public final class DesignEdits {
    private final Workspace workspace;
    private final EditQueue queue;

    public DesignEdits(Session session) {
        workspace = session.workspace();
        queue = session.edits();
    }

    /** Sets one of the design's parameters. Setting the one that "stay on resonance" tunes releases it. */
    public void set(String name, double value, ToDoubleFunction<Design> distance, Consumer<String> done) {
        submit(
                name,
                distance,
                state -> {
                    DesignParameter parameter = state.design().parameter(name);
                    return changed(
                            state,
                            parameter.isTuned(),
                            () -> parameter.with(value),
                            () -> parameter.onResonanceWith(value));
                },
                done);
    }

    /**
     * Makes any other change to the design.
     *
     * @param setting names what is changed. If that is a parameter that "stay on resonance" tunes, this releases it.
     * @param change takes the design as it is when the edit's turn comes, and a builder that starts from it
     */
    public void change(
            String setting,
            BiConsumer<Design, Design.Builder> change,
            ToDoubleFunction<Design> distance,
            Consumer<String> done) {
        submit(
                setting,
                distance,
                state -> {
                    Design.Builder next = state.design().toBuilder();
                    change.accept(state.design(), next);
                    boolean isTuned = state.design()
                            .findParameter(setting)
                            .filter(DesignParameter::isTuned)
                            .isPresent();
                    return changed(
                            state,
                            isTuned,
                            next::build,
                            () -> next.atFirstResonance().build());
                },
                done);
    }

    /** Moves the real parts of materials, which are named as the design's parameters are. Each keeps its model. */
    public void retune(
            String setting, Map<String, Double> realParts, ToDoubleFunction<Design> distance, Consumer<String> done) {
        submit(setting, distance, state -> state.retuned(realParts), done);
    }

    public void setStayOnResonance(boolean stay, Consumer<String> done) {
        run(
                "stay on resonance",
                project -> project.stayOnResonance() == stay ? 0 : 1,
                state -> state.with(state.project()
                        .withStayOnResonance(stay)
                        .withDesign(stay ? state.design().atFirstResonance() : state.design())),
                done);
    }

    private static EditState changed(
            EditState state, boolean releases, Supplier<Design> plain, Supplier<Design> tuned) {
        Project project = state.project();
        if (releases || !project.stayOnResonance()) {
            Design next = plain.get();
            return next.equals(state.design())
                    ? state
                    : state.with(project.withDesign(next).withStayOnResonance(false));
        }
        // The change may take the antenna past its limits until it is tuned.
        Outcome<Design> untuned = Outcome.of(plain::get);
        if (untuned.value().filter(state.design()::equals).isPresent()) {
            return state;
        }
        try {
            return state.with(project.withDesign(tuned.get()));
        } catch (InvalidInputException refusal) {
            throw untuned.value().isEmpty()
                    ? refusal
                    : new InvalidInputException(refusal.getMessage() + " Or clear “Stay on resonance”.", refusal);
        }
    }

    private void submit(
            String setting, ToDoubleFunction<Design> distance, UnaryOperator<EditState> edit, Consumer<String> done) {
        Project now = workspace.project();
        run(
                setting,
                other -> EditState.isSameKind(other, now) ? distance.applyAsDouble(other.design()) : 1,
                edit,
                done);
    }

    private void run(
            String setting, ToDoubleFunction<Project> distance, UnaryOperator<EditState> edit, Consumer<String> done) {
        Project asked = workspace.project();
        if (AntennaDescription.of(asked.design()).isUniform()) {
            done.accept(apply(setting, distance, Outcome.of(() -> edit.apply(workspace.state()))));
        } else {
            queue.submit(
                    setting,
                    state -> EditState.isSameKind(state.project(), asked) ? edit.apply(state) : state,
                    outcome -> done.accept(apply(setting, distance, outcome)),
                    () -> done.accept(""));
        }
    }

    private String apply(String setting, ToDoubleFunction<Project> distance, Outcome<EditState> outcome) {
        Project before = workspace.project();
        workspace.adjust(setting, distance, () -> outcome.value().ifPresent(workspace::take));
        // The way back to an earlier design is open even where tuning would not have found it.
        return workspace.project().equals(before) ? outcome.failure() : "";
    }
}

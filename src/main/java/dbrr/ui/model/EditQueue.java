package dbrr.ui.model;

import dbrr.io.project.Project;
import dbrr.ui.work.Background;
import dbrr.ui.work.Outcome;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/**
 * Edits that take a solve, such as tuning wires. Each is solved in the background from the project that the one before
 * it left, and the workspace changes only when it is done, so it never holds a design that is half tuned.
 */
public final class EditQueue {
    private record Step(String setting, Runnable start, Runnable dropped) {}

    private final Workspace workspace;
    private final Background background;
    private final Deque<Step> waiting = new ArrayDeque<>();
    private final ReadOnlyBooleanWrapper solving = new ReadOnlyBooleanWrapper();
    private String started = "";

    public EditQueue(Workspace workspace, Background background) {
        this.workspace = workspace;
        this.background = background;
    }

    /** As the other {@code submit}, for an edit that nothing waits for. */
    public <T> void submit(String setting, Function<EditState, T> solve, Consumer<Outcome<T>> apply) {
        submit(setting, solve, apply, () -> {});
    }

    /**
     * Solves an edit after those before it. Every edit ends in exactly one call, of {@code apply} or of {@code dropped}.
     *
     * @param setting names what is set; an edit that has not started gives way to the next one of the same name
     * @param dropped runs if the edit gives way, or if the antenna has meanwhile become one of another kind
     */
    public <T> void submit(String setting, Function<EditState, T> solve, Consumer<Outcome<T>> apply, Runnable dropped) {
        Step overtaken =
                !waiting.isEmpty() && waiting.getLast().setting().equals(setting) ? waiting.removeLast() : null;
        waiting.add(new Step(setting, () -> start(solve, apply, dropped), dropped));
        if (overtaken != null) {
            overtaken.dropped().run();
        }
        proceed();
    }

    /** Runs an action once the edits before it are done, which is at once if there are none. */
    public void afterwards(Runnable action) {
        if (!solving.get() && waiting.isEmpty()) {
            action.run();
        } else {
            waiting.add(new Step("", action, () -> {}));
        }
    }

    /** Whether an edit of this name is being solved or is waiting its turn. */
    public boolean isSetting(String setting) {
        return (solving.get() && started.equals(setting))
                || waiting.stream().anyMatch(step -> step.setting().equals(setting));
    }

    public ReadOnlyBooleanProperty solvingProperty() {
        return solving.getReadOnlyProperty();
    }

    private <T> void start(Function<EditState, T> solve, Consumer<Outcome<T>> apply, Runnable dropped) {
        EditState state = workspace.state();
        Project from = state.project();
        solving.set(true);
        background.start("Solving the change", () -> solve.apply(state), outcome -> {
            solving.set(false);
            try {
                if (GestureHistory.isSameDesign(from, workspace.project())) {
                    apply.accept(outcome);
                } else if (EditState.isSameKind(from, workspace.project())) {
                    // Applying it now would take back an edit that was made meanwhile.
                    start(solve, apply, dropped);
                } else {
                    dropped.run();
                }
            } finally {
                proceed();
            }
        });
    }

    private void proceed() {
        while (!solving.get() && !waiting.isEmpty()) {
            Step step = waiting.remove();
            started = step.setting();
            step.start().run();
        }
    }
}

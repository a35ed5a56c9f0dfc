package dbrr.ui.model;

import dbrr.io.project.Project;
import dbrr.ui.work.Background;
import dbrr.ui.work.Outcome;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Edits that take a solve, such as tuning wires. Each is solved in the background from the project that the one before
 * it left, and the workspace changes only when it is done, so it never holds a design that is half tuned.
 */
public final class EditQueue {
    private record Step(String setting, Runnable start) {}

    private final Workspace workspace;
    private final Background background;
    private final Deque<Step> waiting = new ArrayDeque<>();
    private boolean solving;

    EditQueue(Workspace workspace, Background background) {
        this.workspace = workspace;
        this.background = background;
    }

    /**
     * Solves an edit after those before it, and hands over its outcome.
     *
     * @param setting names what is set; an edit that has not started gives way to the next one of the same name
     */
    public <T> void submit(String setting, Function<EditState, T> solve, Consumer<Outcome<T>> apply) {
        if (!waiting.isEmpty() && waiting.getLast().setting().equals(setting)) {
            waiting.removeLast();
        }
        waiting.add(new Step(setting, () -> start(solve, apply)));
        proceed();
    }

    /** Runs an action once the edits before it are done, which is at once if there are none. */
    public void afterwards(Runnable action) {
        if (isIdle()) {
            action.run();
        } else {
            waiting.add(new Step("", action));
        }
    }

    /** Whether another edit of this name is waiting its turn. */
    public boolean isSetting(String setting) {
        return waiting.stream().anyMatch(step -> step.setting().equals(setting));
    }

    private boolean isIdle() {
        return !solving && waiting.isEmpty();
    }

    private <T> void start(Function<EditState, T> solve, Consumer<Outcome<T>> apply) {
        EditState state = workspace.state();
        Project from = state.project();
        solving = true;
        background.start(() -> solve.apply(state), outcome -> {
            solving = false;
            try {
                if (GestureHistory.isSameDesign(from, workspace.project())) {
                    apply.accept(outcome);
                } else if (EditState.isSameKind(from, workspace.project())) {
                    // Applying it now would take back an edit that was made meanwhile.
                    start(solve, apply);
                }
            } finally {
                proceed();
            }
        });
    }

    private void proceed() {
        while (!solving && !waiting.isEmpty()) {
            waiting.remove().start().run();
        }
    }
}

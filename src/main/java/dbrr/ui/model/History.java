package dbrr.ui.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;

/** Undo and redo over immutable states. */
final class History<T> {
    /** Bounded, so that a long session does not grow without end. */
    static final int MAX_STEPS = 200;

    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();

    /** Notes the state that an edit is about to leave. */
    void record(T before) {
        future.clear();
        past.push(before);
        if (past.size() > MAX_STEPS) {
            past.removeLast();
        }
    }

    /** Returns the states that undo leads back to, latest first. */
    Stream<T> past() {
        return past.stream();
    }

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    T undo(T now) {
        return step(past, future, now);
    }

    T redo(T now) {
        return step(future, past, now);
    }

    private T step(Deque<T> from, Deque<T> to, T now) {
        if (from.isEmpty()) {
            return now;
        }
        to.push(now);
        return from.pop();
    }
}

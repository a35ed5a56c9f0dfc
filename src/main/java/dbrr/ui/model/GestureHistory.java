package dbrr.ui.model;

import dbrr.io.project.Project;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Remembers the design before each gesture, so that setting a value back restores exactly the design that had it.
 *
 * <p>Applying the old value again would not. A pointer cannot hit a value exactly, and a gesture changes more than
 * its own value: it retunes a model, releases "stay on resonance", or holds the thickness in metres.
 */
final class GestureHistory {
    private record Stop(String setting, EditState state) {}

    private final Deque<Stop> stops = new ArrayDeque<>();

    /** Where the drag under way began. Editing again at the same pixel would come back there only to within rounding. */
    private Optional<Stop> pressed = Optional.empty();

    /** The earlier project that a gesture is asking for, of those since anything else was set. */
    Optional<EditState> stateAskedFor(String setting, ToDoubleFunction<Project> distance, Project now) {
        double present = distance.applyAsDouble(now);
        return stops.stream()
                .takeWhile(stop -> stop.setting().equals(setting))
                .map(Stop::state)
                .filter(earlier -> {
                    double miss = distance.applyAsDouble(earlier.project());
                    // A small step must be able to get away, but a drag that has come back stays back.
                    return miss < 1 && (miss < present || isSameDesign(earlier.project(), now));
                })
                .min(Comparator.comparingDouble(earlier -> distance.applyAsDouble(earlier.project())))
                .or(() -> pressed.filter(stop -> stop.setting().equals(setting))
                        .map(Stop::state)
                        .filter(first -> distance.applyAsDouble(first.project()) < Math.min(1, present)));
    }

    /** Takes the states before and after the first edit of a gesture. */
    void leave(String setting, EditState before, EditState after) {
        pressed = Optional.of(new Stop(setting, after));
        stops.push(new Stop(setting, before));
        if (stops.size() > History.MAX_STEPS) {
            stops.removeLast();
        }
    }

    /** Forgets a round trip that has just ended, so that the gesture before it can be reversed in turn. */
    void arriveAt(Project now) {
        pressed = Optional.empty();
        while (stops.stream().anyMatch(stop -> isSameDesign(stop.state().project(), now))) {
            stops.pop();
        }
    }

    void clear() {
        pressed = Optional.empty();
        stops.clear();
    }

    static boolean isSameDesign(Project one, Project other) {
        return one.design().equals(other.design()) && one.stayOnResonance() == other.stayOnResonance();
    }
}

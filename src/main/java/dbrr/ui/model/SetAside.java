package dbrr.ui.model;

import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import java.util.List;
import java.util.stream.Stream;

/**
 * The user's project and its history, while the tour shows another.
 *
 * @param lessonPins the pins that came with the tour's present step. Any other on screen is the user's.
 */
record SetAside(EditState state, History<EditState> history, List<Pin> lessonPins) {
    /** The user's project, with the pins that they have added to the one on screen. */
    EditState withPinsMadeIn(Project shown) {
        Project project = state.project();
        Stream<Pin> made = shown.pins().stream()
                .filter(pin -> !lessonPins.contains(pin) && !project.pins().contains(pin));
        return state.with(project.withPins(Stream.concat(project.pins().stream(), made)
                .limit(Project.MAX_PINS)
                .toList()));
    }

    /** Takes those pins for good, as a step of undo, when the project on screen gives way to one with other pins. */
    SetAside leaving(Project shown, List<Pin> nextLessonPins) {
        EditState own = withPinsMadeIn(shown);
        if (!own.project().equals(state.project())) {
            history.record(state);
        }
        return new SetAside(own, history, nextLessonPins);
    }
}

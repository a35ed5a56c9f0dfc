package dbrr.ui.model;

import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import java.util.List;
import java.util.stream.Stream;

/**
 * Holds the user's project and its undo history while the tour shows another project.
 *
 * @param lessonPins the pins that came with the tour's present step. Any other pin on screen is the user's.
 */
record ProjectBeforeTour(EditState state, History<EditState> history, List<Pin> lessonPins) {
    /** Returns the user's project, with any pins that the user has added during the tour. */
    EditState withPinsMadeIn(Project shown) {
        Project project = state.project();
        Stream<Pin> made = shown.pins().stream()
                .filter(pin -> !lessonPins.contains(pin) && !project.pins().contains(pin));
        return state.with(project.withPins(Stream.concat(project.pins().stream(), made)
                .limit(Project.MAX_PINS)
                .toList()));
    }

    /**
     * Moves the user's new pins into the user's project, as one step of undo, before the tour shows another project.
     */
    ProjectBeforeTour leaving(Project shown, List<Pin> nextLessonPins) {
        EditState own = withPinsMadeIn(shown);
        if (!own.project().equals(state.project())) {
            history.record(state);
        }
        return new ProjectBeforeTour(own, history, nextLessonPins);
    }
}

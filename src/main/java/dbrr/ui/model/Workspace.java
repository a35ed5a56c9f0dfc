package dbrr.ui.model;

import dbrr.io.project.Project;
import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.Target;
import dbrr.text.DiameterText;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * The one current design, with its pins and its history. Every gesture ends here as a new immutable project.
 *
 * <p>An edit that would give an impossible design throws {@link InvalidInputException} and changes nothing.
 */
public final class Workspace {
    /** The setting of εr and μr, which the map shares with the design panel. */
    public static final String MATERIAL = "material";

    /** The setting of the thickness in any measure. */
    public static final String THICKNESS = "thickness";

    /** The setting of the dipole's height, which the sketch shares with its field. */
    public static final String SOURCE_HEIGHT = "source height";

    private final ReadOnlyObjectWrapper<Project> project;
    private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper touring = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
    private final GestureHistory gestures = new GestureHistory();
    private EditState state;
    private History<EditState> history = new History<>();
    private @Nullable ProjectBeforeTour beforeTour;
    private Consumer<Project> onReplaced = replaced -> {};
    private @Nullable Design lastAdopted;
    private boolean dragRecorded;
    private boolean adjusting;

    public Workspace(Project initial) {
        project = new ReadOnlyObjectWrapper<>(initial);
        state = EditState.of(initial);
    }

    public EditState state() {
        return state;
    }

    public Project project() {
        return project.get();
    }

    public Design design() {
        return project().design();
    }

    /** Calls the listener now and after every change. */
    public void watch(Consumer<Project> listener) {
        project.addListener((property, before, now) -> listener.accept(project()));
        listener.accept(project());
    }

    /** Replaces the project, as one step of undo or as part of the drag under way. */
    public void set(Project next) {
        set(state.with(next));
    }

    private void set(EditState next) {
        if (next.project().equals(project())) {
            return;
        }
        if (!dragRecorded) {
            history.record(state);
            dragRecorded = dragging.get();
        }
        show(next);
    }

    /**
     * Sets one value of the design by an edit, unless the gesture is going back to where an earlier one started. Then
     * the design comes back exactly as it was.
     *
     * @param setting names the value; controls that set the same one share the name
     * @param distance how far a project is from the value asked for, where less than 1 is too little to tell
     */
    public void adjust(String setting, ToDoubleFunction<Project> distance, Runnable edit) {
        EditState before = state;
        boolean isFirstEdit = !dragRecorded;
        adjusting = true;
        try {
            gestures.stateAskedFor(setting, distance, before.project()).ifPresentOrElse(this::take, edit);
        } finally {
            adjusting = false;
        }
        if (isFirstEdit && !project().equals(before.project())) {
            gestures.leave(setting, before, state);
        }
        if (!dragging.get()) {
            gestures.arriveAt(project());
        }
    }

    /** As {@link #adjust}, for a choice among a few values. */
    public <T> void choose(String setting, Function<Project, T> read, T wanted, Runnable edit) {
        adjust(setting, candidate -> read.apply(candidate).equals(wanted) ? 0 : 1, edit);
    }

    /**
     * As {@link #set}, for a design that comes whole from elsewhere, such as a search. Trying one such design after another
     * replaces nothing of the user's.
     */
    public void adopt(Project next) {
        if (beforeTour == null && !design().equals(lastAdopted) && !design().equals(next.design())) {
            onReplaced.accept(project());
        }
        lastAdopted = next.design();
        set(next);
    }

    /** Has a listener hear of each project of the user's that an adopted design is about to replace. */
    public void setOnReplaced(Consumer<Project> listener) {
        onReplaced = listener;
    }

    /** Returns the targets that a design has had in the steps that can be undone, latest first. */
    public Stream<Target> earlierTargetsOf(Design design) {
        return history.past()
                .filter(earlier -> earlier.design().equals(design))
                .flatMap(earlier -> earlier.project().target().stream());
    }

    /** Replaces the project with other work, and forgets the history of this one. */
    public void startOver(Project next) {
        endTour();
        endDrag();
        history = new History<>();
        show(EditState.of(next));
    }

    /**
     * Changes the material, the frequency or the source's height, and keeps a slab on resonance if that is switched on.
     * Tuning any other antenna is a solve, which {@link DesignEdits} does.
     */
    public void edit(Consumer<Design.Builder> change) {
        Design.Builder next = design().toBuilder();
        change.accept(next);
        boolean tunes =
                project().stayOnResonance() && AntennaDescription.of(design()).isUniform();
        set(project().withDesign((tunes ? next.atFirstResonance() : next).build()));
    }

    /** Changes something that "stay on resonance" would otherwise choose, and so releases it. */
    public void override(UnaryOperator<Design> change) {
        Design next = change.apply(design());
        if (!next.equals(design())) {
            set(project().withDesign(next).withStayOnResonance(false));
        }
    }

    /** Takes another project's design and whether it stays on resonance, and keeps the pins and the target. */
    public void take(Project other) {
        take(EditState.of(other));
    }

    public void take(EditState other) {
        set(state.taking(other));
    }

    /** Takes up what the current project could go back to in an earlier session. */
    public void resume(EditState earlier) {
        state = earlier;
    }

    /** Gives the antenna a diameter in metres, or none. Resonance does not depend on it. */
    public void setDiameter(OptionalDouble metres) {
        set(project().withDesign(DiameterText.applied(design(), metres)));
    }

    /** Until {@link #endDrag}, all edits make one step of undo. */
    public void beginDrag() {
        dragging.set(true);
    }

    public void endDrag() {
        dragRecorded = false;
        gestures.arriveAt(project());
        dragging.set(false);
    }

    public ReadOnlyBooleanProperty draggingProperty() {
        return dragging.getReadOnlyProperty();
    }

    public void undo() {
        endDrag();
        show(history.undo(state));
    }

    public void redo() {
        endDrag();
        show(history.redo(state));
    }

    public ReadOnlyBooleanProperty canUndoProperty() {
        return canUndo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canRedoProperty() {
        return canRedo.getReadOnlyProperty();
    }

    /** Sets the user's project and history aside, if they are not already, and shows a project to play with. */
    public void beginTour(Project example) {
        endDrag();
        beforeTour = beforeTour == null
                ? new ProjectBeforeTour(state, history, example.pins())
                : beforeTour.leaving(project(), example.pins());
        history = new History<>();
        touring.set(true);
        show(EditState.of(example));
    }

    /** Brings back what {@link #beginTour} set aside, if anything, with the pins that the user has made since. */
    public void endTour() {
        if (beforeTour != null) {
            ProjectBeforeTour own = beforeTour.leaving(project(), List.of());
            endDrag();
            beforeTour = null;
            history = own.history();
            show(own.state());
            touring.set(false);
        }
    }

    /** The user's own project: the current one, unless a tour is under way. */
    public Project own() {
        return ownState().project();
    }

    /** Returns the state of the user's own project. */
    public EditState ownState() {
        return beforeTour == null ? state : beforeTour.withPinsMadeIn(project());
    }

    /** Whether the current project is the tour's. At the tour's end this changes before {@link #touringProperty}. */
    public boolean isShowingTourProject() {
        return beforeTour != null;
    }

    public ReadOnlyBooleanProperty touringProperty() {
        return touring.getReadOnlyProperty();
    }

    private void show(EditState next) {
        if (!adjusting && !GestureHistory.isSameDesign(project(), next.project())) {
            gestures.clear();
        }
        state = next;
        project.set(next.project());
        canUndo.set(history.canUndo());
        canRedo.set(history.canRedo());
    }
}

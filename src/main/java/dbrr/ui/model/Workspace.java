package dbrr.ui.model;

import dbrr.io.project.Project;
import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.Material;
import dbrr.text.DiameterText;
import dbrr.ui.work.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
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

    static final String STAY = "stay on resonance";

    private final ReadOnlyObjectWrapper<Project> project;
    private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper touring = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
    private final Trail trail = new Trail();
    private final Retuning retuning = new Retuning();
    private final OtherStructure otherStructure = new OtherStructure();
    private History<Project> history = new History<>();
    private @Nullable SetAside setAside;
    private boolean dragRecorded;
    private boolean adjusting;

    public Workspace(Project initial) {
        project = new ReadOnlyObjectWrapper<>(initial);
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
        if (next.equals(project())) {
            return;
        }
        if (!dragRecorded) {
            history.record(project());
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
        Project before = project();
        boolean isFirstEdit = !dragRecorded;
        adjusting = true;
        try {
            trail.wayBack(setting, distance, before).ifPresentOrElse(this::take, edit);
        } finally {
            adjusting = false;
        }
        if (isFirstEdit && !project().equals(before)) {
            trail.leave(setting, before);
        }
        if (!dragging.get()) {
            trail.arriveAt(project());
        }
    }

    /** As {@link #adjust}, for a choice among a few values. */
    public <T> void choose(String setting, Function<Project, T> read, T wanted, Runnable edit) {
        adjust(setting, candidate -> read.apply(candidate).equals(wanted) ? 0 : 1, edit);
    }

    /** Replaces the project with other work, and forgets the history of this one. */
    public void startOver(Project next) {
        endTour();
        endDrag();
        history = new History<>();
        show(next, false);
    }

    /**
     * Changes the material, the frequency or the source's height, and keeps a slab on resonance if that is switched on.
     * Tuning wires is a solve, which {@link WireEdits} does.
     */
    public void edit(Consumer<Design.Builder> change) {
        Design.Builder next = design().toBuilder();
        change.accept(next);
        Optional<Design> resonant =
                project().stayOnResonance() && design().wires().isEmpty() ? resonant(change) : Optional.empty();
        set(project().withDesign(resonant.orElseGet(next::build)));
    }

    /** Empty if the new material has no resonance. The old thickness must not count: it may be past the limits now. */
    private Optional<Design> resonant(Consumer<Design.Builder> change) {
        Design.Builder next = design().toBuilder().hOverLambda1(0.5);
        change.accept(next);
        return Outcome.of(() -> next.build().atFirstResonance()).value();
    }

    /** The material with this real part at the design frequency. */
    public Material tuned(Material material, double realPart) {
        return retuning.tuned(material, realPart, design().frequencyHz());
    }

    /** The material as the user gave it, if this one has been retuned since. */
    public Optional<Material> originOf(Material material) {
        return retuning.originOf(material);
    }

    /** Changes something that "stay on resonance" would otherwise choose, and so releases it. */
    public void override(UnaryOperator<Design> change) {
        Design next = change.apply(design());
        if (!next.equals(design())) {
            set(project().withDesign(next).withStayOnResonance(false));
        }
    }

    /** Takes another project's design and whether it stays on resonance, and keeps the pins and the target. */
    void take(Project other) {
        set(project().withDesign(other.design()).withStayOnResonance(other.stayOnResonance()));
    }

    /** The project as it was when the slab gave way to these wires, or the wires to this slab. */
    public Optional<Project> otherStructure() {
        return touring.get() ? Optional.empty() : otherStructure.than(project());
    }

    /** Those of the user's own project. */
    public WaysBack waysBack() {
        return new WaysBack(
                otherStructure.than(own()), retuning.asGiven(own().design()).map(Project::of));
    }

    /** Takes up the ways back that the current project had in an earlier session. */
    public void resume(WaysBack ways) {
        ways.otherStructure().ifPresent(other -> otherStructure.note(other, project()));
        ways.asGiven().ifPresent(given -> retuning.resume(design(), given.design()));
    }

    public void setStayOnResonance(boolean stay) {
        choose(
                STAY,
                Project::stayOnResonance,
                stay,
                () -> set(project()
                        .withDesign(stay ? design().atFirstResonance() : design())
                        .withStayOnResonance(stay)));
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
        trail.arriveAt(project());
        dragging.set(false);
    }

    public ReadOnlyBooleanProperty draggingProperty() {
        return dragging.getReadOnlyProperty();
    }

    public void undo() {
        endDrag();
        show(history.undo(project()));
    }

    public void redo() {
        endDrag();
        show(history.redo(project()));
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
        setAside = setAside == null
                ? new SetAside(project(), history, example.pins())
                : setAside.leaving(project(), example.pins());
        history = new History<>();
        touring.set(true);
        show(example);
    }

    /** Brings back what {@link #beginTour} set aside, if anything, with the pins that the user has made since. */
    public void endTour() {
        if (setAside != null) {
            SetAside own = setAside.leaving(project(), List.of());
            endDrag();
            setAside = null;
            history = own.history();
            show(own.project());
            touring.set(false);
        }
    }

    /** The user's own project: the current one, unless a tour is under way. */
    public Project own() {
        return setAside == null ? project() : setAside.withPinsMadeIn(project());
    }

    /** Whether the current project is the tour's. At the tour's end this changes before {@link #touringProperty}. */
    public boolean hasProjectSetAside() {
        return setAside != null;
    }

    public ReadOnlyBooleanProperty touringProperty() {
        return touring.getReadOnlyProperty();
    }

    private void show(Project next) {
        show(next, true);
    }

    private void show(Project next, boolean isSameWork) {
        if (!isSameWork) {
            otherStructure.forget();
        } else if (!touring.get()) {
            otherStructure.note(project(), next);
        }
        if (!adjusting && !Trail.isSameDesign(project(), next)) {
            trail.clear();
        }
        project.set(next);
        canUndo.set(history.canUndo());
        canRedo.set(history.canRedo());
    }
}

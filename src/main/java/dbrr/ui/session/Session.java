package dbrr.ui.session;

import dbrr.io.project.Project;
import dbrr.plot.view.SharedSettings;
import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import dbrr.ui.model.EditQueue;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.model.Workspace;
import dbrr.ui.results.Frame;
import dbrr.ui.results.MapLayers;
import dbrr.ui.results.PulsePacer;
import dbrr.ui.results.Results;
import dbrr.ui.work.Background;
import dbrr.ui.work.Notices;
import dbrr.ui.work.Writes;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;

/** The view models of one window, which its views share. */
public record Session(
        Workspace workspace,
        EditQueue edits,
        ViewSettings settings,
        Results results,
        Background background,
        Notices notices,
        Writes writes) {

    // Nobody reads 60 texts a second. The two paces differ, so that few frames have to set both anew.
    private static final int PULSES_PER_CONTROL_UPDATE = 4;
    private static final int PULSES_PER_FIGURE_UPDATE = 5;

    /** A design that lies outside a target's band by this factor was not made for that target. */
    private static final double OTHER_FREQUENCY = 1.1;

    /** The characters in about two lines of a notice. */
    private static final int BRIEF_NOTICE_LENGTH = 300;

    public static Session of(Project project, ViewSettings settings, Background background, Notices notices) {
        Workspace workspace = new Workspace(project);
        workspace.watch(changed -> notices.withdrawOutdated());
        workspace.watch(changed -> settings.property(SharedSettings.TARGET).setValue(changed.target()));
        workspace.watch(
                changed -> settings.property(SharedSettings.STAY_ON_RESONANCE).setValue(changed.stayOnResonance()));
        MapLayers.follow(workspace, settings, background, notices);
        EditQueue edits = new EditQueue(workspace, background);
        return new Session(
                workspace,
                edits,
                settings,
                new Results(workspace, settings, edits.solvingProperty(), background, notices),
                background,
                notices,
                new Writes(background, notices));
    }

    /** As {@link Workspace#watch}, for controls and text, which need not follow every move of a drag. */
    public void watchAtReadingPace(Consumer<Project> listener) {
        PulsePacer pacer = new PulsePacer(workspace.draggingProperty(), PULSES_PER_CONTROL_UPDATE);
        workspace.watch(project -> pacer.offer(() -> listener.accept(project)));
    }

    /** As {@link Results#watch}, for figures and sentences, which need not follow every move of a drag. */
    public void watchResultsAtReadingPace(Consumer<Frame> listener) {
        PulsePacer pacer = new PulsePacer(workspace.draggingProperty(), PULSES_PER_FIGURE_UPDATE);
        results.watch(frame -> pacer.offer(() -> listener.accept(frame)));
    }

    /** Takes a design exactly as it is. It stays on resonance from then on if it is on resonance now. */
    public void adopt(Design design) {
        adopt(design, workspace::adopt);
    }

    /** Takes a design together with the target that it was found for, as one step of undo. */
    public void adopt(Design design, Target target) {
        adopt(design, next -> workspace.adopt(next.withTarget(Optional.of(target))));
    }

    /**
     * Takes a pinned design. A target for quite another frequency gives way to the one that the design had before, if undo
     * still knows it, or else to none.
     */
    public void adoptPinned(Design design) {
        adopt(design, next -> {
            Optional<Target> unsuited =
                    next.target().filter(target -> !suits(target, design) && !design.equals(workspace.design()));
            if (unsuited.isEmpty()) {
                workspace.adopt(next);
                return;
            }
            Optional<Target> own = workspace
                    .earlierTargetsOf(design)
                    .filter(target -> suits(target, design))
                    .findFirst();
            workspace.adopt(next.withTarget(own));
            informOfDesign(
                    "The target was for " + Typeset.frequency(unsuited.get().frequencyHz()) + ", so "
                            + (own.isPresent() ? "this design has its earlier target again." : "it has been cleared.")
                            + " Undo takes this back.");
        });
    }

    private static boolean suits(Target target, Design design) {
        return design.frequencyHz() > target.lowHz() / OTHER_FREQUENCY
                && design.frequencyHz() < target.highHz() * OTHER_FREQUENCY;
    }

    /** Hands on the project with another design, once it is known whether that is on resonance. That may take a solve. */
    private void adopt(Design design, Consumer<Project> action) {
        Consumer<Boolean> handOn = onResonance ->
                action.accept(workspace.project().withDesign(design).withStayOnResonance(onResonance));
        if (AntennaDescription.of(design).isUniform()) {
            edits.afterwards(() -> handOn.accept(design.isAtFirstResonance()));
        } else {
            edits.submit(
                    "adopt", now -> design.isAtFirstResonance(), outcome -> outcome.deliver(handOn, notices::problem));
        }
    }

    /** Tells the user something that holds only of the present design, and so goes when that does. */
    public void informOfDesign(String text, Notices.Offer... offers) {
        Design subject = workspace.design();
        notices.informWhile(() -> workspace.design().equals(subject), text, offers);
    }

    /**
     * Tells, from any thread, what there is to know of a file just exported. It goes when the design next changes. Of long
     * notes it shows the first sentences, and offers the rest.
     */
    public void informOfExport(Path file, List<String> notes) {
        if (notes.isEmpty()) {
            return;
        }
        String whole = file.getFileName() + ": " + String.join(" ", notes);
        int cut = whole.length() > BRIEF_NOTICE_LENGTH ? whole.lastIndexOf(". ", BRIEF_NOTICE_LENGTH) : -1;
        Platform.runLater(() -> {
            if (cut < 0) {
                informOfDesign(whole);
            } else {
                informOfDesign(
                        whole.substring(0, cut + 1), new Notices.Offer("Read more", () -> informOfDesign(whole)));
            }
        });
    }
}

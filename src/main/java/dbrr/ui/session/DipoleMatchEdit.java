package dbrr.ui.session;

import dbrr.io.project.Project;
import dbrr.report.DipoleMatchText;
import dbrr.report.JobProgress;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Design;
import dbrr.solver.fullwave.DipoleMatch;
import dbrr.ui.work.LatestRunner;
import java.util.StringJoiner;
import java.util.function.DoubleConsumer;
import javafx.beans.property.ReadOnlyBooleanProperty;

/** Gives wires their best dipole, as one step of undo. That is solved in the background, and any edit cancels it. */
public final class DipoleMatchEdit {
    /** What a button that starts it says of itself. */
    public static final String MEANING =
            "Finds the dipole's length and height that give the best realised gain. With a target it"
                    + " matches across the target's band, and may trim the height of the layers.";

    private record Found(DipoleMatch match, String words) {}

    private final Session session;
    private final LatestRunner<Found> runner;

    public DipoleMatchEdit(Session session) {
        this.session = session;
        runner = new LatestRunner<>(
                session.background(),
                "Matching the dipole",
                outcome -> outcome.deliver(this::apply, session.notices()::refuse));
        session.workspace().watch(changed -> runner.cancel());
    }

    /** Tells whether a design is of the kind that can have a dipole matched. */
    public static boolean appliesTo(Design design) {
        return design.wires().isPresent();
    }

    public void start() {
        session.edits().afterwards(() -> {
            Project project = session.workspace().project();
            runner.replace(() -> solve(project));
        });
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return runner.busyProperty();
    }

    private static Found solve(Project project) {
        StringJoiner words = new StringJoiner(" ");
        Design disc = WireDisc.toMatch(project.design(), project.target(), words::add);
        DoubleConsumer progress = JobProgress.listener();
        DipoleMatch match = project.target()
                .map(target -> DipoleMatch.of(disc, target, progress))
                .orElseGet(() -> DipoleMatch.of(disc, progress));
        return new Found(match, words.add(DipoleMatchText.of(match)).toString());
    }

    /** Staying on resonance would take back a trim of the layers at the next edit, so a trim releases it. */
    private void apply(Found found) {
        Project project = session.workspace().project();
        session.workspace()
                .set(project.withDesign(found.match().design())
                        .withStayOnResonance(
                                project.stayOnResonance() && found.match().heightFactor() == 1));
        session.settings().dipoleOpen.set(true);
        session.informOfDesign(found.words());
    }
}

package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.plot.PlotView;
import dbrr.plot.pattern.PatternData;
import dbrr.report.FigureOfMerit;
import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.Target;
import dbrr.ui.figures.FiguresPanel;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.results.Frame;
import dbrr.ui.results.Slot;
import dbrr.ui.session.DesignEdits;
import dbrr.ui.session.Session;
import dbrr.ui.work.Background;
import dbrr.ui.work.Notices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The order in which results arrive. Each background job runs only when the test lets it. */
class SlowResultsTest {
    private static final Design ENZ = Design.builder().frequencyHz(10e9).build();

    /** Its disc takes several times the budget of a frame. */
    private static final Design SLOW = Design.builder()
            .frequencyHz(10e9)
            .eps(Material.constant(2))
            .epsZ(Material.constant(-1.5))
            .hOverLambda1(0.1)
            .diameterMetres(0.3)
            .build();

    private final Queue<Runnable> jobs = new ConcurrentLinkedQueue<>();
    private Session session;

    @BeforeEach
    void start() {
        Driver.startToolkit();
        session = Driver.ask(() -> Session.of(
                Project.of(ENZ), new ViewSettings(), new Background(jobs::add, Platform::runLater), new Notices()));
        runAll();
    }

    /** Runs the jobs that are waiting now, but not those that they lead to. */
    private void runRound() {
        for (int count = jobs.size(); count > 0; count--) {
            jobs.remove().run();
        }
        Driver.run(() -> {});
    }

    private void runAll() {
        while (!jobs.isEmpty()) {
            runRound();
        }
    }

    private void set(Project project) {
        Driver.run(() -> session.workspace().set(project));
    }

    private Frame frame() {
        return Driver.ask(session.results()::frame).orElseThrow();
    }

    private PatternData pattern() {
        return (PatternData)
                frame().get(Slot.of(PlotView.PATTERN)).orElseThrow().orElseThrow();
    }

    private String discDirectivity() {
        return frame().report()
                .orElseThrow()
                .figures()
                .get(FigureOfMerit.DISC_DIRECTIVITY)
                .text();
    }

    private Node nodeOf(Slot<?> slot) {
        return Driver.ask(() -> session.results().marksStale(new Region(), slot));
    }

    private static boolean isStale(Node node) {
        return Driver.ask(() -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("stale")));
    }

    @Test
    void quickResultsComeFirstWhileASlowOneLooksStale() {
        Optional<Target> target = Optional.of(Target.of(10e9, 2));
        set(Project.of(ENZ).withTarget(target));
        runAll();
        Node figures = nodeOf(Slot.REPORT);
        Node verdict = nodeOf(Slot.TARGET_VERDICT);
        Object oldVerdict = frame().targetVerdict();

        set(Project.of(SLOW).withTarget(target));
        Driver.await("both to look stale", () -> isStale(figures) && isStale(verdict));
        runRound();
        assertThat(pattern().design()).isEqualTo(SLOW);
        assertThat(discDirectivity()).isEqualTo("solving…");
        assertThat(frame().targetVerdict()).isEqualTo(oldVerdict);
        assertThat(isStale(figures)).isFalse();
        assertThat(isStale(verdict)).isTrue();
        assertThat(Driver.ask(() -> session.results().isFinal(PlotView.PATTERN)))
                .isFalse();
        assertThat(Driver.ask(session.background()::longestActivity)).isPresent();

        runAll();
        assertThat(discDirectivity()).contains("dBi");
        assertThat(frame().targetVerdict()).isNotEqualTo(oldVerdict);
        assertThat(isStale(verdict)).isFalse();
        assertThat(Driver.ask(() -> session.results().isFinal(PlotView.PATTERN)))
                .isTrue();
    }

    @Test
    void aSlowPinFollowsTheDesign() {
        Design other = ENZ.withDiameterMetres(0.2);
        set(Project.of(other).withPins(List.of(new Pin("Slow", SLOW))));
        runRound();
        assertThat(pattern().design()).isEqualTo(other);
        assertThat(pattern().pins()).isEmpty();
        runAll();
        assertThat(pattern().pins()).hasSize(1);
    }

    @Test
    void workOnAnEarlierDesignIsDropped() {
        set(Project.of(SLOW));
        runRound();
        set(Project.of(ENZ));
        runAll();
        assertThat(pattern().design()).isEqualTo(ENZ);
        assertThat(Driver.ask(session.background()::isIdle)).isTrue();
    }

    @Test
    void cancellingSaysWhatWasStopped() {
        set(Project.of(SLOW));
        runRound();
        Driver.run(session.background()::stopActivities);
        assertThat(Driver.ask(session.background()::isIdle)).isTrue();
        assertThat(Driver.ask(session.notices().noticeProperty()::get).text()).endsWith("was cancelled.");
    }

    @Test
    void theTableNoLongerSaysSolvingAfterCancel() {
        Region pages = Driver.ask(() -> new FiguresPanel(session, () -> {}, () -> {}));
        Driver.run(() -> {
            session.settings().page.set(ViewSettings.Page.FIGURES);
            new Scene(pages).getRoot().applyCss();
        });
        set(Project.of(SLOW));
        runRound();
        Label disc = (Label) Driver.ask(() -> pages.lookup("#exact-disc-directivity"));
        assertThat(Driver.ask(disc::getText)).isEqualTo("solving…");
        Driver.run(session.background()::stopActivities);
        assertThat(Driver.ask(disc::getText)).isEqualTo("cancelled");
    }

    @Test
    void aCancelledResultThatHasNoDraftSaysSoInItsPlace() {
        set(Project.of(SLOW).withTarget(Optional.of(Target.of(10e9, 2))));
        runRound();
        Driver.run(session.background()::stopActivities);
        assertThat(frame().targetVerdict().orElseThrow().failure()).endsWith("was cancelled.");
        assertThat(frame().report().value()).isPresent();
        assertThat(Driver.ask(() -> session.results().wasStopped(Slot.REPORT))).isTrue();
        assertThat(Driver.ask(session.background()::isIdle)).isTrue();

        set(Project.of(ENZ));
        runAll();
        assertThat(Driver.ask(() -> session.results().wasStopped(Slot.REPORT))).isFalse();
    }

    @Test
    void longNotesOnAnExportAreCutAtASentenceAndTheRestIsOffered() {
        String note = "This sentence of a note has fifty letters in all.";
        session.informOfExport(Path.of("a.nec"), Collections.nCopies(10, note));
        Notices.Notice brief = Driver.ask(session.notices().noticeProperty()::get);
        assertThat(brief.text()).hasSizeLessThan(310).endsWith(note);
        Driver.run(brief.offers().get(0).action());
        assertThat(Driver.ask(session.notices().noticeProperty()::get).text()).hasSizeGreaterThan(500);
    }

    @Test
    void aPinIsNotJudgedByTheTargetOfAnotherFrequency() {
        Target low = Target.of(10e9, 18);
        Design other = Design.builder().frequencyHz(24e9).build();
        set(Project.of(ENZ).withTarget(Optional.of(low)));

        Driver.run(() -> session.adoptPinned(other));
        assertThat(Driver.ask(session.workspace()::project).target()).isEmpty();
        assertThat(Driver.ask(session.notices().noticeProperty()::get).text()).contains("10 GHz", "cleared");

        Driver.run(() -> {
            session.adopt(other, Target.of(24e9, 20));
            session.adoptPinned(ENZ);
        });
        assertThat(Driver.ask(session.workspace()::project).target()).contains(low);
    }

    @Test
    void everyEditIsAnsweredOnce() {
        set(Project.of(Design.of(Wires.of(0.01, 2e-4, 3).tunedTo(10e9), 10e9)));
        runAll();
        List<String> answered = new ArrayList<>();
        Driver.run(() -> {
            DesignEdits edits = new DesignEdits(session);
            edits.change(
                    "frequency",
                    (design, next) -> next.frequencyHz(9e9),
                    design -> 1,
                    refusal -> answered.add("of another antenna"));
            edits.change(
                    "frequency",
                    (design, next) -> next.frequencyHz(9.1e9),
                    design -> 1,
                    refusal -> answered.add("overtaken"));
            edits.change(
                    "frequency",
                    (design, next) -> next.frequencyHz(9.2e9),
                    design -> 1,
                    refusal -> answered.add("last"));
        });
        set(Project.of(ENZ));
        runAll();
        assertThat(answered).containsExactly("overtaken", "of another antenna", "last");
        assertThat(frame().design()).isEqualTo(ENZ);
    }
}

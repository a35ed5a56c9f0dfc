package dbrr.ui.learn;

import atlantafx.base.theme.Styles;
import dbrr.io.project.Project;
import dbrr.text.Typeset;
import dbrr.ui.model.Workspace;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Notices;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;

/** The guided tour, in a strip that leaves the window live. Leaving it brings back the user's design and views. */
public final class Tour extends HBox {
    private static final PseudoClass POINTED_AT = PseudoClass.getPseudoClass("pointed-at");
    private static final List<TourStep> STEPS = List.of(TourStep.values());

    private final Session session;
    private final Workspace workspace;
    private final Consumer<Project> keeper;
    private final LatestRunner<Lesson> runner;
    private final Label title = Widgets.withId(Widgets.paragraph("", "heading"), "tour-title");
    private final HBox text = Widgets.withId(new HBox(), "tour-text");
    private final Label task = Widgets.withId(Widgets.paragraph("", "task"), "tour-task");
    private final Button reset = Widgets.button("Reset the step", "Go back to this step's own design.", () -> move(0));
    private final Button back = Widgets.button("Back", "The previous step.", () -> move(-1));
    private final Button next = Widgets.button("Next", "The next step.", () -> move(1));
    private Runnable restoreViews = () -> {};
    private @Nullable Node target;
    private @Nullable Lesson lesson;

    /** The design on screen, if the user has changed the step's own or has come to the last step. */
    private @Nullable Project reached;

    private int index;

    /** @param keeper takes a design of the tour as the user's own */
    public Tour(Session session, Consumer<Project> keeper) {
        this.session = session;
        this.keeper = keeper;
        workspace = session.workspace();
        runner = new LatestRunner<>(
                session.background(), outcome -> outcome.deliver(this::show, session.notices()::problem));
        setId("tour");
        getStyleClass().add("strip");
        Button keep = Widgets.button(
                "Keep this design",
                "Leave the tour with the design on screen. Undo brings your own back.",
                () -> session.edits().afterwards(() -> keeper.accept(workspace.project())));
        // The buttons are at the foot, so that they stay under the pointer whatever the length of a step.
        VBox side = Widgets.styled(
                new VBox(
                        Widgets.growing(task),
                        Widgets.row(
                                Widgets.withId(Widgets.styled(reset, Styles.FLAT), "tour-reset"),
                                Widgets.withId(Widgets.styled(keep, Styles.FLAT), "tour-keep")),
                        Widgets.row(
                                Widgets.withId(back, "tour-back"),
                                Widgets.withId(Widgets.styled(next, Styles.ACCENT), "tour-next"),
                                Widgets.withId(
                                        Widgets.iconButton("close-icon", "Leave the tour", this::leave),
                                        "tour-leave"))),
                "actions");
        getChildren().addAll(Widgets.growing(Widgets.column(title, text)), side);
        workspace.watch(this::follow);
        Widgets.shownWhen(this, workspace.touringProperty());
        workspace.touringProperty().addListener((property, before, touring) -> {
            if (!touring) {
                ended();
            }
        });
    }

    public void start() {
        session.notices().dismiss();
        goTo(0);
    }

    /** An edit that is still being solved belongs to the tour's design, and must not reach the user's. */
    private void leave() {
        session.edits().afterwards(workspace::endTour);
    }

    private void move(int steps) {
        if (index + steps == STEPS.size()) {
            leave();
        } else {
            goTo(Math.max(0, index + steps));
        }
    }

    /** The step before stays on screen until this one is solved, so that words and plots change together. */
    private void goTo(int position) {
        index = position;
        session.edits().afterwards(() -> runner.replace(STEPS.get(index)::lesson));
    }

    private void show(Lesson solved) {
        TourStep step = STEPS.get(index);
        boolean isStart = !workspace.touringProperty().get();
        Runnable restore = session.settings().simplify(step.panels(), step.tab());
        step.arrange(session.settings());
        if (isStart) {
            restoreViews = restore;
        }
        if (!isStart
                && lesson != null
                && !lesson.project().pins().containsAll(workspace.project().pins())) {
            session.notices().status("Your pins will be back after the tour");
        }
        lesson = solved;
        workspace.beginTour(solved.project());
        follow(solved.project());
        title.setText((index + 1) + " of " + STEPS.size() + "  ·  " + step.title());
        write(solved.text());
        task.setText("Try it: " + solved.task());
        back.setDisable(index == 0);
        next.setText(index == STEPS.size() - 1 ? "Finish" : "Next");
        // A panel that has just been added joins the scene in the next style pass.
        getScene().getRoot().applyCss();
        // What a step asks for is at the top of the controls, unless it points further down.
        Widgets.scrollTo(getScene().lookup("#find"));
        pointAt(getScene().lookup("#" + step.targetId()));
        if (index == 0 || !back.isFocused()) {
            next.requestFocus();
        }
    }

    /** The paragraphs stand side by side, so that their lines are short and the strip stays low. */
    private void write(String marked) {
        text.getChildren().setAll(marked.lines().map(Tour::paragraph).toList());
        text.setAccessibleText(marked.replace("*", ""));
    }

    private static TextFlow paragraph(String marked) {
        String[] parts = Typeset.keptTogether(marked)
                .replaceAll(" (?=%|dB|mm|µm|λ)", "\u00a0")
                .split("\\*", -1);
        TextFlow paragraph = Widgets.styled(new TextFlow(), "tour-paragraph");
        for (int i = 0; i < parts.length; i++) {
            paragraph.getChildren().add(Widgets.styled(new Text(parts[i]), i % 2 == 0 ? "words" : "term"));
        }
        return paragraph;
    }

    private void follow(Project project) {
        // The user's own project comes back just before the tour ends.
        if (lesson != null && workspace.isShowingTourProject()) {
            boolean isChanged = !project.design().equals(lesson.project().design());
            reset.setVisible(isChanged);
            reached = isChanged || index == STEPS.size() - 1 ? project : null;
        }
    }

    private void ended() {
        runner.cancel();
        pointAt(null);
        restoreViews.run();
        Project offered = reached;
        if (offered != null && !offered.design().equals(workspace.design())) {
            session.informOfDesign(
                    "The tour is over, and your own design is back.",
                    new Notices.Offer("Use the tour's design instead", () -> keeper.accept(offered)));
        }
    }

    private void pointAt(@Nullable Node node) {
        if (target != null) {
            target.pseudoClassStateChanged(POINTED_AT, false);
        }
        target = node;
        if (node != null) {
            node.pseudoClassStateChanged(POINTED_AT, true);
            Platform.runLater(() -> Widgets.scrollTo(node));
        }
    }
}

package dbrr.ui.search;

import atlantafx.base.theme.Styles;
import dbrr.io.project.Project;
import dbrr.report.compare.Comparison;
import dbrr.report.compare.SearchResults;
import dbrr.report.compliance.LeastDiameter;
import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.TargetSearch;
import dbrr.text.DiameterText;
import dbrr.text.Typeset;
import dbrr.ui.figures.DesignTable;
import dbrr.ui.model.Workspace;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Dialogs;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Outcome;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** "Find a design": from a target to a short list of designs. One click adopts a design, and the target with it. */
public final class FindDialog {
    /** About that of the paper's examples. */
    private static final double USUAL_DBI = 25;

    private final Session session;
    private final Workspace workspace;
    private final Dialog<ButtonType> dialog;
    private final LatestRunner<SearchResults> runner;
    private final TargetForm form;
    private final MaterialForm material;
    private final DesignTable table = new DesignTable("Design");
    private final Label message = Widgets.withId(Widgets.remark(), "find-message");

    /** What the project suggested when the form was last filled in. Until that changes, the user's entries stay. */
    private Target suggested;

    public FindDialog(Session session, Window owner) {
        this.session = session;
        workspace = session.workspace();
        runner = new LatestRunner<>(session.background(), outcome -> outcome.deliver(this::found, this::failed));
        suggested = startingTarget(workspace.project());
        form = new TargetForm("find-", suggested);
        material = new MaterialForm(this::search);
        Button search = Widgets.withId(Widgets.button("Search", "List the designs.", this::search), "search");
        search.setDefaultButton(true);
        Button stop = Widgets.withId(
                Widgets.button("Stop", "Cancel the search.", () -> stop("The search was stopped.")), "find-stop");
        HBox progress = Widgets.shownWhen(Widgets.row(new ProgressBar(), stop), runner.busyProperty());
        HBox entries = Widgets.row(
                Widgets.growing(Widgets.column(form.frequency, form.directivity, form.bandwidth)),
                Widgets.growing(Widgets.withId(
                        Widgets.column(form.thickness, form.diameter, Widgets.row(search, progress)), "find-limits")),
                Widgets.growing(material));
        VBox content = Widgets.column(
                Widgets.withId(entries, "find-form"), material.stock, message, Widgets.growing(table.scrolling()));
        content.addEventHandler(
                EntryField.ENTERED, event -> stop("The entries have changed. Press Search to list the designs."));
        dialog = Dialogs.companion(owner, "Find a design", Widgets.styled(content, "find"));
        dialog.setOnHidden(event -> runner.cancel());
    }

    static Target startingTarget(Project project) {
        return project.target().orElseGet(() -> Target.of(project.design().frequencyHz(), USUAL_DBI));
    }

    public void show() {
        Target now = startingTarget(workspace.project());
        if (!now.equals(suggested)) {
            suggested = now;
            form.display(now);
        }
        material.suggest(workspace.design());
        dialog.show();
        dialog.getDialogPane().lookup("#find-directivity").requestFocus();
        search();
    }

    private void search() {
        Optional<Target> target = form.commit();
        Outcome<Optional<TargetSearch>> search = Outcome.of(() ->
                material.commit(workspace.design(), target.orElse(suggested).frequencyHz()));
        search.deliver(
                kind -> {
                    if (target.isPresent() && kind.isPresent()) {
                        start(kind.get(), target.get());
                    } else {
                        failed("Correct the marked entry.");
                    }
                },
                this::failed);
    }

    private void start(TargetSearch search, Target target) {
        clear("Searching…", false);
        runner.replace(() -> SearchResults.of(target, search.find(target)));
    }

    private void stop(String why) {
        runner.cancel();
        clear(why, false);
    }

    private void found(SearchResults results) {
        say(
                Typeset.symbols(String.join(" ", results.summary(), String.join(" ", results.notes()))
                        .strip()),
                false);
        table.show(results.table(), design -> use(design, results));
    }

    /**
     * Takes the chosen column's diameter, never the old one. If the column's design is infinite and the user's was a
     * disc, it takes the column's least diameter, and a notice says what became of the old one.
     */
    private void use(Design found, SearchResults results) {
        OptionalDouble old = workspace.design().diameterMetres();
        if (old.isEmpty() || found.diameterMetres().isPresent()) {
            session.adopt(found, results.targetOf(found));
            return;
        }
        OptionalDouble least = results.leastDiameterOf(found);
        Target target = results.targetOf(found);
        session.edits()
                .submit(
                        "use",
                        state -> least.stream()
                                .map(metres -> LeastDiameter.widenedInFull(found, target, metres))
                                .findAny(),
                        outcome -> outcome.deliver(
                                sized -> useSized(found, target, sized, !sized.equals(least), old),
                                session.notices()::refuse));
    }

    private void useSized(Design found, Target target, OptionalDouble least, boolean isWidened, OptionalDouble old) {
        session.adopt(DiameterText.applied(found, least), target);
        String now = least.isPresent()
                ? "This design has its least diameter" + (isWidened ? " by the full solution, " : ", ")
                        + Typeset.length(least.getAsDouble())
                : "This design is infinite, as it was listed";
        session.edits()
                .afterwards(() -> session.informOfDesign(
                        now + ". The design before had a diameter of " + Typeset.length(old.getAsDouble()) + "."));
    }

    private void failed(String reason) {
        runner.cancel();
        clear(Typeset.symbols(reason), true);
    }

    private void clear(String text, boolean isProblem) {
        say(text, isProblem);
        table.show(Comparison.EMPTY, session::adopt);
    }

    private void say(String text, boolean isProblem) {
        message.setText(text);
        message.pseudoClassStateChanged(Styles.STATE_DANGER, isProblem);
    }
}

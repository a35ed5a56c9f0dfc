package dbrr.ui.figures;

import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.plot.export.ImageFormat;
import dbrr.plot.table.ComparisonData;
import dbrr.report.BestSolution;
import dbrr.report.compare.Comparison;
import dbrr.report.compliance.ToleranceReport;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.work.Budget;
import dbrr.ui.files.Exports;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Dialogs;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Outcome;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The current design and the pinned ones side by side. It follows the design while it is open. */
public final class CompareDialog {
    /** Tolerances that take more work than this follow the rest of the table, so that it does not wait for them. */
    private static final double QUICK_SECONDS = 0.1;

    private record Solved(Comparison comparison, boolean hasTolerances) {}

    private final Session session;
    private final Dialog<ButtonType> dialog;
    private final DesignTable table = new DesignTable("Name");
    private final Label failure = Widgets.remark("error");
    private final LatestRunner<Solved> runner;
    private final HBox buttons;

    /** What is known of the designs that were shown last, since the pins do not change during a drag. */
    private final Map<Design, Solution> solved = new ConcurrentHashMap<>();

    private final Map<Design, ToleranceReport> tolerances = new ConcurrentHashMap<>();

    private Comparison shown = Comparison.EMPTY;

    public CompareDialog(Session session, Window owner, Exports exports) {
        this.session = session;
        runner = new LatestRunner<>(session.background(), "Solving the comparison", this::display);
        Button save = Widgets.button(
                "Save as CSV…",
                "Save these figures at full precision.",
                () -> exports.saveTable("comparison", new ComparisonData(shown)::table));
        MenuButton figure =
                Widgets.explained(new MenuButton("Export as a figure"), "Draw this table for a paper or a slide.");
        for (ImageFormat format : ImageFormat.values()) {
            figure.getItems().add(Widgets.menuItem(format.name() + "…", () -> {
                ComparisonData data = new ComparisonData(shown);
                exports.saveImage("comparison", data, data.page(format));
            }));
        }
        buttons = Widgets.row(Widgets.withId(save, "save-comparison"), Widgets.withId(figure, "export-comparison"));
        VBox content = Widgets.column(failure, Widgets.growing(table.scrolling()), buttons);
        dialog = Dialogs.companion(owner, "Compare designs", Widgets.styled(content, "compare"));
        dialog.setOnHidden(event -> {
            runner.cancel();
            solved.clear();
            // The next opening must not show old figures. JavaFX can also fail to restyle old nodes (JDK-8268657).
            table.getChildren().clear();
        });
        session.workspace().watch(project -> refresh());
        session.workspace().draggingProperty().subscribe(this::refresh);
    }

    public void show() {
        dialog.show();
        refresh();
    }

    private void display(Outcome<Solved> outcome) {
        failure.setText(outcome.failure());
        shown = outcome.value().map(Solved::comparison).orElse(Comparison.EMPTY);
        table.show(shown, session::adoptPinned);
        boolean isWhole = outcome.value().filter(Solved::hasTolerances).isPresent();
        buttons.setDisable(!isWhole);
        if (outcome.value().isPresent() && !isWhole && !runner.busyProperty().get()) {
            runner.replace(job(Double.POSITIVE_INFINITY));
        }
    }

    private void refresh() {
        if (!dialog.isShowing()) {
            return;
        }
        if (session.workspace().draggingProperty().get()) {
            runner.follow(job(QUICK_SECONDS));
        } else {
            runner.replace(job(QUICK_SECONDS));
        }
    }

    private Callable<Solved> job(double toleranceSeconds) {
        Project project = session.workspace().project();
        List<Pin> pins = Stream.concat(
                        Stream.of(new Pin(Comparison.CURRENT, project.design())), project.pins().stream())
                .toList();
        boolean dragging = session.workspace().draggingProperty().get();
        return () -> {
            List<Solution> solutions = pins.stream()
                    .map(pin -> solution(pin.design(), dragging && pin.design().equals(project.design())))
                    .toList();
            Comparison figures = Comparison.of(pins.stream().map(Pin::name).toList(), solutions);
            solved.keySet().retainAll(figures.designs());
            tolerances.keySet().retainAll(figures.designs());
            return Budget.ofSeconds(toleranceSeconds)
                    .attempt(() -> solutions.stream().map(this::tolerancesOf).toList())
                    .map(reports -> new Solved(figures.withTolerances(reports), true))
                    .orElse(new Solved(figures, false));
        };
    }

    /** As in the window, the estimate follows a drag and the full solution of a disc of wires comes after it. */
    private Solution solution(Design design, boolean isMoving) {
        Solution known = solved.get(design);
        if (known != null) {
            return known;
        } else if (isMoving) {
            return Solution.of(design);
        }
        Solution best = BestSolution.of(design);
        solved.put(design, best);
        return best;
    }

    private ToleranceReport tolerancesOf(Solution solution) {
        ToleranceReport known = tolerances.get(solution.design());
        ToleranceReport report = known == null ? ToleranceReport.toHalfPower(solution) : known;
        tolerances.put(solution.design(), report);
        return report;
    }
}

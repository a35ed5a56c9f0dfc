package dbrr.ui.figures;

import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.plot.chart.DataTable;
import dbrr.report.BestSolution;
import dbrr.report.Comparison;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.ui.files.Exports;
import dbrr.ui.model.Session;
import dbrr.ui.widget.Dialogs;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.LatestRunner;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The current design and the pinned ones side by side. It follows the design while it is open. */
public final class CompareDialog {
    private final Session session;
    private final Dialog<ButtonType> dialog;
    private final DesignTable table = new DesignTable("Name");
    private final Label failure = Widgets.remark("error");
    private final LatestRunner<Comparison> runner;
    private final Map<Design, Solution> solved = new ConcurrentHashMap<>();
    private Comparison shown = Comparison.EMPTY;

    public CompareDialog(Session session, Window owner, Exports exports) {
        this.session = session;
        runner = new LatestRunner<>(session.background(), "Solving the comparison", outcome -> {
            failure.setText(outcome.failure());
            shown = outcome.value().orElse(Comparison.EMPTY);
            table.show(shown, session::adopt);
        });
        Button save = Widgets.button(
                "Save as CSV…",
                "Save these figures at full precision.",
                () -> exports.saveTable("comparison", new DataTable(shown.csvHeader(), shown.csvRows())));
        VBox content = Widgets.column(
                failure, Widgets.growing(Widgets.scrolling(table)), Widgets.withId(save, "save-comparison"));
        dialog = Dialogs.companion(owner, "Compare designs", Widgets.styled(content, "compare"));
        dialog.setOnHidden(event -> {
            runner.cancel();
            solved.clear();
        });
        session.workspace().watch(project -> refresh());
        session.workspace().draggingProperty().subscribe(this::refresh);
    }

    public void show() {
        dialog.show();
        refresh();
    }

    private void refresh() {
        if (dialog.isShowing()) {
            Project project = session.workspace().project();
            List<Pin> pins = Stream.concat(Stream.of(new Pin("Current", project.design())), project.pins().stream())
                    .toList();
            solved.keySet().retainAll(pins.stream().map(Pin::design).toList());
            boolean dragging = session.workspace().draggingProperty().get();
            Callable<Comparison> job = () -> Comparison.of(
                    pins.stream().map(Pin::name).toList(),
                    pins.stream()
                            .map(pin -> solution(
                                    pin.design(), dragging && pin.design().equals(project.design())))
                            .toList());
            if (dragging) {
                runner.follow(job);
            } else {
                runner.replace(job);
            }
        }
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
}

package dbrr.ui.figures;

import dbrr.report.BestSolution;
import dbrr.report.compliance.LeastDiameter;
import dbrr.report.compliance.TargetVerdict;
import dbrr.report.compliance.ToleranceReport;
import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import dbrr.ui.results.Frame;
import dbrr.ui.results.Slot;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * The band, and how far each parameter may drift: to half power, and beside that to the target. The target's columns
 * are solved once the design is at rest, and are blank until then, so that they never belong to another design.
 */
final class TolerancesTable extends VBox {
    private record Judged(Design design, Target target) {}

    private record Solved(ToleranceReport report, String leastDiameter) {
        static Solved of(Judged due) {
            return new Solved(
                    ToleranceReport.toTarget(due.design(), due.target()),
                    LeastDiameter.text(due.design(), due.target()));
        }

        boolean isMissed() {
            return report.withheldNote().isEmpty()
                    && report.drifts().stream().allMatch(line -> line.drift().isEmpty());
        }
    }

    /** In a panel narrower than this many ems the target's columns go under the others. */
    private static final double MIN_WIDTH_SIDE_BY_SIDE = 31;

    private final Session session;
    private final LatestRunner<Solved> runner;
    private final Label targetLine = Widgets.withId(Widgets.paragraph("", "muted"), "target-line");
    private final Button edit;
    private final TextGrid bands = new TextGrid();
    private final TextGrid drifts = new TextGrid();
    private final Label failure = Widgets.remark("error");
    private Optional<ToleranceReport> halfPower = Optional.empty();
    private Optional<Judged> judged = Optional.empty();
    private @Nullable Outcome<Solved> toTarget;

    TolerancesTable(Session session, Runnable editTarget) {
        this.session = session;
        getStyleClass().addAll("column", "page");
        runner = new LatestRunner<>(session.background(), "Solving the tolerances to the target", outcome -> {
            toTarget = outcome;
            session.results().frame().ifPresent(this::show);
        });
        edit = Widgets.withId(
                Widgets.button(
                        "Target…", "Set or clear the directivity, band and size to judge the design by.", editTarget),
                "edit-target");
        getChildren().addAll(drifts, bands, failure, Widgets.row(Widgets.growing(targetLine), edit));
        session.watchResultsAtReadingPace(this::show);
        session.results().marksStale(drifts, Slot.TOLERANCES);
        session.results().marksStale(bands, Slot.TOLERANCES);
        session.workspace().draggingProperty().addListener((property, before, now) -> solveIfDue());
        widthProperty().subscribe(this::showDrifts);
    }

    private void show(Frame frame) {
        Optional<Judged> now =
                frame.tolerances().flatMap(visible -> frame.target()).map(target -> new Judged(frame.design(), target));
        if (!now.equals(judged)) {
            judged = now;
            toTarget = null;
            runner.cancel();
        }
        solveIfDue();
        halfPower = frame.tolerances().flatMap(Outcome::value);
        failure.setText(frame.tolerances().map(Outcome::failure).orElse("")
                + (toTarget == null ? "" : toTarget.failure())
                + solved().map(Solved::report)
                        .flatMap(ToleranceReport::withheldNote)
                        .or(() -> halfPower.flatMap(ToleranceReport::withheldNote))
                        .orElse(""));
        boolean isEstimate = BestSolution.isFull(frame.design());
        String missed = solved().filter(Solved::isMissed).isPresent()
                ? (isEstimate ? " By the estimate, the" : " The") + " design does not meet it, so no drift is allowed."
                : isEstimate ? " These limits are by the estimate, and not by the full solution." : "";
        targetLine.setText(frame.target()
                .map(target -> "Target: " + TargetVerdict.describe(target) + "." + missed)
                .orElse("The directivity may fall well before the power halves. Set a target to see where."));
        showBands();
        showDrifts();
    }

    private Optional<Solved> solved() {
        return Optional.ofNullable(toTarget).flatMap(Outcome::value);
    }

    private void showDrifts() {
        drifts.show(halfPower.map(this::driftCells).orElse(List.of()));
    }

    private void solveIfDue() {
        if (toTarget == null
                && !runner.busyProperty().get()
                && !session.workspace().draggingProperty().get()) {
            judged.ifPresent(due -> runner.replace(() -> Solved.of(due)));
        }
    }

    private void showBands() {
        List<TextGrid.Cell> cells = new ArrayList<>();
        halfPower.ifPresent(report -> addBands(report, "", cells));
        solved().ifPresent(found -> {
            addBands(found.report(), "target-", cells);
            int row = cells.size() / 2;
            cells.add(TextGrid.Cell.heading(LeastDiameter.TITLE, 0, row, 1));
            cells.add(new TextGrid.Cell(
                    found.leastDiameter(), 1, row, 1, "least-diameter", TextGrid.WRAPPED, LeastDiameter.MEANING));
        });
        bands.show(cells);
    }

    private static void addBands(ToleranceReport report, String idPrefix, List<TextGrid.Cell> cells) {
        for (ToleranceReport.BandLine band : report.bands()) {
            int row = cells.size() / 2;
            cells.add(TextGrid.Cell.heading(band.title(), 0, row, 1));
            cells.add(new TextGrid.Cell(band.text(), 1, row, 1, idPrefix + band.key(), TextGrid.WRAPPED, ""));
        }
    }

    private List<TextGrid.Cell> driftCells(ToleranceReport report) {
        boolean stacked = judged.isPresent()
                && getWidth() < MIN_WIDTH_SIDE_BY_SIDE * targetLine.getFont().getSize();
        String criterion = solved().filter(Solved::isMissed).isPresent() ? "to the target (not met)" : "to the target";
        int column = stacked ? 1 : 3;
        int top = stacked ? report.drifts().size() + 1 : 0;
        List<TextGrid.Cell> cells = new ArrayList<>(List.of(TextGrid.Cell.heading("May drift", 0, 0, 1)));
        cells.add(TextGrid.Cell.heading("until the power halves", 1, 0, 2));
        judged.ifPresent(due -> cells.add(TextGrid.Cell.heading(criterion, column, top, 2)));
        for (int i = 0; i < report.drifts().size(); i++) {
            ToleranceReport.DriftLine line = report.drifts().get(i);
            cells.add(TextGrid.Cell.heading(line.title(), 0, i + 1, 1));
            addPair(Optional.of(line), "drift-" + line.key(), 1, i + 1, ToleranceReport.HALF_POWER_MEANING, cells);
            if (judged.isPresent()) {
                Optional<ToleranceReport.DriftLine> other = solved().stream()
                        .flatMap(found -> found.report().drifts().stream())
                        .filter(each -> each.key().equals(line.key()))
                        .findAny();
                if (stacked) {
                    cells.add(TextGrid.Cell.heading(line.title(), 0, top + i + 1, 1));
                }
                addPair(
                        other,
                        "target-drift-" + line.key(),
                        column,
                        top + i + 1,
                        ToleranceReport.TARGET_MEANING,
                        cells);
            }
        }
        return cells;
    }

    /** Four columns of a fixed width would not fit a small window. */
    private void addPair(
            Optional<ToleranceReport.DriftLine> line,
            String id,
            int column,
            int row,
            String meaning,
            List<TextGrid.Cell> cells) {
        String style = judged.isPresent() ? "value" : "drift";
        cells.add(new TextGrid.Cell(
                line.map(ToleranceReport.DriftLine::down).orElse("…"), column, row, 1, id + "-down", style, meaning));
        cells.add(new TextGrid.Cell(
                line.map(ToleranceReport.DriftLine::up).orElse("…"), column + 1, row, 1, id + "-up", style, meaning));
    }
}

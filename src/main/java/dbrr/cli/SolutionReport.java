package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.report.Listing;
import dbrr.report.Report;
import dbrr.report.compliance.LeastDiameter;
import dbrr.report.compliance.TargetVerdict;
import dbrr.report.compliance.ToleranceReport;
import dbrr.report.kind.DesignProperty;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.radiation.Target;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The readable form of {@code solve}, rounded as the window rounds. The exact numbers are in its JSON. */
final class SolutionReport {
    private final Design design;
    private final Report report;
    private final List<List<String>> rows = new ArrayList<>();

    private SolutionReport(Solution solution) {
        design = solution.design();
        report = Report.of(solution, Listing.REPORT);
    }

    static void print(Solution solution, Optional<Target> target, Console console) throws IOException {
        new SolutionReport(solution).write(solution, target, console);
    }

    private void write(Solution solution, Optional<Target> target, Console console) throws IOException {
        addDesign();
        addFigures();
        addTolerances("half power", ToleranceReport.toHalfPower(solution));
        console.line(report.verdict());
        if (target.isPresent()) {
            addTolerances(
                    solution.fullWave().isPresent() ? "the target, by the estimate" : "the target",
                    ToleranceReport.toTarget(design, target.get()));
            add(LeastDiameter.TITLE + ": " + LeastDiameter.text(design, target.get()));
            console.line(TargetVerdict.of(solution, target.get()).text());
        }
        console.table(rows);
        for (String warning : report.warnings()) {
            console.line("\nNote: " + warning);
        }
    }

    private void addDesign() {
        heading("Design");
        DesignProperty.of(design).stream().filter(DesignProperty::isOwn).forEach(row -> add(row.title(), row.text()));
    }

    private void addFigures() {
        heading("Figures", Report.heading(design), design.hOverLambda1().isPresent() ? "Closed form" : "");
        report.figures().forEach((figure, reading) -> {
            if (reading.applies() && reading.closedForm().isEmpty()) {
                add(figure.title(), reading.textWithReason());
            } else if (reading.applies()) {
                add(figure.title(), reading.textWithReason(), reading.closedForm());
            }
        });
        if (!report.closedFormScope().isEmpty()) {
            add(report.closedFormScope());
        }
    }

    private void addTolerances(String criterion, ToleranceReport tolerances) {
        heading("Drift to " + criterion, "Down", "Up");
        tolerances.drifts().forEach(line -> add(line.title(), line.down(), line.up()));
        tolerances.bands().forEach(band -> add(band.title() + ": " + band.text()));
        tolerances.withheldNote().ifPresent(this::add);
    }

    private void heading(String... cells) {
        rows.add(List.of());
        rows.add(List.of(cells));
    }

    private void add(String name, String... values) {
        List<String> row = new ArrayList<>(List.of("  " + name));
        row.addAll(List.of(values));
        rows.add(row);
    }
}

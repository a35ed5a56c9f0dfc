package dbrr.ui.figures;

import dbrr.report.FigureOfMerit;
import dbrr.report.Headline;
import dbrr.report.Listing;
import dbrr.report.Reading;
import dbrr.report.Report;
import dbrr.report.kind.AntennaDescription;
import dbrr.text.Names;
import dbrr.text.Typeset;
import dbrr.ui.results.Results;
import dbrr.ui.results.Slot;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The exact figures beside the closed-form ones, with the solver's warnings above them. */
final class FiguresTable extends VBox {
    private final GridPane grid = Widgets.styled(new GridPane(), "figures");
    private final List<Row> rows = new ArrayList<>();
    private List<Row> shown = List.of();
    private final Label scope = Widgets.withId(Widgets.remark("muted", "small-print"), "closed-scope");
    private final Label warnings = Widgets.withId(Widgets.remark("small-print"), "warnings");

    /** A figure with no closed form takes that column too, which leaves room to say why it is missing. */
    private record Row(FigureOfMerit figure, Label name, Label exact, Label closedForm) {
        /** @param stopped whether the figures that were still being solved have been cancelled */
        void show(Reading reading, boolean stopped) {
            String text = figure.hasClosedForm() ? reading.text() : reading.textWithReason();
            exact.setText(Typeset.keptTogether(stopped ? text.replace(Headline.Figure.PENDING, "cancelled") : text));
            closedForm.setText(Typeset.keptTogether(reading.closedForm()));
        }

        List<Label> labels() {
            return figure.hasClosedForm() ? List.of(name, exact, closedForm) : List.of(name, exact);
        }
    }

    FiguresTable(Session session) {
        Results results = session.results();
        getStyleClass().addAll("column", "page");
        Label heading = Widgets.explained(
                Widgets.label("Exact", "muted"),
                "These come from the exact equations of the infinite antenna. A disc's figures are estimated from its field, unless it is a disc of wires that has been solved in full.");
        grid.add(Widgets.withId(heading, "figures-heading"), 1, 0);
        results.watch(frame -> heading.setText(Report.heading(frame.design())));
        Label closedForm = Widgets.explained(
                Widgets.paragraph("Closed form", "muted", "estimate"),
                "The paper's estimates for this material at its first resonance, with the matching source."
                        + " They assume a very high or a very low impedance.");
        grid.add(closedForm, 2, 0);
        results.watch(frame ->
                closedForm.setVisible(AntennaDescription.of(frame.design()).isUniform()));
        for (FigureOfMerit figure : FigureOfMerit.in(Listing.WINDOW)) {
            Row row = new Row(
                    figure,
                    Widgets.explained(Widgets.paragraph(figure.title(), "muted", "name"), figure.definition()),
                    cell(figure, "exact", "exact-"),
                    cell(figure, "estimate", "closed-"));
            rows.add(row);
            if (!figure.hasClosedForm()) {
                GridPane.setColumnSpan(row.exact(), 2);
            }
        }
        getChildren().addAll(warnings, grid, scope);
        // The table leaves the scene while its page is closed, and has no need to follow then.
        Runnable follow = () -> results.frame()
                .filter(frame -> getScene() != null)
                .ifPresent(frame -> show(frame.report().value().orElse(Report.EMPTY), results.wasStopped(Slot.REPORT)));
        session.watchResultsAtReadingPace(frame -> follow.run());
        sceneProperty().subscribe(follow);
    }

    private static Label cell(FigureOfMerit figure, String styleClass, String idPrefix) {
        return Widgets.withId(
                Widgets.explained(Widgets.paragraph("", styleClass), figure.definition()), idPrefix + Names.of(figure));
    }

    private void show(Report report, boolean stopped) {
        List<Row> wanted = new ArrayList<>();
        for (Row row : rows) {
            Reading reading = report.figures().get(row.figure());
            if (reading != null && reading.applies()) {
                row.show(reading, stopped);
                wanted.add(row);
            }
        }
        // A hidden row would still take its gap, so the grid holds only those that apply.
        if (!wanted.equals(shown)) {
            shown.forEach(row -> grid.getChildren().removeAll(row.labels()));
            shown = wanted;
            for (int i = 0; i < shown.size(); i++) {
                grid.addRow(i + 1, shown.get(i).labels().toArray(Label[]::new));
            }
        }
        scope.setText(report.closedFormScope());
        warnings.setText(String.join("\n", report.warnings()));
    }
}

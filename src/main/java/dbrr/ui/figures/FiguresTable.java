package dbrr.ui.figures;

import dbrr.ui.model.Figure;
import dbrr.ui.model.Report;
import dbrr.ui.model.Results;
import dbrr.ui.widget.Widgets;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The exact figures beside the closed-form ones, with the solver's warnings beneath. */
final class FiguresTable extends VBox {
    private final Map<Figure, Label> exact = new EnumMap<>(Figure.class);
    private final Map<Figure, Label> closedForm = new EnumMap<>(Figure.class);
    private final Label scope = Widgets.withId(Widgets.remark("muted", "small-print", "estimate"), "closed-scope");
    private final Label warnings = Widgets.withId(Widgets.remark("muted", "small-print"), "warnings");

    FiguresTable(Results results) {
        getStyleClass().addAll("column", "page");
        GridPane grid = Widgets.styled(new GridPane(), "figures");
        grid.add(Widgets.explained(Widgets.label("Exact", "muted"), "From the exact equations of this slab."), 1, 0);
        grid.add(
                Widgets.explained(
                        Widgets.paragraph("Closed form", "muted", "estimate"),
                        "The paper's estimates for this material at its first resonance, with the matching source."
                                + " They assume a very high or a very low impedance."),
                2,
                0);
        for (Figure figure : Figure.values()) {
            String id = figure.name().toLowerCase(Locale.ROOT);
            Label value =
                    Widgets.withId(Widgets.explained(Widgets.paragraph("", "exact"), figure.meaning()), "exact-" + id);
            Label estimate = Widgets.withId(
                    Widgets.explained(Widgets.paragraph("", "estimate"), figure.meaning()), "closed-" + id);
            exact.put(figure, value);
            closedForm.put(figure, estimate);
            Label name = Widgets.explained(Widgets.paragraph(figure.title(), "muted", "name"), figure.meaning());

            grid.addRow(grid.getRowCount(), name, value, estimate);
        }
        // The last figures have no closed form, which leaves room for a long bandwidth and for the scope.
        GridPane.setColumnSpan(exact.get(Figure.BANDWIDTH), 2);
        grid.getChildren().remove(closedForm.get(Figure.BANDWIDTH));
        grid.add(scope, 2, GridPane.getRowIndex(closedForm.get(Figure.EFFICIENCY)), 1, GridPane.REMAINING);
        GridPane.setValignment(scope, VPos.TOP);
        getChildren().addAll(grid, warnings);
        results.watch(frame -> show(frame.report().value().orElse(Report.EMPTY)));
    }

    private void show(Report report) {
        exact.forEach((figure, label) -> label.setText(report.exact().getOrDefault(figure, "")));
        closedForm.forEach((figure, label) -> label.setText(report.closedForm().getOrDefault(figure, "")));
        scope.setText(report.closedFormScope());
        warnings.setText(String.join("\n", report.warnings()));
    }
}

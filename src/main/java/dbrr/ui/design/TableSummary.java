package dbrr.ui.design;

import dbrr.report.material.BestResonance;
import dbrr.solver.material.TableMaterial;
import dbrr.text.Typeset;
import dbrr.ui.widget.Widgets;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Describes the table that a material component was read from, and offers the actions on it. */
final class TableSummary extends VBox {
    private final Label text = Widgets.withId(Widgets.paragraph("", "muted"), "import-summary");

    TableSummary(Runnable goToBest, Runnable loadAnother) {
        getStyleClass().add("column");
        getChildren()
                .addAll(
                        text,
                        Widgets.button("Go to the best frequency", "Go to " + BestResonance.MEANING, goToBest),
                        Widgets.button("Load another table…", "Read this value from a file.", loadAnother));
    }

    void display(TableMaterial table) {
        String first = Typeset.frequency(table.frequencyHz(0));
        text.setText(table.name() + ": "
                + (table.size() == 1
                        ? "1 row at " + first
                        : table.size() + " rows from " + first + " to "
                                + Typeset.frequency(table.frequencyHz(table.size() - 1)))
                + ".");
    }
}

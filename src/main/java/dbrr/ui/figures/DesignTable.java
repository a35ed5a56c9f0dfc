package dbrr.ui.figures;

import dbrr.solver.Design;
import dbrr.ui.widget.Widgets;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.GridPane;

/** Designs in rows and their figures in columns, so that the trade-off shows. Each row has a button that adopts it. */
public final class DesignTable extends GridPane {
    private final String nameTitle;

    public DesignTable(String nameTitle) {
        this.nameTitle = nameTitle;
        getStyleClass().add("design-table");
    }

    public void show(List<DesignRow> rows, Consumer<Design> onUse) {
        getChildren().clear();
        if (!rows.isEmpty()) {
            addCells(0, nameTitle, DesignRow.TITLES, "muted");
        }
        for (int i = 0; i < rows.size(); i++) {
            DesignRow row = rows.get(i);
            Button use = Widgets.button("Use", "Make this the current design.", () -> onUse.accept(row.design()));
            use.setAccessibleText("Use " + row.name() + ": " + String.join("; ", row.cells()));
            add(Widgets.withId(use, "use-" + i), 0, i + 1);
            addCells(i + 1, row.name(), row.cells(), "value");
        }
    }

    private void addCells(int row, String name, List<String> cells, String styleClass) {
        add(Widgets.label(name, styleClass), 1, row);
        for (int column = 0; column < cells.size(); column++) {
            add(Widgets.label(cells.get(column), styleClass), column + 2, row);
        }
    }
}

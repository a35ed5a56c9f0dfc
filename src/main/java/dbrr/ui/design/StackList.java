package dbrr.ui.design;

import dbrr.solver.Layer;
import dbrr.solver.PrintedSheet;
import dbrr.solver.StackItem;
import dbrr.text.Typeset;
import dbrr.text.stack.Board;
import dbrr.text.stack.StackText;
import dbrr.ui.session.StackEdits;
import dbrr.ui.widget.Widgets;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A stack's items with the highest first. Each row has its piece of a drawing of the stack, which is not to scale. */
final class StackList extends VBox {
    /** More rows scroll, so that the selected item's fields stay in sight. */
    private static final int MAX_ROWS = 6;

    /** In ems, as the style sheet has it. */
    private static final double ROW_HEIGHT = 1.7;

    /** @param look the style class of its piece of the drawing */
    record Row(String look, String text, String spoken) {}

    private final ListView<Row> view = new ListView<>();
    private boolean showing;

    StackList(StackEdits edits) {
        setId("stack-list");
        view.setId("stack-items");
        view.setAccessibleText("The items of the stack, from the top down");
        view.setCellFactory(list -> new Cell());
        view.getSelectionModel().selectedIndexProperty().addListener((property, before, row) -> {
            if (!showing && row.intValue() >= 0) {
                edits.select(view.getItems().size() - 1 - row.intValue());
            }
        });
        view.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.DELETE) {
                edits.remove();
                key.consume();
            }
        });
        getChildren().addAll(view, Widgets.label("ground", "stack-ground", "small-print"));
    }

    void display(List<StackItem> items, int selected, double hertz) {
        List<Row> rows = IntStream.iterate(items.size() - 1, i -> i >= 0, i -> i - 1)
                .mapToObj(i -> row(i + 1, items.get(i), hertz))
                .toList();
        showing = true;
        if (rows.size() != view.getItems().size()) {
            view.getItems().setAll(rows);
            view.setStyle("-fx-pref-height: " + (ROW_HEIGHT * Math.min(MAX_ROWS, rows.size()) + 0.4) + "em");
        }
        for (int i = 0; i < rows.size(); i++) {
            if (!rows.get(i).equals(view.getItems().get(i))) {
                view.getItems().set(i, rows.get(i));
            }
        }
        int row = rows.size() - 1 - selected;
        if (view.getSelectionModel().getSelectedIndex() != row) {
            view.getSelectionModel().select(row);
            view.scrollTo(Math.max(0, row - MAX_ROWS / 2));
        }
        showing = false;
    }

    private static Row row(int number, StackItem item, double hertz) {
        String look = StackText.kind(item);
        String words = "lumped sheet";
        if (item instanceof Layer layer) {
            look = layer.isAir() ? "air" : look;
            words = Typeset.length(layer.thicknessMetres(), 3) + " of "
                    + (layer.isAir()
                            ? "air"
                            : Board.withEps(layer.medium().eps())
                                    .map(Board::name)
                                    .orElseGet(() -> "εᵣ "
                                            + Typeset.number(
                                                    layer.medium()
                                                            .eps()
                                                            .valueAt(hertz)
                                                            .getReal(),
                                                    3)));
        } else if (item instanceof PrintedSheet sheet) {
            words = look + ", " + Typeset.length(sheet.periodMetres(), 3);
        }
        return new Row(look, number + ": " + words, "Item " + number + ": " + StackText.describe(item, hertz));
    }

    private static final class Cell extends ListCell<Row> {
        private final Region piece = new Region();

        Cell() {
            // A cell that asks for no width never gives the list a horizontal scroll bar.
            setPrefWidth(0);
            setText("");
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setText(row == null ? "" : row.text());
            setAccessibleText(row == null ? null : row.spoken());
            setGraphic(row == null ? null : piece);
            if (row != null) {
                piece.getStyleClass().setAll("piece", row.look());
            }
        }
    }
}

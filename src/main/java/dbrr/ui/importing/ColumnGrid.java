package dbrr.ui.importing;

import dbrr.io.table.TableFile;
import dbrr.io.table.cells.CellColumn;
import dbrr.io.table.column.Column;
import dbrr.io.table.column.ColumnUnit;
import dbrr.io.table.column.Meaning;
import dbrr.ui.widget.Choice;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** A file's first rows, under lists in which the user can change what each column holds. */
final class ColumnGrid extends GridPane {
    private static final int ROWS = 4;
    /** Lists for more columns than anyone would scroll through would only slow the dialog. */
    private static final int MAX_COLUMNS = 100;

    private final TableFile file;
    private final List<Column> columns;
    private final Runnable onChange;

    ColumnGrid(TableFile file, Runnable onChange) {
        this.file = file;
        this.columns = new ArrayList<>(file.guess());
        this.onChange = onChange;
        setId("import-columns");
        file.table().columns().stream().limit(MAX_COLUMNS).forEach(cells -> {
            int index = cells.index();
            Label name = cell((index + 1) + (cells.name().isEmpty() ? "" : ": " + cells.name()));
            add(Widgets.explained(Widgets.styled(name, "heading"), cells.label()), index, 0);
            if (!file.isTouchstone()) {
                addChoices(cells);
            }
            cells.rows().stream().limit(ROWS).map(row -> cell(cells.cell(row))).forEach(cell -> addColumn(index, cell));
        });
    }

    TableFile file() {
        return file;
    }

    /** One for each column of the file. */
    List<Column> columns() {
        return List.copyOf(columns);
    }

    private static Label cell(String text) {
        return Widgets.styled(new Label(text), "file-cell");
    }

    private void addChoices(CellColumn cells) {
        int index = cells.index();
        Column guess = columns.get(index);
        Choice<ColumnUnit> units = new Choice<>(
                "Unit of " + cells.label(),
                List.of(),
                unit -> unit != ColumnUnit.NONE
                        ? unit.symbol()
                        : columns.get(index).meaning().units().contains(unit) ? "No unit" : "Which unit?",
                unit -> change(index, new Column(columns.get(index).meaning(), unit)));
        Choice<Meaning> meanings = new Choice<>(
                "Meaning of " + cells.label(),
                Stream.of(Meaning.values())
                        .filter(meaning -> meaning != Meaning.UNKNOWN || meaning == guess.meaning())
                        .toList(),
                Meaning::label,
                meaning -> {
                    change(index, meaning == guess.meaning() ? guess : Column.of(meaning));
                    showUnit(units, columns.get(index));
                });
        meanings.setVisibleRowCount(16);
        meanings.display(guess.meaning());
        showUnit(units, guess);
        addColumn(
                index,
                Widgets.withId(meanings, "import-meaning-" + (index + 1)),
                Widgets.withId(units, "import-unit-" + (index + 1)));
    }

    private static void showUnit(Choice<ColumnUnit> choice, Column column) {
        List<ColumnUnit> units = column.meaning().units();
        choice.display(
                units.contains(column.unit())
                        ? units
                        : Stream.concat(Stream.of(column.unit()), units.stream())
                                .toList(),
                column.unit());
        choice.setVisible(!units.equals(List.of(ColumnUnit.NONE)));
    }

    private void change(int index, Column column) {
        columns.set(index, column);
        onChange.run();
    }
}

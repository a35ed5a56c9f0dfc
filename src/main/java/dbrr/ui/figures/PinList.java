package dbrr.ui.figures;

import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.plot.chart.Plot;
import dbrr.ui.model.Pinboard;
import dbrr.ui.model.Workspace;
import dbrr.ui.session.Session;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The pinned designs, to rename, return to or remove. */
final class PinList extends VBox {
    private final Session session;
    private final Workspace workspace;
    private final Pinboard pinboard;
    private final List<Node> rows = new ArrayList<>();
    private final List<EntryField> names = new ArrayList<>();

    PinList(Session session, Runnable compare) {
        this.session = session;
        workspace = session.workspace();
        pinboard = new Pinboard(workspace);
        getStyleClass().addAll("column", "page", "plot-colours");
        getStylesheets().add(Plot.stylesheet());
        Button pin = Widgets.button(
                "Pin this design",
                "Keep the current design for comparison (Ctrl+P).",
                () -> session.notices().attempt(pinboard::pinCurrent));
        Button comparison = Widgets.button("Compare…", "Line up the figures of these designs in a table.", compare);
        Label hint = Widgets.paragraph(
                "Pin up to four designs. They stay on the map, and overlay the pattern and frequency plots.", "muted");
        getChildren().addAll(Widgets.row(Widgets.withId(pin, "pin"), Widgets.withId(comparison, "compare")), hint);
        for (int i = 0; i < Project.MAX_PINS; i++) {
            rows.add(row(i));
        }
        getChildren().addAll(rows);
        workspace.watch(project -> {
            List<Pin> pins = project.pins();
            pin.setDisable(pins.size() >= Project.MAX_PINS);
            comparison.setDisable(pins.isEmpty());
            Widgets.setShown(hint, pins.isEmpty());
            for (int i = 0; i < rows.size(); i++) {
                names.get(i).display(i < pins.size() ? pins.get(i).name() : "");
                Widgets.setShown(rows.get(i), i < pins.size());
            }
        });
    }

    private Node row(int index) {
        int number = index + 1;
        EntryField name = new EntryField(
                "pin-name-" + index, "Pin " + number, "The name of this pin.", text -> pinboard.rename(index, text));
        names.add(name);
        Button use = Widgets.button(
                "Use",
                "Make this the current design.",
                () -> session.adoptPinned(workspace.project().pins().get(index).design()));
        use.setAccessibleText("Use pin " + number);
        Button remove = Widgets.iconButton("close-icon", "Remove pin " + number, () -> pinboard.remove(index));
        return Widgets.row(
                Widgets.styled(new Region(), "swatch", "pin-" + number),
                Widgets.growing(name),
                Widgets.withId(use, "pin-use-" + index),
                Widgets.withId(remove, "pin-remove-" + index));
    }
}

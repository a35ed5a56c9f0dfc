package dbrr.ui.figures;

import dbrr.report.compare.Comparison;
import dbrr.solver.Design;
import dbrr.text.Typeset;
import dbrr.ui.widget.Widgets;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;

/** A table that compares the figures of several designs. Each design has a button that adopts it. */
public final class DesignTable extends GridPane {
    /** The rows of the buttons and of the names. */
    private static final int HEADING_ROWS = 2;

    private final DoubleProperty scrolledX = new SimpleDoubleProperty();
    private final DoubleProperty scrolledY = new SimpleDoubleProperty();
    private final String nameTitle;

    public DesignTable(String nameTitle) {
        this.nameTitle = nameTitle;

        getStyleClass().add("design-table");
    }

    /** Returns the table in a pane that scrolls, while the headings and the names of the rows stay in sight. */
    public ScrollPane scrolling() {
        ScrollPane pane = Widgets.scrolling(this);
        InvalidationListener follow = changed -> {
            Bounds viewport = pane.getViewportBounds();
            scrolledX.set(Math.rint(pane.getHvalue() * Math.max(0, getWidth() - viewport.getWidth())));
            scrolledY.set(Math.rint(pane.getVvalue() * Math.max(0, getHeight() - viewport.getHeight())));
        };
        Stream.of(pane.hvalueProperty(), pane.vvalueProperty(), pane.viewportBoundsProperty(), layoutBoundsProperty())
                .forEach(each -> each.addListener(follow));
        return pane;
    }

    public void show(Comparison comparison, Consumer<Design> onUse) {
        getChildren().clear();
        if (comparison.designs().isEmpty()) {
            return;
        }
        place(Widgets.label(nameTitle, "muted"), 0, 1);
        Region headings = Widgets.styled(new Region(), "fixed-headings");
        Region names = Widgets.styled(new Region(), "fixed-names");
        add(holdStill(headings, true, true, 2.5), 0, 0, comparison.designs().size() + 1, HEADING_ROWS);
        add(
                holdStill(names, true, false, 0.5),
                0,
                HEADING_ROWS,
                1,
                Math.max(1, comparison.lines().size()));
        Region corner = Widgets.styled(new Region(), "fixed-headings");
        add(holdStill(corner, true, true, 3.5), 0, 0, 1, HEADING_ROWS);
        for (int line = 0; line < comparison.lines().size(); line++) {
            Comparison.Line shown = comparison.lines().get(line);
            Label title = Widgets.label(shown.title(), "muted");
            place(shown.definition().isEmpty() ? title : Widgets.explained(title, shown.definition()), 0, line + 2);
        }
        for (int i = 0; i < comparison.designs().size(); i++) {
            addDesign(comparison, i, onUse);
        }
    }

    private void addDesign(Comparison comparison, int index, Consumer<Design> onUse) {
        String name = comparison.names().get(index);
        Button use = Widgets.button(
                "Use",
                "Make this the current design.",
                () -> onUse.accept(comparison.designs().get(index)));
        use.setAccessibleText(comparison.lines().stream()
                .map(line -> line.title() + " " + line.cells().get(index))
                .collect(Collectors.joining("; ", "Use " + name + ": ", "")));
        place(Widgets.withId(use, "use-" + index), index + 1, 0);
        place(cell(name), index + 1, 1);
        for (int line = 0; line < comparison.lines().size(); line++) {
            place(cell(comparison.lines().get(line).cells().get(index)), index + 1, line + 2);
        }
    }

    /** Cells wrap, so that every design stays in sight. */
    private static Label cell(String text) {
        return Widgets.paragraph(Typeset.keptTogether(text), "value", "wrapped");
    }

    private void place(Node node, int design, int line) {
        setValignment(node, VPos.TOP);
        boolean isName = design == 0;
        boolean isHeading = line < HEADING_ROWS;
        add(holdStill(node, isName, isHeading, (isName ? 1 : 0) + (isHeading ? 3 : 0)), design, line);
    }

    /** Moves a node against the scrolling. A node of a higher level covers those of lower ones. */
    private Node holdStill(Node node, boolean across, boolean down, double level) {
        if (across) {
            node.translateXProperty().bind(scrolledX);
        }
        if (down) {
            node.translateYProperty().bind(scrolledY);
        }
        node.setViewOrder(-level);
        return node;
    }
}

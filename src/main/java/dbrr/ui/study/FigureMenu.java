package dbrr.ui.study;

import dbrr.report.PlottedFigure;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;

/** The drop-down list of check marks that chooses which figures a plot has panels for. */
final class FigureMenu extends MenuButton {
    private final List<PlottedFigure> offered;
    private final List<CheckBox> boxes = new ArrayList<>();
    private List<PlottedFigure> shown = List.of();

    /** @param most the number of panels; choosing one more takes the place of the one that was chosen first */
    FigureMenu(List<PlottedFigure> offered, int most, Consumer<List<PlottedFigure>> onChosen) {
        super("Figures");
        this.offered = offered;
        Widgets.explained(this, "Choose up to " + most + " figures to draw, one above another.");
        for (PlottedFigure figure : offered) {
            CheckBox box = new CheckBox(figure.title());
            box.setMouseTransparent(true);
            box.setFocusTraversable(false);
            boxes.add(box);
            // A custom item hears only the clicks on its content, which the box lets through to this row.
            Node row = Widgets.styled(new HBox(box), "figure-choice");
            row.setPickOnBounds(true);
            // The list stays open, so that several figures can be changed at once.
            CustomMenuItem item = new CustomMenuItem(row, false);
            item.setText(figure.title());
            item.setOnAction(event -> {
                List<PlottedFigure> next = new ArrayList<>(shown);
                if (!next.remove(figure)) {
                    next.add(figure);
                }
                if (!next.isEmpty()) {
                    onChosen.accept(List.copyOf(next.subList(Math.max(0, next.size() - most), next.size())));
                }
            });
            getItems().add(item);
        }
    }

    void display(List<PlottedFigure> figures) {
        shown = figures;
        for (int i = 0; i < offered.size(); i++) {
            boxes.get(i).setSelected(figures.contains(offered.get(i)));
        }
    }
}

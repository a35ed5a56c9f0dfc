package dbrr.ui.figures;

import atlantafx.base.controls.Spacer;
import dbrr.ui.model.ViewSettings.Page;
import dbrr.ui.widget.Widgets;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The pane that shows one page of detail at a time under its title. A page is built when it is first opened. */
final class DetailPages extends VBox {
    private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");

    private final Property<Page> page;
    private final Label heading = Widgets.label("", "heading");
    private final StackPane body = Widgets.growing(new StackPane());

    DetailPages(Property<Page> page) {
        this.page = page;
        setId("details");
        getStyleClass().add("plot-pane");
        Button close = Widgets.iconButton("close-icon", "Close this page", () -> page.setValue(Page.CLOSED));
        body.setMinHeight(0);
        getChildren().addAll(Widgets.styled(Widgets.row(heading, new Spacer(), close), "plot-header"), body);
    }

    /** Adds a page, and returns the button that opens and closes it. */
    Button add(Page key, String title, String meaning, Supplier<Node> content) {
        Button button = Widgets.button(title, meaning, () -> page.setValue(page.getValue() == key ? Page.CLOSED : key));
        button.setGraphic(Widgets.styled(new Region(), "chevron"));
        Supplier<Node> built = Widgets.builtOnce(() -> Widgets.scrolling(content.get()));
        page.subscribe(now -> {
            button.pseudoClassStateChanged(OPEN, now == key);
            if (now == key) {
                heading.setText(title);
                body.getChildren().setAll(built.get());
            } else if (now == Page.CLOSED) {
                body.getChildren().clear();
            }
        });
        return Widgets.styled(button, "flat", "page-button");
    }
}

package dbrr.ui.figures;

import dbrr.ui.model.ViewSettings.Page;
import dbrr.ui.widget.Widgets;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/**
 * A row of buttons, each of which opens a page above it or closes that page again, so that the button stays under the
 * pointer. A page is built when first opened.
 */
final class DetailPages extends VBox {
    private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");

    private final Property<Page> page;
    private final HBox buttons = Widgets.styled(Widgets.row(), "page-buttons");
    private final StackPane body = Widgets.growing(new StackPane());
    private final Map<Page, Node> built = new EnumMap<>(Page.class);

    DetailPages(Property<Page> page) {
        this.page = page;
        body.setMinHeight(0);
        body.setPrefHeight(0);
        getChildren().addAll(body, buttons);
    }

    void add(Page key, String title, String meaning, Supplier<Node> content) {
        Button button = Widgets.button(title, meaning, () -> page.setValue(page.getValue() == key ? Page.CLOSED : key));
        button.setGraphic(Widgets.styled(new Region(), "chevron"));
        buttons.getChildren().add(Widgets.styled(button, "flat", "page-button"));
        page.subscribe(now -> {
            button.pseudoClassStateChanged(OPEN, now == key);
            if (now == key) {
                body.getChildren().setAll(built.computeIfAbsent(key, unused -> Widgets.scrolling(content.get())));
            } else {
                body.getChildren().remove(built.get(key));
            }
        });
    }

    /** Puts other nodes at the end of the row of buttons. */
    void addToRow(Node... nodes) {
        buttons.getChildren().addAll(nodes);
    }
}

package dbrr.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.util.Duration;

/** Factories for the plain controls, so that each gets its style class, tooltip and accessible text in one call. */
public final class Widgets {
    /** A tooltip takes no width from a style sheet. */
    private static final double TOOLTIP_WIDTH = 420;

    private Widgets() {}

    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static <T extends Node> T withId(T node, String id) {
        node.setId(id);
        return node;
    }

    /** Explains a node, to the pointer as a tooltip and to a screen reader as help. */
    public static <T extends Node> T explained(T node, String meaning) {
        node.setAccessibleHelp(meaning);
        // A tooltip is a window of its own: making a hundred of them would slow the start.
        node.addEventFilter(MouseEvent.MOUSE_ENTERED, new EventHandler<>() {
            @Override
            public void handle(MouseEvent event) {
                node.removeEventFilter(MouseEvent.MOUSE_ENTERED, this);
                Tooltip tooltip = new Tooltip(meaning);
                tooltip.setWrapText(true);
                tooltip.setMaxWidth(TOOLTIP_WIDTH);
                tooltip.setShowDelay(Duration.millis(700));
                tooltip.setShowDuration(Duration.INDEFINITE);
                // Otherwise the tooltip would take the first Escape that is meant for the window.
                tooltip.setConsumeAutoHidingEvents(false);
                tooltip.setOnShown(shown -> Platform.runLater(() -> keepOnScreen(tooltip)));
                Tooltip.install(node, tooltip);
            }
        });
        return node;
    }

    /** JavaFX fits a tooltip to the screen as if its text took one line. One that hangs off goes above the pointer. */
    private static void keepOnScreen(Tooltip tooltip) {
        Screen.getScreensForRectangle(tooltip.getAnchorX(), tooltip.getAnchorY(), 1, 1).stream()
                .map(Screen::getVisualBounds)
                .filter(screen -> tooltip.getY() + tooltip.getHeight() > screen.getMaxY())
                .findFirst()
                .ifPresent(screen -> tooltip.setY(Math.max(
                        screen.getMinY(),
                        tooltip.getY() - tooltip.getHeight() - tooltip.getFont().getSize())));
    }

    public static Button button(String text, String meaning, Runnable action) {
        Button button = explained(new Button(text), meaning);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Hyperlink link(String id, String text, String meaning, Runnable action) {
        Hyperlink link = withId(explained(new Hyperlink(text), meaning), id);
        link.setOnAction(event -> action.run());
        return link;
    }

    /** A flat button that shows only an icon, drawn by the style class. */
    public static Button iconButton(String iconClass, String name, Runnable action) {
        Button button = styled(button("", name, action), Styles.FLAT, "icon-button");
        button.setGraphic(styled(new Region(), "icon", iconClass));
        button.setAccessibleText(name);
        return button;
    }

    public static CheckBox checkBox(String text, String meaning, Property<Boolean> setting) {
        CheckBox box = explained(new CheckBox(text), meaning);
        box.selectedProperty().bindBidirectional(setting);
        box.setMinWidth(Region.USE_PREF_SIZE);
        return box;
    }

    /** A label that is never cut short. */
    public static Label label(String text, String... styleClasses) {
        Label label = styled(new Label(text), styleClasses);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** A label that takes as many lines as its text needs. */
    public static Label paragraph(String text, String... styleClasses) {
        return styled(new Paragraph(text), styleClasses);
    }

    /** A paragraph that takes no room while it is empty. */
    public static Label remark(String... styleClasses) {
        Label label = paragraph("", styleClasses);
        return shownWhen(label, label.textProperty().isNotEmpty());
    }

    public static <T extends Node> T shownWhen(T node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
        return node;
    }

    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Lets a node take the spare room of its box. */
    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    public static VBox column(Node... children) {
        return styled(new VBox(children), "column");
    }

    /** A control after its caption, which also names it to a screen reader. */
    public static HBox captioned(String caption, String meaning, Control control) {
        return captioned(label(caption, "caption"), meaning, control);
    }

    static HBox captioned(Label label, String meaning, Control control) {
        explained(label, meaning).setLabelFor(control);
        if (control.getAccessibleText() == null) {
            control.setAccessibleText(label.getText());
        }
        control.setMaxWidth(Double.MAX_VALUE);
        return row(label, growing(explained(control, meaning)));
    }

    /** Scrolls vertically when the content is too tall for its place. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        // The skin caches the viewport as an image, which content that changes at every frame pays for twice.
        pane.getChildrenUnmodifiable().addListener((InvalidationListener)
                changed -> pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        return pane;
    }

    /** Scrolls the pane around a node, if there is one, until the node is in sight. */
    public static void scrollTo(Node node) {
        for (Node around = node.getParent(); around != null; around = around.getParent()) {
            // A window that has just closed has lost its theme, and styling it would log a warning.
            if (around instanceof ScrollPane pane && pane.getScene().getWindow().isShowing()) {
                pane.getScene().getRoot().applyCss();
                pane.getScene().getRoot().layout();
                Node content = pane.getContent();
                Bounds bounds = content.sceneToLocal(node.localToScene(node.getLayoutBounds()));
                double window = pane.getViewportBounds().getHeight();
                double hidden = content.getLayoutBounds().getHeight() - window;
                if (hidden > 0) {
                    double top = Math.max(pane.getVvalue() * hidden, bounds.getMaxY() - window);
                    pane.setVvalue(Math.min(top, bounds.getMinY()) / hidden);
                }
                return;
            }
        }
    }

    /** Makes a fold follow a setting. Its content is built when it is first open, and scrolls into sight as it opens. */
    public static void fillWhenOpen(TitledPane fold, Property<Boolean> open, Supplier<Node> content) {
        fold.setAnimated(false);
        fold.expandedProperty().bindBidirectional(open);
        fold.expandedProperty().subscribe(expanded -> {
            if (expanded && fold.getContent() == null) {
                fold.setContent(content.get());
            }
            if (expanded && fold.getScene() != null) {
                Platform.runLater(() -> scrollTo(fold));
            }
        });
    }

    /** Builds a page or a dialog when it is first wanted, which keeps the start quick, and gives the same one from then on. */
    public static <T> Supplier<T> builtOnce(Supplier<T> factory) {
        List<T> made = new ArrayList<>();
        return () -> {
            if (made.isEmpty()) {
                made.add(factory.get());
            }
            return made.get(0);
        };
    }

    public static MenuItem menuItem(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A field above the slider for the same value. */
    public static VBox sliderGroup(String id, Node field, Slider slider) {
        return styled(new VBox(field, withId(slider, id + "-slider")), "slider-group");
    }
}

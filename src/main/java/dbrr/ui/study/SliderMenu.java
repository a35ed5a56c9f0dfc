package dbrr.ui.study;

import dbrr.plot.PlotView;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Widgets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Slider;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** The context menu of the design's sliders, which opens a study of the slider's parameter. */
public final class SliderMenu {
    private SliderMenu() {}

    /** Gives the menu to every slider in a panel whose user data is the name of a parameter, now or later. */
    public static void install(Session session, Node panel) {
        ContextMenu menu = new ContextMenu();
        panel.addEventFilter(MouseEvent.ANY, event -> {
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
                menu.hide();
            }
            // A slider would otherwise jump to where any button is pressed.
            if (event.getButton() == MouseButton.SECONDARY
                    && sliderAt(event.getTarget()).isPresent()) {
                event.consume();
            }
        });
        panel.addEventHandler(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                event -> sliderAt(event.getTarget())
                        .flatMap(slider ->
                                session.workspace().design().findParameter(String.valueOf(slider.getUserData())))
                        .ifPresent(parameter -> {
                            menu.getItems().setAll(List.of(Widgets.menuItem("Study this parameter", () -> {
                                StudySettings.vary(session.settings(), Optional.of(parameter.name()));
                                session.settings().reveal(PlotView.STUDY);
                            })));
                            menu.show(panel, event.getScreenX(), event.getScreenY());
                            event.consume();
                        }));
    }

    private static Optional<Node> sliderAt(Object target) {
        return target instanceof Node node
                ? Stream.iterate(node, Objects::nonNull, Node::getParent)
                        .filter(Slider.class::isInstance)
                        .findFirst()
                : Optional.empty();
    }
}

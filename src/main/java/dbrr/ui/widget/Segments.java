package dbrr.ui.widget;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;

/** A row of buttons of which exactly one is selected. Like a {@link Choice}, it reports only the user's choices. */
public final class Segments<T> extends HBox {
    private final Map<Toggle, T> values = new HashMap<>();
    private final ToggleGroup group = new ToggleGroup();
    private boolean showing;

    public Segments(Consumer<T> onChosen) {
        getStyleClass().add("segments");
        group.selectedToggleProperty().addListener((property, before, now) -> {
            if (now == null) {
                // The user has clicked the button that was selected.
                select(before);
            } else if (!showing) {
                onChosen.accept(Objects.requireNonNull(values.get(now)));
            }
        });
    }

    public ToggleButton add(T value, String id, String text, String meaning) {
        ToggleButton button = Widgets.withId(Widgets.explained(new ToggleButton(text), meaning), id);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setToggleGroup(group);
        values.put(button, value);
        getChildren().add(Widgets.growing(button));
        return button;
    }

    public void display(T value) {
        values.keySet().stream()
                .filter(button -> value.equals(values.get(button)))
                .forEach(this::select);
    }

    private void select(Toggle button) {
        showing = true;
        group.selectToggle(button);
        showing = false;
    }
}

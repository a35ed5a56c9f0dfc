package dbrr.ui.widget;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list that reports the user's choices only, not the values that the program shows in it. */
public final class Choice<T> extends ComboBox<T> {
    private boolean showing;

    public Choice(String name, List<T> items, Function<T, String> text, Consumer<T> onChosen) {
        getItems().setAll(items);
        setAccessibleText(name);
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : text.apply(item);
            }

            @Override
            public T fromString(String typed) {
                throw new UnsupportedOperationException("A choice is not editable");
            }
        });
        valueProperty().addListener((property, before, now) -> {
            if (!showing && now != null) {
                onChosen.accept(now);
            }
        });
    }

    /** Shows a value among other items than before. */
    public void display(List<T> items, T value) {
        if (!items.equals(getItems())) {
            showing = true;
            getItems().setAll(items);
        }
        display(value);
    }

    public void display(T value) {
        showing = true;
        setValue(value);
        showing = false;
    }
}

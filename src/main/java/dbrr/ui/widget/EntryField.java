package dbrr.ui.widget;

import atlantafx.base.theme.Styles;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Numbers;
import dbrr.text.Typeset;
import dbrr.text.Unit;
import dbrr.ui.work.Outcome;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * A captioned field for an exact value. Enter or leaving the field commits it, and Escape puts the value back. An entry
 * that is refused stays in the field, marked, with the reason beneath it. A number is shown to six digits, and to all
 * of them once the user has clicked or tabbed into the field.
 */
public final class EntryField extends VBox {
    /** Rises through the field's parents after an entry has been handed over. */
    public static final EventType<Event> ENTERED = new EventType<>("ENTERED");

    private static final int BRIEF_DIGITS = 6;

    private final TextField field = new TextField();
    private final Label caption;
    private final Label unit = Widgets.label("", "unit");
    private final Label error = Widgets.remark("error");
    private final BiConsumer<EntryField, String> onEntered;
    private String full = "";
    private String brief = "";
    private String shown = "";
    private boolean clicked;

    /** @param onEntered takes the text, or refuses it with an {@link InvalidInputException} that says why */
    public EntryField(String id, String caption, String meaning, Consumer<String> onEntered) {
        this(id, caption, meaning, (self, text) -> onEntered.accept(text));
    }

    private EntryField(String id, String caption, String meaning, BiConsumer<EntryField, String> onEntered) {
        this.onEntered = onEntered;
        field.setId(id);
        error.setId(id + "-error");
        field.setPrefColumnCount(4);
        this.caption = Widgets.label(caption, "caption");
        HBox row = Widgets.captioned(this.caption, meaning, field);
        row.getChildren().add(Widgets.shownWhen(unit, unit.textProperty().isNotEmpty()));
        getChildren().addAll(row, error);
        getStyleClass().add("entry");
        field.addEventHandler(KeyEvent.KEY_PRESSED, this::keyPressed);
        field.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            clicked = true;
            if (!isEdited()) {
                showValue();
            }
        });
        field.focusedProperty().addListener((property, before, focused) -> {
            clicked &= focused;
            if (!focused && !isRefused()) {
                commit();
            }
            if (!isEdited()) {
                showValue();
            }
        });
        field.textProperty().addListener((property, before, now) -> mark(""));
    }

    /**
     * A field whose entry may take a solve to judge.
     *
     * @param onEntered takes the text, and what to tell in the end why it is refused, or the empty string if it is not
     * @param display shows the current value in the field
     */
    public static EntryField answeredLater(
            String id,
            String caption,
            String meaning,
            BiConsumer<String, Consumer<String>> onEntered,
            Runnable display) {
        return new EntryField(
                id,
                caption,
                meaning,
                (self, text) -> onEntered.accept(text, refusal -> {
                    display.run();
                    if (!refusal.isEmpty()) {
                        self.field.setText(text);
                        self.field.end();
                        self.mark(refusal);
                    }
                }));
    }

    /** Whether the node is such a field holding text that has not been committed. */
    public static boolean isBeingEdited(@Nullable Node node) {
        return around(node).map(EntryField::isEdited).orElse(false);
    }

    /** Commits the field that the node is, if it is one, so that a menu's action sees what has been typed. */
    public static void commitAt(@Nullable Node node) {
        around(node).ifPresent(EntryField::commit);
    }

    private static Optional<EntryField> around(@Nullable Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(EntryField.class::isInstance)
                .map(EntryField.class::cast)
                .findFirst();
    }

    public void display(String text) {
        display(text, "");
    }

    public void display(double value) {
        display(Numbers.text(value), Numbers.text(briefly(value)), "");
    }

    /** Shows hertz or metres in a unit. */
    public void display(double value, Unit in) {
        display(Numbers.text(value, in), Numbers.text(briefly(value), in), in.symbol());
    }

    /** Shows the current value, in place of any entry that was refused. */
    public void display(String text, String unitSymbol) {
        display(text, text, unitSymbol);
    }

    private void display(String fullText, String briefText, String unitSymbol) {
        full = fullText;
        brief = briefText;
        unit.setText(unitSymbol);
        showValue();
        mark("");
    }

    private void showValue() {
        shown = isEntered() ? full : brief;
        if (isEdited()) {
            field.setText(shown);
        }
    }

    private static double briefly(double value) {
        return Typeset.round(value, BRIEF_DIGITS).doubleValue();
    }

    /** How far a typed number is from a value: 0 if it is the value, under 1 if it is how a field shows it, else 1. */
    public static double distance(double value, double typed) {
        if (value == typed) {
            return 0;
        }
        return Double.isFinite(value) && briefly(value) == typed ? 0.5 : 1;
    }

    public void setCaption(String text) {
        caption.setText(text);
    }

    public void setPrompt(String prompt) {
        field.setPromptText(prompt);
    }

    /** Hands an edited text over, and tells whether the field now holds a value that was accepted. */
    public boolean commit() {
        if (!isEdited()) {
            return true;
        }
        String fullBefore = full;
        String briefBefore = brief;
        try {
            // If the owner shows nothing in reply, the text stands as it was typed.
            display(field.getText(), unit.getText());
            onEntered.accept(this, shown);
            fireEvent(new Event(ENTERED));
            return true;
        } catch (InvalidInputException e) {
            full = fullBefore;
            brief = briefBefore;
            shown = isEntered() ? full : brief;
            mark(Outcome.reason(e));
            return false;
        }
    }

    /** The focus also comes unasked, when the link or dialog that had it goes away. */
    private boolean isEntered() {
        return field.isFocused() && (clicked || field.isFocusVisible());
    }

    private boolean isEdited() {
        return !field.getText().equals(shown);
    }

    private boolean isRefused() {
        return !error.getText().isEmpty();
    }

    private void keyPressed(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER && !commit()) {
            event.consume();
        } else if (event.getCode() == KeyCode.ESCAPE && isEdited()) {
            showValue();
            event.consume();
        }
    }

    private void mark(String reason) {
        error.setText(reason);
        field.pseudoClassStateChanged(Styles.STATE_DANGER, !reason.isEmpty());
    }
}

package dbrr.ui.work;

import dbrr.solver.input.InvalidInputException;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** What the window has to tell the user: a notice that stays until it is dismissed, and a passing status. */
public final class Notices {
    /** A message, with the things that the user can do about it. */
    public record Notice(String text, boolean isProblem, List<Offer> offers) {}

    /** A button on a notice. */
    public record Offer(String label, Runnable action) {}

    private final ObjectProperty<@Nullable Notice> notice = new SimpleObjectProperty<>();
    private final StringProperty status = new SimpleStringProperty("");

    private BooleanSupplier holds = () -> true;

    public void problem(String text, Offer... offers) {
        status.set("");
        show(new Notice(text, true, List.of(offers)), () -> true);
    }

    public void inform(String text, Offer... offers) {
        informWhile(() -> true, text, offers);
    }

    /** Shows a notice that {@link #withdrawOutdated} removes once it is no longer true. */
    public void informWhile(BooleanSupplier isTrue, String text, Offer... offers) {
        show(new Notice(text, false, List.of(offers)), isTrue);
    }

    private void show(Notice next, BooleanSupplier isTrue) {
        holds = isTrue;
        notice.set(next);
    }

    public void dismiss() {
        notice.set(null);
    }

    /** Dismisses the notice if it is still the one with this text. */
    public void withdraw(String text) {
        Notice shown = notice.get();
        if (shown != null && shown.text().equals(text)) {
            dismiss();
        }
    }

    public boolean isClear() {
        return notice.get() == null;
    }

    /** Confirms that something has been done, or is being done, without asking for attention. */
    public void status(String text) {
        status.set(text);
    }

    /** Runs a gesture's action, and shows the reason if the action refuses. */
    public void attempt(Runnable action) {
        try {
            action.run();
            withdrawOutdated();
        } catch (InvalidInputException e) {
            refuse(Outcome.reason(e));
        }
    }

    /** Shows why a gesture was refused, until another has succeeded. */
    public void refuse(String reason) {
        problem(reason);
        holds = () -> false;
    }

    /** Ends an edit: shows why it was refused, or does nothing if the reason is empty. */
    public void refuseIfAny(String reason) {
        if (!reason.isEmpty()) {
            refuse(reason);
        }
    }

    /** Call it after anything that may have made the notice untrue. */
    public void withdrawOutdated() {
        if (!holds.getAsBoolean()) {
            dismiss();
        }
    }

    public ReadOnlyObjectProperty<@Nullable Notice> noticeProperty() {
        return notice;
    }

    public ReadOnlyStringProperty statusProperty() {
        return status;
    }
}

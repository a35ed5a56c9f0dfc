package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.FailOnUncaught;
import dbrr.ui.widget.Blocking;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DialogsTest extends WindowFixture {
    @ParameterizedTest
    @ValueSource(strings = {"#find", "#compare"})
    void aDialogOpensAgainAfterItHasClosed(String button) {
        user.keys(KeyCode.CONTROL, KeyCode.P);
        user.choose("Pins");
        for (int time = 0; time < 2; time++) {
            user.click(button);
            FailOnUncaught.check();
            Window dialog = Driver.ask(Driver.node(".dialog-pane").getScene()::getWindow);
            assertThat(Driver.ask(((Stage) dialog)::getMinWidth)).isGreaterThan(300);
            user.choose("Close");
            Driver.await("the dialog to close", () -> !dialog.isShowing());
            Driver.run(stage::requestFocus);
        }
    }

    @Test
    void aQuestionKeepsInputFromTheWindow() {
        willChoose("slab.dbrr");
        user.keys(KeyCode.CONTROL, KeyCode.S);
        settle();
        user.enter("#mu", "3");
        user.choose("File", "Quit");
        Driver.node(".question");
        user.click("#stay");
        assertThat(project().stayOnResonance()).isTrue();

        user.choose("Cancel");
        user.click("#stay");
        assertThat(project().stayOnResonance()).isFalse();
    }

    @Test
    void aFileChooserBelongsToTheDialogThatAsksForIt() {
        user.keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P);
        Window dialog = Driver.ask(Driver.node(".dialog-pane").getScene()::getWindow);
        Driver.await("the dialog's focus", dialog::isFocused);

        assertThat(Driver.ask(() -> Blocking.<Window>choose(stage, owner -> owner)))
                .isSameAs(dialog);
    }

    @Test
    void aLongTooltipAtTheFootOfTheScreenStaysOnIt() {
        Rectangle2D screen = Driver.ask(Screen.getPrimary()::getVisualBounds);
        Node figure = Driver.node("#headline-bandwidth");
        Driver.run(() -> stage.setY(screen.getMaxY() - stage.getHeight()));
        user.moveTo(Driver.pointIn(figure, 0.4, 0.5));
        user.moveTo(Driver.pointIn(figure, 0.5, 0.5));

        Driver.await(
                "a tooltip within the screen",
                () -> Window.getWindows().stream()
                        .anyMatch(tip -> tip instanceof Tooltip
                                && tip.getHeight() > 60
                                && tip.getY() + tip.getHeight() <= screen.getMaxY()));
    }

    @Test
    void whatTheJavaFxThreadThrowsFailsATest() {
        RuntimeException thrown = new IllegalStateException("thrown on purpose");
        Platform.runLater(() -> {
            throw thrown;
        });
        Driver.pulse();
        assertThat(FailOnUncaught.take()).containsExactly(thrown);
    }
}

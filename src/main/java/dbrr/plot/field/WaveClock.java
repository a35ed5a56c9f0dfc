package dbrr.plot.field;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;

/** The phase of the moving wave, with its pause button and slider. Its timer runs only while there is a wave to see. */
final class WaveClock {
    /** A cycle in two seconds is slow enough to follow one front with the eye. */
    private static final double DEGREES_A_SECOND = 180;

    private static final double STEP_DEG = 15;

    private final BooleanSupplier hasWave;
    private final Runnable onHeld;
    private final Button pause = new Button();
    private final Region icon = new Region();
    private final Slider slider = new Slider(0, 360, 0);
    private final ObservableValue<Boolean> onScreen;
    private final ObservableValue<Boolean> minimised;
    private boolean paused;
    private boolean ticking;
    private long lastTick;

    private final AnimationTimer timer = new AnimationTimer() {
        @Override
        public void handle(long now) {
            if (lastTick != 0) {
                ticking = true;
                slider.setValue((slider.getValue() + 1e-9 * (now - lastTick) * DEGREES_A_SECOND) % 360);
                ticking = false;
            }
            lastTick = now;
            if (!hasWave.getAsBoolean()) {
                update();
            }
        }
    };

    /** Takes what is to run at each frame of the animation, and what is to run when the user stops or sets the phase. */
    WaveClock(Parent plot, BooleanSupplier hasWave, Runnable onTick, Runnable onHeld) {
        this.onHeld = onHeld;
        this.hasWave = hasWave;
        ObservableValue<Window> window = plot.sceneProperty().flatMap(Scene::windowProperty);
        onScreen = window.flatMap(Window::showingProperty).orElse(false);
        minimised = window.flatMap(each -> each instanceof Stage stage ? stage.iconifiedProperty() : null)
                .orElse(false);
        pause.setId("field-pause");
        pause.getStyleClass().addAll("flat", "icon-button");
        pause.setGraphic(icon);
        pause.setTooltip(new Tooltip("Stop or start the wave (Space)"));
        pause.setOnAction(event -> togglePause());
        slider.setId("field-phase");
        slider.getStyleClass().add("field-phase");
        slider.setAccessibleText("Phase in degrees");
        slider.setTooltip(new Tooltip("The phase ωt, from 0° to 360°. Moving it stops the wave."));
        slider.setBlockIncrement(STEP_DEG);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> setPaused(true));
        slider.valueProperty().subscribe(() -> {
            if (ticking) {
                onTick.run();
            } else {
                setPaused(true);
            }
        });
        Stream.of(pause, slider).forEach(control -> control.getStylesheets().setAll(plot.getStylesheets()));
        onScreen.addListener((property, before, now) -> update());
        minimised.addListener((property, before, now) -> update());
        setPaused(false);
    }

    List<Node> controls() {
        return List.of(pause, slider);
    }

    double phaseDeg() {
        return slider.getValue();
    }

    void togglePause() {
        setPaused(!paused);
    }

    /** Pauses, and moves on or back by a step. */
    void step(int direction) {
        slider.setValue((STEP_DEG * (Math.round(slider.getValue() / STEP_DEG) + direction) + 360) % 360);
    }

    private void setPaused(boolean value) {
        paused = value;
        pause.setAccessibleText(paused ? "Play" : "Pause");
        icon.getStyleClass().setAll("icon", paused ? "play-icon" : "pause-icon");
        update();
        if (paused) {
            onHeld.run();
        }
    }

    /** Starts or stops the timer, after anything that may have changed whether there is a wave to see. */
    void update() {
        boolean wave = hasWave.getAsBoolean();
        controls().forEach(control -> control.setVisible(wave));
        if (wave && !paused && onScreen.getValue() && !minimised.getValue()) {
            timer.start();
        } else {
            timer.stop();
            lastTick = 0;
        }
    }
}

package dbrr.ui.model;

import javafx.animation.AnimationTimer;
import org.jspecify.annotations.Nullable;

/** Lets one update through for each pulse of JavaFX. Of those that come sooner, only the last would be seen. */
final class PulsePacer extends AnimationTimer {
    private boolean awaitsPulse;
    private @Nullable Runnable held;

    /** Runs the update now or, if the last one has not been drawn yet, at the start of the pulse that will draw it. */
    void offer(Runnable update) {
        if (awaitsPulse) {
            held = update;
        } else {
            awaitsPulse = true;
            start();
            update.run();
        }
    }

    /** Runs the update that is held back, if there is one. */
    void flush() {
        Runnable update = held;
        held = null;
        if (update != null) {
            update.run();
        }
    }

    @Override
    public void handle(long now) {
        awaitsPulse = false;
        stop();
        flush();
    }
}

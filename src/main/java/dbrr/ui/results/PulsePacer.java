package dbrr.ui.results;

import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;

/**
 * In a drag, lets an update through only once in some pulses of JavaFX. Of those that come sooner the last is kept, and
 * runs when its turn comes or the drag ends.
 */
public final class PulsePacer extends AnimationTimer {
    private final ObservableBooleanValue dragging;
    private final int pulsesPerUpdate;
    private int pulsesLeft;
    private @Nullable Runnable held;

    public PulsePacer(ObservableBooleanValue dragging, int pulsesPerUpdate) {
        this.dragging = dragging;
        this.pulsesPerUpdate = pulsesPerUpdate;
        dragging.addListener((property, before, now) -> flush());
    }

    public void offer(Runnable update) {
        held = update;
        if (!dragging.get()) {
            flush();
        } else if (pulsesLeft == 0) {
            pulsesLeft = pulsesPerUpdate;
            start();
            flush();
        }
    }

    private void flush() {
        Runnable update = held;
        held = null;
        if (update != null) {
            update.run();
        }
    }

    @Override
    public void handle(long now) {
        if (--pulsesLeft > 0) {
            return;
        }
        // An update that runs now is drawn in this very pulse, so one pulse of its wait is already over.
        pulsesLeft = held == null ? 0 : pulsesPerUpdate - 1;
        if (pulsesLeft == 0) {
            stop();
        }
        flush();
    }
}

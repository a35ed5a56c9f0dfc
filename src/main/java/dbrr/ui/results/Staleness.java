package dbrr.ui.results;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.util.Duration;

/** Dims the nodes of one slot when its result has not matched the controls for a moment. */
final class Staleness {
    /** Any sooner, and the window would flicker in an ordinary drag. */
    private static final Duration DELAY = Duration.millis(150);

    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final List<Node> nodes = new ArrayList<>();
    private final PauseTransition delay = new PauseTransition(DELAY);
    private boolean stale;

    Staleness() {
        delay.setOnFinished(event -> set(true));
    }

    void add(Node node) {
        nodes.add(node);
        node.getStyleClass().add("result");
        node.pseudoClassStateChanged(STALE, stale);
    }

    /** The result is for other inputs than those of the controls. */
    void fallBehind() {
        if (!stale && delay.getStatus() == Animation.Status.STOPPED) {
            delay.playFromStart();
        }
    }

    /** The result has just been replaced, or matches the controls again. */
    void catchUp() {
        delay.stop();
        set(false);
    }

    private void set(boolean isStale) {
        if (stale != isStale) {
            stale = isStale;
            nodes.forEach(node -> node.pseudoClassStateChanged(STALE, isStale));
        }
    }
}

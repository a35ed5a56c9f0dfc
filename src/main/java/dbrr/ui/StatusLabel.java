package dbrr.ui;

import dbrr.ui.session.Session;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Background;
import dbrr.ui.work.Notices;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.util.Duration;

/**
 * The status beside the menus. It names the export or long solve that is running, or briefly confirms the last action.
 */
final class StatusLabel extends Label {
    /** Work that ends sooner than this is not mentioned. */
    private static final Duration LONG_WORK = Duration.millis(400);

    private final Session session;
    private final Node progress;
    private final ProgressBar bar = new ProgressBar();

    StatusLabel(Session session) {
        this.session = session;
        setId("status");
        getStyleClass().add("muted");
        setContentDisplay(ContentDisplay.RIGHT);
        Hyperlink cancel = Widgets.link(
                "cancel-export", "Cancel", "Stop this work. A file that is being written stays as it was.", () -> {
                    if (session.writes().namesProperty().get().isEmpty()) {
                        session.background().stopActivities();
                    } else {
                        session.writes().cancel();
                    }
                });
        progress = Widgets.row(bar, cancel);

        Timeline clock = new Timeline(new KeyFrame(LONG_WORK.divide(2), event -> update()));
        clock.setCycleCount(Animation.INDEFINITE);
        Runnable follow = () -> {
            if (session.background().activeProperty().get()
                    || session.writes().activity().isPresent()) {
                clock.play();
            } else {
                clock.stop();
            }
            update();
        };
        session.background().activeProperty().subscribe(follow);
        session.writes().namesProperty().subscribe(follow);

        Notices notices = session.notices();
        PauseTransition fade = new PauseTransition(Duration.seconds(6));
        fade.setOnFinished(event -> notices.status(""));
        notices.statusProperty().subscribe(status -> {
            update();
            fade.stop();
            if (!status.isEmpty()) {
                fade.playFromStart();
            }
        });
    }

    private void update() {
        Optional<Background.Activity> work = session.writes()
                .activity()
                .or(() -> session.background()
                        .longestActivity()
                        .filter(activity -> activity.seconds() >= LONG_WORK.toSeconds()));
        // An endless bar would have the window painted 60 times a second, so other work only counts its seconds.
        double share = work.map(Background.Activity::share).orElse(-1.0);
        bar.setProgress(Math.max(0, share));
        Widgets.setShown(bar, share >= 0);
        setText(work.map(StatusLabel::words)
                .orElse(session.notices().statusProperty().get()));
        setGraphic(work.isPresent() ? progress : null);
    }

    private static String words(Background.Activity activity) {
        return activity.name() + "…" + (activity.seconds() < 1 ? "" : " " + (int) activity.seconds() + " s");
    }
}

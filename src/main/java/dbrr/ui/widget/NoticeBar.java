package dbrr.ui.widget;

import atlantafx.base.theme.Styles;
import dbrr.ui.work.Notices;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The strip that shows the current notice, and takes no room when there is none. */
public final class NoticeBar extends HBox {
    private final Notices notices;

    /** @param dragging while it holds, the strip stays as it is, or the plots would move under the pointer */
    public NoticeBar(Notices notices, ObservableValue<Boolean> dragging) {
        this.notices = notices;
        setId("notice");
        getStyleClass().addAll("row", "strip");
        notices.noticeProperty()
                .when(dragging.map(moving -> !moving))
                .addListener((property, before, now) -> show(now));
        show(notices.noticeProperty().get());
    }

    private void show(Notices.@Nullable Notice notice) {
        Widgets.setShown(this, notice != null);
        getChildren().clear();
        if (notice == null) {
            return;
        }
        pseudoClassStateChanged(Styles.STATE_DANGER, notice.isProblem());
        getChildren().add(Widgets.growing(Widgets.withId(Widgets.paragraph(notice.text()), "notice-text")));
        for (Notices.Offer offer : notice.offers()) {
            getChildren().add(Widgets.button(offer.label(), offer.label(), () -> {
                notices.dismiss();
                notices.attempt(offer.action());
            }));
        }
        getChildren().add(Widgets.iconButton("close-icon", "Dismiss this message (Esc)", notices::dismiss));
    }
}

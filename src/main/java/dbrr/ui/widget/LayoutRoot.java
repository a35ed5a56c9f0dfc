package dbrr.ui.widget;

import javafx.scene.layout.Region;

/**
 * Holds a region whose width the style sheet sets. A change inside it, such as a slider's thumb that moves, then lays
 * out that region alone and not the whole window.
 */
public final class LayoutRoot extends Region {
    private final Region content;

    public LayoutRoot(Region content) {
        this.content = content;
        content.setManaged(false);
        getChildren().add(content);
        minWidthProperty().bind(content.minWidthProperty());
        prefWidthProperty().bind(content.prefWidthProperty());
    }

    @Override
    protected void layoutChildren() {
        content.resize(getWidth(), getHeight());
    }
}

package dbrr.plot;

import java.util.function.Consumer;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import org.jspecify.annotations.Nullable;

/** A small canvas over a chart, for something that changes at other times than the curves do. */
final class Sprite extends Canvas {
    private Rectangle2D bounds = Rectangle2D.EMPTY;
    private Consumer<Pen> drawing = pen -> {};
    private @Nullable Object subject;

    Sprite() {
        setManaged(false);
        setMouseTransparent(true);
    }

    /**
     * Draws, unless the same subject is already drawn in the same place.
     *
     * @param newDrawing draws with the origin at the corner of the bounds
     */
    void show(Rectangle2D newBounds, Object newSubject, Inks inks, Consumer<Pen> newDrawing) {
        if (newBounds.equals(bounds) && newSubject.equals(subject)) {
            return;
        }
        bounds = newBounds;
        subject = newSubject;
        drawing = newDrawing;
        setVisible(bounds.getWidth() > 0 && bounds.getHeight() > 0);
        setWidth(bounds.getWidth());
        setHeight(bounds.getHeight());
        relocate(bounds.getMinX(), bounds.getMinY());
        if (isVisible()) {
            getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
            drawing.accept(new Pen(getGraphicsContext2D(), inks, text -> {}));
        }
    }

    void hide() {
        bounds = Rectangle2D.EMPTY;
        setVisible(false);
    }

    /** Makes the next {@link #show} draw, as it must when the styles have changed. */
    void forget() {
        subject = null;
    }

    /** Draws the same thing in the same place on another canvas. */
    void copyTo(Pen pen) {
        if (isVisible()) {
            pen.within(bounds, () -> drawing.accept(pen));
        }
    }
}

package dbrr.plot.chart;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Viewport;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** A plot's wheel and key zoom, its panning with the middle or right button, and the button that undoes both. */
public final class Zoom {
    private static final double STEP = 1.4;
    private static final double PAN_STEP = 0.1;
    private static final double PIXELS_A_NOTCH = 40;

    private final Plot<?> plot;
    private final Button back;
    private final double minSize;
    private final Consumer<Viewport> onChosen;
    private Viewport viewport = Viewport.WHOLE;
    private Viewport home = Viewport.WHOLE;
    private boolean anyButtonPans;
    private Point2D grabbed = Point2D.ZERO;

    public Zoom(Plot<?> plot, String backText, double minSize, Consumer<Viewport> onChosen) {
        this.plot = plot;
        this.minSize = minSize;
        this.onChosen = onChosen;
        back = new Button(backText);
        back.getStyleClass().add("zoom-out");
        back.setVisible(false);
        back.setOnAction(event -> {
            plot.requestFocus();
            onChosen.accept(home);
        });
        plot.chart.setCornerControl(back);
        plot.addEventHandler(ScrollEvent.SCROLL, this::scroll);
        plot.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> grabbed = new Point2D(event.getX(), event.getY()));
        plot.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::pan);
    }

    /** Sets the view that the button goes back to, where that is only a part of the whole. */
    public void setHome(Viewport view) {
        home = view;
    }

    /** For a plot in which a drag with the primary button means nothing else. */
    public void panWithAnyButton() {
        anyButtonPans = true;
    }

    /** Tells the zoom what is now in view. */
    public void show(Viewport shown) {
        viewport = shown;
        back.setVisible(!shown.equals(home));
    }

    /** Zooms about a pixel on + and −, goes back on 0 and Home, and says whether the key was one of these. */
    public boolean press(KeyEvent key, Point2D about) {
        switch (key.getCode()) {
            case PLUS, ADD, EQUALS, PAGE_UP -> zoom(STEP, about);
            case MINUS, SUBTRACT, PAGE_DOWN -> zoom(1 / STEP, about);
            case DIGIT0, NUMPAD0, HOME -> onChosen.accept(home);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** As {@link #press}, for a plot whose arrow keys are free to pan it. */
    public boolean pressOrPan(KeyEvent key, Point2D about) {
        switch (key.getCode()) {
            case LEFT -> onChosen.accept(viewport.panned(-PAN_STEP, 0));
            case RIGHT -> onChosen.accept(viewport.panned(PAN_STEP, 0));
            case DOWN -> onChosen.accept(viewport.panned(0, -PAN_STEP));
            case UP -> onChosen.accept(viewport.panned(0, PAN_STEP));
            default -> {
                return press(key, about);
            }
        }
        return true;
    }

    private void scroll(ScrollEvent event) {
        Point2D pixel = plot.inArea(event.getX(), event.getY());
        if (event.getDeltaY() != 0
                && plot.data().isPresent()
                && plot.chart.area().contains(pixel)) {
            zoom(Math.pow(STEP, Math.max(-3, Math.min(3, event.getDeltaY() / PIXELS_A_NOTCH))), pixel);
            event.consume();
        }
    }

    private void zoom(double factor, Point2D pixel) {
        Area area = plot.chart.area();
        onChosen.accept(
                viewport.zoomed(factor, pixel.getX() / area.width(), 1 - pixel.getY() / area.height(), minSize));
    }

    private void pan(MouseEvent event) {
        if (anyButtonPans || (!event.isPrimaryButtonDown() && back.isVisible())) {
            Area area = plot.chart.area();
            Point2D moved = grabbed.subtract(event.getX(), event.getY());
            grabbed = new Point2D(event.getX(), event.getY());
            onChosen.accept(viewport.panned(moved.getX() / area.width(), -moved.getY() / area.height()));
        }
    }
}

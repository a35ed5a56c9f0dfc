package dbrr.plot.chart;

import dbrr.plot.axis.Area;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * A node that shows one kind of {@link PlotData}. It follows the theme and the inherited font size, and reports
 * gestures by callback. All its methods are for the JavaFX thread, and none of them solves anything.
 *
 * <p>The look of its own style roles is in a resource {@code style.css} in its package.
 *
 * @param <D> the data that it shows
 */
public abstract class Plot<D extends PlotData> extends Region {
    private static final String STYLESHEET = Objects.requireNonNull(Plot.class.getResource("/dbrr/plot/plot.css"))
            .toExternalForm();

    public final PlotChart chart = new PlotChart();
    private final ReadOut readOut = new ReadOut();
    private @Nullable D shown;
    private @Nullable Point2D pointer;
    private boolean dragging;
    private boolean cancelled;
    private Rectangle2D areaAtPress = Rectangle2D.EMPTY;
    private Runnable onDragStarted = () -> {};
    private Runnable onDragEnded = () -> {};

    // The handlers that it registers run only on events, which come after every subclass is built.
    @SuppressWarnings("this-escape")
    protected Plot(String title, String help) {
        getStylesheets().add(STYLESHEET);
        Optional.ofNullable(getClass().getResource("style.css"))
                .ifPresent(own -> getStylesheets().add(own.toExternalForm()));
        getStyleClass().addAll("plot", "plot-colours");
        getChildren().addAll(List.of(chart, readOut.node()));
        // An axis's canvas reaches out of the plot, where it would take the clicks of the controls above.
        setPickOnBounds(false);
        chart.setPickOnBounds(false);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleRoleDescription("plot");
        setAccessibleText(title);
        setAccessibleHelp(help);
        chart.setOnDrawn(this::updateReadOut);
        addEventHandler(MouseEvent.MOUSE_MOVED, event -> hover(inArea(event.getX(), event.getY())));
        addEventHandler(MouseEvent.MOUSE_EXITED, event -> hover(null));
        addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            requestFocus();
            hover(null);
        });
        addEventHandler(MouseEvent.MOUSE_RELEASED, event -> {
            if (dragging && !event.isPrimaryButtonDown()) {
                dragging = false;
                onDragEnded.run();
                settle();
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            D data = shown;
            if (data != null && !event.isShortcutDown() && !event.isAltDown() && press(event, data)) {
                event.consume();
            }
        });
    }

    /** The style sheet that defines the plots' colours under the style class {@code plot-colours}. */
    public static String stylesheet() {
        return STYLESHEET;
    }

    public final void show(D data) {
        D adapted = adapt(data);
        D before = shown;
        shown = adapted;
        repeatLostLayoutRequests();
        draw(adapted, before);
        setAccessibleText(adapted.description());
    }

    /** Shows data, and returns this plot. */
    public final Plot<D> showing(D data) {
        show(data);
        return this;
    }

    /** Draws the data again as an export is to look, with its caption. */
    public final void setLook(ChartLook look) {
        D data = Objects.requireNonNull(shown);
        chart.styles().hide(look.hiddenRoles(data));
        chart.setLook(look, look.shows(ChartLook.Part.DESIGN) ? data.caption() : data.captionWithoutDesign());
        draw(data, null);
    }

    /** The controls of its own, if any, that stand above the plot in the window. */
    public List<Node> tools() {
        return List.of();
    }

    /** What is on screen, with the present zoom, layer or rotation. */
    public final Optional<D> data() {
        return Optional.ofNullable(shown);
    }

    /** Empties the plot and says why, until the next {@link #show}. */
    public final void showMessage(String text) {
        shown = null;
        repeatLostLayoutRequests();
        chart.show(ChartSpec.message(text));
        chart.move(null);
        setAccessibleText(text);
    }

    /** Tells the plot whether the work that was to complete its data has been cancelled, so that it does not promise more. */
    public final void setCancelled(boolean now) {
        if (cancelled != now) {
            cancelled = now;
            data().ifPresent(this::show);
        }
    }

    protected final boolean isCancelled() {
        return cancelled;
    }

    /** Returns a note, or a remark in place of a curve, for data that is not all there. */
    protected final String unfinished() {
        return cancelled ? "Cancelled before it was all solved." : "Solving…";
    }

    /** Sets what runs before a click or drag starts to change the design. */
    public final void setOnDragStarted(Runnable action) {
        onDragStarted = action;
    }

    public final void setOnDragEnded(Runnable action) {
        onDragEnded = action;
    }

    /** The text beside the pointer; empty if there is none. */
    public final String readOut() {
        return readOut.text();
    }

    /** Gives new data the view that the user has chosen in this plot. */
    public D adapt(D data) {
        return data;
    }

    /** Puts data in the chart, in place of the data before, if there was any. */
    protected abstract void draw(D data, @Nullable D before);

    /** The read-out for a pixel of the area: a heading and further lines, or nothing. */
    protected String describe(D data, Area area, Point2D pixel) {
        return "";
    }

    /** Tidies up after a drag. */
    protected void settle() {}

    protected final boolean isDragging() {
        return dragging;
    }

    /** Acts on a key, and says whether it meant anything. */
    protected boolean press(KeyEvent key, D data) {
        return false;
    }

    /** Calls back with the pixel of the area at a press of the primary button, and at each move until its release. */
    protected final void onPick(BiConsumer<Point2D, MouseEvent> action) {
        addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            Point2D pixel = inArea(event.getX(), event.getY());
            boolean primary = event.getButton() == MouseButton.PRIMARY && !event.isPopupTrigger();
            if (primary && !dragging && shown != null && chart.area().contains(pixel)) {
                dragging = true;
                areaAtPress = chart.areaBounds();
                onDragStarted.run();
                action.accept(pixel, event);
            }
        });
        addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            if (dragging) {
                action.accept(asAtPress(event), event);
            }
        });
    }

    /** A legend that changes during a drag moves the area. Each place of the pointer must keep its meaning even so. */
    private Point2D asAtPress(MouseEvent event) {
        Rectangle2D now = chart.areaBounds();
        return new Point2D(
                (event.getX() - areaAtPress.getMinX()) * (now.getWidth() / areaAtPress.getWidth()),
                (event.getY() - areaAtPress.getMinY()) * (now.getHeight() / areaAtPress.getHeight()));
    }

    /** The item whose pixel is nearest another, if it is within a distance given in em. */
    protected final <T> Optional<T> nearest(
            Stream<T> items, Function<T, Point2D> pixelOf, Point2D pixel, double withinEm) {
        ToDoubleFunction<T> distance = item -> pixelOf.apply(item).distance(pixel);
        return items.min(Comparator.comparingDouble(distance))
                .filter(item -> distance.applyAsDouble(item)
                        <= withinEm * chart.styles().em());
    }

    public final Point2D inArea(double x, double y) {
        return new Point2D(
                x - chart.areaBounds().getMinX(), y - chart.areaBounds().getMinY());
    }

    public final Point2D onScreen(double areaX, double areaY) {
        return localToScreen(
                areaX + chart.areaBounds().getMinX(), areaY + chart.areaBounds().getMinY());
    }

    private void hover(@Nullable Point2D pixel) {
        pointer = pixel;
        updateReadOut();
    }

    private void updateReadOut() {
        Area area = chart.area();
        if (shown == null || pointer == null || !area.contains(pointer)) {
            readOut.hide();
        } else {
            Point2D at =
                    pointer.add(chart.areaBounds().getMinX(), chart.areaBounds().getMinY());
            readOut.show(describe(shown, area, pointer), at, chart);
        }
    }

    /**
     * JavaFX 21 drops a node's request for a layout if its parent is being laid out just then. The node stays marked, and
     * stops every later request from below it, so the chart would draw new curves under its old legend.
     */
    private void repeatLostLayoutRequests() {
        for (Parent ancestor = this; ancestor != null; ancestor = ancestor.getParent()) {
            if (ancestor.isNeedsLayout()) {
                ancestor.requestLayout();
            }
        }
    }

    @Override
    protected void layoutChildren() {
        if (chart.getWidth() != getWidth() || chart.getHeight() != getHeight()) {
            chart.resize(getWidth(), getHeight());
            chart.invalidate();
        }
    }
}

package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.plot.PlotView;
import dbrr.plot.draw.OverlayCanvas;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** What a drag across the map must not wait for, and must not cause. */
class DragWorkTest extends WindowFixture {
    private final Queue<Runnable> held = new ConcurrentLinkedQueue<>();
    private volatile boolean holding;

    @Override
    void open(Executor executor) {
        super.open(job -> {
            if (holding) {
                held.add(job);
            } else {
                executor.execute(job);
            }
        });
    }

    private boolean hasRingAt(Point2D point) {
        return plot(PlotView.MAP).chart.getChildrenUnmodifiable().stream()
                .filter(node -> node instanceof OverlayCanvas && node.isVisible())
                .map(node -> node.localToScreen(node.getLayoutBounds()))
                .anyMatch(box -> box.getWidth() < 50 && point.distance(box.getCenterX(), box.getCenterY()) < 2);
    }

    @Test
    void theRingWaitsForNoSolveAndTheWindowIsNotLaidOut() {
        Point2D start = onMap(1e-3, 30);
        Point2D middle = onMap(1e-4, 300);
        Point2D end = onMap(1e-5, 1e3);
        user.press(start, MouseButton.PRIMARY);
        settle();
        AtomicInteger layouts = new AtomicInteger();
        Driver.run(() -> stage.getScene()
                .getRoot()
                .needsLayoutProperty()
                .addListener((property, before, now) -> layouts.incrementAndGet()));
        String before = Driver.text("#eps");
        user.moveTo(middle);
        assertThat(shown("#eps")).isNotEqualTo(before);
        assertThat(layouts).hasValue(0);

        holding = true;
        user.moveTo(end);
        Driver.pulse();
        assertThat(Driver.ask(() -> hasRingAt(end))).isTrue();
        assertThat(Driver.ask(session.results()::frame).orElseThrow().design()).isNotEqualTo(design());

        holding = false;
        held.forEach(workers::execute);
        user.release(MouseButton.PRIMARY);
        assertShowsFreshSolve();
    }
}

package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.ui.widget.Widgets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.robot.BaseRobot;

/** Works the real window with the pointer and the keys, and waits on conditions rather than on time. */
final class Driver {
    /** Only a hang reaches this. */
    private static final int PATIENCE_SECONDS = Integer.getInteger("patience", 120);

    private final BaseRobot robot = new FxRobot().robotContext().getBaseRobot();

    static void startToolkit() {
        try {
            Platform.startup(() -> {});
        } catch (IllegalStateException alreadyRunning) {
            // Another test has started it.
        }
        Platform.setImplicitExit(false);
    }

    static <T> T ask(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        if (Platform.isFxApplicationThread()) {
            task.run();
        } else {
            Platform.runLater(task);
        }
        return result(task);
    }

    static void run(Runnable action) {
        ask(Executors.callable(action));
    }

    static <T> T result(Future<T> future) {
        try {
            return future.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    /** Waits for the next pulse, in which the scene is styled and laid out. */
    static void pulse() {
        CompletableFuture<Boolean> passed = new CompletableFuture<>();
        run(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                Platform.runLater(() -> passed.complete(true));
            }
        }.start());
        result(passed);
    }

    /** Asks the JavaFX thread after every pulse until the condition holds. */
    static void await(String what, Callable<Boolean> condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!ask(condition)) {
            assertThat(System.nanoTime() - deadline).as("waiting for " + what).isNegative();
            pulse();
        }
    }

    /** The visible nodes of every window that match a CSS selector. */
    static List<Node> all(String selector) {
        return ask(() -> Window.getWindows().stream()
                .flatMap(window -> window.getScene().getRoot().lookupAll(selector).stream())
                .filter(Driver::isShown)
                .toList());
    }

    static boolean isShown(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    static Node node(String selector) {
        await(selector, () -> !all(selector).isEmpty());
        return all(selector).get(0);
    }

    /** The button, tab or menu item with this text, in the frontmost window that has one. */
    static Node labelled(String text) {
        Callable<Optional<Node>> search = () -> Stream.of(".tab-label", ".label", ".button", ".list-cell")
                .flatMap(kind -> all(kind).stream())
                .filter(node -> node instanceof Labeled labeled
                        && text.equals(String.valueOf(labeled.getText()).replace("_", "")))
                .reduce((behind, before) -> before);
        await(text, () -> search.call().isPresent());
        return ask(search).orElseThrow();
    }

    static String text(String selector) {
        Node node = node(selector);
        return ask(() -> node instanceof TextField field ? field.getText() : ((Labeled) node).getText())
                .replace('\u00a0', ' ');
    }

    /** The point of the screen at these fractions of a node's width and height. */
    static Point2D pointIn(Node node, double across, double down) {
        run(() -> Widgets.scrollTo(node));
        pulse();
        return ask(() -> {
            Bounds bounds = node.localToScreen(node.getLayoutBounds());
            return new Point2D(
                    bounds.getMinX() + across * bounds.getWidth(), bounds.getMinY() + down * bounds.getHeight());
        });
    }

    void moveTo(Point2D point) {
        robot.moveMouse(point);
        flush();
    }

    void press(Point2D point, MouseButton button) {
        moveTo(point);
        robot.pressMouse(button);
        flush();
    }

    void release(MouseButton button) {
        robot.releaseMouse(button);
        flush();
    }

    void drag(Point2D from, Point2D... through) {
        press(from, MouseButton.PRIMARY);
        Stream.of(through).forEach(this::moveTo);
        release(MouseButton.PRIMARY);
    }

    void click(Node node) {
        drag(pointIn(node, 0.5, 0.5));
    }

    void click(String selector) {
        click(node(selector));
    }

    /** Clicks each of these texts in turn, as down a menu. */
    void choose(String... texts) {
        for (String text : texts) {
            click(labelled(text));
        }
    }

    /** The headless platform does not turn a right click into a request for the context menu, as real ones do. */
    void rightClick(Node node) {
        Point2D point = pointIn(node, 0.5, 0.5);
        press(point, MouseButton.SECONDARY);
        release(MouseButton.SECONDARY);
        run(() -> node.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, point.getX(), point.getY(), false, null)));
    }

    void wheel(Point2D point, int notches) {
        moveTo(point);
        robot.scrollMouse(notches);
        flush();
    }

    /** Presses the keys together. */
    void keys(KeyCode... codes) {
        for (KeyCode code : codes) {
            robot.pressKeyboard(code);
            flush();
        }
        for (int i = codes.length - 1; i >= 0; i--) {
            robot.releaseKeyboard(codes[i]);
            flush();
        }
    }

    /** Types over the text of the field that has the focus, and presses Enter. */
    void typeOver(Scene scene, String text) {
        keys(KeyCode.CONTROL, KeyCode.A);
        keys(KeyCode.BACK_SPACE);
        text.codePoints().forEach(letter -> robot.typeKeyboard(scene, KeyCode.UNDEFINED, Character.toString(letter)));
        keys(KeyCode.ENTER);
    }

    void enter(String selector, String text) {
        Node field = node(selector);
        click(field);
        typeOver(ask(field::getScene), text);
    }

    /** The robot's input goes through the JavaFX queue twice, and a handler may queue more. */
    private static void flush() {
        for (int i = 0; i < 4; i++) {
            run(() -> {});
        }
    }
}

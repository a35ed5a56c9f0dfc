package dbrr.ui;

import dbrr.plot.chart.Plot;
import dbrr.ui.widget.EntryField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;

/**
 * Finds what a user could do in a window as it stands. It knows kinds of control and no particular one, so a new menu
 * item, tab, field or dialog is covered as soon as it exists.
 */
final class Gestures {
    /**
     * Something to do, and the way back.
     *
     * @param reverse tells whether there was a way back, as there is not for a button or from the end of a scale
     */
    record Gesture(String name, Runnable action, BooleanSupplier reverse) {
        Gesture(String name, Runnable action) {
            this(name, action, () -> false);
        }
    }

    private static final List<String> VALUES =
            List.of("0.5", "0,25", "1", "3", "12", "40", "1e-8", "1e8", "1e-4", "-2", "0", "1 mm", "5 GHz");
    /** Each of these replaces more than the number that the field shows, or is no value at all. */
    private static final List<String> OTHER_ENTRIES =
            List.of("", "x", "0.1-0.02j", "drude:fp=19GHz,fc=20MHz", "lorentz:f0=8GHz,fp=6GHz");

    private final Driver user;
    private final Random random;
    private final Runnable mark;

    /** @param mark tells the caller that the gesture under way will end in the state that holds now */
    Gestures(Driver user, Random random, Runnable mark) {
        this.user = user;
        this.random = random;
        this.mark = mark;
    }

    List<Gesture> inMenus(Window window) {
        return Driver.ask(() -> window.getScene().getRoot().lookupAll(".menu-bar").stream()
                .flatMap(bar -> ((MenuBar) bar).getMenus().stream())
                .flatMap(menu -> commands("", menu))
                .toList());
    }

    private static Stream<Gesture> commands(String path, MenuItem item) {
        if (item.isDisable() || !item.isVisible() || item instanceof SeparatorMenuItem) {
            return Stream.empty();
        }
        String name = path + item.getText().replace("_", "");
        if (item instanceof Menu menu) {
            Event.fireEvent(menu, new Event(Menu.ON_SHOWING));
            return menu.getItems().stream().flatMap(child -> commands(name + " > ", child));
        }
        return Stream.of(new Gesture(
                name,
                () -> Driver.run(() -> {
                    if (item instanceof CheckMenuItem check) {
                        check.setSelected(!check.isSelected());
                    }
                    item.fire();
                })));
    }

    List<Gesture> onControls(Window window) {
        List<Gesture> found = new ArrayList<>();
        Driver.run(() -> collect(window.getScene().getRoot(), found));
        return found;
    }

    private void collect(Node node, List<Gesture> found) {
        if (!node.isVisible() || node.isDisabled() || node instanceof MenuBar) {
            return;
        }
        String name = node instanceof Labeled labeled
                        && labeled.getText() != null
                        && !labeled.getText().isEmpty()
                ? labeled.getText()
                : node.getId() == null ? String.valueOf(node.getAccessibleText()) : "#" + node.getId();
        if (node instanceof TextField field) {
            found.add(typing(name, field));
        } else if (node instanceof Slider slider) {
            found.add(sliding(name, slider));
        } else if (node instanceof ComboBox<?> list) {
            int before = list.getSelectionModel().getSelectedIndex();
            int index = random.nextInt(Math.max(1, list.getItems().size()));
            found.add(reversible(
                    name + " item " + index,
                    () -> list.getSelectionModel().select(index),
                    () -> list.getSelectionModel().select(before)));
        } else if (node instanceof ListView<?> list) {
            int index = random.nextInt(Math.max(1, list.getItems().size()));
            found.add(new Gesture(
                    name + " row " + index,
                    () -> Driver.run(() -> list.getSelectionModel().select(index))));
        } else if (node instanceof MenuButton menu && !menu.getItems().isEmpty()) {
            commands(
                            name + " > ",
                            menu.getItems().get(random.nextInt(menu.getItems().size())))
                    .forEach(found::add);
        } else if (node instanceof ButtonBase button) {
            boolean toggles = node instanceof CheckBox
                    || (node instanceof ToggleButton toggle && toggle.getToggleGroup() == null);
            found.add(
                    toggles
                            ? reversible(name, button::fire, button::fire)
                            : new Gesture(name, () -> Driver.run(button::fire)));
        } else if (node instanceof TabPane tabs) {
            tabs.getTabs()
                    .forEach(tab -> found.add(new Gesture(
                            "tab " + tab.getText(),
                            () -> Driver.run(() -> tabs.getSelectionModel().select(tab)))));
        } else if (node instanceof TitledPane fold) {
            found.add(new Gesture(name, () -> Driver.run(() -> fold.setExpanded(!fold.isExpanded()))));
        } else if (node instanceof Plot || (node.getOnMouseDragged() != null && node.isFocusTraversable())) {
            found.addAll(onPicture(name, node));
        }
        if (node instanceof Parent parent && !(node instanceof ComboBox)) {
            parent.getChildrenUnmodifiable().forEach(child -> collect(child, found));
        }
    }

    private static Gesture reversible(String name, Runnable there, Runnable back) {
        return new Gesture(name, () -> Driver.run(there), () -> {
            Driver.run(back);
            return true;
        });
    }

    private Gesture typing(String name, TextField field) {
        boolean isValue = random.nextInt(4) > 0;
        String entry = pick(isValue ? VALUES : OTHER_ENTRIES);
        String unit = Optional.ofNullable(field.getParent().lookup(".unit"))
                .map(label -> " " + ((Labeled) label).getText())
                .orElse("");
        String before = (field.getText() + unit).strip();
        boolean hadValue = !field.getText().isEmpty();
        return new Gesture(name + " from " + before + " to " + entry, () -> type(field, entry), () -> {
            type(field, before);
            return isValue && hadValue;
        });
    }

    private void type(TextField field, String text) {
        Driver.run(field::requestFocus);
        user.typeOver(Driver.ask(field::getScene), text);
        if (Driver.ask(() -> field.isFocused() && EntryField.isBeingEdited(field))) {
            user.keys(KeyCode.ESCAPE);
        }
    }

    private Gesture sliding(String name, Slider slider) {
        int pixels = random.nextBoolean() ? 0 : random.nextInt(121) - 60;
        boolean isUp = random.nextBoolean();
        List<Double> scale = scaleOf(slider);
        return new Gesture(name + " by " + (pixels == 0 ? "key" : pixels), () -> slide(slider, pixels, isUp), () -> {
            boolean isFree = Driver.ask(() -> scaleOf(slider).equals(scale)
                    && slider.getMin() < slider.getValue()
                    && slider.getValue() < slider.getMax());
            slide(slider, -pixels, !isUp);
            return isFree;
        });
    }

    private static List<Double> scaleOf(Slider slider) {
        return List.of(slider.getMin(), slider.getMax(), slider.getWidth());
    }

    private void slide(Slider slider, int pixels, boolean isUp) {
        if (pixels == 0) {
            Driver.run(slider::requestFocus);
            user.keys(isUp ? KeyCode.RIGHT : KeyCode.LEFT);
        } else {
            Point2D thumb = Driver.pointIn(Driver.ask(() -> slider.lookup(".thumb")), 0.5, 0.5);
            user.drag(thumb, thumb.add(pixels, 0));
        }
    }

    private List<Gesture> onPicture(String name, Node picture) {
        KeyCode key = pick(List.of(KeyCode.LEFT, KeyCode.RIGHT, KeyCode.UP, KeyCode.DOWN, KeyCode.F11, KeyCode.ESCAPE));
        return List.of(
                new Gesture(name + " drag", () -> user.drag(somewhereIn(picture), somewhereIn(picture))),
                new Gesture(name + " drag there and back", () -> dragThereAndBack(picture)),
                new Gesture(name + " wheel", () -> user.wheel(somewhereIn(picture), random.nextInt(7) - 3)),
                new Gesture(name + " context menu", () -> useContextMenu(picture)),
                new Gesture(name + " " + key, () -> {
                    Driver.run(picture::requestFocus);
                    user.keys(key);
                }));
    }

    private void dragThereAndBack(Node picture) {
        Point2D start = somewhereIn(picture);
        Point2D turn = somewhereIn(picture);
        user.press(start, MouseButton.PRIMARY);
        mark.run();
        user.moveTo(turn);
        user.moveTo(start);
        user.release(MouseButton.PRIMARY);
    }

    private void useContextMenu(Node node) {
        user.rightClick(node);
        List<Gesture> commands = Driver.ask(() -> List.copyOf(Window.getWindows()).stream()
                .filter(ContextMenu.class::isInstance)
                .flatMap(menu -> {
                    menu.hide();
                    return ((ContextMenu) menu).getItems().stream();
                })
                .flatMap(item -> commands("", item))
                .toList());
        if (!commands.isEmpty()) {
            pick(commands).action().run();
        }
    }

    private Point2D somewhereIn(Node node) {
        return Driver.pointIn(node, 0.05 + 0.9 * random.nextDouble(), 0.2 + 0.6 * random.nextDouble());
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

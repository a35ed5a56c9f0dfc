package dbrr.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dbrr.plot.PlotView;
import dbrr.plot.view.Setting;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Numbers;
import dbrr.ui.files.Preferences;
import dbrr.ui.model.ViewSettings;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Applies the window's theme, text size and position, and restores them at the next start. */
final class Appearance {
    private static final double MIN_WIDTH = 900;
    private static final double MIN_HEIGHT = 600;

    /** The width under which the window needs tighter panels. */
    private static final double COMPACT_WIDTH = 1200;

    /** The width from which the map and the answer have room for larger lettering. */
    private static final double WIDE_WIDTH = 1700;

    private Appearance() {}

    static void keepSettings(ViewSettings settings, Preferences preferences) {
        Map.of(
                        "dark",
                        settings.dark,
                        "largeText",
                        settings.largeText,
                        "dipoleOpen",
                        settings.dipoleOpen,
                        "materialOpen",
                        settings.materialOpen)
                .forEach(preferences::keepFlag);
        preferences.keepChoice("tab", settings.tab, ViewSettings.TABS, PlotView::id);
        preferences.keepChoice("page", settings.page, List.of(ViewSettings.Page.values()), Enum::name);
        for (Setting<?> setting : ViewSettings.declared()) {
            if (setting instanceof Setting.Flag flag) {
                preferences.keepFlag(flag.control().key(), settings.property(flag));
            } else if (setting instanceof Setting.Choice<?> choice) {
                keep(choice, settings, preferences);
            }
        }
    }

    private static <T> void keep(Setting.Choice<T> choice, ViewSettings settings, Preferences preferences) {
        preferences.keepChoice(
                choice.control().key(),
                settings.property(choice),
                choice.values(),
                value -> choice.item(value).name());
    }

    /** Call it before any control is made, or JavaFX first loads its own theme for nothing. */
    static void followTheme(ViewSettings settings) {
        settings.dark.subscribe(dark -> Application.setUserAgentStylesheet(
                (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    }

    static void followTextSize(Scene scene, ViewSettings settings) {
        settings.largeText.subscribe(large -> scene.getStylesheets()
                .setAll(stylesheet("explorer.css"), stylesheet(large ? "text-large.css" : "text-normal.css")));
    }

    static void followWidth(Region root) {
        root.widthProperty().subscribe(number -> {
            double width = number.doubleValue();
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("compact"), width > 0 && width < COMPACT_WIDTH);
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("wide"), width >= WIDE_WIDTH);
        });
    }

    private static String stylesheet(String name) {
        return Objects.requireNonNull(Appearance.class.getResource(name), name).toExternalForm();
    }

    /** Puts the window where it was, unless that is off every screen now. */
    static void place(Stage stage, Scene scene, Preferences preferences) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(1280, screen.getWidth());
        double height = Math.min(800, screen.getHeight());
        Rectangle2D centred = new Rectangle2D(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 2,
                width,
                height);
        ObjectProperty<Rectangle2D> bounds = new SimpleObjectProperty<>(centred);
        BooleanProperty maximised = new SimpleBooleanProperty();
        preferences.keep("window", bounds, Appearance::parse, Appearance::print);
        preferences.keepFlag("maximised", maximised);
        Rectangle2D start = isReachable(bounds.get()) ? bounds.get() : centred;
        stage.setScene(scene);
        stage.setX(start.getMinX());
        stage.setY(start.getMinY());
        stage.setWidth(start.getWidth());
        stage.setHeight(start.getHeight());
        // Under some Linux window managers JavaFX 21 shrinks a new window to its least size (JDK-8316423), so the
        // least size is the wanted one until the window has settled.
        stage.setMinWidth(start.getWidth());
        stage.setMinHeight(start.getHeight());
        PauseTransition settling = new PauseTransition(Duration.seconds(1));
        settling.setOnFinished(event -> {
            stage.setMinWidth(Math.min(MIN_WIDTH, width));
            stage.setMinHeight(Math.min(MIN_HEIGHT, height));
        });
        stage.setOnShown(event -> Platform.runLater(settling::play));
        stage.setMaximized(maximised.get());
        // A binding would not do: the stage holds it weakly, and nothing else holds the property.
        stage.maximizedProperty().addListener((property, before, now) -> maximised.set(now));
        InvalidationListener moved = property -> {
            Rectangle2D now = new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
            if (!stage.isMaximized() && !stage.isIconified()) {
                bounds.set(now);
            }
        };
        List.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())
                .forEach(side -> side.addListener(moved));
        URL icon = Appearance.class.getResource("/dbrr/icon.png");
        if (icon != null) {
            stage.getIcons().add(new Image(icon.toExternalForm()));
        }
    }

    /** Whether the middle of the window's top edge is on a screen that could hold the window. */
    private static boolean isReachable(Rectangle2D window) {
        return Screen.getScreensForRectangle(window.getMinX() + window.getWidth() / 2, window.getMinY() + 20, 1, 1)
                .stream()
                .map(Screen::getBounds)
                .anyMatch(screen ->
                        window.getWidth() <= 1.1 * screen.getWidth() && window.getHeight() <= 1.1 * screen.getHeight());
    }

    private static Rectangle2D parse(String text) {
        double[] sides = Stream.of(text.split(" ")).mapToDouble(Numbers::real).toArray();
        if (sides.length != 4 || sides[2] <= 0 || sides[3] <= 0) {
            throw new InvalidInputException("A window has x, y, width and height");
        }
        return new Rectangle2D(sides[0], sides[1], sides[2], sides[3]);
    }

    private static String print(Rectangle2D bounds) {
        return DoubleStream.of(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight())
                .mapToObj(Numbers::text)
                .collect(Collectors.joining(" "));
    }
}

package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.DesignFile;
import dbrr.io.project.Examples;
import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import dbrr.ui.learn.TourStep;
import dbrr.ui.model.ViewSettings;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must fit the window, and what must stay where it is. */
class LayoutTest extends WindowFixture {
    /** The height of 700 less a title bar, which the headless window lacks. */
    private void makeSmallWithLargerText() {
        Driver.run(() -> {
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(1024);
            stage.setHeight(675);
            session.settings().largeText.set(true);
        });
        settle();
    }

    private void assertNeedsNoScrolling(String selector, String when) {
        settle();
        Driver.pulse();
        for (Node node : Driver.all(selector)) {
            ScrollPane pane = (ScrollPane) node;
            assertThat(Driver.ask(() -> pane.getContent().getLayoutBounds().getHeight()))
                    .as("%s %s", selector, when)
                    .isLessThanOrEqualTo(
                            Driver.ask(() -> pane.getViewportBounds().getHeight()));
        }
    }

    @Test
    void aSlabAndWiresFitASmallWindowBesideAMessage() {
        makeSmallWithLargerText();
        assertThat(shown("#notice-text")).startsWith("New here?");
        assertThat(Driver.all(".scroll-pane")).hasSize(2);
        assertNeedsNoScrolling(".scroll-pane", "of a slab");

        user.keys(KeyCode.CONTROL, KeyCode.B);
        assertThat(shown("#notice-text")).contains("layers of wires");
        assertNeedsNoScrolling(".scroll-pane", "of wires");
    }

    @Test
    void theTourFitsASmallWindowAndItsButtonStaysUnderThePointer() {
        makeSmallWithLargerText();
        user.keys(KeyCode.CONTROL, KeyCode.T);
        Set<Point2D> corners = new HashSet<>();
        for (TourStep step : TourStep.values()) {
            assertThat(shown("#tour-title")).contains(step.title());
            assertNeedsNoScrolling(".scroll-pane", step.title());
            corners.add(Driver.pointIn(Driver.node("#tour-next"), 1, 1));
            user.click("#tour-next");
        }
        assertThat(corners).hasSize(1);
    }

    @Test
    void theFiguresOfEveryExampleFitALaptopsScreen() {
        Driver.run(() -> {
            stage.setWidth(1278);
            stage.setHeight(775);
        });
        for (Examples.Example example : Examples.all()) {
            user.choose("Examples", example.title());
            assertThat(shown("#notice-text")).startsWith(example.title());
            assertNeedsNoScrolling("#figures .scroll-pane", example.title());
        }
    }

    @Test
    void theMapStaysLargeWhenTheTableOpensAndTheTableIsRemembered() {
        Driver.run(() -> {
            stage.setWidth(1278);
            stage.setHeight(775);
        });
        assertThat(mapSide()).isGreaterThanOrEqualTo(420);
        assertThat(Driver.all("#exact-directivity")).isEmpty();

        user.choose("Figures");
        assertThat(mapSide()).isGreaterThanOrEqualTo(370);
        quit();
        open(workers);
        assertThat(Driver.text("#exact-directivity")).isEqualTo("25.97 dBi");
        user.choose("Figures");
        assertThat(mapSide()).isGreaterThanOrEqualTo(420);
    }

    private double mapSide() {
        return onMap(1e6, 1).getX() - onMap(1e-6, 1).getX();
    }

    @Test
    void aClickOffResonanceOffersTheWayBack() {
        assertThat(Driver.all("#back-to-resonance")).isEmpty();
        user.enter("#ratio", "0.6");
        user.drag(onMap(1e-4, 1e3));
        settle();

        user.click("#back-to-resonance");
        settle();
        assertThat(project().stayOnResonance()).isTrue();
        assertThat(design().hOverLambda1()).hasValue(0.5);
        assertThat(Driver.all("#back-to-resonance")).isEmpty();
    }

    @Test
    void aSideColumnThatCannotFitHasAScrollBar() {
        // A new window sets its least size a moment after it opens, which would undo the sizes below.
        Driver.await("the least size", () -> stage.getMinHeight() < stage.getHeight());
        makeSmallWithLargerText();
        for (int height = 600; height > 400; height -= 25) {
            int now = height;
            Driver.run(() -> stage.setHeight(now));
            settle();
            if (Driver.all(".side > .scroll-bar").isEmpty()) {
                assertNeedsNoScrolling(".side", "at a height of " + height);
            }
        }
        assertThat(Driver.all(".side > .scroll-bar")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMessageDoesNotMoveTheMap(boolean isSmall) {
        if (isSmall) {
            makeSmallWithLargerText();
        }
        assertThat(shown("#notice-text")).startsWith("New here?");
        Point2D corner = onMap(1e5, 1e-5);

        Driver.run(session.notices()::dismiss);
        assertThat(onMap(1e5, 1e-5)).isEqualTo(corner);
        Driver.run(() -> session.notices().inform("A message of several lines. ".repeat(12)));
        assertThat(onMap(1e5, 1e-5)).isEqualTo(corner);
    }

    @Test
    void theThreePlotsAndAllOfALongVerdictShowWhicheverPageIsOpen() {
        Driver.run(() -> {
            session.adopt(
                    Design.of(0.0506, 1).withHOverLambda1(0.56).withDiameterMetres(0.05),
                    Target.of(20e9, 30).withBandwidth(0.02));
            session.notices().inform("A message of several lines. ".repeat(20));
        });
        assertThat(shown("#target-verdict")).isNotEmpty();
        for (ViewSettings.Page page : ViewSettings.Page.values()) {
            Driver.run(() -> session.settings().page.set(page));
            for (int pulse = 0; pulse < 3; pulse++) {
                Driver.pulse();
            }
            assertNeedsNoScrolling("#verdicts", "beside a message, with the page " + page);
            for (String plot : List.of("#plot-map", "#plot-dispersion", "#plot-pattern")) {
                assertThat(Driver.all(plot))
                        .as("%s with the page %s", plot, page)
                        .hasSize(1);
            }
        }
    }

    @Test
    void aGridIsDrawnToScaleAndTheMapsNoteWaitsForTheEndOfADrag() {
        Driver.run(() -> session.adopt(Examples.named("wire-grid").project().design()));
        assertThat(shown("#scale-height")).isEqualTo(Typeset.length(design().thicknessMetres(), 3));
        assertThat(Driver.all("#plot-map")).isEmpty();
        user.click("#show-map");
        Point2D start = onMap(1e-3, 1e3);
        user.press(start, MouseButton.PRIMARY);
        user.moveTo(onMap(1e-4, 1e3));

        assertThat(design().wires()).isEmpty();
        assertThat(onMap(1e-3, 1e3)).isEqualTo(start);
        user.release(MouseButton.PRIMARY);
        assertThat(onMap(1e-3, 1e3)).as("without the note on the grid").isNotEqualTo(start);
    }

    @Test
    void everyKindOfMaterialFitsTheWidthOfItsPanelsWithNoTextCutShort() throws Exception {
        Design design = DesignFile.read(Path.of(getClass()
                        .getResource("/dbrr/io/project/version-1.dbrr")
                        .toURI()))
                .design();
        makeSmallWithLargerText();
        Driver.run(() -> {
            session.adopt(design, Target.of(20e9, 15));
            session.settings().materialOpen.set(true);
            session.settings().page.set(ViewSettings.Page.TOLERANCES);
        });
        for (String component : List.of("eps", "mu", "eps_z", "mu_z")) {
            user.click("#component-" + component);
            settle();

            assertThat(Driver.all(".scroll-bar"))
                    .noneMatch(bar -> ((ScrollBar) bar).getOrientation() == Orientation.HORIZONTAL);
            List<Node> texts = Driver.all(".side .text");
            assertThat(Driver.ask(() ->
                            texts.stream().map(text -> ((Text) text).getText()).toList()))
                    .isNotEmpty()
                    .noneMatch(text -> text.endsWith("..."));
        }
    }
}

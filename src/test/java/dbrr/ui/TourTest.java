package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dbrr.io.project.DesignFile;
import dbrr.io.project.Examples;
import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.plot.PlotView;
import dbrr.plot.axis.Scale;
import dbrr.plot.field.FieldView;
import dbrr.plot.pattern.PatternData;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.radiation.Target;
import dbrr.ui.learn.TourStep;
import dbrr.ui.model.Panel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Walks the tour, and checks what it shows and what it gives back. */
class TourTest extends WindowFixture {
    private static final Map<Panel, String> PANELS = Map.of(
            Panel.CONTROLS, ".design-panel",
            Panel.MAP, "#pane-map",
            Panel.FIGURES, "#figures",
            Panel.DISPERSION, "#pane-dispersion",
            Panel.FIELD, "#pane-field");

    @Test
    void panelsComeOneAtATimeAndLeavingRestoresTheUsersWork() {
        user.enter("#mu", "3");
        user.click("#polar");
        Project own = project();
        Bounds before = layoutOf("#pane-dispersion");
        user.keys(KeyCode.CONTROL, KeyCode.T);
        Set<Panel> met = EnumSet.noneOf(Panel.class);
        for (TourStep step : TourStep.values()) {
            assertThat(shown("#tour-title")).contains(step.title());
            assertThat(step.panels()).filteredOn(met::add).hasSizeLessThanOrEqualTo(1);
            PANELS.forEach((panel, selector) -> assertThat(Driver.all(selector))
                    .as("%s in %s", panel, step)
                    .hasSize(step.panels().contains(panel) ? 1 : 0));
            assertThat(Driver.node("#" + step.targetId()).getPseudoClassStates())
                    .contains(PseudoClass.getPseudoClass("pointed-at"));
            assertThat(project()).isEqualTo(step.lesson().project());
            assertThat(plotted(step.panels().contains(Panel.FIELD) ? PlotView.FIELD : PlotView.TRADE_OFF)
                            .design())
                    .isEqualTo(design());
            user.click("#tour-next");
        }
        user.choose("Use the tour's design instead");
        assertThat(design().wires()).isPresent();
        user.keys(KeyCode.CONTROL, KeyCode.Z);

        settle();
        assertThat(Driver.all("#tour")).isEmpty();
        assertThat(project()).isEqualTo(own);
        assertThat(((PatternData) plotted(PlotView.PATTERN)).options().polar()).isTrue();
        assertThat(layoutOf("#pane-dispersion").getHeight()).isCloseTo(before.getHeight(), withinPercentage(10));
        user.keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(design()).isEqualTo(Design.of(0.0506, 1));
    }

    @Test
    void fieldsThatTheTourComparesHaveOneWidth() {
        user.keys(KeyCode.CONTROL, KeyCode.DIGIT7);
        String own = plotted(PlotView.FIELD).description();
        user.keys(KeyCode.CONTROL, KeyCode.T);
        user.click("#tour-next");
        String held = plotted(PlotView.FIELD).description();
        assertThat(held).contains("360 mm").isNotEqualTo(own);
        user.enter("#eps", "1e-4");
        assertThat(plotted(PlotView.FIELD).description()).isEqualTo(held);
        user.click("#tour-next");
        assertThat(plotted(PlotView.FIELD).description()).isEqualTo(held);
        user.enter("#eps", "0.3");
        assertThat(plotted(PlotView.FIELD).description()).isEqualTo(held);

        user.click("#tour-leave");
        settle();
        assertThat(Driver.ask(() ->
                        session.settings().property(FieldView.HELD_HALF_WIDTH).getValue()))
                .isEmpty();
    }

    @Test
    void theTwoSourcesShareOneColourScale() {
        user.keys(KeyCode.CONTROL, KeyCode.T);
        for (int i = 0; i < List.of(TourStep.values()).indexOf(TourStep.SOURCE); i++) {
            user.click("#tour-next");
        }
        settle();
        Scale magnetic = Driver.ask(() -> plot(PlotView.FIELD).chart.spec().right);
        Driver.run(() -> session.adopt(design().withSource(Source.ELECTRIC)));
        settle();

        assertThat(plotted(PlotView.FIELD).design().source()).isEqualTo(Source.ELECTRIC);
        assertThat(Driver.ask(() -> plot(PlotView.FIELD).chart.spec().right.max()))
                .isEqualTo(magnetic.max());
    }

    private Bounds layoutOf(String selector) {
        settle();
        Node node = Driver.node(selector);
        return Driver.ask(node::getLayoutBounds);
    }

    @Test
    void theDesignReachedCanBeKeptAndTheFieldGoesBackToItsTab() {
        user.keys(KeyCode.CONTROL, KeyCode.DIGIT7);
        user.keys(KeyCode.CONTROL, KeyCode.T);
        user.click("#tour-next");
        settle();
        user.enter("#eps", "4");
        user.click("#tour-reset");
        settle();
        assertThat(design()).isEqualTo(Design.of(0.0506, 1));
        user.enter("#eps", "0.02");
        user.click("#tour-keep");

        settle();
        assertThat(Driver.all("#tour")).isEmpty();
        assertThat(Driver.all("#notice")).isEmpty();
        assertThat(design()).isEqualTo(Design.of(0.02, 1));
        assertThat(Driver.all(".tab-pane #pane-field")).hasSize(1);
        assertThat(plotted(PlotView.FIELD).design()).isEqualTo(design());
    }

    @Test
    void askingForAHiddenPlotBringsThePanelsBack() {
        user.keys(KeyCode.CONTROL, KeyCode.T);
        assertThat(shown("#tour-title")).startsWith("1 of");
        user.keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        assertThat(plotted(PlotView.MAP).design()).isEqualTo(Design.of(1, 1));
        assertThat(Driver.all("#pane-map")).hasSize(1);
    }

    @Test
    void savingOrQuittingInTheTourKeepsTheUsersDesign() throws IOException {
        user.enter("#mu", "3");
        Project own = project();
        Path file = willChoose("mine.dbrr");
        user.click("#material > .title");
        user.keys(KeyCode.CONTROL, KeyCode.T);
        settle();
        user.keys(KeyCode.CONTROL, KeyCode.S);
        settle();
        assertThat(DesignFile.read(file)).isEqualTo(own);

        user.keys(KeyCode.CONTROL, KeyCode.T);
        settle();
        quit();
        open(workers);
        assertThat(project()).isEqualTo(own);
    }

    @Test
    void wordsAboutADesignGoWithThatDesign() {
        user.choose("Examples", Examples.named("plasma").title());
        assertThat(shown("#notice-text")).contains("19.49 GHz");
        user.enter("#mu", "3");
        assertThat(Driver.all("#notice")).isEmpty();
    }

    @Test
    void aFileThatBeganAsAnExampleDoesNotShowItsWordsOverAnotherDesign() throws IOException {
        DesignFile.write(
                willChoose("mine.dbrr"), Examples.named("plasma").project().withDesign(Design.of(4, 1)));
        user.keys(KeyCode.CONTROL, KeyCode.O);
        settle();

        assertThat(design()).isEqualTo(Design.of(4, 1));
        assertThat(Driver.all("#notice")).isEmpty();
    }

    @Test
    void pinsMadeInTheTourJoinTheUsersOwnAsAStepOfUndo() {
        user.keys(KeyCode.CONTROL, KeyCode.P);
        Project own = project();
        user.keys(KeyCode.CONTROL, KeyCode.T);
        settle();
        user.keys(KeyCode.CONTROL, KeyCode.P);
        for (int i = 0; i < 2; i++) {
            user.click("#tour-next");
            settle();
        }
        assertThat(project().pins()).as("the step's own pin").hasSize(1);
        user.keys(KeyCode.CONTROL, KeyCode.P);
        user.click("#tour-leave");

        assertThat(project().pins())
                .containsExactly(
                        new Pin("Design A", own.design()),
                        new Pin("Design B", Design.of(1, 1)),
                        new Pin("Design C", Design.of(0.01, 1)));
        user.keys(KeyCode.CONTROL, KeyCode.Z);
        user.keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(project()).isEqualTo(own);
    }

    @Test
    void aPinMadeInTheTourOutlastsQuittingAndOneTooManyIsRefused() {
        for (int i = 0; i < 3; i++) {
            user.enter("#mu", Integer.toString(i + 2));
            user.keys(KeyCode.CONTROL, KeyCode.P);
        }
        user.keys(KeyCode.CONTROL, KeyCode.T);
        settle();
        user.keys(KeyCode.CONTROL, KeyCode.P);
        Driver.run(() -> session.adopt(Design.of(1, 5)));
        user.keys(KeyCode.CONTROL, KeyCode.P);
        assertThat(shown("#notice-text")).startsWith("Four designs of your own");
        quit();
        open(workers);

        assertThat(project().pins()).hasSize(4).endsWith(new Pin("Design D", Design.of(1, 1)));
    }

    @Test
    void keepingTheToursDesignKeepsTheTargetThatItWasGiven() {
        Optional<Target> target = Optional.of(Target.of(20e9, 22));
        user.keys(KeyCode.CONTROL, KeyCode.T);
        settle();
        Driver.run(() -> session.workspace().set(session.workspace().project().withTarget(target)));
        user.click("#tour-keep");

        assertThat(project().target()).isEqualTo(target);
    }

    /** Any warning that JavaFX logs fails a test. */
    @Test
    void plotsLeaveAndReturnWithoutAWarningAfterTheAppearanceHasChanged() {
        for (KeyCode key : List.of(KeyCode.L, KeyCode.D, KeyCode.L, KeyCode.D, KeyCode.T, KeyCode.D, KeyCode.L)) {
            user.keys(KeyCode.CONTROL, key);
            settle();
        }
        assertThat(Driver.all("#pane-map")).isEmpty();
        user.click("#tour-keep");

        assertShowsFreshSolve();
    }
}

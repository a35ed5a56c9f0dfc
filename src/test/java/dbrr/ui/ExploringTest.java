package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dbrr.io.project.Examples;
import dbrr.io.project.Project;
import dbrr.plot.PlotView;
import dbrr.plot.dispersion.DispersionPlot;
import dbrr.plot.frequency.FrequencyPlot;
import dbrr.plot.map.MapData;
import dbrr.plot.map.MapRange;
import dbrr.plot.poles.PolesData;
import dbrr.plot.view.ViewData;
import dbrr.report.Report;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.design.Solution;
import dbrr.text.Typeset;
import dbrr.ui.results.Frame;
import dbrr.ui.results.Slot;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** Choosing a design by eye: the map, the sliders and the fields, and what is plotted for them. */
class ExploringTest extends WindowFixture {
    @Test
    void opensOnTheEnzExampleWithEverythingDrawn() {
        assertThat(design()).isEqualTo(Design.of(0.0506, 1));
        assertShowsFreshSolve();
        assertThat(shown("#exact-enhancement")).isEqualTo("79.05");
        assertThat(shown("#exact-beta")).isEqualTo("0.05952, 0.06376");
        assertThat(shown("#closed-alpha")).isEqualTo(Typeset.number(Math.pow(0.0506, 0.75) / Math.sqrt(Math.PI)));
        assertThat(Double.parseDouble(shown("#thickness"))).isCloseTo(33.32, within(0.005));
    }

    @Test
    void clickOnTheMapKeepsTheResonanceAndTheSourceThatSuitTheImpedance() {
        user.drag(onMap(30, 1e-4));

        assertThat(Math.log10(design().epsR().getReal())).isCloseTo(Math.log10(30), within(0.1));
        assertThat(Math.log10(design().muR().getReal())).isCloseTo(-4, within(0.1));
        assertThat(design().hOverLambda1()).hasValue(0.25);
        assertThat(design().source()).isEqualTo(Source.MAGNETIC);
        assertShowsFreshSolve();
    }

    @Test
    void plotsFollowADragBeforeItEndsAndOneUndoTakesItAllBack() {
        Design before = design();
        user.press(onMap(0.02, 20), MouseButton.PRIMARY);
        for (double eps : new double[] {3e-3, 3e-4, 3e-5}) {
            user.moveTo(onMap(eps, 20));
            assertThat(Math.log10(plotted(PlotView.PATTERN).design().epsR().getReal()))
                    .isCloseTo(Math.log10(eps), within(0.1));
        }
        user.release(MouseButton.PRIMARY);
        Design after = design();

        user.keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(design()).isEqualTo(before);
        assertShowsFreshSolve();
        user.keys(KeyCode.CONTROL, KeyCode.Y);
        assertThat(design()).isEqualTo(after);
    }

    @Test
    void whileSolvesAreLateEverythingShowsTheOldDesignAndThenOnlyTheLatest() {
        quit();
        Queue<Runnable> late = new ConcurrentLinkedQueue<>();
        AtomicBoolean holding = new AtomicBoolean();
        open(job -> {
            if (holding.get()) {
                late.add(job);
            } else {
                workers.execute(job);
            }
        });
        Design old = design();
        List<Design> shownDesigns = new CopyOnWriteArrayList<>();
        Driver.run(() -> session.results().watch(frame -> shownDesigns.add(frame.design())));
        holding.set(true);
        user.enter("#eps", "0.02");
        user.enter("#eps", "0.01");
        for (PlotView view : List.of(PlotView.MAP, PlotView.DISPERSION, PlotView.PATTERN)) {
            assertThat(((ViewData) Driver.ask(plot(view)::data).orElseThrow()).design())
                    .isEqualTo(old);
        }
        assertThat(Driver.text("#verdict"))
                .isEqualTo(Report.of(Solution.of(old)).verdict());

        Driver.run(() -> holding.set(false));
        late.forEach(workers::execute);
        assertShowsFreshSolve();
        assertThat(shownDesigns).containsExactly(old, Design.of(0.01, 1));
    }

    @Test
    void dragPastALimitIsExplainedAndTheNextGestureRecovers() {
        user.enter("#thickness", "30");
        Design before = design();
        user.drag(onMap(1e5, 1e3));
        assertThat(shown("#notice-text")).contains("50");
        assertThat(design()).isEqualTo(before);

        user.drag(onMap(0.01, 30));
        assertThat(design().thicknessMetres()).isEqualTo(0.03);
        assertThat(Driver.all("#notice")).isEmpty();
        assertShowsFreshSolve();
    }

    @Test
    void thicknessSliderFramesANarrowCrossingHoldsStillInADragAndReleasesTheResonance() {
        user.enter("#eps", "0,0015");
        user.enter("#mu", "1e5");
        settle();
        Slider slider = (Slider) Driver.node("#ratio-slider");
        List<Double> range = Driver.ask(() -> List.of(slider.getMin(), slider.getMax()));
        assertThat(range.get(0)).isBetween(0.498, 0.4999);
        assertThat(range.get(1)).isBetween(0.5001, 0.502);

        user.press(Driver.pointIn(Driver.node("#ratio-slider .thumb"), 0.5, 0.5), MouseButton.PRIMARY);
        user.moveTo(Driver.pointIn(slider, 1, 0.5));
        settle();
        assertThat(Driver.ask(() -> List.of(slider.getMin(), slider.getMax()))).isEqualTo(range);
        user.release(MouseButton.PRIMARY);

        assertThat(design().hOverLambda1().orElseThrow()).isCloseTo(range.get(1), within(1e-5));
        assertThat(project().stayOnResonance()).isFalse();
        user.click("#stay");
        assertThat(design()).isEqualTo(Design.of(0.0015, 1e5));
    }

    @Test
    void offResonanceTheFiguresSayWhereTheBandIsAndWhatTheClosedFormsAreFor() {
        assertThat(shown("#exact-bandwidth")).startsWith("14.71 %, ");
        assertThat(Driver.all("#closed-scope")).isEmpty();

        user.enter("#ratio", "0.6");

        assertThat(shown("#exact-bandwidth")).matches("14\\.71 % at 16\\.7\\d\\hGHz, passive .*");
        assertThat(shown("#closed-scope")).isEqualTo("The closed forms assume h = λ₁/2.");
        assertThat(Driver.all("#warnings")).as("the band is not said twice").isEmpty();
    }

    @Test
    void dispersionCursorSetsTheThickness() {
        DispersionPlot plot = (DispersionPlot) plot(PlotView.DISPERSION);
        user.drag(Driver.ask(() -> plot.screenPointOf(0.5)), Driver.ask(() -> plot.screenPointOf(0.6)));

        assertThat(design().hOverLambda1().orElseThrow()).isCloseTo(0.6, within(0.005));
        assertThat(project().stayOnResonance()).isFalse();
        assertShowsFreshSolve();
    }

    @Test
    void dispersionCursorOfADispersiveSlabRunsAlongCurvesThatStayPut() {
        user.click("#material > .title");
        user.click("#to-drude");
        settle();
        double thickness = design().thicknessMetres();
        DispersionPlot plot = (DispersionPlot) plot(PlotView.DISPERSION);
        double before =
                Driver.ask(() -> plot.data().orElseThrow().curves().get(0).at(0.7));
        user.drag(Driver.ask(() -> plot.screenPointOf(0.5)), Driver.ask(() -> plot.screenPointOf(0.6)));
        settle();

        assertThat(design().hOverLambda1().orElseThrow()).isCloseTo(0.6, within(0.005));
        assertThat(design().thicknessMetres()).isEqualTo(thickness);
        assertThat(Driver.ask(() -> plot.data().orElseThrow().curves().get(0).at(0.7)))
                .isCloseTo(before, within(1e-9));
        assertThat(Driver.ask(() -> plot.chart.spec().across.names().get(0))).contains("frequency");
    }

    @Test
    void frequencyCursorDetunesOneSlab() {
        double thickness = design().thicknessMetres();
        user.choose("Frequency");
        settle();
        FrequencyPlot plot = (FrequencyPlot) plot(PlotView.FREQUENCY);
        user.drag(Driver.ask(() -> plot.screenPointOf(20e9)), Driver.ask(() -> plot.screenPointOf(21e9)));

        assertThat(design().frequencyHz()).isCloseTo(21e9, withinPercentage(0.5));
        assertThat(design().thicknessMetres()).isEqualTo(thickness);
    }

    @Test
    void badEntryIsMarkedWithItsReasonAndTheDesignStays() {
        Design before = design();
        user.enter("#eps", "1,000");
        assertThat(shown("#eps-error")).contains("ambiguous");
        user.enter("#ratio", "51");
        assertThat(shown("#ratio-error")).contains("50");
        assertThat(design()).isEqualTo(before);

        user.keys(KeyCode.ESCAPE);
        assertThat(shown("#ratio")).isEqualTo("0.5");
        user.enter("#eps", "0.02");
        assertThat(Driver.all(".error")).isEmpty();
        assertThat(design()).isEqualTo(Design.of(0.02, 1));
    }

    @Test
    void passingThroughTheFieldsRoundsNothing() {
        user.enter("#eps", "0.012345678901234567");
        user.enter("#frequency", "12238.976 mhz");
        Project before = project();
        for (int i = 0; i < 12; i++) {
            user.keys(KeyCode.SHIFT, KeyCode.TAB);
        }

        assertThat(project()).isEqualTo(before);
        assertThat(design().epsR().getReal()).isEqualTo(0.012345678901234567);
        assertThat(shown("#frequency")).isEqualTo("12.239");
    }

    @Test
    void dipoleIsDraggedInTheSketch() {
        user.drag(
                Driver.pointIn(Driver.node("#dipole"), 0.5, 0.5),
                Driver.pointIn(Driver.node("#sketch .slab"), 0.8, 0.75));

        assertThat(design().sourceHeight()).isCloseTo(0.25, within(0.03));
        assertShowsFreshSolve();
    }

    @Test
    void aClickOnTheSketchOpensTheFieldAndOnlyTheHandleTakesTheDipole() {
        Node face = Driver.node("#sketch .slab");
        user.drag(Driver.pointIn(Driver.node("#dipole"), 0.5, 0.5), Driver.pointIn(face, 0.8, -0.2));
        settle();
        assertThat(design().sourceHeight()).as("dragged out of the slab").isEqualTo(1);
        assertThat(session.settings().tab.get()).isEqualTo(PlotView.PATTERN);

        user.drag(Driver.pointIn(face, 0.8, 0.75));
        settle();
        assertThat(design().sourceHeight()).isEqualTo(1);
        assertThat(session.settings().tab.get()).isEqualTo(PlotView.FIELD);
    }

    @Test
    void hiddenTabsComputeNothingAndCatchUpWhenShown() {
        user.choose("Poles");
        user.enter("#eps", "0.02");
        assertThat(plotted(PlotView.POLES).table())
                .isEqualTo(PolesData.of(design()).table());
        Frame frame = Driver.ask(session.results()::frame).orElseThrow();
        assertThat(frame.outcomes())
                .containsOnlyKeys(
                        Slot.REPORT, Slot.of(PlotView.MAP), Slot.of(PlotView.DISPERSION), Slot.of(PlotView.POLES));
        assertThat(frame.tolerances()).isEmpty();

        user.choose("Pattern");
        assertShowsFreshSolve();
    }

    @Test
    void layerIsRecomputedForTheZoomedRange() {
        user.click("#layer");
        user.choose("Directivity");
        user.wheel(onMap(0.01, 0.01), 3);
        MapData zoomed = (MapData) plotted(PlotView.MAP);

        assertThat(zoomed.range()).isNotEqualTo(MapRange.WHOLE);
        assertThat(zoomed.layer().orElseThrow().range()).isEqualTo(zoomed.range());
        assertThat(zoomed.table().rows()).hasSizeGreaterThan(200 * 200);
    }

    @Test
    void anyPlotFillsTheWindowAndComesBack() {
        user.click("#fill-dispersion");
        settle();
        assertThat(Driver.ask(plot(PlotView.DISPERSION)::getWidth)).isGreaterThan(0.95 * Driver.ask(stage::getWidth));
        assertThat(Driver.all("#plot-map")).isEmpty();

        user.keys(KeyCode.ESCAPE);
        assertShowsFreshSolve();
    }

    @Test
    void examplesOpenOnTheirOwnViews() {
        for (Examples.Example example : Examples.all()) {
            user.choose("Examples", example.title());
            assertThat(design()).isEqualTo(example.project().design());
            assertThat(plotted(PlotView.named(example.project().view().orElseThrow()))
                            .design())
                    .isEqualTo(design());
            assertThat(shown("#notice-text")).contains(example.title(), example.description());
        }
    }
}

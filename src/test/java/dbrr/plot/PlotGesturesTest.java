package dbrr.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dbrr.plot.chart.Lettering;
import dbrr.plot.chart.Plot;
import dbrr.plot.dispersion.DispersionPlot;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.TextBox;
import dbrr.plot.frequency.FrequencyPlot;
import dbrr.plot.map.MapData;
import dbrr.plot.map.MapLayer;
import dbrr.plot.map.MapPlot;
import dbrr.plot.map.MapPoint;
import dbrr.plot.map.MapRange;
import dbrr.plot.pattern.PatternData;
import dbrr.plot.pattern.PatternPlot;
import dbrr.plot.pattern3d.Camera;
import dbrr.plot.pattern3d.Pattern3dData;
import dbrr.plot.pattern3d.Pattern3dPlot;
import dbrr.plot.poles.PolesData;
import dbrr.plot.poles.PolesPlot;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.ViewData;
import dbrr.solver.Design;
import dbrr.solver.design.MapQuantity;
import dbrr.solver.design.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.testfx.api.FxRobot;

/** Plots in a real stage, driven by the robot. */
class PlotGesturesTest {
    private final FxRobot robot = new FxRobot();
    private final List<Object> events = Collections.synchronizedList(new ArrayList<>());
    private Stage stage;

    private <D extends ViewData, P extends Plot<D>> P open(Supplier<P> maker, D data) {
        P plot = Samples.onFx(() -> {
            Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
            P made = maker.get();
            made.setOnDragStarted(() -> events.add("start"));
            made.setOnDragEnded(() -> events.add("end"));
            made.show(data);
            stage = new Stage();
            stage.setScene(new Scene(new StackPane(made), 560, 520));
            stage.show();
            made.requestFocus();
            return made;
        });
        pulses(3);
        return plot;
    }

    private MapPlot openMap() {
        MapPlot map = open(MapPlot::new, MapData.of(Samples.ENZ, List.of()));
        map.setOnPicked(events::add);
        return map;
    }

    /** Waits until the scene has been laid out and drawn so many times. */
    private void pulses(int count) {
        AtomicInteger left = new AtomicInteger(count);
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Runnable listener = () -> {
            if (left.decrementAndGet() == 0) {
                done.complete(true);
            }
            Platform.runLater(Platform::requestNextPulse);
        };
        robot.interact(() -> {
            stage.getScene().addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        done.join();
        robot.interact(() -> stage.getScene().removePostLayoutPulseListener(listener));
    }

    private void scroll(Plot<?> plot, Point2D screen, double deltaY) {
        robot.interact(() -> {
            Point2D at = plot.localToScene(plot.screenToLocal(screen));
            plot.fireEvent(new ScrollEvent(
                    ScrollEvent.SCROLL,
                    at.getX(),
                    at.getY(),
                    screen.getX(),
                    screen.getY(),
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    0,
                    deltaY,
                    0,
                    deltaY,
                    ScrollEvent.HorizontalTextScrollUnits.NONE,
                    0,
                    ScrollEvent.VerticalTextScrollUnits.NONE,
                    0,
                    0,
                    null));
        });
        pulses(2);
    }

    @AfterEach
    void close() {
        robot.interact(() -> {
            stage.close();
            Application.setUserAgentStylesheet(null);
        });
    }

    @Test
    void aDragOnTheMapIsBracketedAndEndsUnderThePointer() {
        MapPlot map = openMap();

        robot.drag(map.screenPointOf(1e-4, 1e-3)).dropTo(map.screenPointOf(1e3, 1e4));

        assertThat(events)
                .startsWith("start")
                .endsWith("end")
                .hasSizeGreaterThan(5)
                .containsOnlyOnce("start", "end");
        MapPoint last = (MapPoint) events.get(events.size() - 2);
        assertThat(last.eps()).isCloseTo(1e3, withinPercentage(8));
        assertThat(last.mu()).isCloseTo(1e4, withinPercentage(8));
    }

    @Test
    void aDragComesBackToItsStartThoughTheLegendHasGrownMeanwhile() {
        MapPlot map = openMap();
        Point2D start = map.screenPointOf(1e3, 1e4);
        List<PinnedDesign> pins = IntStream.rangeClosed(1, 4)
                .mapToObj(i -> PinnedDesign.of("A design with a long name " + i, Design.of(i, 1)))
                .toList();

        robot.drag(start).moveBy(-30, 30);
        robot.interact(() -> map.show(MapData.of(Samples.ENZ, pins)));
        pulses(2);
        robot.dropTo(start);

        assertThat(map.screenPointOf(1e3, 1e4).distance(start)).isGreaterThan(2);
        assertThat(events.get(events.size() - 2)).isEqualTo(events.get(1));
    }

    @Test
    void aClickSnapsToAPaperMaterialAndOnlyThePrimaryButtonPicks() {
        MapPlot map = openMap();

        robot.clickOn(map.screenPointOf(1e3, 1e3), MouseButton.SECONDARY);
        robot.clickOn(map.screenPointOf(0.0015, 1e5).add(3, 2));

        assertThat(events).containsExactly("start", new MapPoint(0.0015, 1e5), "end");
    }

    @Test
    void arrowKeysMoveOneCoordinateAndComeBack() {
        openMap()
                .setPresentPoint(() -> events.isEmpty()
                        ? MapPoint.of(Samples.ENZ)
                        : Optional.of((MapPoint) events.get(events.size() - 1)));

        robot.type(KeyCode.RIGHT, KeyCode.LEFT, KeyCode.UP);

        assertThat(events)
                .containsExactly(new MapPoint(0.0637, 1), new MapPoint(0.0506, 1), new MapPoint(0.0506, 1.259));
    }

    @Test
    void theWheelZoomsAboutThePointerAndTheButtonGoesBack() {
        MapPlot map = openMap();
        Point2D before = map.screenPointOf(0.01, 100);

        scroll(map, before, 120);

        MapRange range = map.rangeProperty().get();
        assertThat(Math.log10(range.epsMax() / range.epsMin())).isLessThan(6);
        assertThat(map.screenPointOf(0.01, 100).distance(before)).isLessThan(8);
        assertThat(map.data().orElseThrow().range()).isEqualTo(range);

        robot.clickOn("Whole map");

        assertThat(map.rangeProperty().get()).isEqualTo(MapRange.WHOLE);
        assertThat(events).isEmpty();
    }

    @Test
    void keysZoomOnTheDesignAndGoBack() {
        MapPlot map = openMap();

        robot.type(KeyCode.ADD, 8);
        assertThat(map.rangeProperty().get().contains(new MapPoint(0.0506, 1))).isTrue();
        assertThat(map.rangeProperty().get().epsMax()).isLessThan(1);

        robot.type(KeyCode.HOME);
        assertThat(map.rangeProperty().get()).isEqualTo(MapRange.WHOLE);
    }

    @Test
    void hoverGivesTheMaterialItsRegionsAndTheLayersValue() {
        MapPlot map = openMap();
        MapLayer layer = MapLayer.of(MapQuantity.ENHANCEMENT, MapRange.WHOLE, 49, Optional.empty());
        robot.interact(() -> map.showLayer(layer));
        pulses(2);

        robot.moveTo(map.screenPointOf(0.0015, 1e5));

        assertThat(map.readOut()).matches("ENZ-MVL: εᵣ = 0.0015, μᵣ = 10⁵\nEnhancement Eₚ ≈ 2.67×10⁸");
    }

    @Test
    void movingTheDesignRedrawsOnlyItsRingAndAnIdlePlotNothing() {
        MapPlot map = openMap();
        AtomicInteger redraws = new AtomicInteger();
        robot.interact(() -> map.chart.setOnDrawn(redraws::incrementAndGet));

        robot.interact(() -> map.show(MapData.of(Design.of(1e4, 1e5), List.of())));
        pulses(5);

        assertThat(redraws).hasValue(0);
        Point2D centre = map.screenToLocal(map.screenPointOf(1e4, 1e5));
        PixelReader pixels = Samples.onFx(() -> stage.getScene().snapshot(null)).getPixelReader();
        assertThat(IntStream.range(0, 10)
                        .mapToObj(dx -> pixels.getColor((int) centre.getX() + dx, (int) centre.getY())))
                .contains(Color.web("#d1123f"));
    }

    @Test
    void theRingMovesOverALabelWithNoRedrawing() {
        MapPlot map = openMap();
        Supplier<TextBox> label = () -> Samples.onFx(() -> Lettering.of(map)).stream()
                .filter(box -> box.text().startsWith("DBRR magnetic"))
                .findFirst()
                .orElseThrow();
        TextBox before = label.get();
        Point2D pixel = map.inArea(before.x(), before.y());
        Design under = Design.of(
                map.chart.area().valueAtX(pixel.getX()), map.chart.area().valueAtY(pixel.getY()));
        AtomicInteger redraws = new AtomicInteger();
        robot.interact(() -> map.chart.setOnDrawn(redraws::incrementAndGet));

        robot.interact(() -> map.show(MapData.of(under, List.of())));
        pulses(5);

        assertThat(redraws).hasValue(0);
        assertThat(label.get()).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource(PlotView.class)
    void aPlotFollowsTheThemeAndTheFontAndThenRests(PlotView view) {
        ViewData data = PlotRequest.of(view, Samples.ENZ).solve();
        open(MapPlot::new, MapData.of(Samples.ENZ, List.of()));
        Plot<?> plot = Samples.onFx(() -> data.newPlot());
        robot.interact(() -> stage.getScene().setRoot(new StackPane(plot)));
        pulses(3);

        robot.interact(() -> {
            Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
            stage.getScene().getRoot().setStyle("-fx-font-size: 20px;");
        });
        pulses(5);
        AtomicInteger redraws = new AtomicInteger();
        robot.interact(() -> plot.chart.setOnDrawn(redraws::incrementAndGet));
        pulses(5);

        assertThat(redraws).hasValue(0);
        assertThat(plot.chart.styles().em()).isCloseTo(17, within(0.1));
        assertThat(plot.chart
                        .axes()
                        .get(plot.chart.axes().size() - 1)
                        .getTickLabelStyle()
                        .getFont()
                        .getSize())
                .isCloseTo(17, within(0.1));
        assertThat(plot.chart.styles().fill(ChartRole.LABEL)).isEqualTo(Color.web("#dde3ea"));
        assertThat(Samples.onFx(() -> Lettering.faults(plot))).isEmpty();
        assertThat(plot.getAccessibleText()).isEqualTo(data.description());
    }

    @Test
    void theDispersionCursorFollowsTheMouseAndTheKeys() {
        DispersionPlot plot = open(DispersionPlot::new, Samples.dispersion(Solution.of(Samples.ENZ)));
        plot.setOnThicknessPicked(events::add);

        robot.type(KeyCode.RIGHT);
        robot.clickOn(plot.screenPointOf(0.6));

        assertThat(events).hasSize(4).startsWith(0.504, "start");
        assertThat((double) events.get(2)).isCloseTo(0.6, within(0.002));
        robot.moveTo(plot.screenPointOf(0.55));
        assertThat(plot.readOut()).contains("h/λ₁ = 0.5", "TM: β = 0.", "TE: β = 0.", "Eₚ = ");
    }

    @Test
    void theFrequencyCursorStopsAtTheEndOfTheAxis() {
        FrequencyPlot plot = open(FrequencyPlot::new, Samples.frequency(Samples.ENZ, List.of(), 18e9, 22e9));
        plot.setOnFrequencyPicked(events::add);

        robot.drag(plot.screenPointOf(21.8e9)).dropTo(plot.screenPointOf(22.2e9));

        assertThat(events).endsWith(22e9, "end");
    }

    @Test
    void aFailureShowsAndTheNextDataRecovers() {
        PatternData data = Samples.pattern(Solution.of(Samples.ENZ), Samples.PLAIN_PATTERN, List.of());
        PatternPlot plot = open(PatternPlot::new, data);

        robot.interact(() -> plot.showMessage("The search failed."));
        pulses(2);
        assertThat(plot.data()).isEmpty();
        assertThat(Samples.onFx(() -> Lettering.of(plot)))
                .extracting(TextBox::text)
                .containsExactly("The search failed.");

        robot.interact(() -> plot.show(data));
        pulses(2);
        robot.moveTo(plot.onScreen(plot.chart.area().x(30), 100));
        assertThat(plot.readOut()).matches("θ = (29|30).*°\nE plane −4.* dB\nH plane −4.* dB");
    }

    @Test
    void hoverReadsAPole() {
        PolesPlot plot = open(PolesPlot::new, PolesData.of(Samples.ENZ));

        robot.moveTo(
                plot.onScreen(plot.chart.area().x(0.2233), plot.chart.area().y(-0.0076)));

        assertThat(plot.readOut()).contains("TM: β = 0.2233, α = 0.00758", "(leaky)", "does not decay with height");

        robot.moveTo(plot.onScreen(plot.chart.area().x(0.06), plot.chart.area().y(-0.06)));
        assertThat(plot.readOut()).containsSubsequence("TM", "(dominant, leaky)", "TE", "(dominant, leaky)");
    }

    @Test
    void theRotationOutlivesTheDesignAndGoesIntoExports() {
        Pattern3dPlot plot = open(Pattern3dPlot::new, Pattern3dData.of(Solution.of(Samples.ENZ)));

        robot.drag(plot.onScreen(200, 200)).dropTo(plot.onScreen(240, 220));
        robot.type(KeyCode.RIGHT);
        robot.interact(() -> plot.show(Pattern3dData.of(Solution.of(Samples.SPLIT))));

        Pattern3dData shown = plot.data().orElseThrow();
        assertThat(shown.camera()).isEqualTo(Camera.DEFAULT.turned(25, 10));
        assertThat(Samples.onFx(() -> shown.newPlot().data().map(data -> ((Pattern3dData) data).camera())))
                .contains(shown.camera());
    }

    @Test
    void theKeyFollowsDataThatArrivesBetweenALayoutAndItsPulse() {
        MapPlot map = openMap();

        robot.interact(() -> {
            map.show(MapData.of(Samples.ENZ, List.of(PinnedDesign.of("Old", Samples.MNZ))));
            stage.getScene().getRoot().layout();
            map.show(MapData.of(Samples.ENZ, List.of(PinnedDesign.of("New", Samples.MNZ))));
        });
        pulses(2);

        assertThat(Samples.onFx(() -> Lettering.of(map)))
                .extracting(TextBox::text)
                .contains("New")
                .doesNotContain("Old");
    }
}

package dbrr.plot;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Viewport;
import dbrr.plot.chart.Lettering;
import dbrr.plot.chart.Plot;
import dbrr.plot.dispersion.DispersionView;
import dbrr.plot.draw.TextBox;
import dbrr.plot.export.ImageOptions;
import dbrr.plot.export.Page;
import dbrr.plot.map.Landmark;
import dbrr.plot.map.MapData;
import dbrr.plot.map.MapLayer;
import dbrr.plot.map.MapPlot;
import dbrr.plot.map.MapRange;
import dbrr.plot.map.MapWords;
import dbrr.plot.pattern.PatternOptions;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.ViewData;
import dbrr.solver.Design;
import dbrr.solver.design.Lobe;
import dbrr.solver.design.MapBand;
import dbrr.solver.design.MapQuantity;
import dbrr.solver.design.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** No label is clipped or overlaps another, and no two ticks read the same. */
class PlotLabelsTest {
    /** A plot in the window: its size and the size of the window's font. */
    private record Slot(int width, int height, int font) {}

    private static final List<Slot> SLOTS =
            List.of(new Slot(300, 200, 13), new Slot(330, 240, 16), new Slot(520, 380, 13), new Slot(1260, 740, 16));

    static List<Design> designs() {
        return Samples.all();
    }

    @ParameterizedTest
    @MethodSource("designs")
    void everyViewOfADesignIsLegibleInTheWindowAndInExports(Design design) {
        List<ViewData> views = new ArrayList<>();
        for (PlotView view : PlotView.values()) {
            views.add(PlotRequest.of(view, design).solve());
        }
        Solution solution = Solution.of(design);
        views.add(Samples.pattern(solution, new PatternOptions(true, false, false), List.of()));
        views.add(Samples.pattern(solution, new PatternOptions(true, true, true), List.of()));
        views.add(Samples.pattern(solution, new PatternOptions(false, true, true), List.of()));

        assertThat(faults(views)).isEmpty();
    }

    @Test
    void pinsAndOtherBranchesKeepTheLegendLegible() {
        List<ViewData> views = Stream.of(PlotView.MAP, PlotView.PATTERN, PlotView.FREQUENCY, PlotView.DISPERSION)
                .map(view -> PlotRequest.of(view, Samples.PLASMA, Samples.pins())
                        .withPattern(new PatternOptions(false, false, true))
                        .with(DispersionView.OTHER_BRANCHES, true)
                        .solve())
                .toList();

        assertThat(faults(views)).isEmpty();
    }

    @Test
    void theMapIsLegibleAtAnyZoomAndUnderAnyLayer() {
        Random random = new Random(7);
        List<ViewData> views = new ArrayList<>();
        for (int i = 0; i < 15; i++) {
            Viewport view = Viewport.WHOLE.zoomed(Math.pow(1.56, i), random.nextDouble(), random.nextDouble(), 0.002);
            MapRange range = MapRange.of(view);
            MapData data = MapData.of(Samples.ENZ, List.of());
            views.add(data.seen(range, null));
            views.add(data.seen(
                    range, MapLayer.of(List.of(MapQuantity.values()).get(i % 5), range, 24, Optional.empty())));
        }

        assertThat(faults(views)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"330, 300, 13", "400, 380, 13", "460, 440, 16", "1260, 740, 16"})
    void theWholeMapNamesEveryRegionAndMaterial(int width, int height, int font) {
        List<String> texts = Samples.onFx(() ->
                Lettering.of(inSlot(MapData.of(Samples.ENZ, List.of()), new Slot(width, height, font))).stream()
                        .map(TextBox::text)
                        .toList());

        assertThat(texts).contains("ENZ", "ENZ-MVL", "MNZ", "MVL");
        if (width >= 30 * font) {
            assertThat(texts).contains("air", "FR-4", "alumina", "wire media");
        }
        assertThat(texts).filteredOn(text -> text.startsWith("DBRR")).hasSizeGreaterThanOrEqualTo(2);
        for (MapBand band : MapBand.values()) {
            assertThat(texts)
                    .containsAnyElementsOf(MapWords.labels(band).stream()
                            .map(label -> label.replace('\n', ' '))
                            .toList());
        }
    }

    @Test
    void theMapOfTheFirstScreenNamesEachLobesSource() {
        List<String> texts = Samples.onFx(() ->
                Lettering.of(inSlot(MapData.of(Samples.ENZ, List.of()), new Slot(480, 380, 13))).stream()
                        .map(TextBox::text)
                        .toList());

        assertThat(texts).anyMatch(text -> text.contains("electric"));
        assertThat(texts).anyMatch(text -> text.contains("magnetic"));
    }

    @Test
    void theMapsLabelsStayPutWhenTheDesignMoves() {
        List<List<TextBox>> lettering = Stream.of(Samples.ENZ, Design.of(1e-4, 1e5), Design.of(4, 0.01))
                .map(design ->
                        Samples.onFx(() -> Lettering.of(inSlot(MapData.of(design, List.of()), new Slot(540, 500, 13)))))
                .toList();

        assertThat(lettering).containsOnly(lettering.get(0));
    }

    @ParameterizedTest
    @CsvSource({"540, 500, 13", "800, 600, 17", "1260, 740, 16"})
    void thePapersMaterialsAreNamedOnTheirOwnSideOfTheDbrrsOutline(int width, int height, int font) {
        Plot<?> map = Samples.onFx(() -> inSlot(MapData.of(Samples.ENZ, List.of()), new Slot(width, height, font)));
        List<TextBox> boxes = Samples.onFx(() -> Lettering.of(map));

        for (Landmark landmark : Landmark.FROM_PAPER) {
            TextBox name = boxes.stream()
                    .filter(box -> box.text().equals(landmark.label()))
                    .findFirst()
                    .orElseThrow();
            Point2D at = map.inArea(name.x(), name.y());
            Area area = map.chart.area();
            assertThat(Lobe.at(
                            area.across().valueAt(at.getX() / area.width()),
                            area.up().valueAt(1 - at.getY() / area.height())))
                    .as(landmark.label())
                    .isEqualTo(Lobe.at(landmark.point().eps(), landmark.point().mu()));
        }
    }

    private static List<String> faults(List<ViewData> views) {
        return Samples.onFx(() -> {
            List<String> faults = new ArrayList<>();
            for (ViewData data : views) {
                for (Slot slot : SLOTS) {
                    Lettering.faults(inSlot(data, slot)).forEach(f -> faults.add(data.title() + " " + slot + " " + f));
                }
                for (ImageOptions size : List.of(ImageOptions.of(240, 180, 1), ImageOptions.of(800, 600, 1))) {
                    Lettering.faults(new Page(data, size).plot())
                            .forEach(fault -> faults.add(data.title() + " " + size + " " + fault));
                }
            }
            return faults;
        });
    }

    private static Plot<?> inSlot(ViewData data, Slot slot) {
        Plot<?> plot = data.newPlot();
        StackPane root = new StackPane(plot);
        root.setStyle("-color-bg-default: white; -fx-font-size: " + slot.font() + "px;");
        new Scene(root, slot.width(), slot.height()).getRoot().applyCss();
        root.resize(slot.width(), slot.height());
        root.layout();
        return plot;
    }

    @ParameterizedTest
    @CsvSource({"400, 380, 13", "480, 380, 13", "480, 620, 13", "360, 480, 14", "460, 440, 16", "1260, 740, 16"})
    void noNameOnTheMapRunsOnFromAnotherOrHasASlantedEta(int width, int height, int font) {
        List<TextBox> boxes = Samples.onFx(
                () -> Lettering.of(inSlot(MapData.of(Samples.ENZ, List.of()), new Slot(width, height, font))));
        List<TextBox> names = boxes.stream()
                .filter(box -> List.of("ENZ", "air", "FR-4", "alumina").contains(box.text()))
                .toList();

        assertThat(names).hasSize(4);
        for (TextBox name : names) {
            TextBox line = TextBox.blank(name.x(), name.y(), name.width() + font, 0);
            assertThat(names).filteredOn(other -> other.overlaps(line, 0)).containsExactly(name);
        }
        assertThat(boxes).extracting(TextBox::text).doesNotContain("high η", "low η");
    }

    @Test
    void aNarrowFrequencyPlotGivesBothBandwidthsWhole() {
        ViewData data = PlotRequest.of(PlotView.FREQUENCY, Samples.ENZ).solve();
        List<TextBox> boxes = Samples.onFx(() -> Lettering.of(inSlot(data, new Slot(370, 300, 16))));

        assertThat(boxes)
                .extracting(box -> box.text().replace('\u00a0', ' '))
                .contains("−3 dB band 14.71 %", "passive limit 0.734 %");
    }

    @Test
    void theLegendFollowsNewDataAfterJavaFxHasLostARequestForALayout() {
        List<String> texts = Samples.onFx(() -> {
            MapPlot map = new MapPlot();
            map.show(MapData.of(Samples.ENZ, List.of(PinnedDesign.of("Old", Samples.MNZ))));
            StackPane pane = new StackPane(map);
            StackPane root = new StackPane(pane);
            new Scene(root, 500, 500);
            root.setStyle("-color-bg-default: white;");
            root.applyCss();
            root.layout();
            Region restless = new Region() {
                @Override
                protected void layoutChildren() {
                    pane.requestLayout();
                }
            };
            restless.setManaged(false);
            pane.getChildren().add(restless);
            root.layout();
            restless.requestLayout();
            root.requestLayout();
            root.layout();
            assertThat(List.of(pane.isNeedsLayout(), root.isNeedsLayout())).containsExactly(true, false);

            map.show(MapData.of(Samples.ENZ, List.of(PinnedDesign.of("New", Samples.MNZ))));
            root.layout();
            return Lettering.of(map).stream().map(TextBox::text).toList();
        });
        assertThat(texts).contains("New").doesNotContain("Old");
    }
}

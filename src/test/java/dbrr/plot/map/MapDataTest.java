package dbrr.plot.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.Samples;
import dbrr.plot.axis.Area;
import dbrr.plot.axis.Viewport;
import dbrr.plot.chart.Lettering;
import dbrr.plot.chart.Plot;
import dbrr.plot.curve.MarchingSquares;
import dbrr.plot.draw.TextBox;
import dbrr.solver.Design;
import dbrr.solver.design.Lobe;
import dbrr.solver.design.MapBand;
import dbrr.solver.design.MapQuantity;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapDataTest {
    @Test
    void theShadedRegionsAreTheSolversAtEveryZoom() {
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            MapRange range = MapRange.of(Viewport.WHOLE.zoomed(1 + i % 7, random.nextDouble(), random.nextDouble(), 0));
            Area area = new Area(400, 400, range.epsScale(), range.muScale());
            TextBox pixel = TextBox.blank(400 * random.nextDouble(), 400 * random.nextDouble(), 0, 0);
            double eps = area.valueAtX(pixel.x());
            double mu = area.valueAtY(pixel.y());

            for (Lobe lobe : Lobe.values()) {
                assertThat(MapRegion.of(lobe.bounds(), area).holds(pixel)).isEqualTo(lobe.contains(eps, mu));
            }
            for (MapBand band : MapBand.values()) {
                assertThat(MapRegion.of(List.of(band.bound()), area).holds(pixel))
                        .isEqualTo(band.contains(eps, mu));
            }
        }
    }

    @Test
    void aPlasmasPathRunsFromTheEdgeOfTheMapThroughTheDesign() {
        List<MaterialPath.Step> path = MapData.of(Samples.PLASMA, List.of()).path().stream()
                .filter(MaterialPath.Step::hasPlace)
                .toList();

        assertThat(path.get(0).point().eps()).isLessThan(1e-6);
        assertThat(path.stream().map(MaterialPath.Step::point))
                .contains(MapPoint.of(Samples.PLASMA).orElseThrow());
        assertThat(MapData.of(Samples.ENZ, List.of()).path()).isEmpty();
    }

    @Test
    void aDesignOffTheMapGetsANote() {
        assertThat(Lettering.texts(MapData.of(Samples.NEGATIVE, List.of()))).anyMatch(t -> t.contains("no place"));
        assertThat(MapData.of(Design.of(1e7, 1), List.of()).note()).contains("beyond the edge");
        assertThat(MapData.of(Samples.ENZ, List.of()).note()).isEmpty();
    }

    @Test
    void theTableListsTheDesignThePinsAndThePapersMaterials() {
        List<List<Object>> rows =
                MapData.of(Samples.ENZ, Samples.pins()).table().rows();

        assertThat(rows).hasSize(9);
        assertThat(rows.get(0)).containsExactly("design", "", 0.0506, 1.0, "high-impedance");
        assertThat(rows.get(1)).startsWith("pin", "=1+1");
        assertThat(rows.get(8)).containsExactly("paper", "MVL", 2.0, 200.0, "");
    }

    @Test
    void aLayerHoldsTheSolversValuesAndLabelsItsContours() {
        MapLayer layer = MapLayer.of(MapQuantity.DIRECTIVITY, MapRange.WHOLE, 25, Optional.empty());
        MapData data = MapData.of(Samples.ENZ, List.of()).seen(MapRange.WHOLE, layer);

        assertThat(layer.describe(new MapPoint(0.01, 0.01))).isEqualTo("Directivity ≈ 47.2 dBi");
        assertThat(data.table().header()).containsExactly("eps_r", "mu_r", "directivity_dbi");
        assertThat(data.table().rows())
                .hasSize(625)
                .allSatisfy(row -> assertThat((double) row.get(2))
                        .isCloseTo(MapQuantity.DIRECTIVITY.at((double) row.get(0), (double) row.get(1)), within(0.05)));
        assertThat(Lettering.texts(data)).contains("40 dBi", "60 dBi", "Directivity (dBi)");
    }

    @Test
    void aContourLiesWhereTheQuantityHasItsValue() {
        MapLayer layer = MapLayer.of(MapQuantity.THICKNESS, new MapRange(1e-4, 1e-2, 1, 1e4), 20, Optional.empty());
        MapLayer.Contour contour = layer.contours().stream()
                .filter(candidate -> candidate.label().equals("1"))
                .findFirst()
                .orElseThrow();

        assertThat(contour.pieces()).isNotEmpty().allSatisfy(piece -> {
            double eps = layer.range().epsScale().valueAt(piece.x0());
            double mu = layer.range().muScale().valueAt(piece.y0());
            assertThat(0.5 / Math.sqrt(eps * mu)).isCloseTo(1, within(1e-9));
        });
    }

    @Test
    void contoursKeepASaddlesCornersApartAndSkipMissingCells() {
        assertThat(MarchingSquares.trace(new double[] {1, 0, 0, 1}, 2, 0.75))
                .containsExactly(
                        new MarchingSquares.Piece(1, 0.75, 0.75, 1), new MarchingSquares.Piece(0, 0.25, 0.25, 0));
        assertThat(MarchingSquares.trace(new double[] {1, 0, 0, Double.NaN}, 2, 0.5))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"white", "#0d1117"})
    void theDbrrAndEachTintAreOneColourOfTheirOwnAndInTheKey(String paper) {
        MapData data = MapData.of(Samples.ENZ, List.of());
        List<Color> tints = Samples.onFx(() -> {
            Plot<?> plot = data.newPlot();
            plot.setStyle("-color-bg-default: " + paper);
            new Scene(plot).getRoot().applyCss();
            return Stream.of(MapRole.LOBE, MapRole.THICK_SLAB, MapRole.THIN_SLAB)
                    .map(plot.chart.styles()::fill)
                    .toList();
        });

        assertThat(tints).doesNotHaveDuplicates().allMatch(Color::isOpaque);
        assertThat(Lettering.texts(data))
                .containsSequence("DBRR", "thick slab", "thin slab", "electric source", "magnetic source");
    }
}

package dbrr.plot.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.Stack;
import dbrr.solver.design.MapQuantity;
import dbrr.solver.design.Solution;
import dbrr.solver.material.Material;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class StackMapTest {
    private static final Design COVER = Design.of(
                    Stack.of(
                            Layer.air(15e-3),
                            Layer.of(2.3e-3, Material.constant(new Complex(10.2, -0.02))),
                            Layer.air(1e-3)),
                    10e9)
            .atFirstResonance();

    @Test
    void theMapMarksEveryLayerAndMovesTheHighestThatIsNotAir() {
        assertThat(MapSubject.of(COVER, 0).item()).isEqualTo(2);
        assertThat(MapSubject.of(COVER, 3).item()).isEqualTo(3);
        assertThat(MapData.of(COVER, List.of()).table().rows())
                .filteredOn(row -> row.get(0).equals("layer"))
                .extracting(row -> row.get(2))
                .containsExactly(1.0, 10.2, 1.0);
    }

    @Test
    void aCellOfTheHeatLayerIsTheDesignThatComesOfMovingTheLayerThere() {
        MapLayer layer = MapLayer.of(
                MapQuantity.DIRECTIVITY,
                new MapRange(4, 16, 1, 2),
                2,
                Optional.of(new MapLayer.Varied(MapSubject.of(COVER, 2), true)));
        for (List<Object> row : layer.table().rows()) {
            Design moved = COVER.parameter("2.eps")
                    .with((double) row.get(0))
                    .parameter("2.mu")
                    .onResonanceWith((double) row.get(1));
            assertThat((double) row.get(2))
                    .isCloseTo(10 * Math.log10(Solution.of(moved).directivity().orElseThrow()), within(1e-6));
        }
    }

    @Test
    void theHeatLayerIsSolvedAgainOnlyWhenSomethingElseChanges() {
        MapSubject cover = MapSubject.of(COVER, 2);
        assertThat(MapSubject.of(cover.movedTo(37, 2, true), 2).rest(true)).isEqualTo(cover.rest(true));
        assertThat(MapSubject.of(COVER.parameter("2.h").onResonanceWith(2e-3), 2)
                        .rest(true))
                .isNotEqualTo(cover.rest(true));
    }
}

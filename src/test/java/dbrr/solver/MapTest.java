package dbrr.solver;

import static dbrr.solver.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.design.Lobe;
import dbrr.solver.design.MapQuantity;
import dbrr.solver.design.MaterialMap;
import dbrr.solver.design.Solution;
import dbrr.solver.radiation.FarField;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapTest {
    /** The middle of the plane, where the pattern changes character, gets a finer grid of its own. */
    @ParameterizedTest
    @CsvSource({"1e-8, 1e8", "1e-2, 1e2", "0.5, 2"})
    void directivityIsWithinTwoHundredthsOfADecibel(double from, double to) {
        double[] values = MaterialMap.logSpaced(from, to, Integer.getInteger("map.size", 81));
        MaterialMap map = MaterialMap.of(MapQuantity.DIRECTIVITY, values, values);
        for (int row = 0; row < map.rows(); row++) {
            for (int column = 0; column < map.columns(); column++) {
                Design design = Design.of(map.eps(column), map.mu(row));
                assertThat(map.value(column, row))
                        .as("%s", design)
                        .isCloseTo(Checks.dbi(FarField.of(design).directivity().orElseThrow()), within(0.02));
            }
        }
    }

    @Test
    void matchedLowIndexSlabIsDirectiveOutsideTheRegion() {
        assertThat(Lobe.at(0.01, 0.01)).isEmpty();
        assertThat(MapQuantity.DIRECTIVITY.at(0.01, 0.01)).isCloseTo(47.2, within(0.05));
        assertThat(MapQuantity.ENHANCEMENT.at(0.01, 0.01)).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({"0.0506, 1", "1.2, 0.01", "1e-6, 1e6"})
    void layersAreTheFiguresOfTheDesign(double eps, double mu) {
        Solution solution = Solution.of(Design.of(eps, mu));
        assertClose(MapQuantity.ENHANCEMENT.at(eps, mu), solution.enhancement(), 1e-12);
        assertClose(
                MapQuantity.BANDWIDTH.at(eps, mu), solution.band().orElseThrow().fraction(), 1e-7);
        assertClose(MapQuantity.THICKNESS.at(eps, mu), solution.design().thicknessMetres() * 20e9 / 299_792_458, 1e-12);
    }

    @Test
    void errorOfTheClosedForm() {
        assertThat(MapQuantity.ALPHA_ERROR.at(0.0506, 1)).isCloseTo(0.060192 / 0.057228 - 1, within(1e-4));
        assertThat(MapQuantity.ALPHA_ERROR.at(2, 200)).isNaN();
    }

    @Test
    void gridIsExactAtDecades() {
        assertThat(MaterialMap.logSpaced(1e-6, 1e6, 7)).containsExactly(1e-6, 1e-4, 1e-2, 1, 1e2, 1e4, 1e6);
    }

    @Test
    void tooManyCellsAreRefused() {
        double[] values = MaterialMap.logSpaced(1e-6, 1e6, 2237);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MaterialMap.of(MapQuantity.DIRECTIVITY, values, values))
                .withMessageContaining("5 million");
    }

    @Test
    void interruptCancels() {
        double[] values = MaterialMap.logSpaced(1e-6, 1e6, 50);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> MaterialMap.of(MapQuantity.BANDWIDTH, values, values))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}

package dbrr.plot.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.draw.ChartRole;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Test
    void aSmoothCurveKeepsItsShapeWithFewPoints() {
        double[] x = IntStream.rangeClosed(0, 2000).mapToDouble(i -> i / 2000.0).toArray();
        double[] y =
                IntStream.range(0, x.length).mapToDouble(i -> x[i] * x[i] / 2).toArray();
        int[] kept = Thinning.of(x, y, 1e-4).stream().toArray();
        Curve thinned = Curve.of(ChartRole.CURSOR, kept.length, i -> x[kept[i]], i -> y[kept[i]]);

        assertThat(kept).hasSizeLessThan(100);
        for (int i = 0; i < x.length; i++) {
            // The slope is at most 1, so the height is out by at most √2 times the distance.
            assertThat(thinned.at(x[i])).isCloseTo(y[i], within(Math.sqrt(2) * 1e-4));
        }
    }

    @Test
    void aNeedleAndAGapStay() {
        double[] x = {0, 1, 2, 2, 2, 3, 4, 5, 6, 7};
        double[] y = {0, 0, 0, 9, 0, 0, Double.NaN, 0, 0, 0};
        assertThat(Thinning.of(x, y, 0.01).stream()).containsExactly(0, 2, 3, 4, 5, 6, 7, 9);
    }
}

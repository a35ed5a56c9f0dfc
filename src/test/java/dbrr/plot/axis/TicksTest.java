package dbrr.plot.axis;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.plot.map.MapRange;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TicksTest {
    private static List<String> labels(Scale scale, double length) {
        return new Ticks(scale)
                .along(length, text -> 50).stream().map(Ticks.Tick::text).toList();
    }

    @Test
    void aNarrowRangeMovesItsOffsetAndPowerIntoTheTitle() {
        Scale scale = Scale.linear(0.5 - 4e-7, 0.5 + 4e-7, "", "h");

        assertThat(new Ticks(scale).title("h")).isEqualTo("h − 0.5 (×10⁻⁷)");
        assertThat(labels(scale, 250)).containsExactly("−4", "−2", "0", "2", "4");
        assertThat(new Ticks(Scale.frequency(20e9 - 3e4, 20e9 + 3e4)).title("f"))
                .isEqualTo("f − 20 GHz (kHz)");
    }

    @Test
    void theWholeMapAndTheWholePatternHaveRoundTicks() {
        assertThat(labels(MapRange.WHOLE.epsScale(), 220)).containsExactly("10⁻⁶", "10⁻³", "1", "10³", "10⁶");
        assertThat(labels(Scale.angle(90), 220)).containsExactly("−90", "−45", "0", "45", "90");
    }

    @Test
    void anyRangeGetsDistinctTicksInsideIt() {
        Random random = new Random(11);
        for (int i = 0; i < 5000; i++) {
            double low = Math.pow(10, 24 * random.nextDouble() - 12);
            double high = low * (1 + Math.pow(10, 16 * random.nextDouble() - 12));
            Scale scale = switch (i % 4) {
                case 0 -> Scale.linear(low, high, "", "x");
                case 1 -> Scale.linear(-high, -low, "", "x");
                case 2 -> Scale.frequency(low, high);
                default -> Scale.log(low, high, "", "x");
            };

            List<Ticks.Tick> ticks = new Ticks(scale).along(150 + 1000 * random.nextDouble(), text -> 40);

            assertThat(ticks.stream().map(Ticks.Tick::text))
                    .as("%s", scale)
                    .hasSizeBetween(2, 13)
                    .doesNotHaveDuplicates();
            assertThat(ticks.stream().map(Ticks.Tick::value))
                    .as("%s", scale)
                    .isSorted()
                    .doesNotHaveDuplicates()
                    .allMatch(value -> value >= scale.min() && value <= scale.max());
        }
    }

    @Test
    void aLogarithmicScaleThatGrowsDownwardStaysAboveZero() {
        Scale grown = Scale.log(0.1, 100, "%", "b");
        assertThat(grown.steadiedBy(grown.between(1, 100))).isEqualTo(grown);
    }
}

package dbrr.solver.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.work.Budget;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SymmetricFactorTest {
    /** Large enough for its last rows to be shared among the cores, and no multiple of their block. */
    private static final int SIZE = 411;

    private static Cx element(int row, int column) {
        return Cx.polar(1.0 / (1 + Math.abs(row - column)), 0.37 * (row + column))
                .plus(new Cx(row == column ? 12 : 0, 0));
    }

    private static double[][] rows(int from, int to) {
        return IntStream.range(from, to).mapToObj(row -> packed(row, row + 1)).toArray(double[][]::new);
    }

    private static double[] packed(int row, int columns) {
        double[] values = new double[2 * columns];
        for (int column = 0; column < columns; column++) {
            values[2 * column] = element(row, column).re();
            values[2 * column + 1] = element(row, column).im();
        }
        return values;
    }

    @Test
    void aColumnOfTheMatrixSolvesToAUnitVectorWhereverTheFactorWasExtended() {
        double[] unit = new double[2 * SIZE];
        unit[2 * 300] = 1;
        for (int first : new int[] {0, 1, 257}) {
            SymmetricFactor factor =
                    SymmetricFactor.EMPTY.extended(rows(0, first), done -> {}).extended(rows(first, SIZE), done -> {});
            assertThat(factor.solve(packed(300, SIZE))).containsExactly(unit, within(1e-13));
        }
    }

    @Test
    void workOnOtherCoresCountsAgainstTheBudget() {
        Budget whole = Budget.ofSeconds(1);
        assertThat(whole.attempt(() -> SymmetricFactor.EMPTY.extended(rows(0, SIZE), done -> {})))
                .isPresent();
        // A sixth of the cube in products, at 400 a step and two million steps a second.
        assertThat(whole.seconds()).isCloseTo(Math.pow(SIZE, 3) / 6 / 400 / 2e6, within(0.1 * whole.seconds()));
    }
}

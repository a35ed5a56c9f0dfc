package dbrr.solver.search;

import dbrr.solver.internal.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A length of which a design's lengths are to be whole multiples.
 *
 * @param isGiven whether the user chose it, so that it holds even for a length that they gave
 */
record LengthStep(double metres, boolean isGiven) {
    /** In free-space wavelengths. At 10 GHz this is 0.1 mm, which spacers and a mill hold without effort. */
    private static final double COARSEST = 1.0 / 300;

    /** The last step is a hundred times finer than the first. */
    private static final int STEPS = 5;

    /** A length this near to a multiple, in steps, is that multiple but for rounding. */
    private static final double ROUNDING = 1e-9;

    /** Returns steps that suit a frequency, from coarse to fine: 0.1 mm, 0.05 mm, 0.01 mm and so on. */
    static List<LengthStep> usual(double hertz) {
        int first = (int) Math.round(2 * Math.log10(COARSEST * Limits.SPEED_OF_LIGHT / hertz) - 0.2);
        return Stream.iterate(first, index -> index - 1)
                .limit(STEPS)
                .map(index -> BigDecimal.valueOf(index % 2 == 0 ? 1 : 5, -Math.floorDiv(index, 2)))
                .map(step -> new LengthStep(step.doubleValue(), false))
                .toList();
    }

    /** Returns a multiple in decimal arithmetic, so that it is the double that a user would get by typing it. */
    double times(double count) {
        return new BigDecimal(metres, MathContext.DECIMAL64)
                .multiply(BigDecimal.valueOf(count))
                .doubleValue();
    }

    double nearest(double length) {
        return times(Math.rint(length / metres));
    }

    double up(double length) {
        return times(Math.ceil(length / metres - ROUNDING));
    }

    /**
     * Returns the multiples above zero on either side of a length. A step that was given cannot be refined, so it has one
     * more each way, which gives more chances that the tuning length falls on a multiple.
     */
    List<Double> around(double length) {
        int more = isGiven ? 1 : 0;
        double last = Math.ceil(length / metres - ROUNDING) + more;
        return DoubleStream.iterate(Math.floor(length / metres + ROUNDING) - more, count -> count + 1)
                .limit(2 + 2 * more)
                .map(count -> times(Math.min(count, last)))
                .filter(multiple -> multiple > 0)
                .distinct()
                .boxed()
                .toList();
    }
}

package dbrr.solver.internal.math;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Roots, extrema and grids of one real variable, with tolerances that are relative at every scale. The searches are
 * Brent's methods, as Commons Math has them.
 */
public final class Scalars {
    /** Bisection alone crosses the whole range of a double in about 2100 steps, so only a fault reaches this. */
    private static final int MAX_EVALUATIONS = 5000;

    private Scalars() {}

    /** Returns a root between two points, in either order, where the function differs in sign. */
    public static double root(DoubleUnaryOperator function, double a, double b) {
        double low = Math.min(a, b);
        double high = Math.max(a, b);
        // Brent's method needs a double strictly inside the bracket to start from.
        return high <= Math.nextUp(Math.nextUp(low))
                ? b
                : new BrentSolver(2e-16, Double.MIN_NORMAL, 0)
                        .solve(MAX_EVALUATIONS, function::applyAsDouble, low, high);
    }

    /** Returns a maximum between two points, in either order, at which the function is lower than at the middle one. */
    public static double maximum(DoubleUnaryOperator function, double a, double middle, double b) {
        return maximum(function, a, middle, b, 1e-8);
    }

    /** Returns the highest point that a search from the middle one finds, to within a share of the interval. */
    public static double maximum(DoubleUnaryOperator function, double a, double middle, double b, double tolerance) {
        double width = b - a;
        double share = new BrentOptimizer(1e-8, tolerance)
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(x -> function.applyAsDouble(a + x * width)),
                        GoalType.MAXIMIZE,
                        new SearchInterval(0, 1, (middle - a) / width))
                .getPoint();
        return a + share * width;
    }

    /** Halves the interval from a point that fails a test to one that passes, and returns the last that passed. */
    public static double bisect(DoublePredicate test, double failing, double passing, int halvings) {
        double bad = failing;
        double good = passing;
        for (int i = 0; i < halvings; i++) {
            double middle = (bad + good) / 2;
            if (test.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    /** Returns evenly spaced values with both ends exact. */
    public static double[] evenlySpaced(double from, double to, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = i == 0 ? from : i == count - 1 ? to : from + (to - from) * i / (count - 1);
        }
        return values;
    }

    /** Returns values that are dense at a peak and thin out geometrically until they are {@code reach} from it. */
    public static DoubleStream aroundPeak(double peak, double halfWidth, double reach, int perSide) {
        double span = Math.log(2 * reach / halfWidth + 1);
        return Arrays.stream(evenlySpaced(-span, span, 2 * perSide + 1)).map(x -> peak + halfWidth * Math.sinh(x));
    }

    /** Returns the distinct values that lie in a range, ascending. */
    public static double[] sortedWithin(DoubleStream values, double low, double high) {
        double[] sorted = values.filter(x -> x >= low && x <= high).sorted().toArray();
        int kept = 0;
        for (double value : sorted) {
            if (kept == 0 || value > sorted[kept - 1]) {
                sorted[kept++] = value;
            }
        }
        return Arrays.copyOf(sorted, kept);
    }
}

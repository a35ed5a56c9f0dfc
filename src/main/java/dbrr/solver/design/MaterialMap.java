package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.SolverException;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.work.Budget;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** One {@link MapQuantity} on a grid of materials, with εr across the columns and μr up the rows. */
public final class MaterialMap {
    /** About ten times the work of a tuned stack with a printed sheet. */
    private static final double MAX_CELL_SECONDS = 0.2;

    private final MapQuantity quantity;
    private final double[] eps;
    private final double[] mu;
    private final double[] values;

    private MaterialMap(MapQuantity quantity, double[] eps, double[] mu) {
        this.quantity = quantity;
        this.eps = eps;
        this.mu = mu;
        values = new double[eps.length * mu.length];
    }

    /** Computes a map of at most 5 million cells, on all cores. */
    public static MaterialMap of(MapQuantity quantity, double[] eps, double[] mu) {
        return filled(quantity, eps, mu, quantity::at);
    }

    /**
     * Computes the map of any antenna, such as a stack with one layer's material varied. A cell is NaN where there is no
     * design, or where it takes far more work than an ordinary one.
     *
     * @param designs gives the design for a cell's εr and μr, or nothing; it may also refuse them. Several threads
     *     call it at once.
     */
    public static MaterialMap of(
            MapQuantity quantity, double[] eps, double[] mu, BiFunction<Double, Double, Optional<Design>> designs) {
        return filled(quantity, eps, mu, (cellEps, cellMu) -> {
            try {
                return Budget.ofSeconds(MAX_CELL_SECONDS)
                        .attempt(() -> designs.apply(cellEps, cellMu).map(quantity::of))
                        .flatMap(value -> value)
                        .filter(Double::isFinite)
                        .orElse(Double.NaN);
            } catch (InvalidInputException | SolverException noValue) {
                return Double.NaN;
            }
        });
    }

    private static MaterialMap filled(MapQuantity quantity, double[] eps, double[] mu, DoubleBinaryOperator cells) {
        if ((long) eps.length * mu.length > Limits.MAX_ROWS) {
            throw new InvalidInputException(
                    "A map of " + eps.length + " by " + mu.length + " cells is past the limit of 5 million.");
        }
        MaterialMap map = new MaterialMap(quantity, eps.clone(), mu.clone());
        // Here and not on a worker, whose exception would come back wrapped.
        for (double value : map.eps) {
            Limits.onMap("εr", value);
        }
        for (double value : map.mu) {
            Limits.onMap("μr", value);
        }
        Thread caller = Thread.currentThread();
        IntStream.range(0, map.rows()).parallel().forEach(row -> map.fill(row, cells, caller));
        return map;
    }

    private void fill(int row, DoubleBinaryOperator cells, Thread caller) {
        for (int column = 0; column < eps.length; column++) {
            Limits.stopIfInterrupted(caller);
            values[row * eps.length + column] = cells.applyAsDouble(eps[column], mu[row]);
        }
    }

    /** Returns from 2 to 5 million values, evenly spaced in their logarithm, with both ends exact. */
    public static double[] logSpaced(double from, double to, int count) {
        if (count < 2 || count > Limits.MAX_ROWS) {
            throw new InvalidInputException("The size is " + count + "; it must be from 2 to 5 million.");
        }
        if (!(Math.min(from, to) > 0 && Double.isFinite(from + to))) {
            throw new InvalidInputException("The range is from " + Text.number(from) + " to " + Text.number(to)
                    + "; on a logarithmic scale both ends must be positive.");
        }
        double[] values = Scalars.evenlySpaced(Math.log10(from), Math.log10(to), count);
        for (int i = 0; i < count; i++) {
            values[i] = Math.pow(10, values[i]);
        }
        values[0] = from;
        values[count - 1] = to;
        return values;
    }

    /** Returns what the map shows. */
    public MapQuantity quantity() {
        return quantity;
    }

    /** Returns the number of εr values. */
    public int columns() {
        return eps.length;
    }

    /** Returns the number of μr values. */
    public int rows() {
        return mu.length;
    }

    /** Returns a column's εr. */
    public double eps(int column) {
        return eps[column];
    }

    /** Returns a row's μr. */
    public double mu(int row) {
        return mu[row];
    }

    /** Returns a cell's value, or NaN if that material has none. */
    public double value(int column, int row) {
        return values[row * eps.length + Objects.checkIndex(column, eps.length)];
    }
}

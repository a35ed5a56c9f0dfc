package dbrr.solver.internal.field;

import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Orders;

/**
 * Accumulates the results of one pass along a path: integrals of a kernel times cylinder functions, and perhaps a
 * factor of their own.
 *
 * @param <S> the implementing type
 */
public interface Sums<S extends Sums<S>> {
    /** Finished sums, and a bound on their error on the scale of {@link #largest}. */
    record Result<S>(S sums, double error) {}

    /** Adds a term. The cylinder functions include its weight in ∫ … kρ dkρ. */
    void add(Cx wavenumber, Kernel kernel, Orders cylinder);

    /** Returns new sums: these plus a multiple of others. */
    S plus(S other, double factor);

    /** Returns the size of the field that these sums stand for. */
    double largest();

    /** Returns the share of an error in the field at this |kρ| that reaches these sums. */
    default double sensitivity(double wavenumber) {
        return 1;
    }

    /** Tells whether the factors of these sums are as good as polynomials over a stretch of Re kρ. */
    default boolean isSmoothOver(double from, double to) {
        return true;
    }
}

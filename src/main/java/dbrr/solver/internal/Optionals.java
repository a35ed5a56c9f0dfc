package dbrr.solver.internal;

import dbrr.solver.input.InvalidInputException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Turns the two ways in which a step of the solver can have no result into an empty optional. */
public final class Optionals {
    private Optionals() {}

    /** Inside the solver a missing number is NaN, and in its public methods it is empty. */
    public static OptionalDouble unlessNaN(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns nothing if the step refuses its input, as when a search tries a design that is past the limits. */
    public static <T> Optional<T> unlessRefused(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InvalidInputException refused) {
            return Optional.empty();
        }
    }
}

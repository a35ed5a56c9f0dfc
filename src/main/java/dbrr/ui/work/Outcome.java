package dbrr.ui.work;

import dbrr.solver.SolverException;
import dbrr.solver.input.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The result of a job: either a value, or a message for the user that says why it failed. */
public final class Outcome<T> {
    private final @Nullable T value;
    private final String failure;

    private Outcome(@Nullable T value, String failure) {
        this.value = value;
        this.failure = failure;
    }

    /** Runs the job on this thread. Cancellation is not a failure, and passes through. */
    public static <T> Outcome<T> of(Callable<T> job) {
        try {
            return new Outcome<>(job.call(), "");
        } catch (CancellationException e) {
            throw e;
        } catch (Exception | OutOfMemoryError e) {
            return failed(e);
        }
    }

    static <T> Outcome<T> failed(Throwable problem) {
        if (!isForeseen(problem)) {
            ErrorLog.report(problem);
        }
        return new Outcome<>(null, reason(problem));
    }

    /** Bad input, a bad file, a limit of the solver or a cancellation, as against a fault in the program. */
    private static boolean isForeseen(Throwable problem) {
        return problem instanceof InvalidInputException
                || problem instanceof IOException
                || problem instanceof UncheckedIOException
                || problem instanceof SolverException
                || problem instanceof OutOfMemoryError
                || problem instanceof Absent
                || problem instanceof CancellationException
                || problem instanceof InterruptedException
                || Thread.currentThread().isInterrupted();
    }

    /** Passes on a failure that has been judged already. */
    private static final class Absent extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        Absent(String reason) {
            super(reason);
        }
    }

    /** What to tell the user about an exception. */
    public static String reason(Throwable problem) {
        if (problem instanceof OutOfMemoryError) {
            return "There is not enough memory for that.";
        }
        String message = problem.getMessage();
        return message == null || message.isBlank() ? "Something went wrong: " + problem : message;
    }

    public Optional<T> value() {
        return Optional.ofNullable(value);
    }

    /** The reason why there is no value, or the empty string if there is one. */
    public String failure() {
        return failure;
    }

    /** The value, or an exception whose message is the reason why there is none. */
    public T orElseThrow() {
        return value().orElseThrow(() -> new Absent(failure));
    }

    /** Goes on with the value, or passes the failure along. */
    public <R> Outcome<R> map(Function<T, R> next) {
        T present = value;
        return present == null ? new Outcome<>(null, failure) : of(() -> next.apply(present));
    }

    public void deliver(Consumer<? super T> onValue, Consumer<String> onFailure) {
        if (value == null) {
            onFailure.accept(failure);
        } else {
            onValue.accept(value);
        }
    }
}

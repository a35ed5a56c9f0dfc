package dbrr.solver.input;

/**
 * The program refuses its input: a number, a text or a design is malformed, impossible or past a limit.
 *
 * <p>Catch this class rather than {@link IllegalArgumentException}. Libraries throw that one too, as Commons Math does
 * when it cannot bracket a root, and such a failure is a fault in the program and not in the input.
 */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message what is wrong and what is allowed, in words fit for a user
     */
    public InvalidInputException(String message) {
        super(message);
    }

    /**
     * Creates the exception from an earlier one, to add where the input came from or how to mend it.
     *
     * @param message what is wrong and what is allowed, in words fit for a user
     * @param cause the earlier exception
     */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}

package dbrr.solver;

/** A search could not verify its answer, and so gives none. The input itself was within the limits. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message what could not be verified, in words fit for a user
     */
    public SolverException(String message) {
        super(message);
    }
}

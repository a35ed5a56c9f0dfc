package dbrr.solver.mode;

import dbrr.solver.Polarisation;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One pole followed across the points of a {@link Dispersion}. Past β = 1 it goes on through the spectral gap into
 * its surface wave. A point that it could not be followed to holds NaN.
 */
public final class Branch {
    private final Polarisation polarisation;
    private final double[] beta;
    private final double[] alpha;
    private final @Nullable PoleKind[] kinds;
    private boolean resolved = true;

    Branch(Polarisation polarisation, int size) {
        this.polarisation = polarisation;
        beta = new double[size];
        alpha = new double[size];
        kinds = new PoleKind[size];
        Arrays.fill(beta, Double.NaN);
        Arrays.fill(alpha, Double.NaN);
    }

    /** Returns the branch of a pole that could not be isolated. */
    static Branch unresolved(Polarisation polarisation, int size) {
        Branch branch = new Branch(polarisation, size);
        branch.markUnresolved();
        return branch;
    }

    /** Returns the same curve under the other polarisation's name, for wires, whose one leaky wave is both. */
    Branch as(Polarisation other) {
        Branch copy = new Branch(other, size());
        System.arraycopy(beta, 0, copy.beta, 0, size());
        System.arraycopy(alpha, 0, copy.alpha, 0, size());
        System.arraycopy(kinds, 0, copy.kinds, 0, size());
        copy.resolved = resolved;
        return copy;
    }

    /** Like {@link #set}, only while the branch is being computed. */
    void markUnresolved() {
        resolved = false;
    }

    /** Stores a pole. Call it only while the branch is being computed, before it is shared. */
    void set(int index, Pole pole) {
        beta[index] = pole.beta();
        alpha[index] = pole.alpha();
        kinds[index] = pole.kind();
    }

    /** Returns TE or TM. */
    public Polarisation polarisation() {
        return polarisation;
    }

    /** Returns the number of points. */
    public int size() {
        return beta.length;
    }

    /** Returns the phase constant over k0, or NaN. */
    public double beta(int index) {
        return beta[index];
    }

    /** Returns the attenuation constant over k0, or NaN. */
    public double alpha(int index) {
        return alpha[index];
    }

    /** Returns what the pole is at a point, or nothing where it is missing. */
    public Optional<PoleKind> kind(int index) {
        return Optional.ofNullable(kinds[index]);
    }

    /** Tells whether every point is missing, as when the slab has no leaky mode at its resonance. */
    public boolean isEmpty() {
        for (double value : beta) {
            if (!Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }

    /** Returns false if points are missing because the pole could not be isolated or followed, not for want of one. */
    public boolean isResolved() {
        return resolved;
    }
}

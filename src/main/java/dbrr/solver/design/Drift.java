package dbrr.solver.design;

import java.util.OptionalDouble;

/** How far one quantity may move, as a fraction of its value, before the broadside power halves. */
public final class Drift {
    private final double down;
    private final double up;

    Drift(double down, double up) {
        this.down = down;
        this.up = up;
    }

    /** Returns the allowed decrease, or nothing if a hundredth of the value still gives half the power. */
    public OptionalDouble down() {
        return Double.isNaN(down) ? OptionalDouble.empty() : OptionalDouble.of(down);
    }

    /** Returns the allowed increase, or nothing if a hundred times the value still gives half the power. */
    public OptionalDouble up() {
        return Double.isNaN(up) ? OptionalDouble.empty() : OptionalDouble.of(up);
    }
}

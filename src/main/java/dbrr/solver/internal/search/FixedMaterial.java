package dbrr.solver.internal.search;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;

/** The εr or μr that a search among slabs must keep. A value is NaN where it is free, and one of the two always is. */
public record FixedMaterial(double eps, double mu) {
    public static final FixedMaterial NONE = new FixedMaterial(Double.NaN, Double.NaN);

    public FixedMaterial {
        if (!Double.isNaN(eps) && !Double.isNaN(mu)) {
            throw new InvalidInputException("Fix εr or μr, not both: the search needs one of them to vary.");
        }
    }

    public FixedMaterial withEps(double value) {
        return new FixedMaterial(Limits.onMap("εr", value), mu);
    }

    public FixedMaterial withMu(double value) {
        return new FixedMaterial(eps, Limits.onMap("μr", value));
    }

    public boolean isNone() {
        return Double.isNaN(eps) && Double.isNaN(mu);
    }

    /** Returns the fixed value for a message, as in "μr = 1". */
    public String text() {
        return Double.isNaN(mu) ? "εr = " + Text.number(eps) : "μr = " + Text.number(mu);
    }
}

package dbrr.solver.design;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.search.FixedMaterial;
import dbrr.solver.internal.search.IdealSlabSearch;
import dbrr.solver.radiation.Target;
import java.util.List;

/**
 * Finds lossless designs, each at its first resonance with the matching source, that have a given directivity at
 * broadside by the exact solver.
 *
 * <p>Such designs form a curve on each side of the map, along which a thinner slab has a higher contrast of impedance
 * and less bandwidth. The search offers a few points of each curve, so that the trade shows.
 *
 * <p>{@code TargetSearch.ideal()} finds the same designs, and can also hold a band or a greatest diameter.
 */
public final class DesignSearch {
    private final Target target;
    private final FixedMaterial fixed;

    private DesignSearch(Target target, FixedMaterial fixed) {
        this.target = target;
        this.fixed = fixed;
    }

    /** Returns a search with both materials free and no limit on the thickness. */
    public static DesignSearch of(double frequencyHz, double directivityDbi) {
        return new DesignSearch(Target.of(frequencyHz, directivityDbi), FixedMaterial.NONE);
    }

    /** Returns this search with εr fixed at a positive value. */
    public DesignSearch withEps(double value) {
        return new DesignSearch(target, fixed.withEps(value));
    }

    /** Returns this search with μr fixed at a positive value. */
    public DesignSearch withMu(double value) {
        return new DesignSearch(target, fixed.withMu(value));
    }

    /** Returns this search with a greatest thickness. */
    public DesignSearch withMaxThicknessMetres(double metres) {
        return new DesignSearch(target.withMaxThicknessMetres(Limits.length("greatest thickness", metres)), fixed);
    }

    /**
     * Returns at least one design within 0.01 dB of the directivity: high impedance first, and each side from thick to
     * thin.
     *
     * @throws InvalidInputException if there is none, saying which constraint fails and what is reachable
     */
    public List<Solution> run() {
        return new IdealSlabSearch(target, fixed)
                .run().stream().map(Solution::of).toList();
    }
}

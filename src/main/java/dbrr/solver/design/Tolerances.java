package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.roots.BroadsideWalk;
import java.util.HashMap;
import java.util.Map;

/**
 * How far h, εr and μr may each drift alone before the broadside power is half the design's. The frequency, the loss
 * tangents and hs/h stay as they are, and a drift in a material leaves the thickness in metres unchanged.
 *
 * <p>Wires have a period and a radius in place of the materials. Those drift with every layer at its height, and a
 * drift in h moves all the layers in proportion. For a stack, ask for each of its parameters with {@link #on}. A
 * quantity that a design does not have has an empty drift.
 */
public final class Tolerances {
    private final Map<String, Drift> drifts = new HashMap<>();

    private Tolerances() {}

    /** Solves for the tolerances. A design that radiates nothing at broadside has none: every drift is empty. */
    public static Tolerances of(Design design) {
        Tolerances all = new Tolerances();
        if (!Structures.spectrum(design, Polarisation.TE).hasBroadsideNull()) {
            design.parameters().stream()
                    .filter(DesignParameter::hasTolerance)
                    .forEach(each -> all.drifts.put(each.name(), drift(design, each)));
        }
        return all;
    }

    private static Drift drift(Design design, DesignParameter parameter) {
        return Structures.model(design)
                .scaled(parameter.name())
                .map(scaled -> Drift.toHalfPower(BroadsideWalk.Curve.overFactor(design, scaled)))
                .orElseGet(() -> Drift.toHalfPower(parameter::scaled));
    }

    /** Returns the tolerance on the {@linkplain Design#parameters parameter} with this name. */
    public Drift on(String parameter) {
        return drifts.getOrDefault(parameter, Drift.NONE);
    }

    /** Returns the tolerance on h. */
    public Drift thickness() {
        return on("thickness");
    }

    /** Returns the tolerance on εr. */
    public Drift eps() {
        return on("eps");
    }

    /** Returns the tolerance on μr. */
    public Drift mu() {
        return on("mu");
    }

    /** Returns the tolerance on the period of the wires. */
    public Drift period() {
        return on("period");
    }

    /** Returns the tolerance on the radius of the wires. */
    public Drift radius() {
        return on("radius");
    }
}

package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.Polarisation;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.roots.BroadsideWalk;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How far h, εr and μr may each drift alone before the broadside power is half the design's. The frequency, the loss
 * tangents and hs/h stay as they are, and a drift in a material leaves the thickness in metres unchanged.
 *
 * <p>Wires have a period and a radius in place of the materials. Those drift with every layer at its height, and a
 * drift in h moves all the layers in proportion. For a stack, ask for each of its parameters with {@link #on}. A
 * quantity with a method of its own has an empty drift in a design that does not have it.
 */
public final class Tolerances {
    private final Map<String, Drift> drifts = new LinkedHashMap<>();

    private Tolerances() {}

    /** Solves for the tolerances. A design that radiates nothing at broadside has none: every drift is empty. */
    public static Tolerances of(Design design) {
        Tolerances all = new Tolerances();
        boolean radiates = !Structures.spectrum(design, Polarisation.TE).hasBroadsideNull();
        design.parameters().stream()
                .filter(DesignParameter::hasTolerance)
                .forEach(each -> all.drifts.put(each.name(), radiates ? drift(design, each) : Drift.NONE));
        return all;
    }

    private static Drift drift(Design design, DesignParameter parameter) {
        return Structures.model(design)
                .scaled(parameter.name())
                .map(scaled -> Drift.toHalfPower(BroadsideWalk.Curve.overFactor(design, scaled)))
                .orElseGet(() -> Drift.toHalfPower(parameter::scaled));
    }

    /**
     * Returns the tolerance on the {@linkplain Design#parameters parameter} with this name.
     *
     * @throws InvalidInputException unless it {@link DesignParameter#hasTolerance}; the message lists those that do
     */
    public Drift on(String parameter) {
        if (!drifts.containsKey(parameter)) {
            throw new InvalidInputException("This design has no tolerance on " + parameter + ". It has one on "
                    + String.join(", ", drifts.keySet()) + ".");
        }
        return ifPresent(parameter);
    }

    private Drift ifPresent(String parameter) {
        return drifts.getOrDefault(parameter, Drift.NONE);
    }

    /** Returns the tolerance on h. */
    public Drift thickness() {
        return ifPresent("thickness");
    }

    /** Returns the tolerance on εr. */
    public Drift eps() {
        return ifPresent("eps");
    }

    /** Returns the tolerance on μr. */
    public Drift mu() {
        return ifPresent("mu");
    }

    /** Returns the tolerance on the period of the wires. */
    public Drift period() {
        return ifPresent("period");
    }

    /** Returns the tolerance on the radius of the wires. */
    public Drift radius() {
        return ifPresent("radius");
    }
}

package dbrr.solver.internal.kind;

import dbrr.solver.internal.integrals.Panels;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.Structure;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The physics of one design that depends on its kind of antenna. It is cheap to create. */
public interface AntennaModel {
    /** Returns the antenna's structure at every frequency. */
    Family family();

    /**
     * Returns radiated over delivered power, or NaN where that is not defined.
     *
     * @param te the panels of the TE pattern, at the design frequency
     * @param radiatedPower ¼ ∫ (|F_TE|² + |F_TM|²) sin θ dθ, or NaN if the pattern could not be integrated
     */
    double efficiency(Panels te, double radiatedPower);

    /** Returns the share of the power that surface waves carry to the rim, or NaN. The efficiency may be NaN too. */
    double surfaceWaveShare(double efficiency);

    /** Returns sentences on the materials as a whole. Each single material is checked elsewhere. */
    default List<String> materialWarnings() {
        return List.of();
    }

    /** Returns sentences on where the model loses accuracy, given the band's upper edge, or NaN if there is no band. */
    default List<String> modelWarnings(double highestHz) {
        return List.of();
    }

    /** Returns the sentence for a pattern that could not be integrated. */
    default String whyNoDirectivity() {
        return "The pattern has too many lobes to integrate, so there is no directivity.";
    }

    /** Returns a word for the whole antenna, such as "slab". */
    String noun();

    /** Returns the sentence for a design that has no λ1. */
    default String whyNoLambda1() {
        return "A " + noun() + " has no wavelength λ1.";
    }

    /** Tells whether resonances have a closed form. If not, plots search for the nearest peak of broadside power. */
    default boolean hasClosedFormResonance() {
        return false;
    }

    /** Tells whether a pattern at each of a hundred frequencies takes too long to follow a drag. */
    default boolean isCostly() {
        return false;
    }

    /**
     * Returns the structure as a function of a factor on the named parameter, null where it has no value. A model may
     * offer this where it is quicker than making a design for each factor, or reaches past a design's limits.
     */
    default Optional<DoubleFunction<@Nullable Structure>> scaled(String parameter) {
        return Optional.empty();
    }

    /** Returns the efficiency of an antenna that loses the given power, which is 1 whatever it radiates if that is 0. */
    static double efficiencyLosing(double lostPower, double radiatedPower) {
        return lostPower == 0 ? 1 : 1 / (1 + lostPower / radiatedPower);
    }
}

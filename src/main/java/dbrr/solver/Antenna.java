package dbrr.solver;

import dbrr.solver.internal.Optionals;
import dbrr.solver.material.Material;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.Precision;

/**
 * What stands on the ground plane of a {@link Design}. It is immutable. Ask the design for its {@linkplain
 * Design#parameters parameters} to read or change an antenna without knowing its kind.
 */
public abstract sealed class Antenna permits SlabAntenna, Wires, Stack {
    /** The kinds of antenna. Later releases may add kinds. */
    public enum Kind {
        /** One uniform material that lies on the ground. */
        SLAB,
        /** Layers of parallel {@link Wires}. */
        WIRES,
        /** A {@link Stack} of layers and sheets. */
        STACK
    }

    /** A resonance that is a computed root is matched only to the root finder's precision. */
    private static final double SAME_RESONANCE = 1e-8;

    Antenna() {}

    /** Returns which kind of antenna this is. */
    public abstract Kind kind();

    /** Returns h, the height above which there is only air. */
    public abstract double thicknessMetres();

    /** Returns what the antenna is made of, as a plural for refusals: "wires". */
    abstract String parts();

    /** Refuses a frequency at which the antenna is outside the limits of its model, or a source that it cannot take. */
    abstract void checkAt(double hertz, Source source);

    /** Refuses an hs/h at which the antenna's feed does not fit. A point source fits anywhere. */
    void checkSourceHeight(double heightOverH) {}

    /** Returns hs/h of an electric dipole whose height has not been given. */
    abstract double defaultSourceHeight(double hertz);

    /**
     * Returns this antenna at its first resonance, or refuses if it has none. The antenna need not be within its limits
     * at that frequency beforehand.
     */
    abstract Antenna atFirstResonance(double hertz);

    /** Tells whether the given design, which holds this antenna, is at its first resonance. */
    boolean isAtFirstResonance(Design design) {
        return Optionals.unlessRefused(design::atFirstResonance)
                .filter(tuned -> design.parameters().stream()
                        .filter(DesignParameter::isTuned)
                        .allMatch(each -> Precision.equalsWithRelativeTolerance(
                                each.value(), tuned.parameter(each.name()).value(), SAME_RESONANCE)))
                .isPresent();
    }

    /** Returns the antenna's own parameters, each bound to the given design, which holds this antenna. */
    abstract List<DesignParameter> parameters(Design design);

    /** Returns the uniform media that the antenna is made of, from the ground up. */
    List<Medium> media() {
        return List.of();
    }

    /** Returns this antenna with a change applied to every material of its media. */
    Antenna withMaterials(UnaryOperator<Material> change) {
        return this;
    }

    /** Tells whether nothing in the antenna absorbs power. */
    boolean isLossless(double hertz) {
        return media().stream().allMatch(medium -> medium.isLossless(hertz));
    }

    /** Returns the εr of the one material that the whole antenna acts as, if it acts as one at this frequency. */
    Optional<Complex> effectiveEpsR(double hertz) {
        return Optional.empty();
    }

    /** Returns the μr that the whole antenna acts as, if it has one at this frequency. */
    Optional<Complex> effectiveMuR(double hertz) {
        return Optional.empty();
    }
}

package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.design.Quantity;

/** The ways in which a search makes an antenna a little thinner, which moves its resonance up. */
enum Thinning {
    /** Every height shrinks in proportion, as in a slab or in layers of wires. */
    WHOLE_HEIGHT,
    /** Only the length that tunes the antenna shrinks, as the air under a cover does. The dipole keeps to its middle. */
    TUNING_LENGTH;

    /** Returns the length that shrinks. */
    double metres(Design design) {
        return this == WHOLE_HEIGHT
                ? design.thicknessMetres()
                : tuningLength(design).value();
    }

    /** Returns the design with that length multiplied by a factor. */
    Design apply(Design design, double factor) {
        return this == WHOLE_HEIGHT
                ? Quantity.THICKNESS.scaled(design, factor)
                : tuningLength(design).with(factor * metres(design));
    }

    private static DesignParameter tuningLength(Design design) {
        return design.parameters().stream()
                .filter(DesignParameter::isTuned)
                .findFirst()
                .orElseThrow();
    }
}

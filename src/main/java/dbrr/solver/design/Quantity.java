package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.input.InvalidInputException;
import java.util.function.UnaryOperator;

/** What {@link Tolerances} lets drift, as changes to a design that a {@link Drift} can be solved for. */
public enum Quantity {
    /** h; for wires, the height of every layer in proportion. */
    THICKNESS,
    /** εr at every frequency, in the plane and along z. */
    EPS,
    /** μr at every frequency, in the plane and along z. */
    MU,
    /** The period of wires, with every layer at its height. */
    PERIOD,
    /** The radius of wires. */
    RADIUS;

    /**
     * Returns a design with this quantity multiplied by a positive factor, and with hs/h and every other length kept.
     *
     * @throws InvalidInputException if the design has no such quantity, or the result is past its limits
     */
    public Design scaled(Design design, double factor) {
        double metres = design.thicknessMetres();
        return switch (this) {
            case THICKNESS ->
                design.wires().isEmpty()
                        ? design.withThicknessMetres(factor * metres)
                        : withWires(design, wires -> withHeights(wires, factor));
            case EPS ->
                design.toBuilder()
                        .thicknessMetres(metres)
                        .eps(design.eps().times(factor))
                        .epsZ(design.epsZ().map(z -> z.times(factor)).orElse(null))
                        .build();
            case MU ->
                design.toBuilder()
                        .thicknessMetres(metres)
                        .mu(design.mu().times(factor))
                        .muZ(design.muZ().map(z -> z.times(factor)).orElse(null))
                        .build();
            case PERIOD ->
                withWires(design, wires -> withHeights(wires, 1).withPeriodMetres(factor * wires.periodMetres()));
            case RADIUS -> withWires(design, wires -> wires.withRadiusMetres(factor * wires.radiusMetres()));
        };
    }

    private static Design withWires(Design design, UnaryOperator<Wires> change) {
        Wires wires = design.wires().orElseThrow(() -> new InvalidInputException("A slab has no wires."));
        return design.toBuilder()
                .wires(change.apply(wires))
                .sourceHeight(design.sourceHeight())
                .build();
    }

    private static Wires withHeights(Wires wires, double factor) {
        Wires raised = wires.withFirstMetres(factor * wires.firstMetres());
        return wires.layers() == 1 ? raised : raised.withSpacingMetres(factor * wires.spacingMetres());
    }
}

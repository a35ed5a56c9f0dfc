package dbrr.solver.internal.wires;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.internal.grid.Geometry;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.Structure;
import org.jspecify.annotations.Nullable;

/**
 * One design's wires, with their dimensions fixed, at every frequency. Nothing in a grid's impedance changes faster
 * than the frequency itself, up to its grating lobe, so the usual steps are safe.
 */
public final class WireFamily extends Family {
    private final Geometry geometry;
    private final WireStructure atDesign;

    public WireFamily(Design design) {
        super(design);
        geometry = geometryOf(design.wires().orElseThrow());
        atDesign = new WireStructure(geometry, design.frequencyHz());
    }

    public static Geometry geometryOf(Wires wires) {
        return new Geometry(
                wires.periodMetres(),
                wires.radiusMetres(),
                wires.layers(),
                wires.spacingMetres(),
                wires.firstMetres(),
                wires.conductivity());
    }

    /** Returns any wires at a frequency, or null where the model has no value. */
    public static @Nullable Structure structure(Geometry geometry, double hertz) {
        return geometry.isDefinedAt(hertz) ? new WireStructure(geometry, hertz) : null;
    }

    @Override
    public Structure atDesign() {
        return atDesign;
    }

    @Override
    public @Nullable Structure at(double hertz) {
        return structure(geometry, hertz);
    }

    @Override
    public double clamped(double hertz) {
        return Math.max(geometry.lowestHz(), Math.min(geometry.highestHz(), hertz));
    }
}

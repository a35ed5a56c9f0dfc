package dbrr.solver.internal.wires;

import dbrr.solver.Polarisation;
import dbrr.solver.internal.grid.Geometry;
import dbrr.solver.internal.grid.GridStack;
import dbrr.solver.internal.layers.UniaxialMedium;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Structure;
import java.util.stream.IntStream;

/** Layers of wires at one frequency. Between the layers there is only air. */
record WireStructure(Geometry geometry, double hertz, GridStack grids) implements Structure {
    WireStructure(Geometry geometry, double hertz) {
        this(geometry, hertz, GridStack.of(geometry, hertz));
    }

    @Override
    public Line line(Polarisation polarisation) {
        return new WireLine(this, polarisation);
    }

    @Override
    public double thickness() {
        return grids.thickness();
    }

    @Override
    public UniaxialMedium mediumAt(double z) {
        return UniaxialMedium.AIR;
    }

    @Override
    public double[] interfaces() {
        return IntStream.range(0, grids.layers()).mapToDouble(grids::height).toArray();
    }

    @Override
    public boolean hasOnlyForwardWaves() {
        return true;
    }

    @Override
    public boolean hasOneLine() {
        return true;
    }

    /** The gaps between layers are alike, so a further layer needs no further sine and cosine. */
    @Override
    public int cost() {
        return 1 + grids.layers() / 5;
    }

    @Override
    public double maxIndex() {
        return 1;
    }

    WireStructure withConductivity(double value) {
        return new WireStructure(geometry.withConductivity(value), hertz);
    }
}

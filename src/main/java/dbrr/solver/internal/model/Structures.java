package dbrr.solver.internal.model;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.kind.AntennaModel;
import dbrr.solver.internal.slab.SlabModel;
import dbrr.solver.internal.stack.StackModel;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.Spectrum;
import dbrr.solver.internal.wires.WireModel;

/** The one place that knows every kind of structure. */
public final class Structures {
    private Structures() {}

    public static AntennaModel model(Design design) {
        return switch (design.antenna().kind()) {
            case SLAB -> new SlabModel(design);
            case WIRES -> new WireModel(design);
            case STACK -> new StackModel(design);
        };
    }

    public static Family of(Design design) {
        return model(design).family();
    }

    /** Returns one polarisation of a design, with its source, at its own frequency. */
    public static Spectrum spectrum(Design design, Polarisation polarisation) {
        return of(design).atDesign().line(polarisation).spectrum(design);
    }
}

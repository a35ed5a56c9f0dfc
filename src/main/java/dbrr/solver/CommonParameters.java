package dbrr.solver;

import dbrr.solver.DesignParameter.Unit;
import dbrr.solver.internal.Limits;
import java.util.List;

/** The parameters that a design has whatever its antenna is made of. */
record CommonParameters(Design design) {
    List<DesignParameter> all() {
        return design.source() == Source.ELECTRIC
                ? List.of(frequency(), sourceHeight(), diameter())
                : List.of(frequency(), diameter());
    }

    private DesignParameter frequency() {
        double hertz = design.frequencyHz();
        return new DesignParameter(design, "freq", "Frequency", Unit.HERTZ, hertz, Design.Builder::frequencyHz)
                .range(0.9 * hertz, 1.1 * hertz);
    }

    private DesignParameter sourceHeight() {
        double height = design.sourceHeight();
        String title = "Source height hs/h";
        return new DesignParameter(design, "source-height", title, Unit.NUMBER, height, Design.Builder::sourceHeight)
                .range(0.01, 1);
    }

    private DesignParameter diameter() {
        double metres = design.diameterMetres().orElse(Double.POSITIVE_INFINITY);
        return new DesignParameter(design, "aperture", "Diameter", Unit.METRES, metres, this::setDiameter)
                .logRange(design.wavelengthMetres(), 100 * design.wavelengthMetres());
    }

    private void setDiameter(Design.Builder next, double metres) {
        if (metres == Double.POSITIVE_INFINITY) {
            next.withoutDiameter();
        } else {
            next.diameterMetres(Limits.diameter(metres, design.frequencyHz()));
        }
    }
}

package dbrr.solver;

import dbrr.solver.DesignParameter.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** The parameters of layers of wires. */
record WireParameters(Design design, Wires wires) {
    List<DesignParameter> all() {
        double lambda0 = design.wavelengthMetres();
        double height = wires.thicknessMetres();
        boolean oneGrid = wires.layers() == 1;
        DesignParameter thickness = length(
                        "thickness", "Height h", height, metres -> withHeightsScaled(metres / height))
                .toleranced((next, factor) -> next.wires(withHeightsScaled(factor)));
        DesignParameter period = length("period", "Period", wires.periodMetres(), wires::withPeriodMetres)
                .range(0.02 * lambda0, 0.49 * lambda0)
                .toleranced((next, factor) ->
                        next.wires(withHeightsScaled(1).withPeriodMetres(factor * wires.periodMetres())));
        DesignParameter first = length("first", "First height", wires.firstMetres(), wires::withFirstMetres);

        List<DesignParameter> all = new ArrayList<>();
        all.add(oneGrid ? thickness.tuned() : thickness);
        all.add(oneGrid ? period : period.tuned());
        all.add(length("radius", "Wire radius", wires.radiusMetres(), wires::withRadiusMetres)
                .logRange(1e-4 * lambda0, 0.035 * lambda0)
                .toleranced());
        all.add(new DesignParameter(design, "layers", "Layers of wires", Unit.COUNT, wires.layers(), this::setLayers)
                .range(1, Wires.MAX_LAYERS));
        if (!oneGrid) {
            all.add(length("spacing", "Spacing", wires.spacingMetres(), wires::withSpacingMetres));
        }
        all.add(oneGrid ? first.tuned() : first);
        all.add(new DesignParameter(
                        design,
                        "conductivity",
                        "Conductivity",
                        Unit.SIEMENS_PER_METRE,
                        wires.conductivity(),
                        (next, value) -> next.wires(wires.withConductivity(value)))
                .logRange(1e4, 1e8));
        wires.dipole().ifPresent(dipole -> all.addAll(ofDipole(dipole)));
        return all;
    }

    private List<DesignParameter> ofDipole(Dipole dipole) {
        double lambda0 = design.wavelengthMetres();
        return List.of(
                length(
                                "dipole.length",
                                "Dipole length",
                                dipole.lengthMetres(),
                                metres -> wires.withDipole(dipole.withLengthMetres(metres)))
                        .range(0.25 * lambda0, 0.55 * lambda0),
                length(
                                "dipole.radius",
                                "Dipole radius",
                                dipole.radiusMetres(),
                                metres -> wires.withDipole(dipole.withRadiusMetres(metres)))
                        .logRange(1e-4 * lambda0, 0.025 * lambda0),
                new DesignParameter(
                                design,
                                "dipole.impedance",
                                "Line impedance",
                                Unit.OHMS,
                                dipole.lineOhms(),
                                (next, ohms) -> next.wires(wires.withDipole(dipole.withLineOhms(ohms))))
                        .logRange(10, 600));
    }

    /** The heights then have values of their own, so they no longer follow the period. */
    private Wires withHeightsScaled(double factor) {
        Wires raised = wires.withFirstMetres(factor * wires.firstMetres());
        return wires.layers() == 1 ? raised : raised.withSpacingMetres(factor * wires.spacingMetres());
    }

    private DesignParameter length(String name, String title, double metres, DoubleFunction<Wires> with) {
        return new DesignParameter(
                design, name, title, Unit.METRES, metres, (next, value) -> next.wires(with.apply(value)));
    }

    /** The old hs/h would fall in another gap, or on a layer. A tuned grid's height is too great for a first layer. */
    private void setLayers(Design.Builder next, double value) {
        int count = (int) Math.rint(value);
        if (count != wires.layers()) {
            Wires more = wires.withLayers(count);
            next.wires(next.isTuning() && wires.layers() == 1 ? more.withDefaultFirst() : more)
                    .defaultSourceHeight();
        }
    }
}

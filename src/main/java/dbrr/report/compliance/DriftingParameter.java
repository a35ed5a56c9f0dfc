package dbrr.report.compliance;

import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.design.Drift;
import dbrr.solver.design.Tolerances;
import dbrr.solver.material.Material;
import dbrr.text.Typeset;
import dbrr.text.material.MaterialModel;
import dbrr.text.material.MaterialModels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * A parameter of a design that has a tolerance: a dimension, a material's value, or a parameter of its model.
 *
 * @param key its name in JSON
 * @param metres its value if its tolerance is given as a length, or else NaN
 * @param scaled the design with it multiplied by a factor
 */
record DriftingParameter(
        String key, String title, double metres, DoubleFunction<Design> scaled, Function<Tolerances, Drift> halfPower) {

    static List<DriftingParameter> of(Design design) {
        // A slab's thickness follows its material, so it is given as a share, as the material is.
        boolean inMetres = !AntennaDescription.of(design).isUniform();
        List<DriftingParameter> all = new ArrayList<>();
        for (DesignParameter parameter : design.parameters()) {
            if (parameter.hasTolerance()) {
                all.add(new DriftingParameter(
                        keyOf(parameter),
                        Typeset.symbols(parameter.title()),
                        inMetres && parameter.unit() == DesignParameter.Unit.METRES ? parameter.value() : Double.NaN,
                        parameter::scaled,
                        solved -> solved.on(parameter.name())));
            }
        }
        // A slab that holds h/λ1 would otherwise be cut anew for each value.
        Design cut = design.holdsHOverLambda1() ? design.withThicknessMetres(design.thicknessMetres()) : design;
        for (DesignParameter parameter : cut.parameters()) {
            Slot slot = new Slot(
                    keyOf(parameter),
                    Typeset.symbols(parameter.title()),
                    other -> parameter.setMaterial(cut.toBuilder(), other).build());
            parameter.material().map(slot::parameters).ifPresent(all::addAll);
        }
        return all;
    }

    private static String keyOf(DesignParameter parameter) {
        return parameter.name().replace("-z", "Z");
    }

    /** The place of one material in a design. */
    private record Slot(String key, String symbol, Function<Material, Design> with) {
        List<DriftingParameter> parameters(Material material) {
            return material.isDispersive()
                    ? MaterialModels.match(material, this::parameters, table -> List.of())
                    : List.of();
        }

        /** A parameter that is zero has no relative drift. */
        private <M extends Material> List<DriftingParameter> parameters(MaterialModels.Formula<M> formula) {
            MaterialModel<M> model = formula.model();
            List<DriftingParameter> found = new ArrayList<>();
            formula.values().forEach((parameter, value) -> {
                DoubleFunction<Design> scaled = factor -> {
                    double[] values = model.valuesOf(formula.material());
                    values[model.parameters().indexOf(parameter)] *= factor;
                    return with.apply(model.create(values));
                };
                if (value != 0) {
                    found.add(new DriftingParameter(
                            key + Typeset.capitalised(parameter.setting()),
                            parameter.symbolIn(symbol.substring(0, 1)) + " of " + symbol,
                            Double.NaN,
                            scaled,
                            solved -> Drift.toHalfPower(scaled)));
                }
            });
            return found;
        }
    }
}

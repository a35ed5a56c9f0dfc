package dbrr.solver;

import dbrr.solver.DesignParameter.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** The parameters of a stack. Each name is the item's number from 1 and then its setting, as in {@code 2.eps}. */
record StackParameters(Design design, Stack stack) {
    List<DesignParameter> all() {
        List<DesignParameter> all = new ArrayList<>();
        for (int i = 0; i < stack.items().size(); i++) {
            StackItem item = stack.items().get(i);
            if (item instanceof Layer layer) {
                addLayer(all, i, layer);
            } else if (item instanceof LumpedSheet sheet) {
                addLumped(all, i, sheet);
            } else {
                addPrinted(all, i, (PrintedSheet) item);
            }
        }
        return all;
    }

    private void addLayer(List<DesignParameter> all, int index, Layer layer) {
        double metres = layer.thicknessMetres();
        String prefix = (index + 1) + ".";
        DesignParameter thickness = parameter(
                        index, "h", "Thickness", Unit.METRES, metres, Layer.class, Layer::withThicknessMetres)
                .toleranced(
                        (next, factor) -> next.antenna(stack.with(index, layer.withThicknessMetres(factor * metres)))
                                .sourceHeight(sourceHeightWithLayerScaled(index, factor)));
        all.add(index == 0 ? thickness.tuned() : thickness);
        boolean magnetic = !layer.medium().mu().equals(Medium.AIR.mu());
        BiConsumer<Design.Builder, UnaryOperator<Medium>> set = (next, change) ->
                edit(next, index, Layer.class, now -> Layer.of(now.thicknessMetres(), change.apply(now.medium())));
        for (DesignParameter each :
                new MediumParameters(design, layer.medium(), prefix, " of layer " + (index + 1), set).all()) {
            // Air and the permeability of a plain dielectric do not vary from one sample to the next.
            boolean exact = each.name().equals(prefix + "mu") ? !magnetic : layer.isAir();
            all.add(exact ? each.withoutTolerance() : each);
        }
    }

    /** Returns the hs/h that keeps the dipole at the same share of its own layer. */
    private double sourceHeightWithLayerScaled(int index, double factor) {
        double height = design.sourceHeight() * stack.thicknessMetres();
        double metres = stack.items().get(index).thicknessMetres();
        double below = Math.max(0, Math.min(metres, height - (stack.topMetres(index) - metres)));
        return Math.min(1, (height + (factor - 1) * below) / (stack.thicknessMetres() + (factor - 1) * metres));
    }

    private void addLumped(List<DesignParameter> all, int index, LumpedSheet sheet) {
        sheet.resistanceOhms()
                .ifPresent(ohms ->
                        all.add(part(index, "r", "Resistance", Unit.OHMS, ohms, LumpedSheet::withResistanceOhms)));
        sheet.inductanceHenries()
                .ifPresent(henries -> all.add(
                        part(index, "l", "Inductance", Unit.HENRIES, henries, LumpedSheet::withInductanceHenries)));
        sheet.capacitanceFarads()
                .ifPresent(farads -> all.add(
                        part(index, "c", "Capacitance", Unit.FARADS, farads, LumpedSheet::withCapacitanceFarads)));
    }

    private DesignParameter part(
            int index,
            String setting,
            String title,
            Unit unit,
            double value,
            BiFunction<LumpedSheet, Double, LumpedSheet> with) {
        return parameter(index, setting, title, unit, value, LumpedSheet.class, with)
                .logRange(value / 10, value * 10)
                .toleranced();
    }

    /** Etching changes the gap or the width, and leaves the period as it is on the mask. */
    private void addPrinted(List<DesignParameter> all, int index, PrintedSheet sheet) {
        double period = sheet.periodMetres();
        double feature = sheet.featureMetres();
        all.add(parameter(
                        index,
                        "period",
                        "Period",
                        Unit.METRES,
                        period,
                        PrintedSheet.class,
                        PrintedSheet::withPeriodMetres)
                .range(
                        Math.max(feature / PrintedSheet.MAX_FEATURE, period / 4),
                        Math.min(feature / PrintedSheet.MIN_FEATURE, 0.499 * design.wavelengthMetres())));
        all.add(parameter(
                        index,
                        sheet.isMesh() ? "width" : "gap",
                        sheet.isMesh() ? "Strip width" : "Gap",
                        Unit.METRES,
                        feature,
                        PrintedSheet.class,
                        PrintedSheet::withFeatureMetres)
                .logRange(PrintedSheet.MIN_FEATURE * period, PrintedSheet.MAX_FEATURE * period)
                .toleranced());
    }

    private <T extends StackItem> DesignParameter parameter(
            int index,
            String setting,
            String title,
            Unit unit,
            double value,
            Class<T> type,
            BiFunction<T, Double, T> with) {
        String owner = stack.items().get(index) instanceof Layer ? " of layer " : " of sheet ";
        return new DesignParameter(
                design,
                (index + 1) + "." + setting,
                title + owner + (index + 1),
                unit,
                value,
                (next, changed) -> edit(next, index, type, now -> with.apply(now, changed)));
    }

    /** Changes an item of the stack that a builder holds, so that several parameters can be set in one builder. */
    private <T extends StackItem> void edit(Design.Builder next, int index, Class<T> type, UnaryOperator<T> change) {
        Stack now = next.heldAntenna() instanceof Stack held ? held : stack;
        next.antenna(now.with(index, change.apply(type.cast(now.items().get(index)))));
    }
}

package dbrr.solver.internal.stack;

import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.LumpedSheet;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Stack;
import dbrr.solver.StackItem;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.layers.Section;
import dbrr.solver.internal.layers.UniaxialMedium;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** One design's stack, with its dimensions fixed, at every frequency. */
final class StackFamily extends Family {
    /** The share of λ0 up to which a period is followed. At λ0 the sheet radiates grating lobes even at broadside. */
    private static final double LONGEST_PERIOD = 0.95;

    private final Stack stack;

    /** For each layer, the admittance of the sheet on top of it as a function of frequency. */
    private final List<DoubleFunction<Cx>> sheets = new ArrayList<>();

    private final List<Layer> layers = new ArrayList<>();
    private final double longestPeriod;
    private final StackStructure atDesign;

    StackFamily(Design design, Stack stack) {
        super(design);
        this.stack = stack;
        double period = 0;
        for (int i = 0; i < stack.items().size(); i++) {
            StackItem item = stack.items().get(i);
            if (item instanceof Layer layer) {
                layers.add(layer);
                sheets.add(hertz -> Cx.ZERO);
            } else {
                sheets.set(sheets.size() - 1, admittance(i));
            }
            period = Math.max(period, item instanceof PrintedSheet sheet ? sheet.periodMetres() : 0);
        }
        longestPeriod = period;
        atDesign = evaluate(design.frequencyHz(), null);
    }

    /** A dispersive layer may have a feature between any two points, so beside one each frequency is solved. */
    private DoubleFunction<Cx> admittance(int index) {
        DoubleFunction<Cx> solved = hertz -> Cx.of(stack.admittance(index, hertz));
        return stack.items().get(index) instanceof PrintedSheet sheet && !hasDispersiveMaterial()
                ? new AdmittanceCurve(solved, sheet.isMesh(), design.frequencyHz())::at
                : solved;
    }

    /** Takes a structure whose media hold at this frequency too, if there is one. */
    private StackStructure evaluate(double hertz, @Nullable StackStructure sameMedia) {
        List<Section> sections = new ArrayList<>(layers.size());
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            UniaxialMedium medium = sameMedia == null
                    ? UniaxialMedium.of(layer.medium().materials(), hertz)
                    : sameMedia.sections.get(i).medium();
            sections.add(new Section(
                    medium,
                    Section.radians(layer.thicknessMetres(), hertz),
                    sheets.get(i).apply(hertz)));
        }
        return new StackStructure(sections);
    }

    @Override
    public StackStructure atDesign() {
        return atDesign;
    }

    @Override
    public @Nullable StackStructure at(double hertz) {
        if (!(hertz > 0
                && longestPeriod * hertz < LONGEST_PERIOD * Limits.SPEED_OF_LIGHT
                && areMaterialsDefinedAt(hertz))) {
            return null;
        }
        StackStructure structure = evaluate(hertz, hasDispersiveMaterial() ? null : atDesign);
        // A lossless series circuit is a short at its resonance.
        for (Section section : structure.sections) {
            if (!Double.isFinite(section.sheet().norm())) {
                return null;
            }
        }
        return structure;
    }

    /** Returns the highest frequency that is within the limits on the periods. */
    double highestPeriodHz() {
        return Math.nextDown(Limits.SPEED_OF_LIGHT / 2 / longestPeriod * (1 - 1e-12));
    }

    @Override
    public double clamped(double hertz) {
        double highest = Math.min(
                highestPeriodHz(), Limits.MAX_STACK_H_OVER_LAMBDA0 * Limits.SPEED_OF_LIGHT / stack.thicknessMetres());
        return super.clamped(Math.min(hertz, Math.max(highest, designHz())));
    }

    @Override
    public double safeStep(double hertz) {
        double step = super.safeStep(hertz);
        for (StackItem item : stack.items()) {
            if (item instanceof LumpedSheet sheet
                    && sheet.inductanceHenries().isPresent()
                    && sheet.capacitanceFarads().isPresent()) {
                double henries = sheet.inductanceHenries().getAsDouble();
                double resonance =
                        1 / Math.sqrt(henries * sheet.capacitanceFarads().getAsDouble());
                double damping = sheet.resistanceOhms().orElse(0) / henries;
                step = Math.min(step, stepBeside(resonance / (2 * Math.PI), damping / (2 * Math.PI), hertz));
            }
        }
        return step;
    }
}

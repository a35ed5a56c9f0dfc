package dbrr.solver;

import dbrr.solver.internal.Limits;
import dbrr.solver.internal.layers.Section;
import dbrr.solver.internal.math.Cx;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;

/** The items of a stack as a transmission line at normal incidence. It remembers the unit cells that it has solved. */
final class StackNetwork {
    /** More solved unit cells than a sweep's interpolation asks for. */
    private static final int MAX_REMEMBERED = 256;

    /** In periods: a ground this far away is out of every harmonic's reach. */
    private static final double FAR_GROUND = 100;

    private record SheetAt(int index, double hertz) {}

    private final List<StackItem> items;

    /** Stacks whose sheets have the same surroundings share this. */
    private final Map<SheetAt, Cx> solvedCells;

    StackNetwork(List<? extends StackItem> items) {
        this(items, new ConcurrentHashMap<>());
    }

    private StackNetwork(List<? extends StackItem> items, Map<SheetAt, Cx> solvedCells) {
        this.items = List.copyOf(items);
        this.solvedCells = solvedCells;
    }

    List<StackItem> items() {
        return items;
    }

    StackNetwork with(int index, StackItem item) {
        List<StackItem> changed = new ArrayList<>(items);
        changed.set(index, item);
        return index == 0 && hidesGround(item) && hidesGround(items.get(0))
                ? new StackNetwork(changed, solvedCells)
                : new StackNetwork(changed);
    }

    /**
     * Tells whether a lowest layer is air that is deeper than every period. Under 2e-5 of a harmonic then comes back from
     * the ground, so the unit cells are solved without it, and tuning the air gap does not solve them again.
     */
    private boolean hidesGround(StackItem lowest) {
        for (StackItem item : items) {
            if (item instanceof PrintedSheet sheet && sheet.periodMetres() > lowest.thicknessMetres()) {
                return false;
            }
        }
        return lowest instanceof Layer layer && layer.isAir();
    }

    /** Returns the admittance of the sheet at an index, times η0. */
    Complex admittance(int index, double hertz) {
        if (items.get(index) instanceof LumpedSheet sheet) {
            // Adding zero turns −0 into +0.
            return new Complex(Limits.FREE_SPACE_OHMS)
                    .divide(sheet.impedanceOhms(hertz))
                    .add(Complex.ZERO);
        }
        if (solvedCells.size() > MAX_REMEMBERED) {
            solvedCells.clear();
        }
        return solvedCells
                .computeIfAbsent(new SheetAt(index, hertz), this::solveUnitCell)
                .toComplex();
    }

    private Cx solveUnitCell(SheetAt at) {
        PrintedSheet sheet = (PrintedSheet) items.get(at.index());
        double period = Section.radians(sheet.periodMetres(), at.hertz());
        List<Section> below = layers(0, at.index(), at.hertz());
        if (hidesGround(items.get(0))) {
            below.set(0, below.get(0).with(FAR_GROUND * period, Cx.ZERO));
        }
        return sheet.cell().admittance(period, below, layers(at.index(), items.size(), at.hertz()));
    }

    /** Returns the layers among a range of the items, without their sheets. */
    private List<Section> layers(int from, int to, double hertz) {
        List<Section> sections = new ArrayList<>();
        for (StackItem item : items.subList(from, to)) {
            if (item instanceof Layer layer) {
                sections.add(Section.of(layer.medium().materials(), layer.thicknessMetres(), hertz));
            }
        }
        return sections;
    }

    /** Returns every layer from the ground up, each with the sheet that lies on it. */
    List<Section> sections(double hertz) {
        List<Section> sections = layers(0, items.size(), hertz);
        for (int i = 0, layer = -1; i < items.size(); i++) {
            if (items.get(i) instanceof Layer) {
                layer++;
            } else {
                sections.set(layer, sections.get(layer).withSheet(Cx.of(admittance(i, hertz))));
            }
        }
        return sections;
    }
}

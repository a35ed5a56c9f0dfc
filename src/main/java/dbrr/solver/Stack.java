package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.layers.Cavity;
import dbrr.solver.internal.layers.Section;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.material.Material;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Layers and sheets, listed from the ground up, such as a ceramic cover or a printed board over an air gap. A sheet lies
 * on top of the layer before it. Indices count from 0, while messages and the names of parameters count from 1.
 *
 * <p>There are 1 to 20 items, the first is a layer, and no two sheets are together. A {@link Design} also needs a height
 * of at most 50 λ0. Either dipole may feed a stack; the electric one is in the middle of the lowest layer by default.
 */
public final class Stack extends Antenna {
    /** The most items. */
    public static final int MAX_ITEMS = 20;

    /** More solved unit cells than a sweep's interpolation asks for. */
    private static final int MAX_REMEMBERED = 256;

    /** A printed sheet feels the ground only faintly, so each round of tuning gains several digits. */
    private static final int MAX_TUNING_ROUNDS = 20;

    private static final double TUNED = 1e-13;

    /** In periods: a ground this far away is out of every harmonic's reach. */
    private static final double FAR_GROUND = 100;

    private record SheetAt(int index, double hertz) {}

    private final List<StackItem> items;
    private final double[] tops;

    /** The unit cells that have been solved. Stacks whose sheets have the same surroundings share them. */
    private final Map<SheetAt, Cx> printed;

    private Stack(List<? extends StackItem> items) {
        this(items, new ConcurrentHashMap<>());
    }

    private Stack(List<? extends StackItem> items, Map<SheetAt, Cx> printed) {
        this.printed = printed;
        this.items = List.copyOf(items);
        StackLimits.checkOrder(this.items);
        tops = new double[items.size()];
        for (int i = 0; i < tops.length; i++) {
            tops[i] = (i == 0 ? 0 : tops[i - 1]) + items.get(i).thicknessMetres();
        }
    }

    /** Returns a stack of these items, from the ground up. */
    public static Stack of(List<? extends StackItem> items) {
        return new Stack(items);
    }

    /** Returns a stack of these items, from the ground up. */
    public static Stack of(StackItem... items) {
        return new Stack(List.of(items));
    }

    /** Returns the items, from the ground up. */
    public List<StackItem> items() {
        return items;
    }

    /** Returns the layer that lies on the ground. */
    public Layer lowestLayer() {
        return (Layer) items.get(0);
    }

    /** Returns the height of a sheet, or of a layer's upper face. */
    public double topMetres(int index) {
        return tops[index];
    }

    @Override
    public double thicknessMetres() {
        return tops[tops.length - 1];
    }

    /**
     * Returns the index of the layer that holds a height. On an interface it is the layer below, and above the stack it
     * is the top layer.
     *
     * @throws InvalidInputException if the height is under the ground
     */
    public int layerAt(double heightMetres) {
        if (!(heightMetres >= 0)) {
            throw new InvalidInputException(
                    "The height is " + Text.metres(heightMetres) + "; it must be from 0, the ground, upward.");
        }
        int index = 0;
        while (tops[index] < Math.min(heightMetres, thicknessMetres())) {
            index++;
        }
        return index;
    }

    /** Returns this stack with one item replaced. */
    public Stack with(int index, StackItem item) {
        List<StackItem> changed = new ArrayList<>(items);
        changed.set(index, item);
        return index == 0 && hidesGround(item) && hidesGround(items.get(0))
                ? new Stack(changed, printed)
                : new Stack(changed);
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

    /**
     * Returns the admittance of a sheet, times η0. That of a printed sheet comes from solving its unit cell among the
     * layers, at normal incidence and with the other sheets left out.
     *
     * <p>The model of a printed sheet holds while its period is under λ0/2. A lossless series circuit is a short at its
     * resonance, and there the result is NaN.
     *
     * @throws InvalidInputException if the item is a layer, the frequency is not above zero, or a material has no value
     *     at it
     */
    public Complex admittance(int index, double frequencyHz) {
        if (!(frequencyHz > 0 && Double.isFinite(frequencyHz))) {
            throw new InvalidInputException("The frequency is " + Text.hertz(frequencyHz) + "; it must be above zero.");
        }
        if (items.get(index) instanceof Layer) {
            throw new InvalidInputException("Item " + (index + 1) + " is a layer, and only a sheet has an admittance.");
        }
        if (items.get(index) instanceof LumpedSheet sheet) {
            // Adding zero turns −0 into +0.
            return new Complex(Limits.FREE_SPACE_OHMS)
                    .divide(sheet.impedanceOhms(frequencyHz))
                    .add(Complex.ZERO);
        }
        if (printed.size() > MAX_REMEMBERED) {
            printed.clear();
        }
        return printed.computeIfAbsent(new SheetAt(index, frequencyHz), this::solveUnitCell)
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

    /**
     * Returns this stack at its first resonance: the lowest layer is as thick as puts a broadside wave in phase with
     * itself after a round trip, about half a wavelength under a cover. Its present thickness plays no part.
     *
     * @throws InvalidInputException if no wave travels in the lowest layer, or the rest is outside its limits
     */
    public Stack tunedTo(double frequencyHz) {
        double lambda0 = Limits.SPEED_OF_LIGHT / Limits.frequency(frequencyHz);
        StackLimits.checkItemsAt(this, frequencyHz);
        Medium lowest = lowestLayer().medium();
        double index = lowest.index(frequencyHz);
        if (Double.isNaN(index)) {
            throw new InvalidInputException("No wave travels in the lowest layer, which has εr = "
                    + Text.complex(lowest.eps().valueAt(frequencyHz)) + " and μr = "
                    + Text.complex(lowest.mu().valueAt(frequencyHz)) + ", so no thickness of it resonates.");
        }
        Stack tuned = withLowest(lambda0 / 2 / index);
        for (int round = 0; round < MAX_TUNING_ROUNDS; round++) {
            double metres = Cavity.resonantThickness(tuned.sections(frequencyHz)) * lambda0 / (2 * Math.PI);
            if (Math.abs(metres - tuned.tops[0]) <= TUNED * metres) {
                break;
            }
            tuned = withLowest(metres);
        }
        return tuned;
    }

    private Stack withLowest(double metres) {
        return with(0, lowestLayer().withThicknessMetres(metres));
    }

    private List<Section> sections(double hertz) {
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

    @Override
    public Kind kind() {
        return Kind.STACK;
    }

    @Override
    String parts() {
        return "layers";
    }

    @Override
    void checkAt(double hertz, Source source) {
        StackLimits.checkItemsAt(this, hertz);
        StackLimits.checkHeightAt(this, hertz);
    }

    @Override
    double defaultSourceHeight(double hertz) {
        return tops[0] / 2 / thicknessMetres();
    }

    @Override
    Stack atFirstResonance(double hertz) {
        return tunedTo(hertz);
    }

    @Override
    List<DesignParameter> parameters(Design design) {
        return new StackParameters(design, this).all();
    }

    @Override
    List<Medium> media() {
        List<Medium> media = new ArrayList<>();
        for (StackItem item : items) {
            if (item instanceof Layer layer) {
                media.add(layer.medium());
            }
        }
        return List.copyOf(media);
    }

    @Override
    Stack withMaterials(UnaryOperator<Material> change) {
        Stack changed = new Stack(items.stream()
                .map(item -> item instanceof Layer layer
                        ? Layer.of(layer.thicknessMetres(), layer.medium().map(change))
                        : item)
                .toList());
        // The same stack keeps the unit cells that it has solved.
        return changed.equals(this) ? this : changed;
    }

    @Override
    boolean isLossless(double hertz) {
        return super.isLossless(hertz)
                && items.stream()
                        .noneMatch(item -> item instanceof LumpedSheet sheet
                                && sheet.resistanceOhms().isPresent());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stack that && items.equals(that.items);
    }

    @Override
    public int hashCode() {
        return items.hashCode();
    }

    @Override
    public String toString() {
        return "Stack" + items;
    }
}

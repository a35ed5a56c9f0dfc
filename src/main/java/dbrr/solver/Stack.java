package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.layers.Cavity;
import dbrr.solver.material.Material;
import java.util.ArrayList;
import java.util.List;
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

    /** A printed sheet feels the ground only faintly, so each round of tuning gains several digits. */
    private static final int MAX_TUNING_ROUNDS = 20;

    /** Tuning ends when a round moves the thickness by less than this share, which is near the rounding of a double. */
    private static final double TUNED = 1e-13;

    private final List<StackItem> items;
    private final double[] tops;
    private final StackNetwork network;

    private Stack(StackNetwork network) {
        this.network = network;
        items = network.items();
        StackLimits.checkOrder(items);
        tops = new double[items.size()];
        for (int i = 0; i < tops.length; i++) {
            tops[i] = (i == 0 ? 0 : tops[i - 1]) + items.get(i).thicknessMetres();
        }
    }

    /** Returns a stack of these items, from the ground up. */
    public static Stack of(List<? extends StackItem> items) {
        return new Stack(new StackNetwork(items));
    }

    /** Returns a stack of these items, from the ground up. */
    public static Stack of(StackItem... items) {
        return of(List.of(items));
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
        return new Stack(network.with(index, item));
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
        return network.admittance(index, frequencyHz);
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
            double metres = Cavity.resonantThickness(tuned.network.sections(frequencyHz)) * lambda0 / (2 * Math.PI);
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
        Stack changed = of(items.stream()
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

package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.material.Material;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One number of a design, with the way to change it. It belongs to the design whose {@link Design#parameters} gave it,
 * and every change starts from that design.
 */
public final class DesignParameter {
    /** What a parameter's value measures. Every value is in SI units. Later releases may add units. */
    public enum Unit {
        /** A plain number. */
        NUMBER,
        /** A whole number. Other values are rounded. */
        COUNT,
        /** A length. */
        METRES,
        /** A frequency. */
        HERTZ,
        /** A resistance. */
        OHMS,
        /** An inductance. */
        HENRIES,
        /** A capacitance. */
        FARADS,
        /** A conductivity. */
        SIEMENS_PER_METRE
    }

    private final Design design;
    private final String name;
    private final String title;
    private final Unit unit;
    private final double value;
    private final ObjDoubleConsumer<Design.Builder> setter;

    // A kind of antenna sets these straight after construction, before anyone else sees the parameter.
    private double from;
    private double to;
    private boolean logarithmic;
    private boolean tuned;
    private @Nullable ObjDoubleConsumer<Design.Builder> scaler;
    private @Nullable Material material;
    private @Nullable BiConsumer<Design.Builder, Material> materialSetter;

    /** Makes a parameter with no tolerance, whose range is from a half to one and a half times its value. */
    DesignParameter(
            Design design,
            String name,
            String title,
            Unit unit,
            double value,
            ObjDoubleConsumer<Design.Builder> setter) {
        this.design = design;
        this.name = name;
        this.title = title;
        this.unit = unit;
        this.value = value;
        this.setter = setter;
        range(0.5 * value, 1.5 * value);
    }

    DesignParameter range(double one, double other) {
        from = Math.min(one, other);
        to = Math.max(one, other);
        return this;
    }

    DesignParameter logRange(double one, double other) {
        logarithmic = true;
        return range(one, other);
    }

    /** Marks this as what the first resonance chooses. */
    DesignParameter tuned() {
        tuned = true;
        return this;
    }

    /** Gives it a tolerance, for which it drifts as it is set. */
    DesignParameter toleranced() {
        return toleranced((next, factor) -> setter.accept(next, factor * value));
    }

    /** Gives it a tolerance, for which it drifts in the given way by a factor. */
    DesignParameter toleranced(ObjDoubleConsumer<Design.Builder> scale) {
        scaler = scale;
        return this;
    }

    DesignParameter withoutTolerance() {
        scaler = null;
        return this;
    }

    /** Marks this as the real part of a material. */
    DesignParameter ofMaterial(Material own, BiConsumer<Design.Builder, Material> set) {
        material = own;
        materialSetter = set;
        return this;
    }

    /** Returns the name of its option or setting, such as {@code eps} or {@code period}. It is unique in its design. */
    public String name() {
        return name;
    }

    /** Returns a few words to label it with. Their wording may change. */
    public String title() {
        return title;
    }

    /** Returns what the value measures. */
    public Unit unit() {
        return unit;
    }

    /** Returns the value in SI units. For a material it is the real part at the design frequency. */
    public double value() {
        return value;
    }

    /**
     * Returns the lower end of a range worth exploring, for a slider or a plot. The range is not a limit: the value may
     * lie outside it, and a value inside it may be refused on account of the other parameters.
     */
    public double from() {
        return from;
    }

    /** Returns the upper end of the range that starts at {@link #from}. */
    public double to() {
        return to;
    }

    /** Tells whether the range is best shown on a logarithmic scale. */
    public boolean isLogarithmic() {
        return logarithmic;
    }

    /** Tells whether {@link Design#atFirstResonance} chooses this value, so that setting it leaves the resonance. */
    public boolean isTuned() {
        return tuned;
    }

    /**
     * Returns the design with another value of this parameter.
     *
     * @throws InvalidInputException if there is no such design
     */
    public Design with(double newValue) {
        return changed(design.toBuilder(), newValue);
    }

    /**
     * Returns the design with another value of this parameter, tuned to its first resonance. For a parameter that
     * {@link #isTuned} it is {@link #with}.
     *
     * @throws InvalidInputException if there is no such design
     */
    public Design onResonanceWith(double newValue) {
        return tuned ? with(newValue) : changed(design.toBuilder().atFirstResonance(), newValue);
    }

    private Design changed(Design.Builder next, double newValue) {
        if (Double.isNaN(newValue)) {
            throw new InvalidInputException("The value for " + name + " is not a number.");
        }
        setter.accept(next, newValue);
        return next.build();
    }

    /** Tells whether this is a dimension or a material whose tolerance matters to a workshop. */
    public boolean hasTolerance() {
        return scaler != null;
    }

    /**
     * Returns the design as built with this parameter off by a positive factor: hs/h and every other length stay, and a
     * material is multiplied at every frequency.
     *
     * @throws InvalidInputException if the parameter has no tolerance, or the result is past the limits
     */
    public Design scaled(double factor) {
        if (scaler == null) {
            throw new InvalidInputException(name + " has no tolerance.");
        }
        Design.Builder next = design.asBuilt();
        scaler.accept(next, Limits.factor(factor));
        return next.build();
    }

    /** Returns the material whose real part this is, if it is one. */
    public Optional<Material> material() {
        return Optional.ofNullable(material);
    }

    /**
     * Puts another material in the place of {@link #material}, in a builder that started from this parameter's design.
     * It takes a builder so that several materials can change together, where one change alone would be refused.
     *
     * @throws InvalidInputException if this is not a material
     */
    public Design.Builder setMaterial(Design.Builder next, Material other) {
        if (materialSetter == null) {
            throw new InvalidInputException(name + " is not a material.");
        }
        materialSetter.accept(next, other);
        return next;
    }

    @Override
    public String toString() {
        return name + "=" + value;
    }
}

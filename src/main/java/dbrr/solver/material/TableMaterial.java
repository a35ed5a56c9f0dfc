package dbrr.solver.material;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Measured or simulated values, interpolated linearly in their real and imaginary parts and never extrapolated. */
public final class TableMaterial implements Material {
    private final String name;
    private final double[] frequencies;
    private final double[] real;
    private final double[] imaginary;
    private final List<TableWarning> warnings;

    private TableMaterial(
            String name, double[] frequencies, double[] real, double[] imaginary, List<TableWarning> warnings) {
        this.name = name;
        this.frequencies = frequencies;
        this.real = real;
        this.imaginary = imaginary;
        this.warnings = warnings;
    }

    /**
     * Returns a table. Rows may show gain, as measurements do; a design refuses it only at its own frequency.
     *
     * @param name what to call the table in messages, such as its file's name
     * @param ascendingHz at least one frequency, none negative, each above the last
     * @param values a finite value for each frequency
     */
    public static TableMaterial of(String name, double[] ascendingHz, Complex[] values) {
        if (ascendingHz.length != values.length) {
            throw new InvalidInputException("The table " + name + " has " + ascendingHz.length + " frequencies and "
                    + values.length + " values; it needs at least one row, with a value for each frequency.");
        }
        return ofRows(name, ascendingHz, row -> values[row]);
    }

    /** Returns the same from a function that gives each row's value, which spares a long table an array of them. */
    public static TableMaterial ofRows(String name, double[] ascendingHz, IntFunction<Complex> valueOfRow) {
        double[] frequencies = ascendingHz.clone();
        if (frequencies.length == 0) {
            throw new InvalidInputException("The table " + name + " needs at least one row.");
        }
        double[] real = new double[frequencies.length];
        double[] imaginary = new double[frequencies.length];
        for (int i = 0; i < frequencies.length; i++) {
            Complex value = valueOfRow.apply(i);
            if (!(Double.isFinite(frequencies[i])
                    && (i == 0 ? frequencies[i] >= 0 : frequencies[i] > frequencies[i - 1]))) {
                throw new InvalidInputException(
                        "Row " + (i + 1) + " of the table " + name + " is at " + Text.hertz(frequencies[i])
                                + "; frequencies must not be negative, and each must be above the last.");
            }
            if (value.isNaN() || value.isInfinite()) {
                throw new InvalidInputException("Row " + (i + 1) + " of the table " + name + " has no finite value.");
            }
            real[i] = value.getReal() + 0.0;
            imaginary[i] = value.getImaginary() + 0.0;
        }
        return new TableMaterial(name, frequencies, real, imaginary, List.of());
    }

    /** Returns this table with these warnings in place of its own. */
    public TableMaterial withWarnings(List<TableWarning> warnings) {
        return new TableMaterial(name, frequencies, real, imaginary, List.copyOf(warnings));
    }

    /** Returns the reasons to doubt the table, at any frequency. */
    public List<TableWarning> warnings() {
        return warnings;
    }

    /** Returns the table's name. */
    public String name() {
        return name;
    }

    /** Returns the number of rows. */
    public int size() {
        return frequencies.length;
    }

    /** Returns a row's frequency. */
    public double frequencyHz(int row) {
        return frequencies[row];
    }

    /** Returns a row's value. */
    public Complex value(int row) {
        return new Complex(real[row], imaginary[row]);
    }

    @Override
    public boolean isDefinedAt(double frequencyHz) {
        return Limits.within(frequencyHz, frequencies[0], frequencies[size() - 1]);
    }

    @Override
    public Complex valueAt(double frequencyHz) {
        if (!isDefinedAt(frequencyHz)) {
            throw new InvalidInputException("The frequency " + Text.hertz(frequencyHz) + " is outside the table "
                    + name + ", whose frequency column runs from " + Text.hertz(frequencies[0]) + " to "
                    + Text.hertz(frequencies[size() - 1]) + ". A table is never extrapolated.");
        }
        int found = Arrays.binarySearch(frequencies, frequencyHz);
        if (found >= 0) {
            return value(found);
        }
        int above = -found - 1;
        if (above == 0 || above == size()) {
            return value(Math.min(above, size() - 1));
        }
        double share = (frequencyHz - frequencies[above - 1]) / (frequencies[above] - frequencies[above - 1]);
        return value(above - 1).add(value(above).subtract(value(above - 1)).multiply(share));
    }

    /** A table has nothing to tune, so this is a constant with the table's loss tangent at that frequency. */
    @Override
    public Material tunedTo(double realPart, double frequencyHz) {
        return ConstantMaterial.withLossOf(valueAt(frequencyHz), realPart);
    }

    @Override
    public TableMaterial times(double factor) {
        return ofRows(name, frequencies, row -> value(row).multiply(Limits.factor(factor)))
                .withWarnings(warnings);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TableMaterial that
                && name.equals(that.name)
                && Arrays.equals(frequencies, that.frequencies)
                && Arrays.equals(real, that.real)
                && Arrays.equals(imaginary, that.imaginary)
                && warnings.equals(that.warnings);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, size(), frequencies[0], value(0));
    }

    @Override
    public String toString() {
        return "Table (" + name + ")";
    }
}

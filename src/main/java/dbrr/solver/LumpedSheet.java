package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Text;
import java.util.Objects;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A uniform sheet of a {@link Stack} whose impedance is a resistance, an inductance and a capacitance in series. */
public final class LumpedSheet implements StackItem {
    /** Far past any real sheet in SI units, and small enough that no square of an impedance overflows. */
    private static final double LARGEST = 1e30;

    private final double ohms;
    private final double henries;
    private final double farads;

    private LumpedSheet(double ohms, double henries, double farads) {
        this.ohms = ohms == 0 ? 0 : checked("resistance", ohms, "Ω");
        this.henries = henries == 0 ? 0 : checked("inductance", henries, "H");
        this.farads = farads == Double.POSITIVE_INFINITY ? farads : checked("capacitance", farads, "F");
        if (ohms == 0 && henries == 0 && Double.isInfinite(farads)) {
            throw new InvalidInputException("A sheet needs a resistance, an inductance or a capacitance above zero."
                    + " With none it is solid metal, and lets nothing through.");
        }
    }

    private static double checked(String name, double value, String unit) {
        if (!(value >= 1 / LARGEST && value <= LARGEST)) {
            throw new InvalidInputException("The " + name + " is " + Text.number(value) + " " + unit
                    + "; it must be positive, from 1e-30 to 1e30 " + unit + ".");
        }
        return value;
    }

    /**
     * Returns a sheet with at least one of the three parts. A part that is left out is a short circuit: 0 ohms, 0
     * henries, or infinitely many farads. Any other value must be from 1e-30 to 1e30.
     */
    public static LumpedSheet of(double ohms, double henries, double farads) {
        return new LumpedSheet(ohms, henries, farads);
    }

    /** Returns the resistance, if there is one. */
    public OptionalDouble resistanceOhms() {
        return ohms == 0 ? OptionalDouble.empty() : OptionalDouble.of(ohms);
    }

    /** Returns the inductance, if there is one. */
    public OptionalDouble inductanceHenries() {
        return henries == 0 ? OptionalDouble.empty() : OptionalDouble.of(henries);
    }

    /** Returns the capacitance, if there is one. */
    public OptionalDouble capacitanceFarads() {
        return Double.isInfinite(farads) ? OptionalDouble.empty() : OptionalDouble.of(farads);
    }

    /** Returns this sheet with another resistance; 0 removes it. */
    public LumpedSheet withResistanceOhms(double value) {
        return new LumpedSheet(value, henries, farads);
    }

    /** Returns this sheet with another inductance; 0 removes it. */
    public LumpedSheet withInductanceHenries(double value) {
        return new LumpedSheet(ohms, value, farads);
    }

    /** Returns this sheet with another capacitance; an infinite one removes it. */
    public LumpedSheet withCapacitanceFarads(double value) {
        return new LumpedSheet(ohms, henries, value);
    }

    /** Returns R + jωL + 1/(jωC). */
    Complex impedanceOhms(double frequencyHz) {
        double omega = 2 * Math.PI * frequencyHz;
        return new Complex(ohms, omega * henries - 1 / (omega * farads));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LumpedSheet that
                && ohms == that.ohms
                && henries == that.henries
                && farads == that.farads;
    }

    @Override
    public int hashCode() {
        return Objects.hash(ohms, henries, farads);
    }

    @Override
    public String toString() {
        return "LumpedSheet[r=" + ohms + ", l=" + henries + ", c=" + farads + "]";
    }
}

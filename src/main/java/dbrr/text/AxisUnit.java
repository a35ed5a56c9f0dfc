package dbrr.text;

import dbrr.solver.DesignParameter;
import java.math.BigDecimal;

/**
 * The unit in which an axis shows its values.
 *
 * @param size one of this unit, in SI units
 */
public record AxisUnit(String symbol, double size) {
    public static final AxisUnit NONE = new AxisUnit("", 1);

    public static AxisUnit of(Unit unit) {
        return new AxisUnit(unit.symbol(), unit.size().doubleValue());
    }

    /** Returns the unit for values of a parameter that are of about this size. */
    public static AxisUnit of(DesignParameter parameter, double size) {
        return switch (parameter.unit()) {
            case NUMBER, COUNT -> NONE;
            case METRES -> of(Unit.forLength(size));
            case HERTZ -> of(Unit.forFrequency(size));
            case OHMS -> new AxisUnit("Ω", 1);
            case HENRIES -> new AxisUnit("nH", 1e-9);
            case FARADS -> new AxisUnit("pF", 1e-12);
            case SIEMENS_PER_METRE -> new AxisUnit("S/m", 1);
        };
    }

    /** Returns an SI value as a number of this unit. */
    public double number(double value) {
        return value / size;
    }

    /** Returns a number of this unit in SI units, without the last digits' noise that the product would have. */
    public double value(double number) {
        return BigDecimal.valueOf(number).multiply(BigDecimal.valueOf(size)).doubleValue();
    }

    /** Returns an SI value with its unit, for people to read. */
    public String text(double value, int digits) {
        return (Typeset.number(number(value), digits) + " " + symbol).strip();
    }
}

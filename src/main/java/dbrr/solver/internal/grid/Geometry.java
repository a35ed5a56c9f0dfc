package dbrr.solver.internal.grid;

import dbrr.solver.internal.Limits;

/**
 * Layers of wires in SI units, with no limit checked.
 *
 * @param conductivity infinite for perfect wires
 */
public record Geometry(double period, double radius, int layers, double spacing, double first, double conductivity) {
    /** Thicker wires than a tenth of the period carry a current that varies around them. */
    public static final double MIN_PERIOD_OVER_RADIUS = 10;

    /** With these, and with the greatest height, every field among 40 layers stays within the range of a double. */
    public static final double MAX_PERIOD_OVER_RADIUS = 1e6;

    public static final double MIN_PERIOD_OVER_LAMBDA0 = 1e-4;
    public static final double MAX_HEIGHT_OVER_LAMBDA0 = 50;

    /** From half a wavelength a grating lobe radiates. The margin keeps the limit itself on the right side of it. */
    public static final double MAX_PERIOD_OVER_LAMBDA0 = 0.5 * (1 - 1e-12);

    /**
     * Layers nearer than this many periods are coupled less accurately. There the first evanescent harmonic has fallen
     * to 4 %.
     */
    public static final double MIN_ACCURATE_SPACING = 0.5;

    /** μ0 in H/m. */
    private static final double MU0 = 4e-7 * Math.PI;

    /** At a = λ0 a grating lobe appears at broadside, and the grid's reactance is infinite. */
    private static final double LAST_DEFINED_PERIOD = 0.95;

    public double height(int layer) {
        return first + layer * spacing;
    }

    public double thickness() {
        return height(layers - 1);
    }

    /** Returns Rs/η0, with Rs = √(π·f·μ0/σ). */
    public double surfaceResistance(double hertz) {
        return Math.sqrt(Math.PI * hertz * MU0 / conductivity) / (MU0 * Limits.SPEED_OF_LIGHT);
    }

    /** Returns the depth at which the current in the metal has fallen by a neper. */
    public double skinDepth(double hertz) {
        return 1 / Math.sqrt(Math.PI * hertz * MU0 * conductivity);
    }

    /** Tells whether the formulas have a value, as they do some way past the limits on a design. */
    public boolean isDefinedAt(double hertz) {
        return hertz > 0
                && period * hertz < LAST_DEFINED_PERIOD * Limits.SPEED_OF_LIGHT
                && 2 * Math.PI * radius < period
                && radius < first
                && (layers == 1 || 2 * radius < spacing);
    }

    /** Returns the lowest frequency at which the period is within its limits. */
    public double lowestHz() {
        return Limits.SPEED_OF_LIGHT * MIN_PERIOD_OVER_LAMBDA0 / period;
    }

    /** Returns the highest frequency at which the period and the height are within their limits. */
    public double highestHz() {
        return Limits.SPEED_OF_LIGHT
                * Math.min(MAX_PERIOD_OVER_LAMBDA0 / period, MAX_HEIGHT_OVER_LAMBDA0 / thickness());
    }

    public Geometry withPeriod(double value) {
        return new Geometry(value, radius, layers, spacing, first, conductivity);
    }

    public Geometry withRadius(double value) {
        return new Geometry(period, value, layers, spacing, first, conductivity);
    }

    public Geometry withLayers(int value) {
        return new Geometry(period, radius, value, spacing, first, conductivity);
    }

    public Geometry withHeights(double newSpacing, double newFirst) {
        return new Geometry(period, radius, layers, newSpacing, newFirst, conductivity);
    }

    public Geometry withConductivity(double value) {
        return new Geometry(period, radius, layers, spacing, first, value);
    }
}

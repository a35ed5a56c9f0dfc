package dbrr.solver.radiation;

import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.model.PassiveModel;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The specification of an antenna: a directivity at broadside, which must hold over a band centred on a frequency, and
 * limits on its size.
 */
public final class Target {
    /**
     * A wider disc is judged as if infinite. Searches and tolerances take hundreds of patterns, which cost more the
     * wider it is.
     */
    public static final int MAX_JUDGED_DIAMETER_OVER_LAMBDA0 = 60;

    private final double frequencyHz;
    private final double directivityDbi;
    private final double bandwidth;
    private final OptionalDouble maxThickness;
    private final OptionalDouble maxDiameter;

    private Target(
            double frequencyHz,
            double directivityDbi,
            double bandwidth,
            OptionalDouble maxThickness,
            OptionalDouble maxDiameter) {
        if (!(bandwidth >= 0 && bandwidth <= 1)) {
            throw new InvalidInputException(
                    "The bandwidth is " + Text.number(100 * bandwidth) + " %; it must be from 0 to 100 %.");
        }
        maxThickness.ifPresent(metres -> Limits.length("greatest thickness", metres));
        maxDiameter.ifPresent(metres -> Limits.length("greatest diameter", metres));
        this.frequencyHz = Limits.frequency(frequencyHz);
        this.directivityDbi = Limits.directivityDbi(directivityDbi) + 0.0;
        this.bandwidth = bandwidth + 0.0;
        this.maxThickness = maxThickness;
        this.maxDiameter = maxDiameter;
    }

    /** Returns a directivity at one frequency, with no limit on the size. */
    public static Target of(double frequencyHz, double directivityDbi) {
        return new Target(frequencyHz, directivityDbi, 0, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** Returns this target about another frequency. */
    public Target withFrequencyHz(double value) {
        return new Target(value, directivityDbi, bandwidth, maxThickness, maxDiameter);
    }

    /** Returns this target with another directivity. */
    public Target withDirectivityDbi(double value) {
        return new Target(frequencyHz, value, bandwidth, maxThickness, maxDiameter);
    }

    /** Returns this target with a least bandwidth, as a fraction of its frequency from 0 to 1. */
    public Target withBandwidth(double fraction) {
        return new Target(frequencyHz, directivityDbi, fraction, maxThickness, maxDiameter);
    }

    /** Returns this target with a greatest thickness; an infinite one is no limit. */
    public Target withMaxThicknessMetres(double metres) {
        return new Target(frequencyHz, directivityDbi, bandwidth, limit(metres), maxDiameter);
    }

    /** Returns this target with a greatest diameter; an infinite one is no limit. */
    public Target withMaxDiameterMetres(double metres) {
        return new Target(frequencyHz, directivityDbi, bandwidth, maxThickness, limit(metres));
    }

    private static OptionalDouble limit(double metres) {
        return metres == Double.POSITIVE_INFINITY ? OptionalDouble.empty() : OptionalDouble.of(metres);
    }

    /** Returns the centre of the band. */
    public double frequencyHz() {
        return frequencyHz;
    }

    /** Returns the least directivity. */
    public double directivityDbi() {
        return directivityDbi;
    }

    /** Returns the least bandwidth, which is 0 for a target at one frequency. */
    public double bandwidth() {
        return bandwidth;
    }

    /** Returns the lower edge of the band. */
    public double lowHz() {
        return frequencyHz * (1 - bandwidth / 2);
    }

    /** Returns the upper edge of the band. */
    public double highHz() {
        return frequencyHz * (1 + bandwidth / 2);
    }

    /** Returns the greatest thickness, if there is one. */
    public OptionalDouble maxThicknessMetres() {
        return maxThickness;
    }

    /** Returns the greatest diameter, if there is one. */
    public OptionalDouble maxDiameterMetres() {
        return maxDiameter;
    }

    /**
     * Solves for the least directivity of a design in this target's band: its disc's, if it has a diameter. Constants
     * below 1 are replaced as in {@link Band#passive}. There is none if somewhere in the band a material has no value,
     * or wires are past their limits.
     */
    public OptionalDouble leastDirectivityDbi(Design design) {
        return PassiveModel.of(design).stream()
                .mapToDouble(passive -> new DirectivityTrace(passive).least(lowHz(), highHz()))
                .filter(dbi -> !Double.isNaN(dbi))
                .findAny();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Target that
                && frequencyHz == that.frequencyHz
                && directivityDbi == that.directivityDbi
                && bandwidth == that.bandwidth
                && maxThickness.equals(that.maxThickness)
                && maxDiameter.equals(that.maxDiameter);
    }

    @Override
    public int hashCode() {
        return Objects.hash(frequencyHz, directivityDbi, bandwidth, maxThickness, maxDiameter);
    }

    @Override
    public String toString() {
        return Text.number(directivityDbi, 6) + " dBi"
                + (bandwidth > 0 ? " over " + Text.number(100 * bandwidth, 6) + " %" : "") + " at "
                + Text.hertz(frequencyHz);
    }
}

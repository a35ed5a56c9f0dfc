package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.SolverException;
import dbrr.solver.internal.Decibels;
import dbrr.solver.internal.Optionals;
import dbrr.solver.internal.model.NeededDiameter;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.Target;
import java.util.OptionalDouble;

/** The parts of a {@link Target}, each of which a design meets or misses. Later releases may add to them. */
public enum Requirement {
    /** The least directivity in the target's band, in dBi: {@link Target#leastDirectivityDbi}. */
    DIRECTIVITY,
    /** The passive half-power bandwidth. It counts only if the target's frequency lies in that band. */
    BANDWIDTH,
    /** The thickness, in metres. */
    THICKNESS,
    /** The design's diameter in metres, or if it has none, the diameter that it needs. */
    DIAMETER;

    /** A length that was cut to a limit may round to just past it. */
    private static final double ROUNDING_DB = 1e-9;

    /** Returns what a target asks for, or nothing if it leaves this free. */
    public OptionalDouble asked(Target target) {
        return switch (this) {
            case DIRECTIVITY -> OptionalDouble.of(target.directivityDbi());
            case BANDWIDTH -> target.bandwidth() > 0 ? OptionalDouble.of(target.bandwidth()) : OptionalDouble.empty();
            case THICKNESS -> target.maxThicknessMetres();
            case DIAMETER -> target.maxDiameterMetres();
        };
    }

    /** Solves for what a design gives, or nothing if it has no such figure. */
    public OptionalDouble achieved(Design design, Target target) {
        return switch (this) {
            case DIRECTIVITY -> target.leastDirectivityDbi(design);
            case BANDWIDTH ->
                Band.passive(design).filter(band -> band.contains(target.frequencyHz())).stream()
                        .mapToDouble(Band::fraction)
                        .findAny();
            case THICKNESS -> OptionalDouble.of(design.thicknessMetres());
            case DIAMETER -> design.diameterMetres().isPresent() ? design.diameterMetres() : neededMetres(design);
        };
    }

    /** As in a solution, there is none if a pole cannot be isolated. */
    private static OptionalDouble neededMetres(Design design) {
        try {
            return Optionals.unlessNaN(
                    NeededDiameter.overLambda0(design).orElse(Double.NaN) * design.wavelengthMetres());
        } catch (SolverException unresolved) {
            return OptionalDouble.empty();
        }
    }

    /**
     * Tells whether a value from {@link #achieved} is good enough. A missing one is not, unless nothing is asked. But a
     * missing value proves no miss: the figure was not found, so whether the design meets this is unknown. The one
     * exception is a bandwidth that is missing because {@link Band#passive} does not hold the target's frequency.
     */
    public boolean isMetBy(OptionalDouble achieved, Target target) {
        return this == DIRECTIVITY
                ? Decibels.reaches(achieved.orElse(Double.NaN), target.directivityDbi())
                : asked(target).isEmpty() || marginDb(achieved, target) >= -ROUNDING_DB;
    }

    /** Returns by how much a value beats what is asked, as a ratio in decibels; NaN if either is missing. */
    double marginDb(OptionalDouble achieved, Target target) {
        double value = achieved.orElse(Double.NaN);
        double asked = asked(target).orElse(Double.NaN);
        return switch (this) {
            case DIRECTIVITY -> value - asked;
            case BANDWIDTH -> 10 * Math.log10(value / asked);
            case THICKNESS, DIAMETER -> 10 * Math.log10(asked / value);
        };
    }

    /** Returns a target that asks for another value, or that leaves this free, which the directivity cannot be. */
    Target asking(OptionalDouble value, Target target) {
        return switch (this) {
            case DIRECTIVITY -> target.withDirectivityDbi(value.orElseThrow());
            case BANDWIDTH -> target.withBandwidth(value.orElse(0));
            case THICKNESS -> target.withMaxThicknessMetres(value.orElse(Double.POSITIVE_INFINITY));
            case DIAMETER -> target.withMaxDiameterMetres(value.orElse(Double.POSITIVE_INFINITY));
        };
    }
}

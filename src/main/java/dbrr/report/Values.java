package dbrr.report;

import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Polarisation;
import dbrr.solver.design.BeamShape;
import dbrr.solver.design.Estimate;
import dbrr.solver.design.Solution;
import dbrr.solver.mode.Pole;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.FarField;
import dbrr.text.Typeset;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The numbers of the figures of merit, each with what qualifies it or why it is missing. */
final class Values {
    static final String NO_MODE = "no leaky mode";
    static final String NOT_ISOLATED = "the pole could not be isolated";
    static final String NEVER_HALF = "the power never falls to half";
    static final String NO_INDEX = "only a uniform slab with εᵣ μᵣ above 0 has one";
    private static final String NO_BAND = "the power does not halve on both sides of a peak";

    /** The solution's warning gives the cause, which differs between the kinds of antenna. */
    private static final Value NOT_INTEGRATED = Value.unresolved("the pattern could not be integrated");

    private Values() {}

    static Value gain(Solution solution) {
        if (solution.gain().isEmpty()) {
            return solution.directivity().isEmpty() ? NOT_INTEGRATED : efficiency(solution);
        }
        return Value.of(solution.gain().getAsDouble())
                .qualified(directivity(solution).qualifier());
    }

    static Value directivity(Solution solution) {
        if (solution.directivity().isEmpty()) {
            return NOT_INTEGRATED;
        }
        Value value = Value.of(solution.directivity().getAsDouble());
        return value.qualified(((solution.beamShape() == BeamShape.SPLIT ? "at broadside" : "")
                        + (SizeValues.hasDiameter(solution) ? " if infinite" : ""))
                .strip());
    }

    static Value beamwidth(Solution solution, Polarisation plane) {
        Value width = Value.of(
                solution.beamwidthDeg(plane),
                solution.farField().hasBroadsideNull() ? "broadside is a null" : NEVER_HALF);
        // The H plane's width is written last, so its remark serves both.
        return plane == Polarisation.TE && SizeValues.hasDiameter(solution) && !Double.isNaN(width.number())
                ? width.qualified("if infinite")
                : width;
    }

    static Value sidelobe(FarField field) {
        return field.directivity().isEmpty()
                ? Value.unresolved("the lobes cannot be resolved")
                : Value.of(
                        field.highestSidelobeDb(),
                        field.hasBroadsideNull() ? "broadside is a null" : "there is one lobe");
    }

    static Value ofMode(Solution solution, Polarisation polarisation, ToDoubleFunction<Pole> part) {
        if (!solution.isModeResolved(polarisation)) {
            return Value.unresolved(NOT_ISOLATED);
        }
        return solution.mode(polarisation)
                .map(pole -> Value.of(part.applyAsDouble(pole)))
                .orElse(Value.none(NO_MODE));
    }

    /**
     * The estimates of the beam are those of a leaky wave with a small α. Past 1 they give such things as a beamwidth
     * of 500°, and outside the DBRR there may be no such wave, as in air.
     */
    static Value ofBeam(Solution solution, ToDoubleFunction<Estimate> figure) {
        Estimate estimate = solution.estimate().orElseThrow();
        boolean leaks = solution.lobe().isPresent()
                || Stream.of(Polarisation.values())
                        .anyMatch(each -> solution.mode(each).isPresent() || !solution.isModeResolved(each));
        return leaks && estimate.alpha() < 1
                ? Value.of(figure.applyAsDouble(estimate))
                : new Value(Double.NaN, "no beam", "", "");
    }

    static Value enhancement(Solution solution) {
        Value value = Value.of(solution.enhancement());
        return value.number() == 0 && !solution.farField().hasBroadsideNull()
                ? value.qualified("(under 10⁻³⁰⁰)")
                : value;
    }

    static Value bandwidth(Solution solution) {
        return solution.band().map(band -> ofBand(solution, band)).orElse(Value.none(NO_BAND));
    }

    static Value passiveBandwidth(Solution solution) {
        return solution.passiveBand()
                .map(band -> ofBand(solution, band))
                .orElse(Value.none("the band has no edge on one side, or is too narrow to resolve"));
    }

    /** A band that misses the design frequency says where it is, in enough digits to tell the two apart. */
    private static Value ofBand(Solution solution, Band band) {
        double designHz = solution.design().frequencyHz();
        if (band.contains(designHz)) {
            return Value.of(band.fraction());
        }
        int digits = Math.max(4, 2 - (int) Math.floor(Math.log10(Math.abs(band.peakHz() / designHz - 1))));
        return Value.of(band.fraction()).qualified("at " + Typeset.frequency(band.peakHz(), digits));
    }

    static Value bandPeak(Solution solution) {
        return solution.band().map(band -> Value.of(band.peakHz())).orElse(Value.none(NO_BAND));
    }

    static boolean hasOptimisticBand(Solution solution) {
        return solution.band().isPresent() && Band.isOptimistic(solution.design());
    }

    static Value efficiency(Solution solution) {
        OptionalDouble efficiency = solution.radiationEfficiency();
        if (efficiency.isPresent()) {
            return Value.of(efficiency.getAsDouble());
        }
        return AntennaDescription.of(solution.design())
                .whyNoEfficiency(solution)
                .map(Value::undefined)
                .orElse(NOT_INTEGRATED);
    }

    /** Tells whether loss shows in the efficiency and the gain, and not as a loss at broadside. */
    static boolean hasGain(Solution solution) {
        return !AntennaDescription.of(solution.design()).isUniform();
    }
}

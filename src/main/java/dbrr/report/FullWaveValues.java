package dbrr.report;

import dbrr.solver.Polarisation;
import dbrr.solver.design.BeamShape;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.MatchedBand;
import dbrr.solver.work.Budget;
import dbrr.text.Bandwidths;
import dbrr.text.Typeset;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** The numbers of the figures of merit that come from the full solution of a disc of wires. */
final class FullWaveValues {
    private static final Value ABSENT = new Value(Double.NaN, "–", "", "");

    private FullWaveValues() {}

    static boolean isSolved(Solution solution) {
        return solution.fullWave().isPresent();
    }

    static boolean isFed(Solution solution) {
        return isSolved(solution) && FullWave.isFed(solution.design());
    }

    /** Tells whether the disc's figures are the estimate's, which the full solution replaces. */
    static boolean isEstimated(Solution solution) {
        return SizeValues.hasDiameter(solution) && !isSolved(solution);
    }

    static Function<Solution, Value> number(ToDoubleFunction<FullWave> figure) {
        return solution -> solution.fullWave()
                .map(solved -> Value.of(figure.applyAsDouble(solved)))
                .orElse(ABSENT);
    }

    static Function<Solution, Value> ofFeed(ToDoubleFunction<FullWave> figure) {
        return solution -> isFed(solution) ? number(figure).apply(solution) : ABSENT;
    }

    static Value directivity(Solution solution) {
        return solution.fullWave()
                .map(solved -> Value.of(solved.directivity())
                        .qualified((BeamShape.of(solved.farField()) == BeamShape.SPLIT ? "at broadside " : "")
                                + "(full solution)"))
                .orElse(ABSENT);
    }

    static Value beamwidth(Solution solution, Polarisation plane) {
        return solution.fullWave()
                .map(solved -> Value.of(solved.farField().beamwidthDeg(plane), Values.NEVER_HALF))
                .orElse(ABSENT);
    }

    static Value sidelobe(Solution solution) {
        return solution.fullWave()
                .map(solved -> Values.sidelobe(solved.farField()).qualified("(disc, full solution)"))
                .orElse(ABSENT);
    }

    /** The reactance follows as the qualifier, so that the two read as one complex number. */
    static Value resistance(Solution solution) {
        return solution.fullWave()
                .flatMap(FullWave::impedanceOhms)
                .map(ohms -> Value.of(ohms.getReal()).qualified(reactance(ohms)))
                .orElse(ABSENT);
    }

    private static String reactance(Complex ohms) {
        return (ohms.getImaginary() < 0 ? "− j" : "+ j") + Typeset.ohms(Math.abs(ohms.getImaginary()), 3);
    }

    static Value s11(Solution solution) {
        return isFed(solution)
                ? Value.of(solution.fullWave().orElseThrow().s11Db().orElseThrow())
                        .qualified("on "
                                + Typeset.ohms(
                                        FullWave.sourceOf(solution.design()).lineOhms()))
                : ABSENT;
    }

    static Value matchedBand(Solution solution) {
        if (!isFed(solution)) {
            return ABSENT;
        }
        boolean matched = solution.fullWave().orElseThrow().s11Db().orElseThrow() < MatchedBand.LEVEL_DB;
        return solution.matchedBand()
                .map(band -> Value.of(band.fraction())
                        .qualified((band.isCutShort() ? "or more " : "") + "("
                                + Bandwidths.range(band.lowHz(), band.highHz()) + ")"))
                .orElse(
                        matched
                                ? new Value(Double.NaN, "withheld", Budget.REASON, "")
                                : Value.none("S11 is above −10 dB"));
    }

    static Function<Solution, Value> ofMatchedBand(ToDoubleFunction<MatchedBand> edge) {
        return solution -> solution.matchedBand()
                .map(band -> Value.of(edge.applyAsDouble(band)))
                .orElse(ABSENT);
    }
}

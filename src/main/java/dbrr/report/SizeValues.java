package dbrr.report;

import dbrr.solver.Polarisation;
import dbrr.solver.design.BeamShape;
import dbrr.solver.design.Solution;
import dbrr.solver.radiation.FarField;
import dbrr.text.Typeset;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The numbers of the figures of merit that concern the antenna's width. */
final class SizeValues {
    private SizeValues() {}

    static boolean hasDiameter(Solution solution) {
        return solution.design().diameterMetres().isPresent();
    }

    static Value neededDiameter(Solution solution) {
        OptionalDouble metres = solution.neededDiameterMetres();
        if (metres.isPresent()) {
            String advice = SizeWords.isNeededTooSmall(solution)
                    ? ", too small for this beam: take "
                            + Typeset.length(SizeWords.usualDiameter(solution).orElseThrow())
                    : "";
            return Value.of(metres.getAsDouble())
                    .qualified(SizeWords.inWavelengths(metres.getAsDouble(), solution.design()) + advice);
        }
        if (!solution.isModeResolved(Polarisation.TE) || !solution.isModeResolved(Polarisation.TM)) {
            return Value.unresolved(Values.NOT_ISOLATED);
        }
        boolean hasMode = solution.mode(Polarisation.TE)
                .or(() -> solution.mode(Polarisation.TM))
                .isPresent();
        return Value.none(Values.NO_MODE + (hasMode ? " on the dispersion curves" : ""));
    }

    static Value diameter(Solution solution) {
        return Value.of(solution.design().diameterMetres(), "");
    }

    static Value directivity(Solution solution) {
        return ofDisc(
                solution,
                disc -> Value.of(disc.directivity().orElseThrow())
                        .qualified((BeamShape.of(disc) == BeamShape.SPLIT ? "at broadside " : "")
                                + (SizeWords.isTrusted(solution) ? "(estimate)" : "(not to be trusted)")));
    }

    static Value beamwidth(Solution solution, Polarisation plane) {
        return ofDisc(solution, disc -> Value.of(disc.beamwidthDeg(plane), Values.NEVER_HALF));
    }

    static Value sidelobe(Solution solution) {
        return ofDisc(solution, disc -> Values.sidelobe(disc).qualified("(disc, estimate)"));
    }

    private static Value ofDisc(Solution solution, Function<FarField, Value> figure) {
        if (solution.isDraft()) {
            return new Value(Double.NaN, Headline.Figure.PENDING, "", "");
        }
        return solution.discFarField()
                .map(figure)
                .orElseGet(() -> hasDiameter(solution) ? Value.unresolved("") : new Value(Double.NaN, "–", "", ""));
    }
}

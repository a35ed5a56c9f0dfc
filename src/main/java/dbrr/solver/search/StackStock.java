package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.Stack;
import dbrr.solver.internal.Decibels;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.radiation.FarField;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A stock that makes a reflector over a layer of air. One number, its strength, then sets the directivity. */
interface StackStock extends Stock {
    /** The directivity need not grow with the strength all the way, so the strengths are scanned before a root is sought. */
    int SCAN_POINTS = 9;

    /** The root finder stops this near to the directivity, in dB. */
    double CLOSE_DB = 1e-3;

    /** Thinning gains about 1 dB and a band asks for up to 4 dB more, so the strongest reflector is worth a try this far short. */
    double WORTH_TRYING_DB = 5;

    /** Returns a stack with any air gap, from the weakest reflector at a strength of 0 to the strongest at 1. */
    Stack stack(int variant, double frequencyHz, double strength);

    @Override
    default Reach reach(int variant, double frequencyHz, double directivityDbi) {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        Map<Double, Double> solved = new HashMap<>();
        DoubleUnaryOperator excess = strength -> solved.computeIfAbsent(strength, key -> {
            double dbi = Decibels.ofLog(Math.log(FarField.of(resonant(variant, frequencyHz, strength))
                    .directivity()
                    .orElse(0)));
            seen.accept(dbi);
            return Math.abs(dbi - directivityDbi) < CLOSE_DB ? 0 : dbi - directivityDbi;
        });
        double[] strengths = Scalars.evenlySpaced(1, 0, SCAN_POINTS);
        double found = Double.NaN;
        double best = 1;
        for (int i = 1; i < SCAN_POINTS && Double.isNaN(found); i++) {
            if (excess.applyAsDouble(strengths[i - 1]) >= 0 && excess.applyAsDouble(strengths[i]) <= 0) {
                found = Scalars.root(excess, strengths[i], strengths[i - 1]);
            }
            best = excess.applyAsDouble(strengths[i]) > excess.applyAsDouble(best) ? strengths[i] : best;
        }
        double shortfall = -excess.applyAsDouble(best);
        found = Double.isNaN(found) && shortfall > 0 && shortfall < WORTH_TRYING_DB ? best : found;
        return new Reach(
                Double.isNaN(found) ? Optional.empty() : Optional.of(resonant(variant, frequencyHz, found)),
                seen.getMin(),
                seen.getMax());
    }

    private Design resonant(int variant, double frequencyHz, double strength) {
        return Design.of(stack(variant, frequencyHz, strength).tunedTo(frequencyHz), frequencyHz);
    }

    @Override
    default Thinning thinning() {
        return Thinning.TUNING_LENGTH;
    }

    @Override
    default double tuningMetres(Design design) {
        return design.stack().orElseThrow().lowestLayer().thicknessMetres();
    }

    @Override
    default Design withTuningMetres(Design design, double metres) {
        Stack stack = design.stack().orElseThrow();
        return design.withAntenna(stack.with(0, stack.lowestLayer().withThicknessMetres(metres)));
    }
}

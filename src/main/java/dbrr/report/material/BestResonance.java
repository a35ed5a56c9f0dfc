package dbrr.report.material;

import dbrr.report.Verdict;
import dbrr.report.material.DbrrRanges.Range;
import dbrr.solver.Design;
import dbrr.solver.SolverException;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.FarField;
import dbrr.text.Typeset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the frequency inside the DBRR at which a tabulated material makes the best resonant slab. Near a zero of ε or μ
 * the directivity grows without bound, but the slab becomes thick and absorbs the power. The search therefore subtracts
 * the loss and limits the thickness.
 *
 * @param netDbi the directivity less the broadside loss
 * @param lossDb what the loss costs at broadside
 */
public record BestResonance(Design design, double netDbi, double lossDb) {
    /** In free-space wavelengths. It admits a half-wave slab down to n = 0.05. */
    private static final int MAX_THICKNESS = 10;

    /** Past this share of the limit, the limit is likely to have decided, and is mentioned. */
    private static final double NEAR_LIMIT = 0.9;

    /** What "best" means, as the end of a sentence. */
    public static final String MEANING =
            "the frequency inside the DBRR at which the first resonance has the most directivity, less the loss.";

    private static final int MAX_RANGES = 8;
    private static final int STEPS = 16;
    /** The number of refinements, each of which narrows the range eightfold. */
    private static final int REFINEMENTS = 3;

    private static final int FREQUENCY_DIGITS = 7;

    private static final Comparator<BestResonance> BETTER = Comparator.<BestResonance>comparingDouble(
                    each -> -Math.max(MAX_THICKNESS, each.design().hOverLambda0()))
            .thenComparingDouble(BestResonance::netDbi);

    /** Searches the widest of the ranges. Nothing if the material has gain, or cannot be solved, in all of them. */
    public static Optional<BestResonance> of(Design design, List<Range> ranges) {
        return ranges.stream()
                .sorted(Comparator.comparingDouble(range -> range.fromHz() / range.toHz()))
                .limit(MAX_RANGES)
                .flatMap(range -> within(design, range, REFINEMENTS).stream())
                .max(BETTER);
    }

    /** Where the slab is and why there, in sentences. */
    public String words() {
        String limit = MAX_THICKNESS + " λ₀";
        String choice = design.hOverLambda0() > MAX_THICKNESS
                ? ". At each frequency that was tried inside the DBRR, the first resonance is over " + limit
                        + " thick, and this is the thinnest."
                : ", " + MEANING
                        + (design.hOverLambda0() > NEAR_LIMIT * MAX_THICKNESS
                                ? " Slabs over " + limit + " thick are left out."
                                : "");
        return "The slab is on resonance at " + Typeset.frequency(design.frequencyHz()) + choice
                + lossWarning().map(warning -> " " + warning).orElse("");
    }

    /** A sentence, if the loss takes most of the power here. */
    public Optional<String> lossWarning() {
        return lossDb < Verdict.HEAVY_LOSS_DB
                ? Optional.empty()
                : Optional.of("At " + Typeset.frequency(design.frequencyHz()) + ", its best frequency, loss costs "
                        + Verdict.decibels(lossDb) + " at broadside.");
    }

    private static Optional<BestResonance> within(Design design, Range range, int refinements) {
        double step = (range.toHz() - range.fromHz()) / STEPS;
        Optional<BestResonance> coarse = IntStream.rangeClosed(0, step > 0 ? STEPS : 0)
                .mapToObj(i -> at(design, rounded(range.fromHz() + i * step, range)))
                .flatMap(Optional::stream)
                .max(BETTER);
        if (coarse.isEmpty() || refinements == 0) {
            return coarse;
        }
        double hertz = coarse.get().design().frequencyHz();
        Range around = new Range(Math.max(range.fromHz(), hertz - step), Math.min(range.toHz(), hertz + step));
        return Stream.concat(coarse.stream(), within(design, around, refinements - 1).stream())
                .max(BETTER);
    }

    private static double rounded(double hertz, Range range) {
        double round = Typeset.round(hertz, FREQUENCY_DIGITS).doubleValue();
        return Math.max(range.fromHz(), Math.min(range.toHz(), round));
    }

    private static Optional<BestResonance> at(Design design, double hertz) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The search was cancelled.");
        }
        try {
            Design resonant = design.toBuilder()
                    .frequencyHz(hertz)
                    .hOverLambda1(0.5)
                    .sourceHeight(0.5)
                    .build()
                    .atFirstResonance();
            FarField field = FarField.of(resonant);
            double loss = Math.max(0, field.broadsideLossDb().orElse(Double.NaN));
            double net = 10 * Math.log10(field.directivity().orElse(0)) - loss;
            return Double.isFinite(net) ? Optional.of(new BestResonance(resonant, net, loss)) : Optional.empty();
        } catch (InvalidInputException | SolverException noDesignHere) {
            return Optional.empty();
        }
    }
}

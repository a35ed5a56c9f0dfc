package dbrr.solver.fullwave;

import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Decibels;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.radiation.Target;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleConsumer;

/**
 * Finds the length and height of the dipole that maximise a disc's lowest realised gain over a band. The dipole keeps
 * its radius and its line. A design with none gets one of the wires' radius, on 50 Ω.
 */
public final class DipoleMatch {
    /** The layers may be raised or lowered by this share of their height, which retunes them by up to as much. */
    private static final double MAX_TRIM = 0.04;

    /** The layers stay as they are unless trimming them gains this much. */
    private static final double WORTHWHILE_DB = 0.05;

    /** Each trial height takes new factorisations, so a disc with more unknowns than this is not trimmed. */
    private static final int MAX_TRIMMED_UNKNOWNS = 1500;

    /** The search for the trim ends within this share of its range, which takes about as many trials as the next. */
    private static final double TRIM_TOLERANCE = 0.01;

    private static final double USUAL_TRIMS = 7;

    /** Wires thicker than this many wavelengths would make too fat a dipole. */
    private static final double MAX_NEW_RADIUS = 0.02;

    /** The results are rounded to this many digits, which is finer than a workshop can hold. */
    private static final int DIGITS = 4;

    private final Design design;
    private final FullWaveSweep band;
    private final double heightFactor;

    private DipoleMatch(Design design, FullWaveSweep band, double heightFactor) {
        this.design = design;
        this.band = band;
        this.heightFactor = heightFactor;
    }

    /**
     * Matches at the design frequency, and leaves the wires as they are.
     *
     * @throws InvalidInputException if the design cannot be solved in full
     */
    public static DipoleMatch of(Design design, DoubleConsumer progress) {
        return search(design, Target.of(design.frequencyHz(), 0), false, progress);
    }

    /**
     * Matches over a target's band. It also trims the height of the layers where that helps, though it never raises
     * them past the target's greatest thickness.
     *
     * @throws InvalidInputException if the design cannot be solved in full over the band
     */
    public static DipoleMatch of(Design design, Target target, DoubleConsumer progress) {
        return search(design, target, true, progress);
    }

    private static DipoleMatch search(Design given, Target target, boolean mayTrim, DoubleConsumer progress) {
        FullWaveSweep.obstacle(given, target.lowHz(), target.highHz()).ifPresent(why -> {
            throw new InvalidInputException(why);
        });
        Design design = withSomeDipole(given);
        boolean trims = mayTrim && FullWave.wireUnknowns(design) <= MAX_TRIMMED_UNKNOWNS;
        double share = trims ? 0.25 : 0.8;
        DipoleSearch.Trial kept = new DipoleSearch(design, target, done -> progress.accept(share * done)).anywhere();
        DipoleSearch.Trial best =
                trims ? trimmed(kept, target, done -> progress.accept(share + (0.9 - share) * done)) : kept;
        Design matched = rounded(Decibels.PER_LOG * (best.logGain() - kept.logGain()) < WORTHWHILE_DB ? kept : best);
        return new DipoleMatch(
                matched,
                FullWaveSweep.over(matched, target, done -> progress.accept(0.9 + 0.1 * done)),
                matched.thicknessMetres() / given.thicknessMetres());
    }

    private static Design withSomeDipole(Design design) {
        if (FullWave.isFed(design)) {
            return design;
        }
        Wires wires = design.wires().orElseThrow();
        double lambda0 = design.wavelengthMetres();
        double radius = Math.min(wires.radiusMetres(), round(MAX_NEW_RADIUS * lambda0, 1, RoundingMode.DOWN));
        // The search moves it, and at the top it is clear of the ground if it is anywhere.
        return design.toBuilder()
                .wires(wires.withDipole(Dipole.of(lambda0 / 2, radius)))
                .sourceHeight(1)
                .build();
    }

    private static DipoleSearch.Trial trimmed(DipoleSearch.Trial start, Target target, DoubleConsumer progress) {
        Design design = start.design();
        double most = Math.min(
                1 + MAX_TRIM, target.maxThicknessMetres().orElse(Double.POSITIVE_INFINITY) / design.thicknessMetres());
        DipoleSearch.Trial[] best = {start};
        int[] trials = {0};
        double from = 1 - MAX_TRIM;
        Scalars.maximum(
                factor -> {
                    progress.accept(1 - Math.exp(-2 * trials[0]++ / USUAL_TRIMS));
                    DipoleSearch.Trial trial = factor == 1 ? start : withLayersMoved(best[0], design, factor, target);
                    best[0] = trial.logGain() > best[0].logGain() ? trial : best[0];
                    return trial.logGain();
                },
                from,
                1,
                Math.max(1, most),
                TRIM_TOLERANCE);
        return best[0];
    }

    /** Returns the best dipole near that of another trial, or no gain at all if the layers cannot move so. */
    private static DipoleSearch.Trial withLayersMoved(
            DipoleSearch.Trial near, Design design, double factor, Target target) {
        Wires wires = design.wires().orElseThrow();
        double first = round(factor * wires.firstMetres(), DIGITS, RoundingMode.DOWN);
        try {
            Wires moved = wires.withFirstMetres(first);
            if (wires.layers() > 1) {
                moved = moved.withSpacingMetres(round(factor * wires.spacingMetres(), DIGITS, RoundingMode.DOWN));
            }
            return new DipoleSearch(design.withWires(moved), target, done -> {}).near(near);
        } catch (InvalidInputException touching) {
            return new DipoleSearch.Trial(design, near.length(), near.height(), Math.log(Double.MIN_NORMAL));
        }
    }

    private static Design rounded(DipoleSearch.Trial trial) {
        Wires wires = trial.design().wires().orElseThrow();
        Dipole dipole = wires.dipole().orElseThrow().withLengthMetres(round(trial.length(), DIGITS, RoundingMode.UP));
        return trial.design().toBuilder()
                .wires(wires.withDipole(dipole))
                .sourceHeight(round(trial.height(), DIGITS - 1, RoundingMode.UP))
                .build();
    }

    private static double round(double value, int digits, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue();
    }

    /** Returns the design with the dipole that was found. */
    public Design design() {
        return design;
    }

    /** Returns that design over the band, which has one sample if there was no bandwidth to hold. */
    public FullWaveSweep band() {
        return band;
    }

    /** Tells whether S11 is under {@link MatchedBand#LEVEL_DB} over the whole band. */
    public boolean isMatched() {
        return band.worstS11Db().orElseThrow() < MatchedBand.LEVEL_DB;
    }

    /** Returns the new height of the layers over the old, which is exactly 1 if they were not trimmed. */
    public double heightFactor() {
        return heightFactor;
    }
}

package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.search.SearchLines;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.FarField;
import dbrr.solver.radiation.Target;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/**
 * Fits a resonant design to a target's band, and scores it.
 *
 * <p>The directivity peaks below the resonance and falls fast above it, where the beam splits. A design on resonance
 * therefore holds it only a little way up, however much it has to spare. A slightly thinner one moves the resonance up
 * and centres the directivity's peak on the band, at the price of an off-centre half-power band.
 *
 * @param coversBand whether the half-power band must cover the target's whole band, and not only its centre
 */
record Tuner(Target target, Thinning thinning, boolean coversBand, FigureCache cache) {
    /**
     * A design and its score.
     *
     * @param scoreDb the directivity to spare if every limit is kept; otherwise negative, and lower the worse the miss
     */
    record Trial(Optional<Design> design, double scoreDb) {
        static final Trial NONE = new Trial(Optional.empty(), HOPELESS_DB);
    }

    /** The most that the directivity's peak was found to stand above its value on resonance, at η = 1. */
    static final double MAX_GAIN_DB = 6;

    /** An opaque slab has any directivity, and radiates nothing. */
    static final int MAX_LOSS_DB = 10;

    /** The score of a design with no such figure. It is finite, for the optimiser. */
    static final double HOPELESS_DB = -1000;

    /** Thinning changes the bandwidth by less than this, so a design further short of it is not worth tuning. */
    private static final double MAX_BANDWIDTH_CHANGE_DB = 1;

    /** The share of the range of thickness to which the best one is found. The range spans a few decibels. */
    private static final double TOLERANCE = 0.004;

    private static final int HALVINGS = 8;

    /** At this many needed diameters 0.01 % of the power reaches the rim, and a wider disc gains nothing. */
    private static final double AMPLE_DIAMETER = 2;

    /** A search in a given material moves the frequency, and the target with it. */
    Trial fit(Design resonant) {
        Tuner moved = new Tuner(target.withFrequencyHz(resonant.frequencyHz()), thinning, coversBand, cache);
        return target.bandwidth() == 0 ? moved.score(resonant) : moved.tune(resonant);
    }

    private Trial tune(Design resonant) {
        double spare = target.maxThicknessMetres().orElse(Double.POSITIVE_INFINITY) - resonant.thicknessMetres();
        double allowed = 1 + spare / thinning.metres(resonant);
        if (allowed <= 1 - SearchLines.MAX_THINNING
                || marginDb(Requirement.BANDWIDTH, resonant) < -MAX_BANDWIDTH_CHANGE_DB
                || dbiAt(target.frequencyHz(), resonant) < target.directivityDbi() - MAX_GAIN_DB) {
            return Trial.NONE;
        }
        double drift = cache.thinningToHalfPower(resonant, thinning).orElse(1);
        double thinnest = 1 - Math.min(SearchLines.MAX_THINNING, drift);
        double thickest = Math.min(1, allowed);
        if (thickest <= thinnest) {
            return Trial.NONE;
        }
        DoublePredicate inBand = factor -> isInBand(thinning.apply(resonant, factor));
        if (!inBand.test(thickest)) {
            return Trial.NONE;
        }
        double best = Scalars.maximum(
                factor -> atEdges(thinning.apply(resonant, factor)),
                thinnest,
                (thinnest + thickest) / 2,
                thickest,
                TOLERANCE);
        if (!inBand.test(best)) {
            return score(thinning.apply(resonant, Scalars.bisect(inBand, best, thickest, HALVINGS)));
        }
        return score(thinning.apply(resonant, narrowed(resonant, best, thinnest, inBand)));
    }

    /** Further below resonance the wave leaks faster, so a design that is too wide gives up directivity to fit. */
    private double narrowed(Design resonant, double best, double thinnest, DoublePredicate inBand) {
        DoublePredicate fits = factor -> missDb(Requirement.DIAMETER, thinning.apply(resonant, factor)) == 0;
        if (target.maxDiameterMetres().isEmpty()
                || atEdges(thinning.apply(resonant, best)) < target.directivityDbi()
                || fits.test(best)) {
            return best;
        }
        double least = Scalars.bisect(inBand, thinnest, best, HALVINGS);
        return fits.test(least) ? Scalars.bisect(fits, best, least, HALVINGS) : least;
    }

    /** Tells whether a design keeps every limit and has the directivity, without solving for a disc of it. */
    boolean isMetIfInfinite(Design design) {
        return Stream.of(Requirement.THICKNESS, Requirement.BANDWIDTH, Requirement.DIAMETER)
                        .allMatch(limit -> limit.asked(target).isEmpty() || missDb(limit, design) == 0)
                && marginDb(Requirement.DIRECTIVITY, design) >= 0;
    }

    boolean isInBand(Design design) {
        return coversBand
                ? Band.passive(design)
                        .filter(band -> band.contains(target.lowHz()) && band.contains(target.highHz()))
                        .isPresent()
                : cache.achieved(Requirement.BANDWIDTH, design, target).isPresent();
    }

    /** Between the edges the directivity is as a rule higher. {@link #score} makes sure. */
    private double atEdges(Design design) {
        return Math.min(dbiAt(target.lowHz(), design), dbiAt(target.highHz(), design));
    }

    private double dbiAt(double hertz, Design design) {
        return cache.achieved(Requirement.DIRECTIVITY, design, Target.of(hertz, 0))
                .orElse(HOPELESS_DB);
    }

    Trial score(Design design) {
        double spare = marginDb(Requirement.DIRECTIVITY, design);
        double missed = 0;
        for (Requirement limit : List.of(Requirement.BANDWIDTH, Requirement.THICKNESS, Requirement.DIAMETER)) {
            missed += limit.asked(target).isPresent() ? missDb(limit, design) : 0;
        }
        if (missed == 0 && spare >= 0 && !design.isLossless()) {
            missed = Math.min(
                    0, MAX_LOSS_DB - FarField.of(design).broadsideLossDb().orElse(0));
        }
        if (missed == 0 && spare >= 0 && target.maxDiameterMetres().isPresent()) {
            return asDisc(design, spare);
        }
        return new Trial(Optional.of(design), missed < 0 ? Math.min(0, spare) + missed : spare);
    }

    /** A disc of just the needed diameter can have a decibel less than the infinite antenna, so both must pass. */
    private Trial asDisc(Design infinite, double spareDb) {
        double needed = cache.achieved(Requirement.DIAMETER, infinite, target).orElseThrow();
        double metres = Math.min(
                target.maxDiameterMetres().orElseThrow(), Double.parseDouble(Text.number(AMPLE_DIAMETER * needed, 3)));
        if (metres > Target.MAX_JUDGED_DIAMETER_OVER_LAMBDA0 * infinite.wavelengthMetres()) {
            return new Trial(Optional.of(infinite), spareDb);
        }
        Design disc = infinite.withDiameterMetres(metres);
        return new Trial(Optional.of(disc), Math.min(spareDb, marginDb(Requirement.DIRECTIVITY, disc)));
    }

    private double missDb(Requirement limit, Design design) {
        OptionalDouble achieved = cache.achieved(limit, design, target);
        return limit.isMetBy(achieved, target) ? 0 : orHopeless(limit.marginDb(achieved, target));
    }

    private double marginDb(Requirement requirement, Design design) {
        return orHopeless(requirement.marginDb(cache.achieved(requirement, design, target), target));
    }

    private static double orHopeless(double db) {
        return Double.isNaN(db) ? HOPELESS_DB : db;
    }
}

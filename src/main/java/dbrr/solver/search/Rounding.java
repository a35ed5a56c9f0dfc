package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.internal.Optionals;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.roots.BroadsideWalk;
import dbrr.solver.internal.roots.NearestPeak;
import dbrr.solver.internal.search.SearchLines;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/**
 * Turns a design that meets a target into one of round lengths that meets it too.
 *
 * <p>Every length but the one that tunes the antenna is rounded both up and down. Each combination meets the target over
 * some range of the tuning length, and takes the round value nearest to the middle of that range. The other lengths act
 * mostly by moving the resonance, so this centres them in their tolerances as well. The combination that leaves the most
 * room is chosen.
 */
final class Rounding {
    /**
     * A design, and how far its tuning length may be off either way.
     *
     * @param design a disc, if the target limits the diameter
     * @param spareDb the directivity that it has over the target
     */
    record Result(Design design, double roomMetres, double spareDb) {
        /** Returns how far that lies outside the range aimed for. Having too little weighs more than having too much. */
        double offAimDb() {
            return Math.max(0, Math.max(spareDb - MAX_SPARE_DB, MAX_SPARE_DB * (1 - spareDb / MIN_SPARE_DB)));
        }
    }

    /** The tuning length of greatest broadside power, and about how far it can move before that power halves. */
    private record Peak(double metres, double halfWidthMetres) {}

    /** Where to look for a length that meets the target, in half-widths from the one that matches the exact design's. */
    private static final double[] STARTS = {0, -0.25, 0.125, -0.5, -0.125, 0.25};

    /** In half-widths from the peak. The design frequency has left the half-power band well before this. */
    private static final double REACH = 1.5;

    /** The edges of a range are found to 1 % of a half-width. */
    private static final int HALVINGS = 8;

    /** Shares of the way from the middle of a range to its thick end, where the half-power band is better centred. */
    private static final double[] TOWARDS_RESONANCE = {0, 0.15, 0.3};

    /** With less to spare, a disc of the design may miss the target however wide it is. */
    private static final double MIN_SPARE_DB = 0.25;

    /** A design that was rounded up by more than this has a needlessly narrow band and wide disc. */
    private static final double MAX_SPARE_DB = 1.5;

    private final Stock stock;
    private final FigureCache cache;
    private final Target target;

    Rounding(Stock stock, Target target, FigureCache cache) {
        this.stock = stock;
        this.cache = cache;
        // With any band, the frequency must stay inside the half-power band.
        this.target = target.withBandwidth(Math.max(target.bandwidth(), ThinnedToFit.NO_BANDWIDTH));
    }

    /**
     * Takes the first step that leaves half of itself as room, with neither too little nor too much directivity to spare.
     * Failing that it takes the first design with such room that comes near to it, or else the one with the most room.
     */
    Optional<Result> round(Design exact, List<LengthStep> steps) {
        Design infinite = exact.withoutDiameter();
        double offset = stock.tuningMetres(infinite) - peak(infinite).metres();
        Comparator<Result> byRoom = Comparator.comparingDouble(Result::roomMetres);
        List<Result> all = new ArrayList<>();
        List<Result> withRoom = new ArrayList<>();
        for (LengthStep step : steps) {
            List<Result> results = stock.rounded(infinite, step).stream()
                    .flatMap(design -> centred(design, offset, step).stream())
                    .toList();
            all.addAll(results);
            // The user's own step is the only one, so any room will do.
            results.stream()
                    .filter(result -> step.isGiven() || result.roomMetres() >= step.metres() / 2)
                    .forEach(withRoom::add);
            Optional<Result> best =
                    withRoom.stream().filter(result -> result.offAimDb() == 0).max(byRoom);
            if (best.isPresent()) {
                return best;
            }
        }
        double least = withRoom.stream().mapToDouble(Result::offAimDb).min().orElse(0);
        return withRoom.stream()
                .filter(result -> result.offAimDb() <= least + MIN_SPARE_DB)
                .findFirst()
                .or(() -> all.stream().max(byRoom));
    }

    private Optional<Result> centred(Design design, double offset, LengthStep step) {
        Peak peak = peak(design);
        DoubleFunction<Optional<Design>> with = metres -> withTuning(design, metres);
        Tuner tuner = new Tuner(target, stock.thinning(), false, cache);
        DoublePredicate meets =
                metres -> with.apply(metres).filter(tuner::isMetIfInfinite).isPresent();
        double start = DoubleStream.of(STARTS)
                .map(widths -> peak.metres() + offset + widths * peak.halfWidthMetres())
                .filter(meets)
                .findFirst()
                .orElse(Double.NaN);
        if (Double.isNaN(start)) {
            return Optional.empty();
        }
        double reach = REACH * peak.halfWidthMetres();
        double low = Scalars.bisect(meets, Math.min(start, peak.metres() - reach), start, HALVINGS);
        double high = Scalars.bisect(meets, Math.max(start, peak.metres() + reach), start, HALVINGS);
        Tuner covering = new Tuner(target, stock.thinning(), true, cache);
        double middle = (low + high) / 2;
        double length = DoubleStream.of(TOWARDS_RESONANCE)
                .map(share -> step.nearest(middle + share * (high - middle)))
                .filter(metres -> Math.abs(metres - middle) <= (high - middle) / 2
                        && with.apply(metres).filter(covering::isInBand).isPresent())
                .findFirst()
                .orElse(step.nearest(middle));
        return with.apply(length)
                .map(tuner::score)
                .filter(trial -> trial.scoreDb() >= 0)
                .map(trial -> new Result(
                        trial.design().orElseThrow(),
                        Math.max(0, Math.min(length - low, high - length)),
                        trial.scoreDb()));
    }

    private Optional<Design> withTuning(Design design, double metres) {
        return Optionals.unlessRefused(() -> stock.withTuningMetres(design, metres));
    }

    /** A design with no sharp resonance keeps its own tuning length, and may change as much as it may be thinned. */
    private Peak peak(Design design) {
        double length = stock.tuningMetres(design);
        BroadsideWalk.Curve curve = BroadsideWalk.Curve.overFactor(
                design,
                factor -> withTuning(design, factor * length)
                        .map(changed -> Structures.of(changed).atDesign())
                        .orElse(null));
        double found = NearestPeak.find(curve, 1);
        double peak = Double.isNaN(found) ? 1 : found;
        double edge = new BroadsideWalk(curve, peak, peak + 1).fallTo(curve.logPower(peak) - Math.log(2));
        return new Peak(peak * length, (Double.isNaN(edge) ? SearchLines.MAX_THINNING : edge - peak) * length);
    }
}

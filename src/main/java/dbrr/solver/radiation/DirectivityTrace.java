package dbrr.solver.radiation;

import dbrr.solver.Design;
import dbrr.solver.internal.Decibels;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.roots.BroadsideWalk;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.Structure;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The directivity of one antenna, or of its disc if it has a diameter, against frequency. It is sampled by a walk that
 * passes over no resonance or table row.
 */
final class DirectivityTrace {
    /** Where a walk ended: at the level that it looked for, or else at its limit or the end of a table. */
    record Edge(double hertz, boolean isCrossing) {}

    /** The pattern off broadside has features that the walk does not see, so its steps are at most this share. */
    private static final double MAX_STEP = 0.01;

    /** A table may have thousands of rows in a band. Of each slice, only the weakest at broadside is integrated. */
    private static final int SLICES = 16;

    private final Design design;
    private final Family family;
    private final BroadsideWalk.Curve power;

    DirectivityTrace(Design design) {
        this.design = design;
        family = Structures.of(design);
        power = new BroadsideWalk.Curve(
                design, family::at, 0, hertz -> Math.min(family.safeStep(hertz), MAX_STEP * hertz), family::nextCorner);
    }

    /** Returns NaN where a material has no value, wires are past their limits, or the pattern cannot be integrated. */
    double dbiAt(double hertz) {
        Structure structure = family.at(hertz);
        // The formulas of wires have a value past their limits, but leave out the grating lobes there.
        if (structure == null || !Limits.within(family.clamped(hertz), hertz, hertz)) {
            return Double.NaN;
        }
        Optional<Directivity> directivity = design.diameterMetres().isPresent()
                ? Directivity.ofDisc(design, structure, hertz)
                : Optional.of(Directivity.ofInfinite(design, structure));
        return Decibels.ofLog(directivity.map(Directivity::log).orElse(Double.NaN));
    }

    /** Returns the least directivity in a band, or NaN if there is none at some frequency of it. */
    double least(double lowHz, double highHz) {
        double[] frequencies = lowHz == highHz ? new double[] {lowHz} : samples(lowHz, highHz);
        double[] levels = Arrays.stream(frequencies).map(this::dbiAt).toArray();
        double least = Arrays.stream(levels).min().orElseThrow();
        for (int i = 1; i < levels.length - 1; i++) {
            if (levels[i] == least) {
                double dip = Scalars.maximum(f -> -dbiAt(f), frequencies[i - 1], frequencies[i], frequencies[i + 1]);
                return Math.min(least, dbiAt(dip));
            }
        }
        return least;
    }

    private double[] samples(double lowHz, double highHz) {
        double[] weakest = new double[SLICES];
        double[] powers = new double[SLICES];
        Arrays.fill(powers, Double.POSITIVE_INFINITY);
        BroadsideWalk walk = new BroadsideWalk(power, lowHz, highHz);
        while (walk.advance()) {
            int slice = Math.min(SLICES - 1, (int) (SLICES * (walk.position() - lowHz) / (highHz - lowHz)));
            if (walk.logPower() < powers[slice]) {
                powers[slice] = walk.logPower();
                weakest[slice] = walk.position();
            }
        }
        return Scalars.sortedWithin(
                DoubleStream.concat(Arrays.stream(weakest), DoubleStream.of(lowHz, highHz)), lowHz, highHz);
    }

    /** Walks from a frequency at which the directivity is above a level to the first at which it is not. */
    Edge fallTo(double levelDbi, double fromHz, double limitHz) {
        BroadsideWalk walk = new BroadsideWalk(power, fromHz, limitHz);
        double last = fromHz;
        while (walk.advance()) {
            double dbi = dbiAt(walk.position());
            if (Double.isNaN(dbi)) {
                break;
            }
            if (dbi <= levelDbi) {
                return new Edge(Scalars.root(hertz -> dbiAt(hertz) - levelDbi, last, walk.position()), true);
            }
            last = walk.position();
        }
        return new Edge(last, false);
    }
}

package dbrr.solver.radiation;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Decibels;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.roots.BroadsideWalk;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.Spectrum;
import dbrr.solver.internal.structure.Structure;
import dbrr.solver.work.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Broadside power and directivity against frequency at fixed thickness, at ascending points that resolve the band and
 * whatever else shows in the power. A value is NaN where a material has none.
 */
public final class FrequencyResponse {
    private static final int EVEN_POINTS = 37;

    /** A sweep of slabs with thousands of lobes each would take minutes, so its directivity stops at this budget. */
    private static final double INFINITE_BUDGET_SECONDS = 3;

    private static final double DISC_BUDGET_SECONDS = 6;

    /** The points that are computed at once, on all cores, and are kept only if the budget lasts for them all. */
    private static final int BATCH = 12;

    /** A draft of a costly antenna integrates the pattern at one point in this many. */
    private static final int DRAFT_STRIDE = 3;

    private final @Nullable Band band;
    private final double[] frequencies;
    private final double[] powers;
    private final double[] directivities;
    private final double[] discPowers;
    private final double[] discDirectivities;
    private final boolean withheld;

    private FrequencyResponse(Design design, @Nullable Band band, double fromHz, double toHz, int stride) {
        this.band = band;
        Family family = Structures.of(design);
        frequencies = PowerTrace.refine(
                BroadsideWalk.Curve.overFrequency(design, family),
                frequencies(design.frequencyHz(), band, fromHz, toHz));
        powers = new double[frequencies.length];
        Arrays.fill(powers, Double.NaN);
        directivities = powers.clone();
        discPowers = powers.clone();
        discDirectivities = powers.clone();
        IntStream.range(0, powers.length).forEach(index -> fillPower(index, design, family));
        boolean whole = fill(
                family, stride, INFINITE_BUDGET_SECONDS, (index, at) -> fillInfinite(index, design, at), directivities);
        if (design.diameterMetres().isPresent()) {
            whole &= fill(
                    family,
                    stride,
                    DISC_BUDGET_SECONDS,
                    (index, at) -> fillDisc(index, design, at),
                    discPowers,
                    discDirectivities);
        }
        withheld = !whole;
    }

    /** Solves some curves from the lowest frequency up, and tells whether the budget lasted to the end. */
    private boolean fill(
            Family family, int stride, double budgetSeconds, BiConsumer<Integer, Structure> point, double[]... curves) {
        int last = frequencies.length - 1;
        IntConsumer solve = index -> {
            Structure structure = index % stride == 0 || index == last ? family.at(frequencies[index]) : null;
            if (structure != null) {
                point.accept(index, structure);
            }
        };
        Budget budget = Budget.ofSeconds(budgetSeconds);
        int done = 0;
        while (done <= last) {
            int end = Math.min(done + BATCH, frequencies.length);
            if (!budget.attemptInParallel(done, end, solve)) {
                break;
            }
            done = end;
        }
        for (double[] curve : curves) {
            Arrays.fill(curve, done, curve.length, Double.NaN);
            interpolate(curve, stride);
        }
        return done > last;
    }

    /** Fills the points between those solved. Each curve less the broadside power is far smoother than either. */
    private void interpolate(double[] curve, int stride) {
        for (int from = 0; from < curve.length; from += stride) {
            int to = Math.min(from + stride, curve.length - 1);
            for (int i = from + 1; i < to; i++) {
                double share = (frequencies[i] - frequencies[from]) / (frequencies[to] - frequencies[from]);
                curve[i] = powers[i] + (1 - share) * (curve[from] - powers[from]) + share * (curve[to] - powers[to]);
            }
        }
    }

    /** The power of a dipole in free space goes as f². */
    private double logSource(int index, Design design) {
        return 2 * Math.log(frequencies[index] / design.frequencyHz());
    }

    private void fillPower(int index, Design design, Family family) {
        Structure structure = family.at(frequencies[index]);
        if (structure != null) {
            Spectrum spectrum = structure.line(Polarisation.TE).spectrum(design);
            powers[index] = Decibels.ofLog(spectrum.atBroadside().logPower() + logSource(index, design));
        }
    }

    private void fillInfinite(int index, Design design, Structure structure) {
        directivities[index] =
                Decibels.ofLog(Directivity.ofInfinite(design, structure).log());
    }

    private void fillDisc(int index, Design design, Structure structure) {
        Directivity.ofDisc(design, structure, frequencies[index]).ifPresent(disc -> {
            discPowers[index] = Decibels.ofLog(disc.logBroadside() + logSource(index, design));
            discDirectivities[index] = Decibels.ofLog(disc.log());
        });
    }

    /** Returns points that resolve the band, and even ones wherever those leave a gap. */
    private static double[] frequencies(double designHz, @Nullable Band band, double fromHz, double toHz) {
        DoubleStream wanted = DoubleStream.of(fromHz, designHz, toHz);
        if (band != null) {
            double halfWidth = (band.highHz() - band.lowHz()) / 2;
            DoubleStream peak = Scalars.aroundPeak(band.peakHz(), halfWidth, (toHz - fromHz) / 4, 14);
            wanted = DoubleStream.concat(
                    wanted, DoubleStream.concat(peak, DoubleStream.of(band.lowHz(), band.highHz())));
        }
        double[] placed = Scalars.sortedWithin(wanted, fromHz, toHz);
        double halfStep = (toHz - fromHz) / (EVEN_POINTS - 1) / 2;
        DoubleStream even = Arrays.stream(Scalars.evenlySpaced(fromHz, toHz, EVEN_POINTS))
                .filter(hertz -> Arrays.stream(placed).noneMatch(other -> Math.abs(other - hertz) < halfStep));
        return Scalars.sortedWithin(DoubleStream.concat(Arrays.stream(placed), even), fromHz, toHz);
    }

    /** Returns the response over a range that frames the band and holds the design frequency. */
    public static FrequencyResponse of(Design design) {
        return framing(design, 1);
    }

    /** Returns the response over a given range. */
    public static FrequencyResponse of(Design design, double fromHz, double toHz) {
        return over(design, fromHz, toHz, 1);
    }

    /**
     * Returns {@link #of(Design)} quickly enough to follow a drag. For a disc or many layers of wires only {@link
     * #powerDb} keeps its accuracy; the other curves are interpolated between some of the points.
     */
    public static FrequencyResponse draft(Design design) {
        return framing(design, draftStride(design));
    }

    /** Returns a {@linkplain #draft(Design) draft} over a given range. */
    public static FrequencyResponse draft(Design design, double fromHz, double toHz) {
        return over(design, fromHz, toHz, draftStride(design));
    }

    private static int draftStride(Design design) {
        return Structures.model(design).isCostly() || design.diameterMetres().isPresent() ? DRAFT_STRIDE : 1;
    }

    private static FrequencyResponse framing(Design design, int stride) {
        Band band = Band.of(design).orElse(null);
        double hertz = design.frequencyHz();
        double from = 0.75 * hertz;
        double to = 1.25 * hertz;
        if (band != null) {
            double width = band.highHz() - band.lowHz();
            from = Math.max(band.lowHz() - 1.5 * width, 0.5 * band.lowHz());
            to = Math.min(band.highHz() + 1.5 * width, band.highHz() + 0.5 * band.peakHz());
            double margin = 0.1 * Math.min(Math.abs(hertz - band.peakHz()), hertz);
            from = hertz < from ? hertz - margin : from;
            to = hertz > to ? hertz + margin : to;
        }
        Family family = Structures.of(design);
        return new FrequencyResponse(
                design,
                band,
                family.clamped(Math.max(Limits.MIN_HZ, from)),
                family.clamped(Math.min(Limits.MAX_HZ, to)),
                stride);
    }

    private static FrequencyResponse over(Design design, double fromHz, double toHz, int stride) {
        if (Limits.frequency(fromHz) > Limits.frequency(toHz)) {
            throw new InvalidInputException(
                    "The range runs from " + Text.hertz(fromHz) + " down to " + Text.hertz(toHz) + "; it must ascend.");
        }
        return new FrequencyResponse(design, Band.of(design).orElse(null), fromHz, toHz, stride);
    }

    /** Returns the number of points. */
    public int size() {
        return frequencies.length;
    }

    /** Returns a point's frequency. */
    public double frequencyHz(int index) {
        return frequencies[index];
    }

    /** Returns the broadside power density in dB over that of the same dipole in free space at the design frequency. */
    public double powerDb(int index) {
        return powers[index];
    }

    /** Returns the directivity at broadside, to within 0.001 dB. */
    public double directivityDbi(int index) {
        return directivities[index];
    }

    /**
     * Returns {@link #powerDb} for {@link FarField#ofAntenna the disc} of the design's diameter. It is NaN without a
     * diameter, and where the frequency takes that outside its limits.
     */
    public double discPowerDb(int index) {
        return discPowers[index];
    }

    /** Returns {@link #directivityDbi} for the disc, wherever there is a {@link #discPowerDb}. */
    public double discDirectivityDbi(int index) {
        return discDirectivities[index];
    }

    /** Tells whether the directivity or the disc's curves stop early, or are missing, because their budget ran out. */
    public boolean isPartlyWithheld() {
        return withheld;
    }

    /** Returns the half-power band, if there is one. */
    public Optional<Band> band() {
        return Optional.ofNullable(band);
    }
}

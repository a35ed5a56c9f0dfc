package dbrr.plot.dispersion;

import dbrr.plot.chart.Zone;
import dbrr.solver.Polarisation;
import dbrr.solver.mode.Branch;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.PoleKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The three kinds of beam that a leaky wave makes along a dispersion curve. Its pattern goes as 1/|sin²θ − kρ²|², which
 * has one peak at broadside while β &lt; α, and opens into a cone when β &gt; α.
 * Broadside is strongest where the two are equal.
 */
final class BeamZones {
    /**
     * The ratio of β to α, or of α to β, at which broadside has lost 1 dB. A beam with so deep a dip counts as a cone
     * elsewhere in the program too. Near resonance βα is constant, so the loss at a ratio r is ((r + 1/r)/2)².
     */
    private static final double EDGE_RATIO = Math.pow(10, 0.05) + Math.sqrt(Math.pow(10, 0.1) - 1);

    private static final double EDGE = Math.log(EDGE_RATIO);

    /** Where Eₚ at an edge of the middle zone is under this share of its peak, β/α is no guide to the power. */
    private static final double FAR_UNDER_PEAK = Math.pow(10, -0.2);

    private static final double ONE_DB_UNDER_PEAK = Math.pow(10, -0.1);

    private final Dispersion dispersion;
    private final Polarisation polarisation;

    /** ln(β/α) at each point, and NaN where the pole is not a leaky wave. */
    private final double[] ratios;

    /** The same for the other polarisation, which shapes the other plane. */
    private final double[] otherRatios;

    private BeamZones(Dispersion dispersion, Polarisation polarisation) {
        this.dispersion = dispersion;
        this.polarisation = polarisation;
        ratios = ratios(dispersion.branch(polarisation));
        otherRatios = ratios(dispersion.branch(polarisation == Polarisation.TE ? Polarisation.TM : Polarisation.TE));
    }

    private static double[] ratios(Branch branch) {
        return IntStream.range(0, branch.size())
                .mapToDouble(i -> branch.kind(i).equals(Optional.of(PoleKind.LEAKY))
                        ? Math.log(Math.abs(branch.beta(i)) / branch.alpha(i))
                        : Double.NaN)
                .toArray();
    }

    /** Returns the zones round the crossing of β and α, for TE or else TM. Without a crossing there are none. */
    static List<Zone> of(Dispersion dispersion) {
        return Stream.of(Polarisation.TE, Polarisation.TM)
                .map(polarisation -> new BeamZones(dispersion, polarisation).zones())
                .filter(zones -> !zones.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Zone> zones() {
        Optional<Integer> found = IntStream.range(1, ratios.length)
                .filter(i -> ratios[i - 1] * ratios[i] <= 0)
                .boxed()
                .max(Comparator.comparingDouble(dispersion::enhancement));
        if (found.isEmpty()) {
            return List.of();
        }
        int crossing = found.get();
        List<Zone> zones = new ArrayList<>();
        double from = addZoneBeyond(crossing, -1, zones);
        double to = addZoneBeyond(crossing - 1, 1, zones);
        int peak = peakNear(crossing);
        if (isStrongest(crossing, peak, from, to)) {
            zones.add(new Zone("strongest", strongUpTo(from, peak, -1), strongUpTo(to, peak, 1), true));
        } else {
            boolean holdsForBoth = IntStream.range(0, otherRatios.length)
                    .filter(i -> dispersion.position(i) >= from && dispersion.position(i) <= to)
                    .noneMatch(i -> Math.abs(otherRatios[i]) > 2 * EDGE);
            zones.add(new Zone(holdsForBoth ? "β ≈ α" : "β ≈ α for " + polarisation, from, to, true));
        }
        return zones;
    }

    /**
     * Tells whether Eₚ peaks in the middle zone. It does not where the wave leaks fast, or where the dipole sits at a null
     * of the standing wave. Another resonance in view may be somewhat higher.
     */
    private boolean isStrongest(int crossing, int peak, double from, double to) {
        double atCrossing = Math.max(dispersion.enhancement(crossing - 1), dispersion.enhancement(crossing));
        return (Math.abs(peak - crossing) <= 1
                        || (dispersion.position(peak) - from) * (dispersion.position(peak) - to) <= 0)
                && IntStream.range(0, ratios.length).noneMatch(i -> dispersion.enhancement(i) > 2 * atCrossing);
    }

    /** Climbs from a point to the nearest peak of Eₚ. */
    private int peakNear(int start) {
        int peak = start;
        for (int step : new int[] {-1, 1}) {
            while (isPoint(peak + step) && dispersion.enhancement(peak + step) > dispersion.enhancement(peak)) {
                peak += step;
            }
        }
        return peak;
    }

    /** Returns an edge of the middle zone, moved in to where Eₚ has lost 1 dB if it has lost far more at the edge. */
    private double strongUpTo(double edge, int peak, int step) {
        double strong = dispersion.position(peak);
        for (int i = peak; isPoint(i) && step * (dispersion.position(i) - edge) <= 0; i += step) {
            double share = dispersion.enhancement(i) / dispersion.enhancement(peak);
            if (share < FAR_UNDER_PEAK) {
                return strong;
            }
            strong = share >= ONE_DB_UNDER_PEAK ? dispersion.position(i) : strong;
        }
        return edge;
    }

    private boolean isPoint(int index) {
        return index >= 0 && index < ratios.length;
    }

    /** Walks one way from the crossing, adds the zone on that side if there is one, and returns where the middle ends. */
    private double addZoneBeyond(int start, int step, List<Zone> zones) {
        int inside = start;
        while (Math.abs(ratio(inside + step)) < EDGE) {
            inside += step;
        }
        double side = Math.signum(ratio(inside + step));
        if (Double.isNaN(side)) {
            return dispersion.position(inside);
        }
        double share = Math.max(0, (side * EDGE - ratios[inside]) / (ratios[inside + step] - ratios[inside]));
        double edge = dispersion.position(inside)
                + share * (dispersion.position(inside + step) - dispersion.position(inside));
        int last = inside + step;
        while (side * ratio(last + step) >= EDGE) {
            last += step;
        }
        // One beam has a single peak in both planes, and a cone has a dip in both.
        int first = inside + step;
        while (first != last && otherPlaneDiffers(first, side)) {
            first += step;
        }
        if (!otherPlaneDiffers(first, side)) {
            double begin = first == inside + step ? edge : dispersion.position(first);
            double end = dispersion.position(last);
            zones.add(new Zone(side < 0 ? "one beam" : "cone", Math.min(begin, end), Math.max(begin, end), false));
        }
        return edge;
    }

    private boolean otherPlaneDiffers(int index, double side) {
        return index < otherRatios.length && side * otherRatios[index] < 0;
    }

    private double ratio(int index) {
        return isPoint(index) ? ratios[index] : Double.NaN;
    }
}

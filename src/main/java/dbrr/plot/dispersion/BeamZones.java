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

    private final Dispersion dispersion;

    /** ln(β/α) at each point, and NaN where the pole is not a leaky wave. */
    private final double[] ratios;

    /** The same for the other polarisation, which shapes the other plane. */
    private final double[] otherRatios;

    private BeamZones(Dispersion dispersion, Polarisation polarisation) {
        this.dispersion = dispersion;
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
        zones.add(new Zone(isStrongest(crossing, from, to) ? "strongest" : "β ≈ α", from, to, true));
        return zones;
    }

    /**
     * Tells whether Eₚ peaks in the middle zone. It does not where the wave leaks fast, or where the dipole sits at a null
     * of the standing wave. Another resonance in view may be somewhat higher.
     */
    private boolean isStrongest(int crossing, double from, double to) {
        int peak = crossing;
        for (int step : new int[] {-1, 1}) {
            while (peak + step >= 0
                    && peak + step < ratios.length
                    && dispersion.enhancement(peak + step) > dispersion.enhancement(peak)) {
                peak += step;
            }
        }
        double atCrossing = Math.max(dispersion.enhancement(crossing - 1), dispersion.enhancement(crossing));
        return (Math.abs(peak - crossing) <= 1
                        || (dispersion.position(peak) - from) * (dispersion.position(peak) - to) <= 0)
                && IntStream.range(0, ratios.length).noneMatch(i -> dispersion.enhancement(i) > 2 * atCrossing);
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
        return index >= 0 && index < ratios.length ? ratios[index] : Double.NaN;
    }
}

package dbrr.solver.fullwave;

import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;

/**
 * Searches for the best dipole under wires that stay as they are, so that they are factorised only once at each
 * frequency. The least gain over a band has ridges where two frequencies tie, so the search nests Brent's method in the
 * length inside that in the height, which a ridge does not stall.
 */
final class DipoleSearch {
    /** A dipole under the wires of a design, with its hs/h, and ln of its least realised gain. */
    record Trial(Design design, double length, double height, double logGain) {}

    /** In wavelengths. A cavity can pull the resonant length well away from a half. */
    private static final double MIN_LENGTH = 0.2;

    private static final double MAX_LENGTH = 0.65;

    /** A search near another dipole keeps within this many wavelengths of its length and its height. */
    private static final double NEAR = 0.06;

    /** The first scan takes heights this many wavelengths apart, between the two counts below. */
    private static final double SCAN_STEP = 0.06;

    private static final int MIN_HEIGHTS = 4;
    private static final int MAX_HEIGHTS = 32;

    /** In wavelengths. The gain changes by about 0.01 dB over the fine one. */
    private static final double COARSE_TOLERANCE = 0.004;

    private static final double FINE_TOLERANCE = 0.0004;

    /** The dipole stays this many of its radii above the ground, as NEC asks, and a hundredth of a wavelength. */
    private static final double CLEARANCE_RADII = 4;

    private static final double MIN_HEIGHT = 0.01;

    /** The centre and the edges stand for a band this wide. A wider one gets more frequencies. */
    private static final double THREE_POINT_BAND = 0.025;

    /** The factors of all the frequencies may hold this many elements, which is 384 MB. */
    private static final double MAX_ELEMENTS = 3 * 0.5 * FullWave.MAX_UNKNOWNS * FullWave.MAX_UNKNOWNS;

    private static final int MAX_FREQUENCIES = 9;

    private final Design design;
    private final Dipole dipole;
    private final double wavelength;
    private final double lowest;
    private final double shortest;
    private final List<WireSystem> systems = new ArrayList<>();
    private final DoubleConsumer progress;

    /** Factorises the wires, which is half of the progress. The design must have a dipole. */
    DipoleSearch(Design design, Target target, DoubleConsumer progress) {
        this.design = design;
        this.progress = progress;
        dipole = FullWave.sourceOf(design);
        wavelength = design.wavelengthMetres() * design.frequencyHz() / target.frequencyHz();
        lowest = Math.min(
                1,
                Math.max(CLEARANCE_RADII * dipole.radiusMetres(), MIN_HEIGHT * wavelength) / design.thicknessMetres());
        shortest = Math.max(MIN_LENGTH * wavelength, Limits.MIN_DIPOLE_LENGTH_OVER_RADIUS * dipole.radiusMetres());
        if (shortest >= MAX_LENGTH * wavelength) {
            throw new InvalidInputException("The dipole is too thick to match: its radius must be under 0.065 λ0.");
        }
        double affordable = Math.max(3, MAX_ELEMENTS / (0.5 * Math.pow(FullWave.wireUnknowns(design), 2)));
        int count = (int) Math.min(
                Math.min(MAX_FREQUENCIES, affordable), 1 + 2 * Math.ceil(target.bandwidth() / THREE_POINT_BAND));
        for (double hertz : Scalars.evenlySpaced(target.lowHz(), target.highHz(), count)) {
            int done = systems.size();
            systems.add(
                    new WireSystem(design.detunedTo(hertz), 1, share -> progress.accept((done + share) / count / 2)));
        }
    }

    /** Scans every height, since each gap between layers has an optimum of its own, and refines the best. */
    Trial anywhere() {
        int count =
                (int) Math.max(MIN_HEIGHTS, Math.min(MAX_HEIGHTS, design.thicknessMetres() / (SCAN_STEP * wavelength)));
        List<Trial> scan = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double height = lowest + (1 - lowest) * (i + 0.5) / count;
            double longest = MAX_LENGTH * wavelength;
            scan.add(best(
                    length -> trial(length, height),
                    shortest,
                    (shortest + longest) / 2,
                    longest,
                    COARSE_TOLERANCE * wavelength));
            progress.accept(0.5 + 0.4 * (i + 1) / count);
        }
        return near(best(scan));
    }

    /** Returns the best dipole near another. */
    Trial near(Trial start) {
        double reach = NEAR * wavelength;
        double[] length = {start.length};
        return best(
                height -> {
                    Trial found = best(
                            each -> trial(each, height),
                            Math.max(shortest, length[0] - reach / 2),
                            length[0],
                            length[0] + reach / 2,
                            FINE_TOLERANCE * wavelength);
                    length[0] = found.length;
                    return found;
                },
                Math.max(lowest, start.height - reach / design.thicknessMetres()),
                Math.max(lowest, start.height),
                Math.min(1, start.height + reach / design.thicknessMetres()),
                COARSE_TOLERANCE * wavelength / design.thicknessMetres());
    }

    private static Trial best(DoubleFunction<Trial> trials, double from, double start, double to, double tolerance) {
        if (to - from <= tolerance) {
            return trials.apply(start);
        }
        List<Trial> tried = new ArrayList<>();
        Scalars.maximum(
                value -> {
                    tried.add(trials.apply(value));
                    return tried.get(tried.size() - 1).logGain;
                },
                from,
                start,
                to,
                tolerance / (to - from));
        return best(tried);
    }

    private static Trial best(List<Trial> trials) {
        return trials.stream().max(Comparator.comparingDouble(Trial::logGain)).orElseThrow();
    }

    private Trial trial(double length, double height) {
        Dipole tried = dipole.withLengthMetres(length);
        double least = systems.stream()
                .mapToDouble(system -> system.drivenBy(tried, height).realisedGain(tried.lineOhms()))
                .min()
                .orElseThrow();
        return new Trial(design, length, height, Math.log(Math.max(Double.MIN_NORMAL, least)));
    }
}

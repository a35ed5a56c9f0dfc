package dbrr.solver.search;

import dbrr.solver.Antenna;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.design.Quantity;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Optionals;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Slabs of the materials of one design, at any frequency at which they are known. The first resonance is preferred. A
 * material cannot be changed to suit the target, so where that fails, thicknesses about the next resonances are tried.
 */
record GivenMaterialSlabs(Design own) implements Candidates {
    /** The directivity goes as εr or μr to the power −1.5 at most, so this change in ln εr or ln μr is 0.5 dB. */
    private static final double MAX_LOG_CHANGE = 0.075;

    /** Stops this near together, as a share of the frequency, come within about 1e-6 of a zero of εr or μr. */
    private static final double MIN_STEP = 1e-6;

    /** Noise in a table splits one range of frequencies into many. Designs nearer than this share count as one. */
    private static final double ALIKE = 0.01;

    private static final int MAX_DESIGNS = 6;

    /** Each further resonance adds under 1 dB to an ordinary dielectric's directivity, and half a wavelength of slab. */
    private static final int RESONANCES = 3;

    /** The directivity peaks less than this many λ1 below a resonance: a quarter of the way to the one before. */
    private static final double MAX_THINNING_LAMBDA1 = 0.125;

    /** The share of that range to which the peak is found. */
    private static final double PEAK_TOLERANCE = 0.02;

    GivenMaterialSlabs {
        if (own.antenna().kind() != Antenna.Kind.SLAB) {
            throw new InvalidInputException(
                    "This design is made of wires or layers, so it has no one material to search in.");
        }
    }

    @Override
    public List<Design> meeting(Target target, FigureCache cache) {
        double[] stops = stops(target);
        return paths(target, cache).stream()
                .map(path -> meeting(path, stops, target))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Returns the paths over frequency, from the thinnest slab to the thickest. */
    private List<SearchPath> paths(Target target, FigureCache cache) {
        List<SearchPath> paths =
                new ArrayList<>(List.of(new SearchPath(target, cache, Thinning.WHOLE_HEIGHT, this::resonant)));
        // For a band, the path itself thins each resonant slab.
        boolean band = target.bandwidth() > 0;
        IntStream.rangeClosed(band ? 2 : 1, RESONANCES)
                .forEach(order -> paths.add(new SearchPath(
                        target,
                        cache,
                        Thinning.WHOLE_HEIGHT,
                        hertz -> resonant(hertz)
                                .map(first -> atResonance(first, order))
                                .map(resonant -> band ? resonant : atPeak(resonant, target, cache)))));
        return paths;
    }

    /** Each resonance adds λ1/2. An electric dipole goes to the antinode at or just below the middle of the slab. */
    private static Design atResonance(Design first, int order) {
        Design slab = first.withHOverLambda1(first.hOverLambda1().orElseThrow() + (order - 1) / 2.0);
        int antinode = (order - 1) / 2;
        return slab.source() == Source.ELECTRIC ? slab.withSourceHeight((antinode + 0.5) / order) : slab;
    }

    /** Thins a slab to its greatest directivity, but not so far that its broadside power halves. */
    private static Design atPeak(Design resonant, Target target, FigureCache cache) {
        Target here = Target.of(resonant.frequencyHz(), 0);
        DoubleUnaryOperator dbi =
                factor -> cache.achieved(Requirement.DIRECTIVITY, Quantity.THICKNESS.scaled(resonant, factor), here)
                        .orElse(Tuner.HOPELESS_DB);
        double widest = MAX_THINNING_LAMBDA1 / resonant.hOverLambda1().orElseThrow();
        double thickest =
                Math.min(1, target.maxThicknessMetres().orElse(Double.POSITIVE_INFINITY) / resonant.thicknessMetres());
        if (thickest <= 1 - widest || dbi.applyAsDouble(1) < target.directivityDbi() - Tuner.MAX_GAIN_DB) {
            return resonant;
        }
        double thinnest = 1
                - Math.min(
                        widest,
                        cache.thinningToHalfPower(resonant, Thinning.WHOLE_HEIGHT)
                                .orElse(1));
        return thickest <= thinnest
                ? resonant
                : Quantity.THICKNESS.scaled(
                        resonant, Scalars.maximum(dbi, thinnest, (thinnest + thickest) / 2, thickest, PEAK_TOLERANCE));
    }

    /** Returns a design from each range of frequencies that serves, the nearest to the target's own first. */
    private List<Design> meeting(SearchPath path, double[] stops, Target target) {
        List<Design> found = new ArrayList<>();
        path.any(new double[] {target.frequencyHz()}).ifPresent(found::add);
        ranges(path, stops).forEach(range -> path.choose(range).ifPresent(found::add));
        if (found.isEmpty()) {
            path.choose(stops).ifPresent(found::add);
        }
        found.sort(Comparator.comparingDouble(design -> distance(design.frequencyHz(), target.frequencyHz())));
        List<Design> distinct = new ArrayList<>();
        for (Design design : found) {
            if (distinct.size() < MAX_DESIGNS
                    && distinct.stream()
                            .allMatch(other -> distance(design.frequencyHz(), other.frequencyHz()) > ALIKE)) {
                distinct.add(design);
            }
        }
        return distinct;
    }

    @Override
    public boolean canMeet(Target target, FigureCache cache) {
        double[] stops = stops(target);
        return paths(target, cache).stream().anyMatch(path -> path.any(stops).isPresent());
    }

    private static double distance(double one, double other) {
        return Math.abs(Math.log(one / other));
    }

    /** Returns each run of stops that meet the target, with a neighbour on each side, from its thinner end. */
    private List<double[]> ranges(SearchPath path, double[] stops) {
        List<double[]> ranges = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < stops.length; i++) {
            if (!path.isMetAt(stops[i])) {
                start = i + 1;
            } else if (i + 1 == stops.length || !path.isMetAt(stops[i + 1])) {
                double[] range = Arrays.copyOfRange(stops, Math.max(0, start - 1), Math.min(stops.length, i + 2));
                ranges.add(thickness(stops[start]) <= thickness(stops[i]) ? range : reversed(range));
            }
        }
        return ranges;
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }

    private double thickness(double hertz) {
        return resonant(hertz).orElseThrow().thicknessMetres();
    }

    /** Returns nothing in a stop band, outside a table, and where a table shows gain. */
    private Optional<Design> resonant(double hertz) {
        return Optionals.unlessRefused(() -> Design.builder()
                .eps(own.eps())
                .mu(own.mu())
                .epsZ(own.epsZ().orElse(null))
                .muZ(own.muZ().orElse(null))
                .frequencyHz(hertz)
                .build());
    }

    /** Constants are the same at every frequency, so there is no reason to leave the target's. */
    private double[] stops(Target target) {
        if (!own.isDispersive()) {
            return new double[] {target.frequencyHz()};
        }
        Family family = Structures.of(own);
        double low = family.clamped(Limits.MIN_HZ);
        double high = family.clamped(Limits.MAX_HZ);
        DoubleStream.Builder stops = DoubleStream.builder().add(low).add(target.frequencyHz());
        for (double from = low; from < high; ) {
            double to = Math.min(high, from + family.safeStep(from));
            subdivide(from, to, stops);
            from = to;
        }
        return Scalars.sortedWithin(stops.build(), low, high);
    }

    private void subdivide(double from, double to, DoubleStream.Builder stops) {
        if (to - from > MIN_STEP * from && !isAlike(resonant(from), resonant(to))) {
            subdivide(from, (from + to) / 2, stops);
            subdivide((from + to) / 2, to, stops);
        } else {
            stops.add(to);
        }
    }

    private static boolean isAlike(Optional<Design> one, Optional<Design> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isEmpty() == other.isEmpty();
        }
        double eps = one.get().epsR().subtract(other.get().epsR()).abs()
                / one.get().epsR().abs();
        double mu = one.get().muR().subtract(other.get().muR()).abs()
                / one.get().muR().abs();
        return eps + mu <= MAX_LOG_CHANGE;
    }

    @Override
    public String name() {
        return "slab of this material" + (own.isLossless() ? "" : " with under " + Tuner.MAX_LOSS_DB + " dB of loss");
    }

    @Override
    public String tried(Target target) {
        Family family = Structures.of(own);
        return "slabs at or a little below their first " + RESONANCES
                + " resonances, with the dipole that suits the material, "
                + (own.isDispersive()
                        ? "from " + Text.hertz(family.clamped(Limits.MIN_HZ), 4) + " to "
                                + Text.hertz(family.clamped(Limits.MAX_HZ), 4)
                        : "at " + Text.hertz(target.frequencyHz()));
    }
}

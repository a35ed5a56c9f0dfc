package dbrr.solver.internal.search;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.grid.Geometry;
import dbrr.solver.internal.grid.Tuning;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.wires.WireFamily;
import dbrr.solver.radiation.FarField;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds antennas of a given stock wire, each at its first resonance, that have a given directivity at broadside.
 *
 * <p>The period sets the directivity. The height of a single grid, or the spacing of more layers, then sets the
 * resonance, with the first layer at half the spacing. Layers are kept half a period apart or more, where the model
 * holds.
 */
public final class WireSearch {
    private static final double TOLERANCE_DB = 0.005;

    /** The root finder stops this near to the directivity. */
    private static final double CLOSE_DB = 1e-5;

    /**
     * Loss can make the directivity turn back as the grids get dense, so the periods are scanned before a root is
     * sought.
     */
    private static final int SCAN_POINTS = 7;

    /** Stands for a period so long that it has no resonance, on the side where the directivity is too low. */
    private static final double NO_DESIGN_DB = -100;

    private final double frequencyHz;
    private final double directivityDbi;

    /** One layer of the stock wire, at the shortest period that it may have. */
    private final Wires densest;

    private WireSearch(double frequencyHz, double directivityDbi, Wires densest) {
        this.frequencyHz = frequencyHz;
        this.directivityDbi = directivityDbi;
        this.densest = densest;
    }

    /**
     * Returns a search with perfect wires.
     *
     * @throws InvalidInputException if the wire is too thick or too thin for any grid at this frequency
     */
    public static WireSearch of(double frequencyHz, double directivityDbi, double radiusMetres) {
        return new WireSearch(frequencyHz, Limits.directivityDbi(directivityDbi), densest(frequencyHz, radiusMetres));
    }

    public static Wires densest(double hertz, double radius) {
        double period = Tuning.leastPeriod(Limits.length("wire radius", radius), Limits.frequency(hertz));
        if (period >= Tuning.greatestPeriod(radius, hertz)) {
            throw new InvalidInputException("The wire radius is " + Text.metres(radius) + "; at " + Text.hertz(hertz)
                    + " it must be above 1e-10 λ0 and below λ0/20 = " + Text.metres(Limits.SPEED_OF_LIGHT / hertz / 20)
                    + ", so that a period of 10 radii is under half a wavelength.");
        }
        return Wires.of(period, radius, 1);
    }

    /** Returns this search in a metal of the given conductivity, in S/m. */
    public WireSearch withConductivity(double siemensPerMetre) {
        return new WireSearch(frequencyHz, directivityDbi, densest.withConductivity(siemensPerMetre));
    }

    /**
     * Returns a design within 0.01 dB of the directivity for each number of layers that has one, from the fewest up.
     *
     * @throws InvalidInputException if there is none, saying what is reachable
     */
    public List<Design> run() {
        List<Design> found = new ArrayList<>();
        DoubleSummaryStatistics reached = new DoubleSummaryStatistics();
        for (int layers = 1; layers <= Wires.MAX_LAYERS; layers++) {
            DoubleSummaryStatistics these = new DoubleSummaryStatistics();
            Optional<Design> design = search(layers, these);
            design.ifPresent(found::add);
            reached.combine(these);
            // The least directivity only grows with the number of layers.
            if (design.isEmpty() && these.getCount() > 0 && these.getMin() > directivityDbi) {
                break;
            }
        }
        if (found.isEmpty()) {
            throw new InvalidInputException(whyImpossible(reached));
        }
        return List.copyOf(found);
    }

    /** Refuses a directivity below the least that this wire gives, which is that of its sparsest single grid. */
    public void requireNotTooLow() {
        DoubleSummaryStatistics reached = new DoubleSummaryStatistics();
        if (search(1, reached).isEmpty() && reached.getCount() > 0 && directivityDbi < reached.getMin()) {
            throw new InvalidInputException(whyImpossible(reached));
        }
    }

    /**
     * Returns the design with this many layers that is within 0.01 dB of the directivity, if there is one.
     *
     * @param seen is told each directivity that the search comes across
     */
    public Optional<Design> search(int layers, DoubleConsumer seen) {
        Wires lattice = densest.withLayers(layers);
        DoubleUnaryOperator excess = period -> {
            OptionalDouble dbi = resonant(lattice, period).map(WireSearch::dbi).orElse(OptionalDouble.empty());
            dbi.ifPresent(seen);
            double miss = dbi.isPresent() ? dbi.getAsDouble() - directivityDbi : NO_DESIGN_DB;
            return Math.abs(miss) < CLOSE_DB ? 0 : miss;
        };
        double longest = Tuning.greatestPeriod(densest.radiusMetres(), frequencyHz);
        double previous = Double.NaN;
        double period = longest;
        for (int i = 0; i < SCAN_POINTS; i++) {
            period = Math.max(
                    densest.periodMetres(),
                    longest * Math.pow(densest.periodMetres() / longest, i / (SCAN_POINTS - 1.0)));
            if (excess.applyAsDouble(period) >= 0) {
                period = i == 0 ? period : Scalars.root(excess, period, previous);
                break;
            }
            previous = period;
        }
        return Math.abs(excess.applyAsDouble(period)) <= TOLERANCE_DB ? resonant(lattice, period) : Optional.empty();
    }

    private Optional<Design> resonant(Wires lattice, double period) {
        Limits.stopIfInterrupted(Thread.currentThread());
        Wires wires = lattice.withPeriodMetres(period);
        if (wires.layers() == 1) {
            return Optional.of(Design.of(wires.tunedTo(frequencyHz), frequencyHz));
        }
        Geometry geometry = WireFamily.geometryOf(wires);
        double spacing = Tuning.firstResonance(
                value -> geometry.withHeights(value, value / 2),
                Geometry.MIN_ACCURATE_SPACING * period,
                Limits.SPEED_OF_LIGHT / frequencyHz / 2,
                frequencyHz);
        return Double.isNaN(spacing)
                ? Optional.empty()
                : Optional.of(centreFed(Design.of(wires.withSpacingMetres(spacing), frequencyHz)));
    }

    /**
     * Puts the dipole in the middle gap of a lattice whose first layer is at half the spacing. At resonance an odd
     * number of layers has two gaps of nearly equal field, between which the default would jump; the lower gives the
     * cleaner beam.
     */
    public static Design centreFed(Design design) {
        int layers = design.wires().orElseThrow().layers();
        int gap = layers / 2;
        double height = gap / (layers - 0.5);
        return Math.rint(design.sourceHeight() * (layers - 0.5)) == gap ? design : design.withSourceHeight(height);
    }

    private static OptionalDouble dbi(Design design) {
        return FarField.of(design).directivity().stream()
                .map(ratio -> 10 * Math.log10(ratio))
                .findAny();
    }

    /** The figures are rounded inward, so that they can be asked for. */
    private String whyImpossible(DoubleSummaryStatistics reached) {
        return "The search found no antenna of wires of radius " + Text.metres(densest.radiusMetres())
                + " that has a directivity of " + Text.number(directivityDbi, 6) + " dBi at " + Text.hertz(frequencyHz)
                + ". It tried up to " + Wires.MAX_LAYERS + " layers, at their first resonance. "
                + (directivityDbi < reached.getMin()
                        ? "The least of those is " + Text.number(Math.ceil(reached.getMin() * 100) / 100)
                                + " dBi; a thinner wire gives less."
                        : "The most of those is " + Text.number(Math.floor(reached.getMax() * 100) / 100) + " dBi.");
    }
}

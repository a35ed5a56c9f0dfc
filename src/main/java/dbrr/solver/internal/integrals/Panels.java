package dbrr.solver.internal.integrals;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Scaled;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Sample;
import dbrr.solver.internal.structure.Spectrum;
import dbrr.solver.internal.structure.Structure;
import dbrr.solver.work.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;

/**
 * The directions from broadside to the horizon, as v = 1 − cos θ, cut into panels on each of which one polarisation's
 * pattern is smooth. A panel is halved until no pole is as near to it as it is wide, so panels shrink onto every
 * beam and dip, however narrow, and one Gauss rule suits them all. Such a rule converges at a rate that the nearest
 * pole sets (Trefethen 2008, SIAM Review 50, 67).
 */
public final class Panels implements PlanePattern {
    /** A panel is not halved once it is a few roundings wide, or narrower than any beam within the limits. */
    private static final double ROUNDING = 1e-15;

    private static final double MIN_WIDTH = 1e-80;

    /** A pattern with more lobes than this many panels resolve, which takes a second or so, has no directivity. */
    private static final int MAX_PANELS = 100_000;

    /** A reflection of e⁻²⁰ ripples the pattern by less than the error of the rule, so its phase need not be followed. */
    private static final double LOG_HARMLESS_REFLECTION = -20;

    /** Nepers below the most transparent direction from which a panel adds nothing. */
    private static final double NEGLIGIBLE = 30;

    /**
     * Decay grows as √v, so where it is this far above the least, a panel's first 1/128 still ends in the negligible.
     */
    private static final double DEEPLY_OPAQUE = 16 * NEGLIGIBLE;

    /** Where a panel that ends so deep in the opaque region is cut, in place of its middle. */
    private static final double HURRIED_SPLIT = 1.0 / 128;

    /** What a panel is charged to the budget, for finding it and for integrating it later. */
    private static final int STEPS_PER_PANEL = 5;

    /** How closely a panel is integrated. */
    public enum Accuracy {
        /** To about 1e-9. */
        FULL(8),
        /** To about 1e-5, for a curve of many designs. */
        PLOT(5);

        @SuppressWarnings("ImmutableEnumChecker") // Nothing can change a rule once it is made.
        private final GaussIntegrator rule;

        Accuracy(int order) {
            rule = new GaussIntegratorFactory().legendre(order);
        }
    }

    /** The panels of the H plane and the E plane. */
    public record Planes(Panels te, Panels tm) {
        public static Planes of(Structure structure, Design feed) {
            Panels te = new Panels(structure.line(Polarisation.TE).spectrum(feed));
            Spectrum tm = structure.line(Polarisation.TM).spectrum(feed);
            return new Planes(te, structure.hasOneLine() ? new Panels(tm, te) : new Panels(tm));
        }
    }

    /** The integrals over v of |F|² and of cos²θ·|F|², each times e^{2·leastDecay}. */
    private record Integrals(Accuracy accuracy, double plain, double timesCosSquared) {}

    private final Spectrum spectrum;

    /** The H plane, if this is an E plane whose F is cos θ times that one's. */
    private final @Nullable Panels hPlane;

    private final double leastDecay;
    private final int panelCost;
    private double[] edges = new double[64];
    private final BitSet negligible;
    private int size;
    private boolean unresolved;
    private @Nullable Integrals integrals;

    public Panels(Spectrum spectrum) {
        this.spectrum = spectrum;
        hPlane = null;
        panelCost = STEPS_PER_PANEL * spectrum.line().structure().cost();
        negligible = new BitSet();
        Sample broadside = sampleAt(0);
        Sample horizon = sampleAt(Point.LAST_VERSINE);
        double clearest = spectrum.clearestDirection();
        Sample between = clearest > 0 ? sampleAt(clearest) : broadside;
        leastDecay = Math.min(spectrum.decay(between), Math.min(spectrum.decay(broadside), spectrum.decay(horizon)));
        if (clearest > 0) {
            divide(0, broadside, clearest, between);
        }
        divide(clearest, between, Point.LAST_VERSINE, horizon);
    }

    private Panels(Spectrum spectrum, Panels hPlane) {
        this.spectrum = spectrum;
        this.hPlane = hPlane;
        panelCost = hPlane.panelCost;
        leastDecay = hPlane.leastDecay;
        edges = hPlane.edges;
        negligible = hPlane.negligible;
        size = hPlane.size;
        unresolved = hPlane.unresolved;
    }

    @Override
    public Scaled at(Point direction) {
        return spectrum.at(direction);
    }

    @Override
    public Scaled atBroadside() {
        return spectrum.atBroadside();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double edge(int index) {
        return edges[index];
    }

    /** A thick, lossless hyperbolic slab has too many lobes, and a sealed cavity one too narrow. */
    @Override
    public boolean isComplete() {
        return edges[size] == Point.LAST_VERSINE && !unresolved;
    }

    @Override
    public double logIntegral(Accuracy accuracy) {
        double sum = hPlane == null
                ? integrals(accuracy).plain()
                : hPlane.integrals(accuracy).timesCosSquared();
        return Math.log(sum) - 2 * leastDecay;
    }

    private Integrals integrals(Accuracy accuracy) {
        // Threads that race here compute equal values.
        Integrals known = integrals;
        if (known == null || known.accuracy() != accuracy) {
            known = integrate(accuracy);
            integrals = known;
        }
        return known;
    }

    private Integrals integrate(Accuracy accuracy) {
        GaussIntegrator rule = accuracy.rule;
        double plain = 0;
        double timesCosSquared = 0;
        for (int panel = negligible.nextClearBit(0); panel < size; panel = negligible.nextClearBit(panel + 1)) {
            double half = 0.5 * (edges[panel + 1] - edges[panel]);
            for (int node = 0; node < rule.getNumberOfPoints(); node++) {
                double step = half * (1 + rule.getPoint(node));
                double term = half * rule.getWeight(node) * spectrum.power(edges[panel], step, leastDecay);
                double cos = 1 - edges[panel] - step;
                plain += term;
                timesCosSquared += term * cos * cos;
            }
        }
        return new Integrals(accuracy, plain, timesCosSquared);
    }

    /** Returns the integral over v, to about 1e-5, of a function that has the pattern's poles and no others. */
    public double integral(DoubleUnaryOperator function) {
        GaussIntegrator rule = Accuracy.PLOT.rule;
        double sum = 0;
        for (int panel = 0; panel < size; panel++) {
            double half = 0.5 * (edges[panel + 1] - edges[panel]);
            double middle = edges[panel] + half;
            Budget.spend(panelCost);
            sum += half * rule.integrate(x -> function.applyAsDouble(middle + half * x));
        }
        return sum;
    }

    private Sample sampleAt(double v) {
        return spectrum.line().sample(Point.ofVersine(v));
    }

    private void divide(double start, Sample from, double end, Sample to) {
        if (size == MAX_PANELS) {
            return;
        }
        if (Math.min(spectrum.decay(from), spectrum.decay(to)) > leastDecay + NEGLIGIBLE) {
            negligible.set(size);
        } else if (end - start > Math.max(ROUNDING * end, MIN_WIDTH) && !isSmooth(from, to, new Cx(start - end, 0))) {
            unresolved |= end - start < spectrum.resolution(start);
            // A low-index slab is opaque over all but the first 1e-12 of the range, so hurry there.
            double middle =
                    start + (end - start) * (spectrum.decay(to) > leastDecay + DEEPLY_OPAQUE ? HURRIED_SPLIT : 0.5);
            Sample between = sampleAt(middle);
            divide(start, from, middle, between);
            divide(middle, between, end, to);
            return;
        }
        if (++size == edges.length) {
            edges = Arrays.copyOf(edges, 2 * size);
        }
        edges[size] = end;
        Budget.spend(panelCost);
    }

    private boolean isSmooth(Sample from, Sample to, Cx step) {
        if (!from.isClearOfZerosTo(to, step)) {
            return false;
        }
        if (spectrum.line().isInPhase(from, to, step)) {
            return true;
        }
        // The electric dipole has a reflection of its own, which dies more slowly the nearer it is to the ground.
        double depth = Math.min(Math.abs(from.phase().im()), Math.abs(to.phase().im()));
        return from.isReflectionFreeTo(to, step, step, spectrum.line(), LOG_HARMLESS_REFLECTION)
                && Math.abs(spectrum.decay(from) - spectrum.decay(to))
                        <= Math.max(2, 0.5 * (Math.min(spectrum.decay(from), spectrum.decay(to)) - leastDecay))
                && (2 * spectrum.sourceHeight() * depth > -LOG_HARMLESS_REFLECTION
                        || spectrum.sourceHeight()
                                        * from.phase().minus(to.phase()).abs()
                                <= 2);
    }
}

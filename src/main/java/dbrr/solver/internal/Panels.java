package dbrr.solver.internal;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The directions from broadside to the horizon, as v = 1 − cos θ, cut into panels on each of which one polarisation's
 * pattern is smooth. A panel is halved until no pole is as near to it as it is wide, so panels shrink onto every
 * beam and dip, however narrow, and one Gauss rule integrates each to about 1e-9.
 */
public final class Panels {
    /** The horizon itself is left out: an air slab's F_TM is 0/0 there. */
    private static final double HORIZON = 1 - 1e-15;

    private static final int MAX_PANELS = 100_000;
    private static final double LOG_HARMLESS_ECHO = -20;

    /** Nepers below the most transparent direction from which a panel adds nothing. */
    private static final double NEGLIGIBLE = 50;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

    private final Spectrum spectrum;
    private final double leastDecay;
    private double[] edges = new double[64];
    private int size;

    public Panels(Spectrum spectrum) {
        this.spectrum = spectrum;
        Sample broadside = sampleAt(0);
        Sample horizon = sampleAt(HORIZON);
        double clearest = clearestDirection();
        Sample between = clearest > 0 ? sampleAt(clearest) : broadside;
        leastDecay = Math.min(decay(between), Math.min(decay(broadside), decay(horizon)));
        if (clearest > 0) {
            divide(0, broadside, clearest, between);
        }
        divide(clearest, between, HORIZON, horizon);
    }

    /** Returns the number of panels. */
    public int size() {
        return size;
    }

    /** Returns the v at which a panel starts, or with {@code size()} the one at which the last ends. */
    public double edge(int index) {
        return edges[index];
    }

    /** Tells whether the panels reach the horizon. A thick, lossless hyperbolic slab can have too many lobes. */
    public boolean isComplete() {
        return edges[size] == HORIZON;
    }

    /** Returns ln ∫ |F|² sin θ dθ. */
    public double logIntegral() {
        double sum = 0;
        for (int panel = 0; panel < size; panel++) {
            double half = 0.5 * (edges[panel + 1] - edges[panel]);
            for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
                Spectrum.Scaled field = spectrum.at(Point.ofVersine(edges[panel] + half * (1 + RULE.getPoint(node))));
                double exponent = field.exponent() + leastDecay;
                sum += half
                        * RULE.getWeight(node)
                        * field.mantissa().norm()
                        * (exponent == 0 ? 1 : Math.exp(2 * exponent));
            }
        }
        return Math.log(sum) - 2 * leastDecay;
    }

    /**
     * Returns the direction strictly between broadside and the horizon in which the slab is most transparent, or 0. As
     * (Im kz1)² is convex in kρ², it has one minimum, where arg kz1² is 0 or twice that of the ratio.
     */
    private double clearestDirection() {
        Line line = spectrum.line;
        Cx turn = new Cx(line.ratio.re(), -line.ratio.im()).square();
        double best = 0;
        double least = decay(sampleAt(0));
        for (double w : new double[] {
            line.product.im() / line.ratio.im(),
            line.product.times(turn).im() / line.ratio.times(turn).im()
        }) {
            double v = w / (1 + Math.sqrt(1 - w));
            if (v > 0 && v < HORIZON && decay(sampleAt(v)) < least) {
                best = v;
                least = decay(sampleAt(v));
            }
        }
        return best;
    }

    private Sample sampleAt(double v) {
        return DispersionFunction.sample(spectrum.line, Point.ofVersine(v));
    }

    /** Returns the nepers lost between the source and the top of the slab. */
    private double decay(Sample sample) {
        return (1 - spectrum.height) * Math.abs(sample.phase().im());
    }

    private void divide(double start, Sample from, double end, Sample to) {
        if (size == MAX_PANELS) {
            return;
        }
        if (end - start > Math.max(1e-14 * end, 1e-80) && !isSmooth(from, to, new Cx(start - end, 0))) {
            double middle = 0.5 * (start + end);
            Sample between = sampleAt(middle);
            divide(start, from, middle, between);
            divide(middle, between, end, to);
            return;
        }
        if (++size == edges.length) {
            Limits.stopIfInterrupted(Thread.currentThread());
            edges = Arrays.copyOf(edges, 2 * size);
        }
        edges[size] = end;
    }

    private boolean isSmooth(Sample from, Sample to, Cx step) {
        if (Math.min(decay(from), decay(to)) > leastDecay + NEGLIGIBLE) {
            return true;
        }
        if (!from.isClearOfZerosTo(to, step)) {
            return false;
        }
        if (from.isInPhaseWith(to, step, spectrum.line)) {
            return true;
        }
        // The electric dipole has an echo of its own, which dies more slowly the nearer it is to the ground.
        double depth = Math.min(Math.abs(from.phase().im()), Math.abs(to.phase().im()));
        return from.isEchoFreeTo(to, step, spectrum.line, LOG_HARMLESS_ECHO)
                && Math.abs(decay(from) - decay(to))
                        <= Math.max(2, 0.5 * (Math.min(decay(from), decay(to)) - leastDecay))
                && (2 * spectrum.height * depth > -LOG_HARMLESS_ECHO
                        || spectrum.height * from.phase().minus(to.phase()).abs() <= 2);
    }
}

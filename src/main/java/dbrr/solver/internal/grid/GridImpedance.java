package dbrr.solver.internal.grid;

import dbrr.solver.internal.Limits;
import dbrr.solver.internal.math.Cx;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The shunt impedance of each layer, over η0. With x = a/λ0, sm = √(m² − x²) and g(d) = Σm e^{−2π·sm·d/a} / sm:
 *
 * <pre>
 * Zi = j·x·[ ln(a/2πr) + Σm (1/sm − 1/m) + Σj≠i g(|zi − zj|) − Σj g(zi + zj) ] + (1 + j)·(Rs/η0)·a/(2πr)</pre>
 *
 * The first two terms are those of a lone grid of thin wires (Tretyakov, Analytical Modeling in Applied
 * Electromagnetics, chapter 4). The sums in g are the evanescent
 * Floquet harmonics of the other layers and of the images, taken as if every layer carried the same current.
 */
final class GridImpedance {
    /** A harmonic that falls by this many nepers to the nearest layer or image is below rounding. */
    private static final double NEGLIGIBLE = 32;

    /** The terms are added to ln(a/2πr) ≥ 0.46, and 40 of this size are below its rounding. */
    private static final double SMALLEST_TERM = 1e-19;

    /** Harmonics that are summed one by one. The rest, which matter only between close layers, are integrated. */
    private static final int DIRECT = 32;

    /** Panels of that integral, each spanning a factor of 4 in m: enough for layers 1e-7 of a period apart. */
    private static final int TAIL_PANELS = 12;

    /** Terms of the series in x² for a lone grid. Its ratio is x²/4. */
    private static final int SERIES_TERMS = 20;

    /** A node of the rule that sums over m. */
    private record Harmonic(double order, double weight) {}

    private static final List<Harmonic> HARMONICS = harmonics();
    private static final double[] SERIES = series();

    private GridImpedance() {}

    static Cx[] of(Geometry wires, double hertz) {
        double x = wires.period() * hertz / Limits.SPEED_OF_LIGHT;
        double thinness = wires.period() / (2 * Math.PI * wires.radius());
        double metal = wires.surfaceResistance(hertz) * thinness;
        double lone = Math.log(thinness) + loneSum(x * x);
        double[] coupling = coupling(wires, x);
        Cx[] impedances = new Cx[wires.layers()];
        for (int i = 0; i < impedances.length; i++) {
            impedances[i] = new Cx(metal, metal + x * (lone + coupling[i]));
        }
        return impedances;
    }

    /** Returns Σm (1/sm − 1/m). */
    private static double loneSum(double squared) {
        double sum = 0;
        for (int k = SERIES_TERMS - 1; k >= 0; k--) {
            sum = (sum + SERIES[k]) * squared;
        }
        return sum + 1 / Math.sqrt(1 - squared) - 1;
    }

    /** The layers are evenly spaced, so each harmonic's sums over them are geometric series. */
    private static double[] coupling(Geometry wires, double x) {
        int layers = wires.layers();
        double toNext = 2 * Math.PI * wires.spacing() / wires.period();
        double toImage = 4 * Math.PI * wires.first() / wires.period();
        double nearest = layers == 1 ? toImage : Math.min(toNext, toImage);
        // By distance in layers: first what the layer that far away adds, then what all up to it do.
        double[] neighbours = new double[layers];
        double[] images = new double[layers];
        for (Harmonic harmonic : HARMONICS) {
            double s = Math.sqrt(harmonic.order * harmonic.order - x * x);
            if (s * nearest > NEGLIGIBLE) {
                break;
            }
            double ratio = Math.exp(-s * toNext);
            double weight = harmonic.weight / s;
            double sum = addSeries(neighbours, weight, ratio);
            addSeries(images, Math.exp(-s * toImage) * sum, ratio);
        }
        neighbours[0] = 0;
        for (int n = 1; n < layers; n++) {
            neighbours[n] += neighbours[n - 1];
        }
        double[] coupling = new double[layers];
        for (int i = 0; i < layers; i++) {
            coupling[i] = neighbours[i] + neighbours[layers - 1 - i] - images[i];
        }
        return coupling;
    }

    /** Adds first·ratioⁿ to each element n for as long as it matters, and returns the sum of what it added. */
    private static double addSeries(double[] terms, double first, double ratio) {
        double sum = 0;
        double term = first;
        for (int n = 0; n < terms.length && Math.abs(term) > SMALLEST_TERM; n++, term *= ratio) {
            terms[n] += term;
            sum += term;
        }
        return sum;
    }

    /**
     * The Euler–Maclaurin formula (DLMF 2.10.1) in central differences: the sum over m &gt; M is the integral from M +
     * ½, plus δf/24 − 17·δ³f/5760 there. What it leaves out is below 1e-10.
     */
    private static List<Harmonic> harmonics() {
        double first = 1.0 / 24;
        double third = -17.0 / 5760;
        double[] corrections = {-third, 3 * third - first, first - 3 * third, third};
        List<Harmonic> harmonics = new ArrayList<>();
        for (int m = 1; m <= DIRECT + 2; m++) {
            harmonics.add(new Harmonic(m, (m <= DIRECT ? 1 : 0) + (m < DIRECT - 1 ? 0 : corrections[m - DIRECT + 1])));
        }
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(8);
        double half = Math.log(2);
        for (int panel = 0; panel < TAIL_PANELS; panel++) {
            for (int node = 0; node < rule.getNumberOfPoints(); node++) {
                double m = (DIRECT + 0.5) * Math.exp(half * (2 * panel + 1 + rule.getPoint(node)));
                harmonics.add(new Harmonic(m, half * rule.getWeight(node) * m));
            }
        }
        return List.copyOf(harmonics);
    }

    /** Returns the binomial series of 1/sm − 1/m in x², summed over m ≥ 2. */
    private static double[] series() {
        double[] series = new double[SERIES_TERMS];
        double binomial = 1;
        for (int k = 1; k <= SERIES_TERMS; k++) {
            binomial *= (k - 0.5) / k;
            for (Harmonic harmonic : HARMONICS.subList(1, HARMONICS.size())) {
                series[k - 1] += binomial * harmonic.weight * Math.pow(harmonic.order, -2 * k - 1);
            }
        }
        return series;
    }
}

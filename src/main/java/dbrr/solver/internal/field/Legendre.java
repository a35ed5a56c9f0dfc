package dbrr.solver.internal.field;

import dbrr.solver.internal.math.Cx;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The Gauss–Legendre rule on −1 to 1 that every panel uses, and the Legendre series through its nodes. */
final class Legendre {
    /** So high an order reaches rounding on a panel that is as long as its distance from a pole. */
    static final int NODES = 24;

    /** The ω up to which the rule integrates a resolved function times e^{jωx} to 1e-13. */
    static final double MAX_FREQUENCY = 20;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(NODES);

    /** The weight of the value at each node in the coefficient of each degree. */
    private static final double[][] SERIES = series();

    private Legendre() {}

    static double node(int index) {
        return RULE.getPoint(index);
    }

    static double weight(int index) {
        return RULE.getWeight(index);
    }

    /** Returns the size of the last two coefficients of the series through a kernel's values. */
    static double tail(Kernel[] values) {
        double tail = 0;
        for (int degree = NODES - 2; degree < NODES; degree++) {
            Cx v = Cx.ZERO;
            Cx i = Cx.ZERO;
            Cx normal = Cx.ZERO;
            for (int node = 0; node < NODES; node++) {
                v = v.plus(values[node].v().times(SERIES[degree][node]));
                i = i.plus(values[node].i().times(SERIES[degree][node]));
                normal = normal.plus(values[node].normal().times(SERIES[degree][node]));
            }
            tail += new Kernel(v, i, normal).size();
        }
        return tail;
    }

    /**
     * Filon's method: ∫ Pn(x)·e^{−jωx} dx = (−j)^n·(hn⁽¹⁾(ω) + hn⁽²⁾(ω)), in spherical Hankel functions (DLMF 10.54.2).
     * The first is the part from x = −1. Returns the nodes' weights in that part, without its factor e^{jω}. The upward
     * recurrence does not grow for ω ≥ {@link #MAX_FREQUENCY}.
     */
    static Cx[] lowerEndWeights(double omega) {
        double[] re = new double[NODES];
        double[] im = new double[NODES];
        Cx moment = new Cx(0, -1 / omega);
        Cx previous = moment.times(-1);
        for (int degree = 0; degree < NODES; degree++) {
            for (int node = 0; node < NODES; node++) {
                re[node] += SERIES[degree][node] * moment.re();
                im[node] += SERIES[degree][node] * moment.im();
            }
            Cx next = previous.minus(moment.timesJ().times((2 * degree + 1) / omega));
            previous = moment;
            moment = next;
        }
        Cx[] weights = new Cx[NODES];
        for (int node = 0; node < NODES; node++) {
            weights[node] = new Cx(re[node], im[node]);
        }
        return weights;
    }

    private static double[][] series() {
        double[][] series = new double[NODES][NODES];
        for (int node = 0; node < NODES; node++) {
            double previous = 0;
            double value = 1;
            for (int degree = 0; degree < NODES; degree++) {
                series[degree][node] = (degree + 0.5) * weight(node) * value;
                double next = ((2 * degree + 1) * node(node) * value - degree * previous) / (degree + 1);
                previous = value;
                value = next;
            }
        }
        return series;
    }
}

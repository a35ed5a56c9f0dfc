package dbrr.solver.internal.grid;

import dbrr.solver.internal.math.Cx;

/**
 * A solution of ψ″ + u²·ψ = 0 as it is carried through the layers, up or down: its value, and its slope in the
 * direction of travel. It is mutable and in plain doubles because a pattern of 40 layers takes 100 000 steps.
 */
public final class GridWave {
    private double valueRe;
    private double valueIm;
    private double slopeRe;
    private double slopeIm;

    private GridWave(double valueRe, double valueIm, double slopeRe, double slopeIm) {
        this.valueRe = valueRe;
        this.valueIm = valueIm;
        this.slopeRe = slopeRe;
        this.slopeIm = slopeIm;
    }

    /** Returns the wave that leaves the ground: V = jψ and I = −ψ′. */
    public static GridWave shorted() {
        return new GridWave(0, 0, 1, 0);
    }

    /** Returns the outgoing wave above the top layer, ready to be carried down: V = ψ and I = −jψ′. */
    public static GridWave matched(Cx u) {
        return new GridWave(1, 0, -u.im(), u.re());
    }

    public Cx value() {
        return new Cx(valueRe, valueIm);
    }

    public Cx slope() {
        return new Cx(slopeRe, slopeIm);
    }

    /** Returns |ψ|². */
    public double norm() {
        return valueRe * valueRe + valueIm * valueIm;
    }

    /** Returns the Wronskian with a wave that has been carried the other way to the same height. */
    public Cx wronskian(GridWave other) {
        return slope().times(other.value()).plusProduct(value(), other.slope());
    }

    public GridWave copy() {
        return new GridWave(valueRe, valueIm, slopeRe, slopeIm);
    }

    public GridWave across(AirGap gap) {
        double cRe = gap.cos().re();
        double cIm = gap.cos().im();
        double sRe = gap.sinOverU().re();
        double sIm = gap.sinOverU().im();
        double qRe = gap.minusUSin().re();
        double qIm = gap.minusUSin().im();
        double re = valueRe;
        double im = valueIm;
        valueRe = (cRe * re - cIm * im) + (sRe * slopeRe - sIm * slopeIm);
        valueIm = (cRe * im + cIm * re) + (sRe * slopeIm + sIm * slopeRe);
        double nextRe = (qRe * re - qIm * im) + (cRe * slopeRe - cIm * slopeIm);
        slopeIm = (qRe * im + qIm * re) + (cRe * slopeIm + cIm * slopeRe);
        slopeRe = nextRe;
        return this;
    }

    /** Crosses the gap below each layer from {@code from} up to but excluding {@code to}, and passes that layer. */
    public GridWave climb(GridStack stack, AirGap gap, int from, int to) {
        if (gap.u().im() != 0) {
            for (int layer = from; layer < to; layer++) {
                across(gap).through(stack, layer);
            }
            return this;
        }
        // For a real u the gap's entries are real, which halves the products of a pattern's innermost loop.
        double c = gap.cos().re() * stack.shrink();
        double s = gap.sinOverU().re() * stack.shrink();
        double q = gap.minusUSin().re() * stack.shrink();
        double re = valueRe;
        double im = valueIm;
        double riseRe = slopeRe;
        double riseIm = slopeIm;
        for (int layer = from; layer < to; layer++) {
            Cx kink = stack.kink(layer);
            double nextRe = c * re + s * riseRe;
            double nextIm = c * im + s * riseIm;
            riseRe = (q * re + c * riseRe) + (kink.re() * nextRe - kink.im() * nextIm);
            riseIm = (q * im + c * riseIm) + (kink.re() * nextIm + kink.im() * nextRe);
            re = nextRe;
            im = nextIm;
        }
        valueRe = re;
        valueIm = im;
        slopeRe = riseRe;
        slopeIm = riseIm;
        return this;
    }

    /** Passes a layer, whose current kinks the wave, and divides by {@link GridStack#logGain}'s factor. */
    public GridWave through(GridStack stack, int layer) {
        Cx kink = stack.kink(layer);
        double shrink = stack.shrink();
        valueRe *= shrink;
        valueIm *= shrink;
        slopeRe = shrink * slopeRe + (kink.re() * valueRe - kink.im() * valueIm);
        slopeIm = shrink * slopeIm + (kink.re() * valueIm + kink.im() * valueRe);
        return this;
    }
}

package dbrr.solver.internal.grid;

import dbrr.solver.internal.Limits;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Scaled;
import org.apache.commons.math3.util.FastMath;

/**
 * Layers of wires at one frequency, with lengths times k0. Gap i is the air just below layer i, and holds that layer's
 * own plane.
 */
public final class GridStack {
    private final double first;
    private final double spacing;
    private final Cx[] impedances;
    private final Cx[] kinks;
    private final double shrink;
    private final double logGain;

    private GridStack(double first, double spacing, Cx[] impedances) {
        this.first = first;
        this.spacing = spacing;
        this.impedances = impedances;
        kinks = new Cx[impedances.length];
        for (int i = 0; i < kinks.length; i++) {
            Cx z = impedances[i];
            double inverse = 1 / z.norm();
            kinks[i] = new Cx(z.im() * inverse, z.re() * inverse);
        }
        shrink = kinks.length == 1 ? 1 : 1 / Math.sqrt(1 + kinks[kinks.length / 2].abs() * spacing);
        logGain = -Math.log(shrink);
    }

    public static GridStack of(Geometry wires, double hertz) {
        double k0 = 2 * Math.PI * hertz / Limits.SPEED_OF_LIGHT;
        return new GridStack(k0 * wires.first(), k0 * wires.spacing(), GridImpedance.of(wires, hertz));
    }

    public int layers() {
        return kinks.length;
    }

    public double spacing() {
        return spacing;
    }

    public double height(int layer) {
        return first + layer * spacing;
    }

    public double thickness() {
        return height(layers() - 1);
    }

    /** Returns the height at which a gap starts. */
    public double floor(int gap) {
        return gap == 0 ? 0 : height(gap - 1);
    }

    /** Returns the gap that holds a height up to the thickness. */
    public int gapAt(double z) {
        int gap = (int) Math.max(0, Math.min(layers() - 1, Math.floor((z - first) / spacing)));
        while (gap < layers() - 1 && height(gap) < z) {
            gap++;
        }
        return gap;
    }

    public boolean isLossless() {
        return impedances[0].re() == 0;
    }

    /** Returns j·η0/Z. The current in a layer kinks the wave: across it, the slope ψ′ jumps by this times ψ. */
    public Cx kink(int layer) {
        return kinks[layer];
    }

    /**
     * Returns ln of the factor by which a wave is divided at each layer. A wave grows by anything from nothing to about
     * the square of that factor, so 40 dense layers, which span 1e200, stay within 1e±100.
     */
    public double logGain() {
        return logGain;
    }

    /** Returns e^{−logGain}. */
    public double shrink() {
        return shrink;
    }

    /** Returns the wave that leaves the ground, at a height up to the thickness and below any layer there. */
    public GridWave shortedAt(Cx u, double z) {
        int gap = gapAt(z);
        GridWave wave = GridWave.shorted();
        if (gap > 0) {
            wave.across(AirGap.of(u, first)).through(this, 0).climb(this, AirGap.of(u, spacing), 1, gap);
        }
        return wave.across(AirGap.of(u, z - floor(gap)));
    }

    /** Returns the dispersion function D = ψ′ + j·u·ψ of that wave above the top layer, at broadside. */
    public Scaled broadsideDenominator() {
        GridWave top = GridWave.shorted()
                .across(AirGap.of(Cx.ONE, first))
                .through(this, 0)
                .climb(this, AirGap.of(Cx.ONE, spacing), 1, layers());
        return new Scaled(top.slope().plus(top.value().timesJ()), layers() * logGain);
    }

    /**
     * Returns (kz/k0)² of the Bloch wave in an endless stack of the middle layer, from cos(kz·d) = cos(k0·d) +
     * sin(k0·d)/2X. It is NaN for one layer, and for layers half a wavelength apart or more, which are no medium.
     */
    public double equivalentEps() {
        if (layers() == 1 || spacing >= Math.PI) {
            return Double.NaN;
        }
        double half = Math.sin(spacing / 2);
        // sin²(kz·d/2), which keeps its precision near the plasma frequency.
        double squared = half * half - Math.sin(spacing) / (4 * impedances[layers() / 2].im());
        double root = Math.sqrt(Math.abs(squared));
        double wavenumber = 2 * (squared < 0 ? FastMath.asinh(root) : Math.asin(root)) / spacing;
        return Math.copySign(wavenumber * wavenumber, squared);
    }

    /** Returns the middle of the gap where the broadside field is strongest, over the thickness. */
    public double strongestGap() {
        double best = 0;
        double strongest = Double.NEGATIVE_INFINITY;
        GridWave wave = GridWave.shorted();
        for (int gap = 0; gap < layers(); gap++) {
            AirGap half = AirGap.of(Cx.ONE, (height(gap) - floor(gap)) / 2);
            double level = new Scaled(wave.across(half).value(), gap * logGain).logPower();
            if (level > strongest) {
                strongest = level;
                best = floor(gap) + half.length();
            }
            wave.across(half).through(this, gap);
        }
        return best / thickness();
    }

    /**
     * Returns the Prüfer angle, arg(ψ′ + jψ) unwrapped, of the broadside wave at the top layer, leaving loss out. It
     * gains π with each node of the wave, and so counts resonances however narrow they are.
     */
    double nodeAngle() {
        double angle = first;
        for (int layer = 0; layer < layers() - 1; layer++) {
            double whole = Math.PI * Math.floor(angle / Math.PI);
            double sin = Math.abs(Math.sin(angle - whole));
            angle = whole + Math.atan2(sin, Math.cos(angle - whole) + kinks[layer].re() * sin) + spacing;
        }
        return angle;
    }
}

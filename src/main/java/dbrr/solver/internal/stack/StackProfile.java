package dbrr.solver.internal.stack;

import dbrr.solver.internal.layers.LineWave;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Scaled;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Profile;
import org.jspecify.annotations.Nullable;

/**
 * V and I in a stack. Below the source they are the wave that leaves the ground, and above it the wave that is outgoing
 * at the top; the Wronskian of the two is D (Michalski and Mosig 1997, IEEE Trans. AP 45, 508). Each is carried towards
 * the source, the way in which it grows, so an evanescent wave neither overflows nor cancels.
 */
final class StackProfile implements Profile {
    private final StackLine line;
    private final double source;
    private final Point point;

    /** At the bottom of each layer up to the source's. */
    private final LineWave[] shorted;

    /** At the top of each layer from the source's up, under its sheet. */
    private final LineWave[] matched;

    private final LineWave shortedAtSource;
    private final LineWave matchedAtSource;

    /** 1/D, or its residue, on the scale of the two waves at the source. */
    private final Scaled inverse;

    /** Takes k0·hs, or 0 for the magnetic dipole. With the residue of 1/D, this is the residue of the profile. */
    StackProfile(StackLine line, double source, Point point, @Nullable Scaled residueOfInverse) {
        this.line = line;
        this.source = source;
        this.point = point;
        int host = line.structure.layerAt(source);
        shorted = new LineWave[host + 1];
        shorted[0] = LineWave.shorted();
        for (int i = 0; i < host; i++) {
            shorted[i + 1] = shorted[i].copy().up(line.segments[i], point.u(), point.w());
        }
        matched = new LineWave[line.covered];
        LineWave wave = LineWave.matched(line.te, point.u());
        for (int i = line.covered - 1; i >= host; i--) {
            matched[i] = wave.through(line.segments[i], -1).copy();
            if (i > host) {
                line.within(wave, point, i, -line.segments[i].t());
            }
        }
        shortedAtSource = shortedAt(source);
        matchedAtSource = matchedAt(source);
        inverse = residueOfInverse == null
                ? new Scaled(Cx.ONE.over(matchedAtSource.wronskian(shortedAtSource)), 0)
                : new Scaled(
                        residueOfInverse.mantissa(),
                        residueOfInverse.exponent() + shortedAtSource.logScale() + matchedAtSource.logScale());
    }

    /** Returns V at the electric dipole, or I at the magnetic one. It keeps no waves, so it is quicker than a profile. */
    static Cx atSource(StackLine line, double source, Point point) {
        int host = line.structure.layerAt(source);
        LineWave above = LineWave.matched(line.te, point.u());
        for (int i = line.segments.length - 1; i > host; i--) {
            above.down(line.segments[i], point.u(), point.w());
        }
        line.within(above.through(line.segments[host], -1), point, host, source - line.structure.top(host));
        if (source == 0) {
            return above.i().over(above.v());
        }
        LineWave below = line.shortedAt(point, source);
        return above.v().times(below.v()).over(below.wronskian(above));
    }

    private LineWave shortedAt(double z) {
        int layer = line.structure.layerAt(z);
        return line.within(shorted[layer].copy(), point, layer, z - line.structure.bottom(layer));
    }

    private LineWave matchedAt(double z) {
        double air = z - line.structure.bottom(line.covered);
        if (air > 0 || line.covered == 0) {
            return LineWave.outgoing(line.te, point.u(), air);
        }
        int layer = line.structure.layerAt(z);
        return line.within(matched[layer].copy(), point, layer, z - line.structure.top(layer));
    }

    @Override
    public VoltageCurrent at(double z) {
        boolean below = source > 0 && z <= source;
        LineWave atSource = below ? shortedAtSource : matchedAtSource;
        LineWave wave = z == source ? atSource : below ? shortedAt(z) : matchedAt(z);
        Cx drive = source == 0
                ? Cx.ONE
                : (below ? matchedAtSource : shortedAtSource).v().times(-1);
        double nepers = wave.logScale() - atSource.logScale() + inverse.exponent();
        Cx factor = drive.times(inverse.mantissa());
        return new VoltageCurrent(wave.v(), wave.i()).times(nepers == 0 ? factor : factor.times(Math.exp(nepers)));
    }
}

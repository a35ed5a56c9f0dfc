package dbrr.solver.internal.wires;

import dbrr.solver.internal.grid.AirGap;
import dbrr.solver.internal.grid.GridStack;
import dbrr.solver.internal.grid.GridWave;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Profile;
import org.jspecify.annotations.Nullable;

/**
 * V and I among layers of wires, for a unit shunt current at the source. Below the source they are the wave that leaves
 * the ground, and above it the wave that is outgoing at the top; the Wronskian of the two is D. V_TM = kz0²·V_TE, and
 * I_TM = I_TE.
 */
final class WireProfile implements Profile {
    private final GridStack grids;
    private final Cx u;
    private final Cx voltageFactor;
    private final double source;
    private final int sourceGap;

    /** The wave just above each layer below the source, and just below each of the others. */
    private final GridWave[] atLayers;

    private final AirGap between;
    private final Cx below;
    private final Cx above;

    /** With a residue of 1/D, divided as a sample's D is, this is the residue of the profile. */
    WireProfile(WireLine line, double source, Cx u, @Nullable Cx residueOfInverse) {
        this.u = u;
        this.source = source;
        grids = line.grids();
        voltageFactor = line.isTe() ? Cx.ONE : u.square();
        sourceGap = grids.gapAt(source);
        atLayers = new GridWave[grids.layers()];
        between = AirGap.of(u, grids.spacing());
        GridWave up = GridWave.shorted();
        for (int layer = 0; layer < sourceGap; layer++) {
            atLayers[layer] = up.across(layer == 0 ? AirGap.of(u, grids.height(0)) : between)
                    .through(grids, layer)
                    .copy();
        }
        up.across(AirGap.of(u, source - grids.floor(sourceGap)));
        GridWave down = GridWave.matched(u);
        for (int layer = grids.layers() - 1; layer >= sourceGap; layer--) {
            atLayers[layer] = down.through(grids, layer).copy();
            down.across(layer == sourceGap ? AirGap.of(u, grids.height(layer) - source) : between);
        }
        Cx inverse = residueOfInverse != null ? residueOfInverse : Cx.ONE.over(up.wronskian(down));
        below = down.value().times(inverse).timesJ();
        above = up.value().times(inverse).timesJ();
    }

    /** Returns the outgoing wave, carried all the way down. */
    static GridWave matchedAtGround(GridStack grids, Cx u) {
        GridWave wave = GridWave.matched(u);
        for (int layer = grids.layers() - 1; layer >= 0; layer--) {
            wave.through(grids, layer).across(AirGap.of(u, grids.height(layer) - grids.floor(layer)));
        }
        return wave;
    }

    @Override
    public VoltageCurrent at(double z) {
        double top = grids.thickness();
        if (z > top) {
            Cx voltage = above.times(fall(top, grids.layers()));
            return new VoltageCurrent(voltage.times(voltageFactor), voltage.times(u)).propagated(u, z - top);
        }
        int gap = grids.gapAt(z);
        boolean under = z <= source;
        GridWave start = !under ? atLayers[gap].copy() : gap == 0 ? GridWave.shorted() : atLayers[gap - 1].copy();
        GridWave wave = carried(start, under ? z - grids.floor(gap) : grids.height(gap) - z, z);
        // I = j·dV/dz, and the slope of the wave from above is taken downward.
        return new VoltageCurrent(
                        wave.value().times(voltageFactor), wave.slope().timesJ().times(under ? 1 : -1))
                .times((under ? below : above).times(fall(z, gap)));
    }

    /** A picture asks for both ends of every gap, which take no new sines and cosines. */
    private GridWave carried(GridWave wave, double length, double z) {
        double rounding = 4 * Math.ulp(z);
        if (length <= rounding) {
            return wave;
        }
        return wave.across(Math.abs(length - between.length()) <= rounding ? between : AirGap.of(u, length));
    }

    /** Returns the growth that was divided out of the waves between the source and a height. */
    private double fall(double z, int gap) {
        double nepers = Math.abs(u.im() * (z - source)) + Math.abs(gap - sourceGap) * grids.logGain();
        return nepers == 0 ? 1 : Math.exp(-nepers);
    }
}

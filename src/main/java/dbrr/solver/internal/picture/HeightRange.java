package dbrr.solver.internal.picture;

import dbrr.solver.Polarisation;
import dbrr.solver.internal.layers.UniaxialMedium;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Profile;
import dbrr.solver.work.Budget;
import java.util.ArrayList;
import java.util.List;

/** A range of heights with one medium and no source, where each node is a wave going up and a wave going down. */
final class HeightRange {
    /** Nepers below the largest earlier term from which a wave is left out. */
    private static final double NEGLIGIBLE = 14;

    /** So few rows, as between two of many layers of wires, do not repay a table of each wave. */
    private static final int MAX_FEW_ROWS = 4;

    /** This many waves times distances take as long as one step of a {@link Budget}. */
    private static final int TERMS_PER_STEP = 600;

    /**
     * A wave e^{−j·kz·distance} from the bottom or the top.
     *
     * @param ofZero the factor of J0 where the wave starts
     * @param ofOne the factor of J1/x there
     */
    private record Wave(int node, Cx kz, Cx ofZero, Cx ofOne, double logSize, boolean rises) {}

    private final Component component;
    private final BesselTable table;
    private final double bottom;
    private final double top;
    private final List<Wave> waves = new ArrayList<>();
    private final boolean manyRows;

    /** With many rows, each wave's value where it starts, at each distance from the axis. */
    private final List<Row> starts = new ArrayList<>();

    private double largestSize = Double.NEGATIVE_INFINITY;
    private double fastest;
    private boolean smoothed;

    /** Takes an infinite top for the air, the height of a pixel and the number of rows. */
    HeightRange(
            SpectralGrid grid,
            BesselTable table,
            Component component,
            double bottom,
            double top,
            double pixel,
            int rows) {
        manyRows = rows > MAX_FEW_ROWS;
        this.component = component;
        this.table = table;
        this.bottom = bottom;
        this.top = top;
        UniaxialMedium medium = grid.structure.mediumAt(top);
        Cx epsRatio = medium.ratio(false);
        Cx muRatio = medium.ratio(true);
        boolean oneKz = epsRatio.minus(muRatio).abs() < 1e-14;
        boolean open = Double.isInfinite(top);
        for (int n = 0; n < grid.nodes.size(); n++) {
            SpectralGrid.Node node = grid.nodes.get(n);
            boolean travels = node.wavenumber().re() <= grid.band.limit();
            Cx teKz = open ? node.point().u() : kz(medium, muRatio, node);
            Cx tmKz = oneKz ? teKz : kz(medium, epsRatio, node);
            for (int way = 0; way < (open ? 1 : 2); way++) {
                boolean rises = way == 0;
                Cx te = amplitude(node, Polarisation.TE, medium.mu().over(teKz), rises)
                        .times(resolved(teKz, pixel, travels));
                Cx tm = amplitude(node, Polarisation.TM, tmKz.over(medium.eps()), rises)
                        .times(resolved(tmKz, pixel, travels));
                boolean ownTe = component.own == Polarisation.TE;
                Cx own = ownTe ? te : tm;
                Cx other = ownTe ? tm : te;
                if (oneKz) {
                    addWave(n, teKz, own, other.minus(own), rises);
                } else {
                    addWave(n, ownTe ? teKz : tmKz, own, own.times(-1), rises);
                    addWave(n, ownTe ? tmKz : teKz, Cx.ZERO, other, rises);
                }
            }
        }
    }

    private static Cx kz(UniaxialMedium medium, Cx ratio, SpectralGrid.Node node) {
        return medium.product().minus(ratio.times(node.point().w())).decayingSqrt();
    }

    /** Takes the factors of J0 and of J1/x. */
    private void addWave(int node, Cx kz, Cx ofZero, Cx ofOne, boolean rises) {
        double logSize = Math.log(ofZero.size() + ofOne.size());
        largestSize = Math.max(largestSize, logSize);
        // A wave that falls off more slowly than the largest may matter further on, so only the very least go now.
        if (!(logSize <= largestSize - 2 * NEGLIGIBLE)) {
            waves.add(new Wave(node, kz, ofZero, ofOne, logSize, rises));
            if (manyRows) {
                starts.add(table.combine(node, ofZero, ofOne));
            }
        }
    }

    /** The rising wave has V = Z·I and the falling one V = −Z·I. Each is taken where it starts, and is largest. */
    private Cx amplitude(SpectralGrid.Node node, Polarisation polarisation, Cx impedance, boolean rises) {
        Profile.VoltageCurrent at = node.profile(polarisation).at(rises ? Math.nextUp(bottom) : top);
        double sign = rises ? 1 : -1;
        Cx twice = component == Component.H_PHI
                ? at.i().plus(at.v().over(impedance).times(sign))
                : at.v().plus(at.i().times(impedance).times(sign));
        return twice.times(node.weight()).times(-1 / (4 * Math.PI));
    }

    /**
     * Returns the share of a wave that the rows can show. In the air, waves near broadside all have the same phase
     * step, so their magnitude is smooth however far apart the rows are.
     */
    private double resolved(Cx kz, double pixel, boolean travels) {
        double rate = Math.abs(kz.re());
        if (travels) {
            fastest = Math.max(fastest, rate);
        }
        double step = (Double.isInfinite(top) ? 1 - Math.min(1, rate) : rate) * pixel / WaveBand.MAX_PHASE_STEP;
        smoothed |= travels && step > WaveBand.HALF_FADED;
        return WaveBand.fade(step);
    }

    /** Returns the largest Re kz of a wave that travels far. */
    double fastest() {
        return fastest;
    }

    boolean isSmoothed() {
        return smoothed;
    }

    /** Adds the field at a height to a row. */
    void addTo(Row row, double z) {
        Budget.spend((long) waves.size() * row.re.length / TERMS_PER_STEP);
        Cx[] factors = factorsAt(z);
        if (manyRows) {
            addInPairs(row, factors);
        } else {
            addByNode(row, factors);
        }
    }

    /**
     * Returns what each wave has been multiplied by on its way to a height, and {@link Cx#ZERO} for a negligible one.
     */
    private Cx[] factorsAt(double z) {
        Cx[] factors = new Cx[waves.size()];
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < factors.length; i++) {
            Wave wave = waves.get(i);
            double distance = wave.rises ? z - bottom : top - z;
            double nepers = wave.kz.im() * distance;
            largest = Math.max(largest, wave.logSize + nepers);
            factors[i] = wave.logSize + nepers <= largest - NEGLIGIBLE
                    ? Cx.ZERO
                    : Cx.polar(Math.exp(nepers), -wave.kz.re() * distance);
        }
        return factors;
    }

    private void addInPairs(Row row, Cx[] factors) {
        int waiting = -1;
        for (int i = 0; i < factors.length; i++) {
            if (factors[i].size() == 0) {
                continue;
            }
            if (waiting < 0) {
                waiting = i;
            } else {
                row.add(factors[waiting], starts.get(waiting), factors[i], starts.get(i));
                waiting = -1;
            }
        }
        if (waiting >= 0) {
            row.add(factors[waiting], starts.get(waiting), 0);
        }
    }

    /** The waves of one node share its Bessel functions, so their factors are summed first. */
    private void addByNode(Row row, Cx[] factors) {
        for (int i = 0; i < factors.length; ) {
            int node = waves.get(i).node;
            Cx ofZero = Cx.ZERO;
            Cx ofOne = Cx.ZERO;
            boolean shows = false;
            for (; i < factors.length && waves.get(i).node == node; i++) {
                if (factors[i].size() != 0) {
                    ofZero = ofZero.plus(waves.get(i).ofZero.times(factors[i]));
                    ofOne = ofOne.plus(waves.get(i).ofOne.times(factors[i]));
                    shows = true;
                }
            }
            if (shows) {
                table.addTo(row, node, ofZero, ofOne);
            }
        }
    }
}

package dbrr.solver.internal.picture;

import dbrr.solver.internal.math.Bessel;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.work.Budget;
import java.util.Arrays;

/** J0(x) and J1(x)/x for x = kρ·ρ at each node and distance, faded as the grid asks. A late node reaches only a few. */
final class BesselTable {
    /** This many entries take as long as one step of a {@link Budget}. */
    private static final int ENTRIES_PER_STEP = 10;

    private final Row[] zero;
    private final Row[] one;

    /** Takes ascending distances. */
    BesselTable(SpectralGrid grid, double[] distances) {
        int nodes = grid.nodes.size();
        zero = new Row[nodes];
        one = new Row[nodes];
        double[] centres = Arrays.stream(distances).map(grid::fadeCentre).toArray();
        int reached = distances.length;
        for (int n = 0; n < nodes; n++) {
            Budget.spend(reached / ENTRIES_PER_STEP);
            SpectralGrid.Node node = grid.nodes.get(n);
            while (reached > 0 && SpectralGrid.fade(node.s() - centres[reached - 1]) == 0) {
                reached--;
            }
            fill(n, node, Arrays.copyOf(distances, reached), centres);
        }
    }

    private void fill(int n, SpectralGrid.Node node, double[] distances, double[] centres) {
        zero[n] = new Row(distances.length);
        one[n] = new Row(distances.length);
        double[] j = new double[4];
        for (int column = 0; column < distances.length; column++) {
            double re = node.wavenumber().re() * distances[column];
            double im = node.wavenumber().im() * distances[column];
            double norm = re * re + im * im;
            double fade = SpectralGrid.fade(node.s() - centres[column]);
            Bessel.j0AndJ1(re, im, j);
            zero[n].re[column] = fade * j[0];
            zero[n].im[column] = fade * j[1];
            // Under |x| = 1e-4, J1/x is ½ to 1e-9.
            one[n].re[column] = fade * (norm < 1e-8 ? 0.5 : (j[2] * re + j[3] * im) / norm);
            one[n].im[column] = norm < 1e-8 ? 0 : fade * (j[3] * re - j[2] * im) / norm;
        }
    }

    /** Returns p·J0 + q·J1/x of a node at each distance that it reaches. */
    Row combine(int node, Cx p, Cx q) {
        Row row = new Row(zero[node].re.length);
        addTo(row, node, p, q);
        return row;
    }

    /** Adds that to a row. */
    void addTo(Row row, int node, Cx p, Cx q) {
        row.add(p, zero[node], q, one[node]);
    }
}

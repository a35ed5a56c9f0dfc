package dbrr.solver.internal.moments;

import dbrr.solver.internal.math.Cx;
import java.util.Arrays;
import java.util.List;

/** The solved currents, and what they radiate. The wires come pair by pair, each from its lowest layer up; the dipole is last. */
public final class Currents {
    private final List<Conductor> conductors;
    private final double[] coefficients;
    private final int[] starts;

    /** Each conductor's ∫ I dy over its half, spread over the coarsest lattice. */
    private final double[][] momentsRe;

    private final double[][] momentsIm;
    private final int mostPoints;
    private final Cx admittance;
    private final double lostPower;

    Currents(List<Conductor> conductors, double[] voltages, double[] coefficients) {
        this.conductors = conductors;
        this.coefficients = coefficients;
        starts = new int[conductors.size()];
        momentsRe = new double[starts.length][];
        momentsIm = new double[starts.length][];
        Cx current = Cx.ZERO;
        double lost = 0;
        int start = 0;
        for (int i = 0; i < starts.length; i++) {
            Conductor conductor = conductors.get(i);
            Basis basis = conductor.basis();
            starts[i] = start;
            momentsRe[i] = new double[basis.points(0)];
            momentsIm[i] = new double[basis.points(0)];
            for (int m = 0; m < basis.size(); m++) {
                Cx value = coefficient(i, m);
                basis.moments[m].addTo(momentsRe[i], value.re());
                basis.moments[m].addTo(momentsIm[i], value.im());
                current = current.plus(value.times(voltages[2 * (start + m)]));
                for (int n = 0; n < basis.size(); n++) {
                    if (basis.overlaps[m][n] != 0) {
                        lost += conductor.metalImpedance(m, n).re()
                                * value.times(coefficient(i, n).conjugate()).re();
                    }
                }
            }
            start += basis.size();
        }
        mostPoints = conductors.stream()
                .mapToInt(each -> each.basis().points(0))
                .max()
                .orElseThrow();
        admittance = current;
        lostPower = lost;
    }

    private Cx coefficient(int conductor, int function) {
        int at = 2 * (starts[conductor] + function);
        return new Cx(coefficients[at], coefficients[at + 1]);
    }

    /** Returns the number of conductors before the dipole. */
    public int wires() {
        return starts.length - 1;
    }

    public int unknowns() {
        return coefficients.length / 2;
    }

    /** Returns the voltage over the mean current in the gap. */
    public Cx impedance() {
        return Cx.ONE.over(admittance);
    }

    /** Returns the share of the input power that the metal does not absorb. */
    public double efficiency() {
        return 1 - lostPower / admittance.re();
    }

    /** Returns the directivity at broadside, taking the radiated power as the input power less the loss. */
    public double directivity() {
        return WireArray.FREE_SPACE_OHMS * radiation(0, 0).norm() / (4 * Math.PI * (admittance.re() - lostPower));
    }

    /** Returns ∫ I dy along the dipole. */
    public Cx dipoleMoment() {
        double[] ones = new double[mostPoints];
        Arrays.fill(ones, 1);
        return transform(starts.length - 1, ones).times(2);
    }

    /** Returns Σ ∫ I·e^{jk·r} dy over every wire and image, for the direction whose cosines with x and y are given. */
    public Cx radiation(double kx, double ky) {
        double kz = Math.sqrt(Math.max(0, 1 - kx * kx - ky * ky));
        double[] cosines = new double[mostPoints];
        cosines[0] = 1;
        cosines[1] = Math.cos(ky * Basis.LATTICES[0]);
        for (int p = 2; p < cosines.length; p++) {
            cosines[p] = 2 * cosines[1] * cosines[p - 1] - cosines[p - 2];
        }
        Cx sum = Cx.ZERO;
        for (int i = 0; i < starts.length; i++) {
            Conductor wire = conductors.get(i);
            sum = sum.plus(
                    transform(i, cosines).times(wire.copies() * Math.cos(kx * wire.x()) * Math.sin(kz * wire.z())));
        }
        // Each wire has two halves, and with its image gives 2j·sin(kz·z).
        return sum.timesJ().times(4);
    }

    private Cx transform(int conductor, double[] cosines) {
        double[] real = momentsRe[conductor];
        double[] imaginary = momentsIm[conductor];
        double re = 0;
        double im = 0;
        for (int p = 0; p < real.length; p++) {
            re += real[p] * cosines[p];
            im += imaginary[p] * cosines[p];
        }
        return new Cx(re, im);
    }

    /** Returns the current in a conductor at a distance from its centre, which is 0 past its end. */
    public Cx at(int conductor, double y) {
        Mesh mesh = conductors.get(conductor).basis().mesh;
        int found = Arrays.binarySearch(mesh.nodes, y);
        int node = found < 0 ? -found - 2 : found;
        if (node >= mesh.nodes.length - 1) {
            return Cx.ZERO;
        }
        double sin = Math.sin(mesh.nodes[node + 1] - mesh.nodes[node]);
        double before = Math.sin(mesh.nodes[node + 1] - y) / sin;
        double after = Math.sin(y - mesh.nodes[node]) / sin;
        Cx sum = Cx.ZERO;
        for (int n = 0; n < mesh.size(); n++) {
            Weights current = mesh.currents[n];
            sum = sum.plus(coefficient(conductor, n).times(before * current.at(node) + after * current.at(node + 1)));
        }
        return sum;
    }
}

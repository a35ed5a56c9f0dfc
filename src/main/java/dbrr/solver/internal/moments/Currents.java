package dbrr.solver.internal.moments;

import dbrr.solver.internal.Limits;
import dbrr.solver.internal.math.Cx;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;

/** The solved currents, and what they radiate. The wires come pair by pair, each from its lowest layer up; the dipole is last. */
public final class Currents {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16, 0, 1);

    /** The radians by which the power may turn across a panel of that rule, for an error under 1e-8. */
    private static final double PANEL_PHASE = 24;

    /**
     * Around the y axis the power has harmonics up to twice the radius, so a quadrant takes half the radius in steps.
     * These further steps take in the harmonics that are still dying away past that.
     */
    private static final int SPARE_STEPS = 6;

    private final List<Conductor> conductors;
    private final double[] coefficients;
    private final int[] starts;

    /** Each conductor's ∫ I dy over its half, spread over the coarsest lattice. */
    private final double[][] momentsRe;

    private final double[][] momentsIm;
    private final int mostPoints;
    private final Cx admittance;

    /** Powers are for one volt r.m.s., and so equal conductances. */
    private final double lostPower;

    private @Nullable Double radiatedPower;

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

    /**
     * Returns the voltage over the mean current in the gap. Its conductance is taken from the power that is radiated
     * and lost, which stays exact and positive for a dipole that is nearly shorted by its surroundings.
     */
    public Cx impedance() {
        return Cx.ONE.over(new Cx(radiatedPower() + lostPower, admittance.im()));
    }

    /** Returns the power that is radiated and lost over the power that enters at the gap, which should be 1. */
    public double powerBalance() {
        return (radiatedPower() + lostPower) / admittance.re();
    }

    /** Returns the share of the input power that the metal does not absorb. */
    public double efficiency() {
        return radiatedPower() / (radiatedPower() + lostPower);
    }

    /** Returns the directivity at broadside. */
    public double directivity() {
        return broadsidePower() / radiatedPower();
    }

    /** Returns the realised gain at broadside on a line. It does not integrate the pattern, so it is quick. */
    public double realisedGain(double lineOhms) {
        return 4
                * lineOhms
                * broadsidePower()
                / admittance.times(lineOhms).plus(Cx.ONE).norm();
    }

    /** Returns 4π times the intensity at broadside. */
    private double broadsidePower() {
        return Limits.FREE_SPACE_OHMS * radiation(0, 0).norm() / (4 * Math.PI);
    }

    /** Returns the greatest distance of a current from the origin, or a little more. */
    public double radius() {
        return conductors.stream()
                .mapToDouble(wire -> Math.hypot(
                        Math.hypot(wire.x(), wire.z()), wire.basis().mesh.halfLength()))
                .max()
                .orElseThrow();
    }

    private double radiatedPower() {
        // Threads that race here compute equal values.
        Double known = radiatedPower;
        if (known == null) {
            known = integratePattern();
            radiatedPower = known;
        }
        return known;
    }

    /** Integrates by Gauss's rule in ky and by the midpoint rule around the y axis, over a quarter of the half space. */
    private double integratePattern() {
        double radius = radius();
        int panels = 1 + (int) (2 * radius / PANEL_PHASE);
        int steps = SPARE_STEPS + (int) (radius / 2 + Math.cbrt(radius));
        double sum = 0;
        for (int node = 0; node < panels * RULE.getNumberOfPoints(); node++) {
            int panel = node / RULE.getNumberOfPoints();
            int point = node % RULE.getNumberOfPoints();
            double ky = (panel + RULE.getPoint(point)) / panels;
            double across = Math.sqrt(1 - ky * ky);
            Cx[] transforms = transforms(ky);
            for (int step = 0; step < steps; step++) {
                double angle = Math.PI / 2 * (step + 0.5) / steps;
                sum += RULE.getWeight(point)
                        * across
                        * across
                        * radiation(transforms, across * Math.cos(angle), across * Math.sin(angle))
                                .norm();
            }
        }
        return Limits.FREE_SPACE_OHMS * sum / (8 * Math.PI * panels * steps);
    }

    /** Returns ∫ I dy along the dipole. */
    public Cx dipoleMoment() {
        return transforms(0)[wires()].times(2);
    }

    /** Returns Σ ∫ I·e^{jk·r} dy over every wire and image, for the direction whose cosines with x and y are given. */
    public Cx radiation(double kx, double ky) {
        return radiation(transforms(ky), kx, Math.sqrt(Math.max(0, 1 - kx * kx - ky * ky)));
    }

    private Cx radiation(Cx[] transforms, double kx, double kz) {
        double re = 0;
        double im = 0;
        double across = 0;
        double up = 0;
        for (int i = 0; i < transforms.length; i++) {
            Conductor wire = conductors.get(i);
            // A wire shares its x or its z with the one before it.
            if (i == 0 || wire.x() != conductors.get(i - 1).x()) {
                across = wire.copies() * Math.cos(kx * wire.x());
            }
            if (i == 0 || wire.z() != conductors.get(i - 1).z()) {
                up = Math.sin(kz * wire.z());
            }
            re += across * up * transforms[i].re();
            im += across * up * transforms[i].im();
        }
        // Each wire has two halves, and with its image gives 2j·sin(kz·z).
        return new Cx(-4 * im, 4 * re);
    }

    /** Returns ∫ I·cos(ky·y) dy over half of each conductor. */
    private Cx[] transforms(double ky) {
        double[] cosines = new double[mostPoints];
        cosines[0] = 1;
        cosines[1] = Math.cos(ky * Basis.LATTICES[0]);
        for (int p = 2; p < cosines.length; p++) {
            cosines[p] = 2 * cosines[1] * cosines[p - 1] - cosines[p - 2];
        }
        Cx[] transforms = new Cx[starts.length];
        for (int i = 0; i < transforms.length; i++) {
            transforms[i] = transform(i, cosines);
        }
        return transforms;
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

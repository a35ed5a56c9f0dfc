package dbrr.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.solver.material.Material;
import dbrr.solver.mode.Branch;
import dbrr.solver.mode.Pole;
import org.apache.commons.math3.complex.Complex;

/** Relative comparisons and the designs that many tests share. */
final class Checks {
    static final Design ENZ = Design.of(0.0506, 1);
    static final Design ENZ_MVL = Design.of(0.0015, 1e5);
    static final Design MNZ = Design.of(1.2, 0.01);
    static final Design OUTSIDE = Design.of(2, 200);

    private Checks() {}

    static void assertClose(double actual, double expected, double tolerance) {
        assertClose(new Complex(actual), new Complex(expected), tolerance);
    }

    static void assertClose(Complex actual, Complex expected, double tolerance) {
        assertThat(actual.subtract(expected).abs())
                .as("%s against %s", actual, expected)
                .isLessThanOrEqualTo(tolerance * expected.abs());
    }

    static Complex wavenumber(Pole pole) {
        return new Complex(pole.beta(), -pole.alpha());
    }

    static Complex wavenumber(Branch branch, int index) {
        return new Complex(branch.beta(index), -branch.alpha(index));
    }

    static Material lossy(double real, double imaginary) {
        return Material.constant(new Complex(real, imaginary));
    }

    static double dbi(double directivity) {
        return 10 * Math.log10(directivity);
    }
}

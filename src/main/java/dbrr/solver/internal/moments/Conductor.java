package dbrr.solver.internal.moments;

import dbrr.solver.internal.math.Cx;

/**
 * A wire along y, centred on y = 0, together with its twin at −x unless it lies at x = 0.
 *
 * @param resistance the real part of the metal's impedance per length, which equals the imaginary part
 */
record Conductor(double x, double z, double radius, double resistance, Basis basis) {
    int copies() {
        return x == 0 ? 1 : 2;
    }

    /** Returns the impedance that the metal puts between two functions, over both halves of every copy. */
    Cx metalImpedance(int m, int n) {
        double ohms = 2 * copies() * resistance * basis.overlaps[m][n];
        return new Cx(ohms, ohms);
    }
}

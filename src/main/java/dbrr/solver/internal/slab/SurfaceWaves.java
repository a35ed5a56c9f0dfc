package dbrr.solver.internal.slab;

import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.internal.math.Scalars;

/**
 * The power that a source launches into the surface waves of a lossless, isotropic slab with ε, μ &gt; 0.
 *
 * <p>Each wave takes π/2 times its residue in the impedance that the source sees, which is the square of its field at
 * the source over its norm (Collin, Field Theory of Guided Waves, chapter 11).
 * The scale is that on which radiated power is ¼ ∫ (|F_TE|² + |F_TM|²) sin θ dθ.
 */
final class SurfaceWaves {
    private SurfaceWaves() {}

    static double power(Design design) {
        double eps = design.epsR().getReal();
        double mu = design.muR().getReal();
        if (eps * mu <= 1) {
            return 0;
        }
        double t = 2 * Math.PI * design.hOverLambda0();
        // With kz0 = −jγ, kz1² + γ² = n² − 1: a wave is an angle on that circle.
        double circle = Math.sqrt(eps * mu - 1);
        double power = 0;
        for (int order = 0; order * Math.PI / 2 < t * circle; order++) {
            boolean te = order % 2 == 1;
            double weight = te ? mu : eps;
            double cutOff = order * Math.PI / 2;
            double angle = Scalars.root(
                    a -> t * circle * Math.sin(Math.PI / 2 - a) - cutOff - Math.atan(weight * Math.tan(a)),
                    0,
                    Math.PI / 2);
            double k = circle * Math.cos(angle);
            double gamma = circle * Math.sin(angle);

            // The transverse field is sin(kz1·z) for TE and cos(kz1·z) for TM. At the top, both have this square.
            double slope = weight * gamma / k;
            double top = 1 / (1 + slope * slope);
            double norm = (t + slope * top / k) / (2 * weight) + top / (2 * gamma);
            double field;
            if (design.source() == Source.ELECTRIC) {
                field = Math.sin(k * t * design.sourceHeight()) * (te ? 1 : k / eps);
            } else {
                field = te ? k / mu : 1;
            }
            power += Math.PI / 2 * field * field / norm;
        }
        return power;
    }
}

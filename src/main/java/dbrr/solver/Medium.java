package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.material.Material;
import java.util.function.Predicate;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The four materials of a uniaxial slab. A null along z stands for the material in the plane. */
record Medium(
        Material eps,
        Material mu,
        @Nullable Material epsZ,
        @Nullable Material muZ) {
    static final Medium AIR = new Medium(Material.constant(1), Material.constant(1), null, null);

    /** Returns n, or NaN where there is no λ1. */
    double index(double hertz) {
        double product = eps.valueAt(hertz).getReal() * mu.valueAt(hertz).getReal();
        return product > 0 ? Math.sqrt(product) : Double.NaN;
    }

    Source matchingSource(double hertz) {
        return Math.abs(mu.valueAt(hertz).getReal())
                        >= Math.abs(eps.valueAt(hertz).getReal())
                ? Source.ELECTRIC
                : Source.MAGNETIC;
    }

    boolean anyMaterial(Predicate<Material> test) {
        return test.test(eps) || test.test(mu) || (epsZ != null && test.test(epsZ)) || (muZ != null && test.test(muZ));
    }

    boolean isIsotropic(double hertz) {
        return (epsZ == null || epsZ.valueAt(hertz).equals(eps.valueAt(hertz)))
                && (muZ == null || muZ.valueAt(hertz).equals(mu.valueAt(hertz)));
    }

    void check(double hertz) {
        check("εr", eps, hertz);
        check("μr", mu, hertz);
        check("εz", epsZ, hertz);
        check("μz", muZ, hertz);
    }

    /** A constant has checked itself. */
    private static void check(String symbol, @Nullable Material material, double hertz) {
        if (material == null || !material.isDispersive()) {
            return;
        }
        Complex value = material.valueAt(hertz);
        boolean tooLarge = !Limits.within(value.abs(), 0, Limits.MAX_MATERIAL);
        if (tooLarge || value.getImaginary() > 0) {
            String subject = symbol + " from " + material + " at " + Text.hertz(hertz);
            Limits.passive(subject, value);
            throw new InvalidInputException(
                    subject + " is " + Text.complex(value) + "; its magnitude must be at most 1e8.");
        }
    }
}

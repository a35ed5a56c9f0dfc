package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.material.Material;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The four materials of a uniform, uniaxial medium: a slab, or one layer.
 *
 * @param eps the permittivity in the plane
 * @param mu the permeability in the plane
 * @param epsZ the permittivity along z, or null if it is the one in the plane
 * @param muZ the permeability along z, or null if it is the one in the plane
 */
public record Medium(
        Material eps,
        Material mu,
        @Nullable Material epsZ,
        @Nullable Material muZ) {
    static final Medium AIR = new Medium(Material.constant(1), Material.constant(1), null, null);

    /** Returns the permittivity along z, whether or not it is one of its own. */
    public Material epsAlongZ() {
        return epsZ == null ? eps : epsZ;
    }

    /** Returns the permeability along z, whether or not it is one of its own. */
    public Material muAlongZ() {
        return muZ == null ? mu : muZ;
    }

    /** Returns εr, μr, εz and μz. */
    public List<Material> materials() {
        return List.of(eps, mu, epsAlongZ(), muAlongZ());
    }

    Medium withEps(Material value) {
        return new Medium(value, mu, epsZ, muZ);
    }

    Medium withMu(Material value) {
        return new Medium(eps, value, epsZ, muZ);
    }

    Medium withEpsZ(@Nullable Material value) {
        return new Medium(eps, mu, value, muZ);
    }

    Medium withMuZ(@Nullable Material value) {
        return new Medium(eps, mu, epsZ, value);
    }

    Medium map(UnaryOperator<Material> change) {
        return new Medium(
                change.apply(eps),
                change.apply(mu),
                epsZ == null ? null : change.apply(epsZ),
                muZ == null ? null : change.apply(muZ));
    }

    boolean isLossless(double hertz) {
        return !anyMaterial(material -> material.valueAt(hertz).getImaginary() != 0);
    }

    /**
     * Returns the parameters of this medium in a design.
     *
     * @param prefix goes before each name, as the "2." of {@code 2.eps}
     * @param suffix goes after each title, as in " of layer 2"
     * @param set applies a change to the medium that the builder holds in the place of this one
     */
    List<DesignParameter> parameters(
            Design design, String prefix, String suffix, BiConsumer<Design.Builder, UnaryOperator<Medium>> set) {
        return new MediumParameters(design, this, prefix, suffix, set).all();
    }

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

package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.material.Material;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The four materials of a uniform, uniaxial medium: a slab, or one {@link Layer}. */
public final class Medium {
    static final Medium AIR = new Medium(Material.constant(1), Material.constant(1), null, null);

    private final Material eps;
    private final Material mu;

    // Null where it is the one in the plane.
    private final @Nullable Material epsZ;
    private final @Nullable Material muZ;

    private Medium(Material eps, Material mu, @Nullable Material epsZ, @Nullable Material muZ) {
        this.eps = Objects.requireNonNull(eps, "eps");
        this.mu = Objects.requireNonNull(mu, "mu");
        this.epsZ = epsZ;
        this.muZ = muZ;
    }

    /** Returns the relative permittivity in the plane. */
    public Material eps() {
        return eps;
    }

    /** Returns the relative permeability in the plane. */
    public Material mu() {
        return mu;
    }

    /** Returns the permittivity along z, or nothing if it is the one in the plane. */
    public Optional<Material> epsZ() {
        return Optional.ofNullable(epsZ);
    }

    /** Returns the permeability along z, or nothing if it is the one in the plane. */
    public Optional<Material> muZ() {
        return Optional.ofNullable(muZ);
    }

    /** Returns the permittivity along z, whether or not it is one of its own. */
    public Material epsAlongZ() {
        return epsZ == null ? eps : epsZ;
    }

    /** Returns the permeability along z, whether or not it is one of its own. */
    public Material muAlongZ() {
        return muZ == null ? mu : muZ;
    }

    /** Returns εr, μr, εz and μz, in that order. */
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
        return materials().stream().allMatch(material -> material.valueAt(hertz).getImaginary() == 0);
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

    boolean isIsotropic(double hertz) {
        return epsAlongZ().valueAt(hertz).equals(eps.valueAt(hertz))
                && muAlongZ().valueAt(hertz).equals(mu.valueAt(hertz));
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Medium that
                && eps.equals(that.eps)
                && mu.equals(that.mu)
                && Objects.equals(epsZ, that.epsZ)
                && Objects.equals(muZ, that.muZ);
    }

    @Override
    public int hashCode() {
        return Objects.hash(eps, mu, epsZ, muZ);
    }

    @Override
    public String toString() {
        return "Medium[eps=" + eps + ", mu=" + mu + ", epsZ=" + epsZ + ", muZ=" + muZ + "]";
    }
}

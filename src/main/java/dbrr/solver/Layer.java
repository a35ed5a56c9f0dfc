package dbrr.solver;

import dbrr.solver.internal.Limits;
import dbrr.solver.material.Material;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A uniform layer of a {@link Stack}. Its thickness is any length above zero, and its materials are relative ones. */
public final class Layer implements StackItem {
    private final double thicknessMetres;
    private final Medium medium;

    private Layer(double thicknessMetres, Medium medium) {
        this.thicknessMetres = Limits.length("thickness", thicknessMetres);
        this.medium = Objects.requireNonNull(medium, "medium");
    }

    /** Returns a layer of air. */
    public static Layer air(double thicknessMetres) {
        return new Layer(thicknessMetres, Medium.AIR);
    }

    /** Returns an isotropic dielectric layer, with μr = 1. */
    public static Layer of(double thicknessMetres, Material eps) {
        return air(thicknessMetres).withEps(eps);
    }

    /** Returns a layer of the same medium as another layer or a slab. */
    public static Layer of(double thicknessMetres, Medium medium) {
        return new Layer(thicknessMetres, medium);
    }

    @Override
    public double thicknessMetres() {
        return thicknessMetres;
    }

    /** Returns the layer's materials. */
    public Medium medium() {
        return medium;
    }

    /** Tells whether every material is the constant 1. */
    public boolean isAir() {
        return medium.materials().stream().allMatch(Medium.AIR.eps()::equals);
    }

    /** Returns this layer with another thickness. */
    public Layer withThicknessMetres(double metres) {
        return new Layer(metres, medium);
    }

    /** Returns this layer with another permittivity in the plane. */
    public Layer withEps(Material eps) {
        return new Layer(thicknessMetres, medium.withEps(eps));
    }

    /** Returns this layer with another permeability in the plane. */
    public Layer withMu(Material mu) {
        return new Layer(thicknessMetres, medium.withMu(mu));
    }

    /** Returns this layer with another permittivity along z; null makes it follow the one in the plane. */
    public Layer withEpsZ(@Nullable Material epsZ) {
        return new Layer(thicknessMetres, medium.withEpsZ(epsZ));
    }

    /** Returns this layer with another permeability along z; null makes it follow the one in the plane. */
    public Layer withMuZ(@Nullable Material muZ) {
        return new Layer(thicknessMetres, medium.withMuZ(muZ));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layer that && thicknessMetres == that.thicknessMetres && medium.equals(that.medium);
    }

    @Override
    public int hashCode() {
        return Objects.hash(thicknessMetres, medium);
    }

    @Override
    public String toString() {
        return "Layer[h=" + thicknessMetres + ", " + medium + "]";
    }
}

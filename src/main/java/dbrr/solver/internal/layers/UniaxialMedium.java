package dbrr.solver.internal.layers;

import dbrr.solver.internal.math.Cx;
import dbrr.solver.material.Material;
import java.util.List;
import java.util.function.UnaryOperator;

/** Relative permittivity and permeability, in the plane and along z. */
public record UniaxialMedium(Cx eps, Cx mu, Cx epsZ, Cx muZ) {
    public static final UniaxialMedium AIR = new UniaxialMedium(Cx.ONE, Cx.ONE, Cx.ONE, Cx.ONE);

    /** A model that evaluates to zero is only known to within this, and the formulas need a value to divide by. */
    private static final Cx LEAST_VALUE = new Cx(1e-16, 0);

    /** Takes εr, μr, εz and μz. */
    public static UniaxialMedium of(List<Material> materials, double hertz) {
        return new UniaxialMedium(
                nonZero(Cx.of(materials.get(0).valueAt(hertz))),
                nonZero(Cx.of(materials.get(1).valueAt(hertz))),
                nonZero(Cx.of(materials.get(2).valueAt(hertz))),
                nonZero(Cx.of(materials.get(3).valueAt(hertz))));
    }

    private static Cx nonZero(Cx value) {
        return value.norm() == 0 ? LEAST_VALUE : value;
    }

    /** Tells whether ε or μ only stands in for a value of exactly zero. */
    public boolean hasZeroInPlane() {
        return eps.size() == LEAST_VALUE.re() || mu.size() == LEAST_VALUE.re();
    }

    /** Returns εμ. */
    public Cx product() {
        return eps.times(mu);
    }

    /** Returns μ for TE and ε for TM. */
    public Cx inPlane(boolean te) {
        return te ? mu : eps;
    }

    /** Returns μz for TE and εz for TM. */
    public Cx alongZ(boolean te) {
        return te ? muZ : epsZ;
    }

    /** Returns μ/μz for TE and ε/εz for TM: the rate at which kz² falls with kρ². It is exactly 1 if they are equal. */
    public Cx ratio(boolean te) {
        Cx inPlane = inPlane(te);
        Cx alongZ = alongZ(te);
        return inPlane.re() == alongZ.re() && inPlane.im() == alongZ.im() ? Cx.ONE : inPlane.over(alongZ);
    }

    /** Returns |kz/kρ| of a steeply evanescent wave, for the polarisation that decays more slowly. */
    public double leastSlope() {
        return Math.sqrt(Math.min(ratio(true).abs(), ratio(false).abs()));
    }

    /** Returns the same for the other polarisation. */
    public double greatestSlope() {
        return Math.sqrt(Math.max(ratio(true).abs(), ratio(false).abs()));
    }

    /** Tells whether every value has a positive real part. */
    public boolean isPositive() {
        return eps.re() > 0 && mu.re() > 0 && epsZ.re() > 0 && muZ.re() > 0;
    }

    public boolean isLossless() {
        return eps.im() == 0 && mu.im() == 0 && epsZ.im() == 0 && muZ.im() == 0;
    }

    public UniaxialMedium withoutLoss() {
        return map(value -> nonZero(new Cx(value.re(), 0)));
    }

    public UniaxialMedium withAddedLoss(double tangent) {
        return map(value -> new Cx(value.re(), value.im() - tangent * value.abs()));
    }

    private UniaxialMedium map(UnaryOperator<Cx> change) {
        return new UniaxialMedium(change.apply(eps), change.apply(mu), change.apply(epsZ), change.apply(muZ));
    }

    /** Returns this medium with ε and εz multiplied by one factor, and μ and μz by another. */
    public UniaxialMedium scaled(double epsFactor, double muFactor) {
        return new UniaxialMedium(eps.times(epsFactor), mu.times(muFactor), epsZ.times(epsFactor), muZ.times(muFactor));
    }
}

package dbrr.solver.internal.layers;

import dbrr.solver.internal.Limits;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.material.Material;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * One layer at one frequency, with the sheet on top of it.
 *
 * @param t k0 times the thickness
 * @param sheet the sheet's admittance times η0, or zero if there is no sheet
 */
public record Section(Cx eps, Cx mu, Cx epsZ, Cx muZ, double t, Cx sheet) {
    /** A model that evaluates to zero is only known to within this, and the formulas need a value to divide by. */
    private static final Cx ZERO = new Cx(1e-16, 0);

    /** Takes εr, μr, εz and μz, and returns a section with no sheet. */
    public static Section of(List<Material> materials, double metres, double hertz) {
        return new Section(
                value(materials.get(0), hertz),
                value(materials.get(1), hertz),
                value(materials.get(2), hertz),
                value(materials.get(3), hertz),
                radians(metres, hertz),
                Cx.ZERO);
    }

    /** Returns k0 times a length. */
    public static double radians(double metres, double hertz) {
        return 2 * Math.PI * (metres * hertz / Limits.SPEED_OF_LIGHT);
    }

    private static Cx value(Material material, double hertz) {
        Complex value = material.valueAt(hertz);
        return nonZero(new Cx(value.getReal(), value.getImaginary()));
    }

    /** Returns a material's value, or one that the formulas can divide by in the place of zero. */
    public static Cx nonZero(Cx value) {
        return value.norm() == 0 ? ZERO : value;
    }

    public Section withSheet(Cx admittance) {
        return new Section(eps, mu, epsZ, muZ, t, admittance);
    }

    /** Returns the same medium with another thickness and sheet. */
    public Section with(double radians, Cx admittance) {
        return new Section(eps, mu, epsZ, muZ, radians, admittance);
    }

    /** Tells whether every material has a positive real part. */
    public boolean isPositive() {
        return eps.re() > 0 && mu.re() > 0 && epsZ.re() > 0 && muZ.re() > 0;
    }

    /** Tells whether the layer itself absorbs nothing, whatever its sheet does. */
    public boolean hasLosslessMedium() {
        return eps.im() == 0 && mu.im() == 0 && epsZ.im() == 0 && muZ.im() == 0;
    }

    public Section withoutLoss() {
        return new Section(real(eps), real(mu), real(epsZ), real(muZ), t, new Cx(0, sheet.im()));
    }

    /** Returns a material's value without its loss. */
    public static Cx real(Cx value) {
        return nonZero(new Cx(value.re(), 0));
    }

    public Section withAddedLoss(double tangent) {
        return new Section(
                lossy(eps, tangent), lossy(mu, tangent), lossy(epsZ, tangent), lossy(muZ, tangent), t, sheet);
    }

    /** Returns a material's value with a further loss tangent. */
    public static Cx lossy(Cx value, double tangent) {
        return new Cx(value.re(), value.im() - tangent * value.abs());
    }
}

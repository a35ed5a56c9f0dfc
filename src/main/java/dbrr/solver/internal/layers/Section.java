package dbrr.solver.internal.layers;

import dbrr.solver.internal.Limits;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.material.Material;
import java.util.List;

/**
 * One layer at one frequency, with the sheet on top of it.
 *
 * @param t k0 times the thickness
 * @param sheet the sheet's admittance times η0, or zero if there is no sheet
 */
public record Section(UniaxialMedium medium, double t, Cx sheet) {
    /** Takes εr, μr, εz and μz, and returns a section with no sheet. */
    public static Section of(List<Material> materials, double metres, double hertz) {
        return new Section(UniaxialMedium.of(materials, hertz), radians(metres, hertz), Cx.ZERO);
    }

    /** Returns k0 times a length. */
    public static double radians(double metres, double hertz) {
        return 2 * Math.PI * (metres * hertz / Limits.SPEED_OF_LIGHT);
    }

    public Section withSheet(Cx admittance) {
        return new Section(medium, t, admittance);
    }

    /** Returns the same medium with another thickness and sheet. */
    public Section with(double radians, Cx admittance) {
        return new Section(medium, radians, admittance);
    }

    public Section withoutLoss() {
        return new Section(medium.withoutLoss(), t, new Cx(0, sheet.im()));
    }

    public Section withAddedLoss(double tangent) {
        return new Section(medium.withAddedLoss(tangent), t, sheet);
    }
}

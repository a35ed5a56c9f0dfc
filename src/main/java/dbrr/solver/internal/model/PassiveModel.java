package dbrr.solver.internal.model;

import dbrr.solver.Design;
import dbrr.solver.Medium;
import dbrr.solver.internal.Optionals;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.Material;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/** A design whose constants below 1 are replaced by Drude models. */
public final class PassiveModel {
    private PassiveModel() {}

    /** Returns nothing if the model lies past the limits on input, as for a very lossy constant barely below 1. */
    public static Optional<Design> of(Design design) {
        return Optionals.unlessRefused(() -> design.withMaterials(material -> passive(material, design.frequencyHz())));
    }

    /** Tells whether any material of a design is replaced, in the plane or along z. */
    public static boolean replacesAny(Design design) {
        return design.media().stream()
                .flatMap(medium -> medium.materials().stream())
                .anyMatch(material -> replaces(material, design.frequencyHz()));
    }

    /** Tells whether the material that is picked from each medium is replaced in any of them. */
    public static boolean replacesAny(Design design, Function<Medium, Material> pick) {
        return design.media().stream().anyMatch(medium -> replaces(pick.apply(medium), design.frequencyHz()));
    }

    private static boolean replaces(Material material, double hertz) {
        return !material.isDispersive() && material.valueAt(hertz).getReal() < 1;
    }

    /** With 1 − value = a + jb, the model 1 − fp²/(f² − j·f·fc) has fp² = f²·(a² + b²)/a and fc = f·b/a. */
    private static Material passive(Material material, double hertz) {
        Complex value = material.valueAt(hertz);
        if (!replaces(material, hertz)) {
            return material;
        }
        double a = 1 - value.getReal();
        double b = -value.getImaginary();
        return DrudeMaterial.of(hertz * Math.sqrt(a + b * b / a)).withCollisionHz(hertz * b / a);
    }
}

package dbrr.plot.view;

import dbrr.solver.Design;
import dbrr.solver.material.Material;
import java.util.List;

/** The materials of a design. */
public final class Materials {
    private Materials() {}

    public static List<Material> of(Design design) {
        return design.media().stream()
                .flatMap(medium -> medium.materials().stream())
                .toList();
    }

    /** Whether a material changes sign between the plane and z. Such a slab's field can take seconds to integrate. */
    public static boolean isHyperbolic(Design design) {
        double hertz = design.frequencyHz();
        return design.media().stream()
                .anyMatch(medium -> differInSign(medium.eps(), medium.epsAlongZ(), hertz)
                        || differInSign(medium.mu(), medium.muAlongZ(), hertz));
    }

    private static boolean differInSign(Material one, Material other, double hertz) {
        return one.valueAt(hertz).getReal() * other.valueAt(hertz).getReal() < 0;
    }
}

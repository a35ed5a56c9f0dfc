package dbrr.ui.design;

import dbrr.io.table.column.Parameter;
import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.Medium;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import dbrr.text.material.MaterialModels;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** One of the four values of a uniaxial material, and how to read it from a design and put it into one. */
enum Component {
    EPS("εᵣ", "Relative permittivity"),
    MU("μᵣ", "Relative permeability"),
    EPS_Z("εz", "Relative permittivity along z"),
    MU_Z("μz", "Relative permeability along z");

    private final String symbol;
    private final String spokenName;

    Component(String symbol, String spokenName) {
        this.symbol = symbol;
        this.spokenName = spokenName;
    }

    String symbol() {
        return symbol;
    }

    String spokenName() {
        return spokenName;
    }

    String meaning() {
        return spokenName + (isAlongZ() ? ", across the slab." : " of the slab.");
    }

    /** ε or μ. */
    String quantity() {
        return symbol.substring(0, 1);
    }

    boolean isAlongZ() {
        return this == EPS_Z || this == MU_Z;
    }

    private boolean isPermittivity() {
        return this == EPS || this == EPS_Z;
    }

    Parameter parameter() {
        Parameter inPlane = isPermittivity() ? Parameter.EPS : Parameter.MU;
        return isAlongZ() ? inPlane.alongZ() : inPlane;
    }

    /** Empty for a value along z that is the same as in the plane. */
    Optional<Material> own(Design design) {
        return switch (this) {
            case EPS -> Optional.of(design.eps());
            case MU -> Optional.of(design.mu());
            case EPS_Z -> design.epsZ();
            case MU_Z -> design.muZ();
        };
    }

    Optional<Material> own(Medium medium) {
        return switch (this) {
            case EPS -> Optional.of(medium.eps());
            case MU -> Optional.of(medium.mu());
            case EPS_Z -> medium.epsZ();
            case MU_Z -> medium.muZ();
        };
    }

    Material material(Design design) {
        return own(design).orElse(isPermittivity() ? design.eps() : design.mu());
    }

    /** Its own table, if it has one. */
    Optional<TableMaterial> table(Design design) {
        return own(design).flatMap(own -> MaterialModels.match(own, formula -> Optional.empty(), Optional::of));
    }

    Complex value(Design design) {
        return material(design).valueAt(design.frequencyHz());
    }

    /** Puts a material in this component's place. With null, a value along z follows the one in the plane. */
    void set(Design.Builder design, @Nullable Material material) {
        switch (this) {
            case EPS -> design.eps(Objects.requireNonNull(material));
            case MU -> design.mu(Objects.requireNonNull(material));
            case EPS_Z -> design.epsZ(material);
            case MU_Z -> design.muZ(material);
        }
    }

    /** As {@link #set}, for a layer of a stack. */
    Layer with(Layer layer, @Nullable Material material) {
        return switch (this) {
            case EPS -> layer.withEps(Objects.requireNonNull(material));
            case MU -> layer.withMu(Objects.requireNonNull(material));
            case EPS_Z -> layer.withEpsZ(material);
            case MU_Z -> layer.withMuZ(material);
        };
    }
}

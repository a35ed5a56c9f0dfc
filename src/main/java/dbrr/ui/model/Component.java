package dbrr.ui.model;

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
public enum Component {
    EPS("εᵣ", "Relative permittivity"),
    MU("μᵣ", "Relative permeability"),
    EPS_Z("εz", "Relative permittivity along z"),
    MU_Z("μz", "Relative permeability along z");

    private static final Material ONE = Material.constant(1);

    private final String symbol;
    private final String spokenName;

    Component(String symbol, String spokenName) {
        this.symbol = symbol;
        this.spokenName = spokenName;
    }

    public String symbol() {
        return symbol;
    }

    public String spokenName() {
        return spokenName;
    }

    public String meaning() {
        return spokenName + (isAlongZ() ? ", across the slab." : " of the slab.");
    }

    /** ε or μ. */
    public String quantity() {
        return symbol.substring(0, 1);
    }

    public boolean isAlongZ() {
        return this == EPS_Z || this == MU_Z;
    }

    /** Returns the same value as a table's columns know it. */
    public Parameter parameter() {
        return Parameter.valueOf(name());
    }

    public static Component of(Parameter parameter) {
        return valueOf(parameter.name());
    }

    /** Empty for a value along z that is the same as in the plane. */
    public Optional<Material> own(Design design) {
        return switch (this) {
            case EPS -> Optional.of(design.eps());
            case MU -> Optional.of(design.mu());
            case EPS_Z -> design.epsZ();
            case MU_Z -> design.muZ();
        };
    }

    public Optional<Material> own(Medium medium) {
        return switch (this) {
            case EPS -> Optional.of(medium.eps());
            case MU -> Optional.of(medium.mu());
            case EPS_Z -> medium.epsZ();
            case MU_Z -> medium.muZ();
        };
    }

    public Material material(Design design) {
        return own(design).orElse(this == EPS_Z ? design.eps() : design.mu());
    }

    /** Its own table, if it has one. */
    public Optional<TableMaterial> table(Design design) {
        return own(design).flatMap(own -> MaterialModels.match(own, formula -> Optional.empty(), Optional::of));
    }

    public Complex value(Design design) {
        return material(design).valueAt(design.frequencyHz());
    }

    /** Puts a material in this component's place. With null, a value along z follows the one in the plane, and a value in the plane becomes 1. */
    public void set(Design.Builder design, @Nullable Material material) {
        switch (this) {
            case EPS -> design.eps(Objects.requireNonNullElse(material, ONE));
            case MU -> design.mu(Objects.requireNonNullElse(material, ONE));
            case EPS_Z -> design.epsZ(material);
            case MU_Z -> design.muZ(material);
        }
    }

    /** As {@link #set}, for a layer of a stack. */
    public Layer with(Layer layer, @Nullable Material material) {
        return switch (this) {
            case EPS -> layer.withEps(Objects.requireNonNullElse(material, ONE));
            case MU -> layer.withMu(Objects.requireNonNullElse(material, ONE));
            case EPS_Z -> layer.withEpsZ(material);
            case MU_Z -> layer.withMuZ(material);
        };
    }
}

package dbrr.solver.internal.slab;

import dbrr.solver.Design;
import dbrr.solver.internal.integrals.Panels;
import dbrr.solver.internal.kind.AntennaModel;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.Structure;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The physics of a grounded slab. */
public record SlabModel(Design design) implements AntennaModel {
    @Override
    public Family family() {
        return new SlabFamily(design);
    }

    /** A point dipole inside a lossy medium absorbs unbounded power, so only a lossless slab has an efficiency. */
    @Override
    public double efficiency(Panels te, double radiatedPower) {
        boolean defined = design.isLossless()
                && design.isIsotropic()
                && design.epsR().getReal() > 0
                && design.muR().getReal() > 0;
        return defined ? AntennaModel.efficiencyLosing(SurfaceWaves.power(design), radiatedPower) : Double.NaN;
    }

    @Override
    public double surfaceWaveShare(double efficiency) {
        return 1 - efficiency;
    }

    @Override
    public List<String> materialWarnings() {
        if (design.hOverLambda1().isEmpty()) {
            return List.of("Re εr · Re μr is not positive, so the slab has no wavelength λ1, no place on the map and no"
                    + " closed forms.");
        }
        return design.epsR().getReal() < 0
                ? List.of("εr and μr are both negative, so the material has no place on the map.")
                : List.of();
    }

    @Override
    public String noun() {
        return "slab";
    }

    @Override
    public String whyNoLambda1() {
        return "This slab has no wavelength λ1, which needs Re εr · Re μr > 0.";
    }

    @Override
    public boolean hasClosedFormResonance() {
        return true;
    }

    @Override
    public Optional<DoubleFunction<@Nullable Structure>> scaled(String parameter) {
        Slab slab = new SlabFamily(design).atDesign();
        return switch (parameter) {
            case "thickness" -> Optional.of(slab::thickened);
            case "eps" -> Optional.of(factor -> slab.withMaterialsScaled(factor, 1));
            case "mu" -> Optional.of(factor -> slab.withMaterialsScaled(1, factor));
            default -> Optional.empty();
        };
    }
}

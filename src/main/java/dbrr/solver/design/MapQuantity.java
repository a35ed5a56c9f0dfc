package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.model.NeededDiameter;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.slab.FirstResonance;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.Poles;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.FarField;
import java.util.Optional;
import java.util.function.Function;

/** What a map shows of each lossless, constant material, at its first resonance with the matching source. */
public enum MapQuantity {
    /** The directivity at broadside in dBi, within 0.05 dB of {@link Solution#directivity}. */
    DIRECTIVITY,
    /** E_P, as a ratio. */
    ENHANCEMENT,
    /** The bandwidth, as a fraction. */
    BANDWIDTH,
    /** The thickness h/λ0. */
    THICKNESS,
    /** |closed-form α − exact α| / exact α, for whichever of TE and TM is worse; none unless both modes exist. */
    ALPHA_ERROR,
    /** The bandwidth of {@link Band#passive}, as a fraction. */
    PASSIVE_BANDWIDTH,
    /** {@link Solution#neededDiameterMetres} over λ0. */
    NEEDED_DIAMETER;

    /** Returns the value for a material, or NaN if it has none. Both arguments must be from 1e-8 to 1e8. */
    public double at(double eps, double mu) {
        Limits.onMap("εr", eps);
        Limits.onMap("μr", mu);
        return switch (this) {
            case DIRECTIVITY -> 10 * Math.log10(FirstResonance.directivity(eps, mu));
            // At the first resonance this closed form is exact.
            case ENHANCEMENT -> Estimate.of(Design.of(eps, mu)).orElseThrow().enhancement();
            default -> of(Design.of(eps, mu));
        };
    }

    /** Returns the value for any design as it is, or NaN if it has none. Only a slab has an error of α. */
    double of(Design design) {
        return switch (this) {
            case DIRECTIVITY ->
                10 * Math.log10(FarField.of(design).directivity().orElse(Double.NaN));
            case ENHANCEMENT -> Structures.spectrum(design, Polarisation.TE).enhancement();
            case BANDWIDTH -> bandwidth(design, Band::of);
            case PASSIVE_BANDWIDTH -> bandwidth(design, Band::passive);
            case THICKNESS -> design.hOverLambda0();
            case NEEDED_DIAMETER -> NeededDiameter.overLambda0(design).orElse(Double.NaN);
            case ALPHA_ERROR -> Estimate.of(design).isEmpty() ? Double.NaN : alphaError(design);
        };
    }

    /** A weak first resonance has no band, and that of a later one is not this design's. */
    private static double bandwidth(Design design, Function<Design, Optional<Band>> solver) {
        return solver.apply(design)
                .filter(band -> band.contains(design.frequencyHz()))
                .map(Band::fraction)
                .orElse(Double.NaN);
    }

    private static double alphaError(Design design) {
        double estimate = Estimate.of(design).orElseThrow().alpha();
        double worst = 0;
        for (Polarisation polarisation : Polarisation.values()) {
            Optional<Pole> mode = Poles.dominant(design, polarisation);
            if (mode.isEmpty()) {
                return Double.NaN;
            }
            worst = Math.max(worst, Math.abs(estimate / mode.get().alpha() - 1));
        }
        return worst;
    }
}

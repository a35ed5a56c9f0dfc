package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.Poles;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.FarField;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Every figure of one design. A figure that does not exist is empty, and never NaN. */
public final class Solution {
    private final Design design;
    private final Map<Polarisation, Pole> modes = new EnumMap<>(Polarisation.class);
    private final List<String> failures = new ArrayList<>();
    private final FarField farField;
    private final OptionalDouble efficiency;
    private final @Nullable Band band;

    private Solution(Design design) {
        this.design = design;
        for (Polarisation polarisation : Polarisation.values()) {
            try {
                Poles.dominant(design, polarisation).ifPresent(pole -> modes.put(polarisation, pole));
            } catch (SolverException unresolved) {
                // The far field does not depend on the pole, so the other figures stand.
                failures.add(String.valueOf(unresolved.getMessage()));
            }
        }
        farField = FarField.of(design);
        efficiency = farField.radiationEfficiency();
        band = Band.of(design).orElse(null);
    }

    /** Solves a design. */
    public static Solution of(Design design) {
        return new Solution(design);
    }

    /** Returns the design that was solved. */
    public Design design() {
        return design;
    }

    /**
     * Returns the dominant leaky mode, if there is one.
     *
     * @see Poles#dominant
     */
    public Optional<Pole> mode(Polarisation polarisation) {
        return Optional.ofNullable(modes.get(polarisation));
    }

    /** Returns the far field, for patterns. */
    public FarField farField() {
        return farField;
    }

    /** Returns {@link FarField#enhancement}. */
    public double enhancement() {
        return farField.enhancement();
    }

    /** Returns {@link FarField#directivity}. */
    public OptionalDouble directivity() {
        return farField.directivity();
    }

    /** Returns {@link FarField#beamwidthDeg}: TM for the E plane, TE for the H plane. */
    public OptionalDouble beamwidthDeg(Polarisation polarisation) {
        return farField.beamwidthDeg(polarisation);
    }

    /** Returns {@link FarField#radiationEfficiency}. */
    public OptionalDouble radiationEfficiency() {
        return efficiency;
    }

    /** Returns the half-power band of the broadside power, if it has both edges. */
    public Optional<Band> band() {
        return Optional.ofNullable(band);
    }

    /** Returns the lobe of the DBRR that holds the real parts of εr and μr, if either does. */
    public Optional<Lobe> lobe() {
        return Lobe.at(design.epsR().getReal(), design.muR().getReal());
    }

    /** Returns the closed forms, if the material has a λ1. */
    public Optional<Estimate> estimate() {
        return Estimate.of(design);
    }

    /** Returns the main beam in a word. */
    public BeamShape beamShape() {
        return BeamShape.of(farField);
    }

    /** Tells whether the source is the one that this material enhances. */
    public boolean isSourceEnhanced() {
        return design.source() == design.matchingSource();
    }

    /** Returns what a reader of these figures should know, in sentences. Their wording may change. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(failures);
        warnings.addAll(Warnings.of(this));
        return List.copyOf(warnings);
    }
}

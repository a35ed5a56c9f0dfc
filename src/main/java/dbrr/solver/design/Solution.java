package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.Medium;
import dbrr.solver.Polarisation;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.MatchedBand;
import dbrr.solver.internal.Optionals;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.Poles;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.FarField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Every figure of one design. A figure that does not exist is empty, and never NaN. All are those of the infinite
 * structure. A design with a diameter also has a {@link #discFarField}, and a disc of wires can be solved
 * {@linkplain #inFull in full}.
 */
public final class Solution {
    /** The most E_P that a ground with no slab gives: the dipole's image doubles its field. */
    private static final double BARE_GROUND = 4;

    /** Against NEC-2 models of wire antennas, the disc's estimate is within about 0.5 dB from this margin up. */
    private static final double TRUSTED_MARGIN = 3;

    /** If the rim radiates the rest, that alone costs 0.5 dB, which is the accuracy claimed for a disc. */
    private static final double MIN_RADIATED = 0.9;

    private final Design design;
    private final FarField farField;
    private final OptionalDouble efficiency;
    private final Optional<Band> band;
    private final LeakyModes modes;
    private final DiscEstimate disc;
    private final FullSolution full;
    private volatile @Nullable Double surfaceWaveShare;

    Solution(Design design, BiFunction<Design, Polarisation, Optional<Pole>> poleSearch, DiscEstimate disc) {
        this.design = design;
        this.disc = disc;
        farField = FarField.of(design);
        efficiency = farField.radiationEfficiency();
        band = Band.of(design);
        modes = new LeakyModes(design, poleSearch, band);
        full = FullSolution.NOT_ASKED;
    }

    private Solution(Solution estimate, FullSolution full) {
        design = estimate.design;
        farField = estimate.farField;
        efficiency = estimate.efficiency;
        band = estimate.band;
        modes = estimate.modes;
        disc = estimate.disc;
        this.full = full;
    }

    /** Solves a design. */
    public static Solution of(Design design) {
        return new Solution(design, Poles::dominant, DiscEstimate.of(design));
    }

    /** Solves a design quickly enough to follow a drag, and leaves out its disc if that is slow. */
    public static Solution draft(Design design) {
        return new Solution(design, Poles::dominant, DiscEstimate.draft(design));
    }

    /**
     * Returns this solution with its {@link #fullWave} and {@link #matchedBand}; every other figure stays as it is. If
     * there is an {@linkplain FullWave#obstacle obstacle}, a warning names it.
     *
     * @param progress is told the share of the work that is done, from 0 to 1
     */
    public Solution inFull(DoubleConsumer progress) {
        return new Solution(this, FullSolution.of(design, progress));
    }

    /** Returns the full solution of a disc of wires, if this came from {@link #inFull} and there is one. */
    public Optional<FullWave> fullWave() {
        return full.fullWave();
    }

    /** Returns the full solution's matched band. There is none if it is not matched, or the band is too much work. */
    public Optional<MatchedBand> matchedBand() {
        return full.matchedBand();
    }

    /** Returns the best far field that is known: the full solution's, else the disc's estimate, else the infinite one. */
    public FarField antennaFarField() {
        return fullWave().map(FullWave::farField).or(this::discFarField).orElse(farField);
    }

    /** Tells whether {@link #of} would give more than this {@link #draft} does. */
    public boolean isDraft() {
        return disc.isSkipped();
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
        return modes.dominant(polarisation);
    }

    /** Returns false if {@link #mode} is empty because the pole could not be isolated, and not for want of one. */
    public boolean isModeResolved(Polarisation polarisation) {
        return modes.isResolved(polarisation);
    }

    /** Returns the far field, for patterns. */
    public FarField farField() {
        return farField;
    }

    /**
     * Returns {@link FarField#ofAntenna} for a design with a diameter. If that cannot be solved there is none, and a
     * warning says why.
     */
    public Optional<FarField> discFarField() {
        return disc.farField();
    }

    /**
     * Returns ln(100) / (k0·α), with the smaller α of the modes that the dispersion curves follow: the diameter at whose
     * rim the leaky wave has radiated 99 % of its power. There is none if neither is a leaky mode here, or if a pole
     * could not be isolated or followed.
     */
    public OptionalDouble neededDiameterMetres() {
        return modes.neededDiameterMetres();
    }

    /**
     * Returns the diameter below which a disc's estimate is not to be trusted: that at which 4π·area/λ0² is three times
     * the infinite structure's directivity, and at least a wavelength.
     */
    public double minTrustedDiameterMetres() {
        return design.wavelengthMetres()
                * Math.max(1, Math.sqrt(TRUSTED_MARGIN * directivity().orElse(0)) / Math.PI);
    }

    /**
     * Tells whether surface waves spoil a disc's estimate at any diameter: they take over a tenth of a slab's power or,
     * where that share is not defined, the slab is denser than air and has no leaky mode.
     */
    public boolean hasStrongSurfaceWaves() {
        double share = surfaceWaveShare();
        return Double.isNaN(share)
                ? modes.isEmpty() && design.media().stream().anyMatch(this::isDenserThanAir)
                : share > 1 - MIN_RADIATED;
    }

    private boolean isDenserThanAir(Medium medium) {
        double hertz = design.frequencyHz();
        return medium.eps().valueAt(hertz).getReal()
                        * medium.mu().valueAt(hertz).getReal()
                > 1;
    }

    /** Returns the share of the power that surface waves carry, or NaN where that is not known. */
    double surfaceWaveShare() {
        // For a lossy stack this is an integral, and one report asks many times. Threads that race find equal values.
        Double known = surfaceWaveShare;
        if (known == null) {
            known = Structures.model(design).surfaceWaveShare(efficiency.orElse(Double.NaN));
            surfaceWaveShare = known;
        }
        return known;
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

    /** Returns the directivity times the radiation efficiency, as a ratio, if there are both. */
    public OptionalDouble gain() {
        return Optionals.unlessNaN(directivity().orElse(Double.NaN) * efficiency.orElse(Double.NaN));
    }

    /** Returns the half-power band of the broadside power, if it has both edges. */
    public Optional<Band> band() {
        return band;
    }

    /** Solves for {@link Band#passive}, which is {@link #band} unless a constant is below 1. */
    public Optional<Band> passiveBand() {
        return Band.isOptimistic(design) ? Band.passive(design) : band();
    }

    /**
     * Returns the lobe of the DBRR that holds the real parts of εr and μr, if either does. Wires count as their
     * equivalent εr.
     */
    public Optional<Lobe> lobe() {
        double hertz = design.frequencyHz();
        return design.effectiveEpsR(hertz)
                .flatMap(eps -> design.effectiveMuR(hertz).flatMap(mu -> Lobe.at(eps.getReal(), mu.getReal())));
    }

    /** Returns the closed forms, if the material has a λ1. */
    public Optional<Estimate> estimate() {
        return Estimate.of(design);
    }

    /** Returns the main beam in a word. */
    public BeamShape beamShape() {
        return BeamShape.of(farField);
    }

    /** Tells whether the slab sends more of this source's power to broadside than a bare ground can, at E_P = 4. */
    public boolean isSourceEnhanced() {
        return enhancement() > BARE_GROUND * (1 + 1e-9);
    }

    /** Returns the texts of {@link #warningsWithKinds}. Their wording may change. */
    public List<String> warnings() {
        return warningsWithKinds().stream().map(Warning::text).toList();
    }

    /** Returns what a reader of these figures should know. */
    public List<Warning> warningsWithKinds() {
        List<Warning> warnings = new ArrayList<>(modes.failures());
        disc.failure().ifPresent(warnings::add);
        full.failure().ifPresent(warnings::add);
        warnings.addAll(Warnings.of(this));
        return List.copyOf(warnings);
    }
}

package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.Medium;
import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.MatchedBand;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.search.NeededDiameter;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.Poles;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.FarField;
import dbrr.solver.work.Budget;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Every figure of one design. A figure that does not exist is empty, and never NaN. All are those of the infinite
 * structure; a design with a diameter also has a {@link #discFarField}, and a disc of wires can be solved {@linkplain #inFull in full}.
 */
public final class Solution {
    /** The most E_P that a ground with no slab gives: the dipole's image doubles its field. */
    private static final double BARE_GROUND = 4;

    /** Against NEC-2 models of wire antennas, the disc's estimate is within about 0.5 dB from this margin up. */
    private static final double TRUSTED_MARGIN = 3;

    /** If the rim radiates the rest, that alone costs 0.5 dB, which is the accuracy claimed for a disc. */
    private static final double MIN_RADIATED = 0.9;

    /** A disc within this budget can follow a drag. An ordinary one is, up to several hundred wavelengths across. */
    private static final double DRAFT_DISC_SECONDS = 0.04;

    /** The matched band takes about a dozen full solutions, which this allows up to about a thousand unknowns. */
    private static final double MATCHED_BAND_SECONDS = 6;

    /** Past this size the search for the matched band would only use its budget up. */
    private static final int MATCHED_BAND_MAX_UNKNOWNS = 1500;

    private final Design design;
    private final Map<Polarisation, Pole> modes = new EnumMap<>(Polarisation.class);
    private final List<Warning> failures = new ArrayList<>();
    private final Set<Polarisation> unresolvedModes = EnumSet.noneOf(Polarisation.class);
    private final FarField farField;
    private final @Nullable FarField disc;
    private final OptionalDouble efficiency;
    private final OptionalDouble neededDiameter;
    private final @Nullable Band band;
    private volatile @Nullable Double surfaceWaveShare;
    private final boolean draft;
    private final @Nullable FullWave fullWave;
    private final @Nullable MatchedBand matchedBand;

    Solution(Design design, BiFunction<Design, Polarisation, Optional<Pole>> poleSearch) {
        this(design, poleSearch, Double.POSITIVE_INFINITY);
    }

    private Solution(Design design, BiFunction<Design, Polarisation, Optional<Pole>> poleSearch, double discSeconds) {
        this.design = design;
        for (Polarisation polarisation : Polarisation.values()) {
            try {
                poleSearch.apply(design, polarisation).ifPresent(pole -> modes.put(polarisation, pole));
            } catch (SolverException unresolved) {
                // The far field does not depend on the pole, so the other figures stand.
                failures.add(new Warning(Warning.Kind.UNRESOLVED, String.valueOf(unresolved.getMessage())));
                unresolvedModes.add(polarisation);
            }
        }
        farField = FarField.of(design);
        efficiency = farField.radiationEfficiency();
        band = Band.of(design).orElse(null);
        neededDiameter = solveNeededDiameter();
        Optional<Optional<FarField>> attempt = Budget.ofSeconds(discSeconds).attempt(this::solveDisc);
        draft = attempt.isEmpty();
        disc = attempt.flatMap(solved -> solved).orElse(null);
        fullWave = null;
        matchedBand = null;
    }

    private Solution(Solution estimate, @Nullable FullWave fullWave, @Nullable MatchedBand matchedBand) {
        design = estimate.design;
        modes.putAll(estimate.modes);
        failures.addAll(estimate.failures);
        unresolvedModes.addAll(estimate.unresolvedModes);
        farField = estimate.farField;
        disc = estimate.disc;
        efficiency = estimate.efficiency;
        neededDiameter = estimate.neededDiameter;
        band = estimate.band;
        draft = estimate.draft;
        this.fullWave = fullWave;
        this.matchedBand = matchedBand;
    }

    /** A change of frequency can take the diameter past its limits, and the other figures stand even so. */
    private Optional<FarField> solveDisc() {
        try {
            return design.diameterMetres().isPresent() ? Optional.of(FarField.ofAntenna(design)) : Optional.empty();
        } catch (SolverException | InvalidInputException unsolved) {
            failures.add(new Warning(Warning.Kind.UNRESOLVED, String.valueOf(unsolved.getMessage())));
            return Optional.empty();
        }
    }

    /** Solves a design. */
    public static Solution of(Design design) {
        return new Solution(design, Poles::dominant);
    }

    /** Solves a design quickly enough to follow a drag, and leaves out its disc if that is slow. */
    public static Solution draft(Design design) {
        return new Solution(design, Poles::dominant, DRAFT_DISC_SECONDS);
    }

    /**
     * Returns this solution with its {@link #fullWave} and {@link #matchedBand}; every other figure stays as it is. If
     * there is an {@linkplain FullWave#obstacle obstacle}, a warning names it.
     *
     * @param progress is told the share of the work that is done
     */
    public Solution inFull(DoubleConsumer progress) {
        Optional<String> obstacle = FullWave.obstacle(design);
        if (obstacle.isPresent()) {
            Solution estimate = new Solution(this, null, null);
            estimate.failures.removeIf(earlier -> earlier.kind() == Warning.Kind.NO_FULL_SOLUTION);
            estimate.failures.add(new Warning(
                    Warning.Kind.NO_FULL_SOLUTION,
                    obstacle.get()
                            + (FullWave.appliesTo(design) ? " The estimate stands." : "")
                            + (FullWave.isFed(design) ? " These figures leave out the dipole's mismatch." : "")));
            return estimate;
        }
        double share = FullWave.isFed(design) ? 0.5 : 1;
        FullWave solved = FullWave.of(design, done -> progress.accept(share * done));
        Optional<Optional<MatchedBand>> attempt = Budget.ofSeconds(
                        solved.unknowns() > MATCHED_BAND_MAX_UNKNOWNS ? 0 : MATCHED_BAND_SECONDS)
                .attempt(() -> MatchedBand.of(solved, done -> progress.accept(share + (1 - share) * done)));
        Solution full =
                new Solution(this, solved, attempt.flatMap(found -> found).orElse(null));
        full.failures.removeIf(earlier -> earlier.kind() == Warning.Kind.NO_FULL_SOLUTION);
        if (attempt.isEmpty()) {
            full.failures.add(
                    new Warning(Warning.Kind.NO_FULL_SOLUTION, "The matched band is withheld: " + Budget.REASON + "."));
        }
        return full;
    }

    /** Returns the full solution of a disc of wires, if this came from {@link #inFull} and there is one. */
    public Optional<FullWave> fullWave() {
        return Optional.ofNullable(fullWave);
    }

    /** Returns the full solution's matched band. There is none if it is not matched, or the band is too much work. */
    public Optional<MatchedBand> matchedBand() {
        return Optional.ofNullable(matchedBand);
    }

    /** Returns the best far field that is known: the full solution's, else the disc's estimate, else the infinite one. */
    public FarField antennaFarField() {
        return fullWave == null ? discFarField().orElse(farField) : fullWave.farField();
    }

    /** Tells whether {@link #of} would give more than this {@link #draft} does. */
    public boolean isDraft() {
        return draft;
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

    /** Returns false if {@link #mode} is empty because the pole could not be isolated, and not for want of one. */
    public boolean isModeResolved(Polarisation polarisation) {
        return !unresolvedModes.contains(polarisation);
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
        return Optional.ofNullable(disc);
    }

    /**
     * Returns ln(100) / (k0·α), with the smaller α of {@link dbrr.solver.mode.Dispersion#modesAt(Design) the modes that the
     * dispersion curves follow}: the diameter at whose rim the leaky wave has radiated 99 % of its power. There is none
     * if neither is a leaky mode here, or if a pole could not be isolated or followed.
     */
    public OptionalDouble neededDiameterMetres() {
        return neededDiameter;
    }

    private OptionalDouble solveNeededDiameter() {
        // The band of a dispersive design may lie around a higher peak than the nearest.
        OptionalDouble nearestPeak =
                band == null || design.isDispersive() ? OptionalDouble.empty() : OptionalDouble.of(band.peakHz());
        try {
            return unresolvedModes.isEmpty() && !modes.isEmpty()
                    ? inMetres(NeededDiameter.overLambda0(design, modes.values(), nearestPeak))
                    : OptionalDouble.empty();
        } catch (SolverException lost) {
            failures.add(new Warning(Warning.Kind.UNRESOLVED, lost.getMessage() + " There is no needed diameter."));
            return OptionalDouble.empty();
        }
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

    private OptionalDouble inMetres(OptionalDouble wavelengths) {
        return wavelengths.stream()
                .map(count -> count * design.wavelengthMetres())
                .findAny();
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
        return efficiency.isPresent() && directivity().isPresent()
                ? OptionalDouble.of(directivity().getAsDouble() * efficiency.getAsDouble())
                : OptionalDouble.empty();
    }

    /** Returns the half-power band of the broadside power, if it has both edges. */
    public Optional<Band> band() {
        return Optional.ofNullable(band);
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
        List<Warning> warnings = new ArrayList<>(failures);
        warnings.addAll(Warnings.of(this));
        return List.copyOf(warnings);
    }
}

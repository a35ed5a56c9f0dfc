package dbrr.report;

import static dbrr.solver.Polarisation.TE;
import static dbrr.solver.Polarisation.TM;

import dbrr.solver.design.Estimate;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.MatchedBand;
import dbrr.solver.mode.Pole;
import dbrr.solver.radiation.Target;
import dbrr.text.Names;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The one table of figures of merit. A constant added here appears in the window, the report, JSON, the comparison and
 * its CSV, studies, and the results of a search. Scripts rely on the keys and columns: add, but never rename.
 */
public enum FigureOfMerit {
    DISC_DIRECTIVITY(new FigureSpec(
                    "Disc directivity",
                    FigureUnit.DBI,
                    "The directivity at broadside of the antenna cut to its diameter. It is an estimate: the radiation"
                            + " of the infinite antenna's field inside that disc, with no reflection or diffraction at"
                            + " the rim. The figures below the disc's are those of the infinite antenna.")
            .hidden("aperture.diameterM", "", SizeValues::diameter)
            .shortTitles("Disc D", "D")
            .target(target -> OptionalDouble.of(target.directivityDbi()))
            .value("aperture.directivity", "disc_directivity_dbi", SizeValues::directivity)
            .onlyFor(FullWaveValues::isEstimated)),
    DISC_BEAMWIDTH(new FigureSpec(
                    "Disc beamwidth",
                    FigureUnit.DEGREES,
                    "The beamwidths of the antenna cut to its diameter, by the same estimate as its directivity.")
            .shortTitles("Beam")
            .labelled(
                    "E",
                    "aperture.beamwidthEDeg",
                    "disc_beamwidth_e_deg",
                    solution -> SizeValues.beamwidth(solution, TM))
            .labelled(
                    "H",
                    "aperture.beamwidthHDeg",
                    "disc_beamwidth_h_deg",
                    solution -> SizeValues.beamwidth(solution, TE))
            .onlyFor(FullWaveValues::isEstimated)),
    FULL_DIRECTIVITY(fullWave(
                    "Disc directivity",
                    FigureUnit.DBI,
                    "The directivity at broadside of the disc of wires, with the current on every wire solved by the method"
                            + " of moments, over an endless ground. The figures below the disc's are those of the infinite antenna.")
            .value("fullWave.directivity", "full_directivity_dbi", FullWaveValues::directivity)
            .hidden("fullWave.unknowns", "", FullWaveValues.number(FullWave::unknowns))),
    FULL_BEAMWIDTH(fullWave(
                    "Disc beamwidth",
                    FigureUnit.DEGREES,
                    "The beamwidths of the disc of wires, by the same full solution.")
            .labelled(
                    "E",
                    "fullWave.beamwidthEDeg",
                    "full_beamwidth_e_deg",
                    solution -> FullWaveValues.beamwidth(solution, TM))
            .labelled(
                    "H",
                    "fullWave.beamwidthHDeg",
                    "full_beamwidth_h_deg",
                    solution -> FullWaveValues.beamwidth(solution, TE))),
    FULL_EFFICIENCY(fullWave(
                    "Disc efficiency",
                    FigureUnit.SHARE,
                    "Radiated over accepted power, by the full solution. The rest heats the wires and the dipole.")
            .value(
                    "fullWave.radiationEfficiency",
                    "full_radiation_efficiency",
                    FullWaveValues.number(FullWave::radiationEfficiency))),
    REALISED_GAIN(fullWave(
                    "Realised gain",
                    FigureUnit.DBI,
                    "The disc's directivity times its efficiency times 1 − |S11|², at broadside. It leaves out the balun and the line.")
            .value(
                    "fullWave.realisedGain",
                    "realised_gain_dbi",
                    FullWaveValues.ofFeed(solved -> solved.realisedGain().orElseThrow()))
            .onlyFor(FullWaveValues::isFed)),
    INPUT_IMPEDANCE(fullWave(
                    "Input impedance",
                    FigureUnit.THREE_DIGITS,
                    "The impedance at the dipole's gap. " + DipoleMatchText.TRIM_ADVICE)
            .value("fullWave.impedanceOhm.re", "input_resistance_ohm", FullWaveValues::resistance)
            .hidden(
                    "fullWave.impedanceOhm.im",
                    "input_reactance_ohm",
                    FullWaveValues.ofFeed(
                            solved -> solved.impedanceOhms().orElseThrow().getImaginary()))
            .onlyFor(FullWaveValues::isFed)),
    S11(fullWave(
                    "S11",
                    FigureUnit.DB,
                    "The reflection at the dipole, (Z − Z₀) / (Z + Z₀), where Z₀ is the impedance of its line. Under −10 dB counts as matched.")
            .value("fullWave.s11Db", "s11_db", FullWaveValues::s11)
            .onlyFor(FullWaveValues::isFed)),
    MATCHED_BAND(fullWave(
                    "Matched band",
                    FigureUnit.FRACTION,
                    "The band around the design frequency in which S11 is under −10 dB.")
            .value("fullWave.matchedBand.fraction", "matched_bandwidth", FullWaveValues::matchedBand)
            .hidden("fullWave.matchedBand.lowHz", "matched_low_hz", FullWaveValues.ofMatchedBand(MatchedBand::lowHz))
            .hidden("fullWave.matchedBand.highHz", "matched_high_hz", FullWaveValues.ofMatchedBand(MatchedBand::highHz))
            .onlyFor(FullWaveValues::isFed)),
    DIRECTIVITY(new FigureSpec(
                    "Directivity",
                    FigureUnit.DBI,
                    "How strongly the radiated power is gathered at broadside, compared with an isotropic source."
                            + " The exact value integrates the whole pattern.\nClosed form: D ≈ 1.23 / α²")
            .value("directivity", "directivity_dbi", Values::directivity)
            .shortTitles("D")
            .target(target -> OptionalDouble.of(target.directivityDbi()))
            .closedForm(solution -> Values.ofBeam(solution, Estimate::directivity))),
    BEAMWIDTH(new FigureSpec(
                    "Beamwidth",
                    FigureUnit.DEGREES,
                    "Twice the first angle at which the power falls to half its broadside value, in the E plane and in"
                            + " the H plane; none if it never does."
                            + " For a cone it is not the width of the cone's wall.\nClosed form: 2√2 · α radians")
            .labelled("E", "beamwidthEDeg", "beamwidth_e_deg", solution -> Values.beamwidth(solution, TM))
            .labelled("H", "beamwidthHDeg", "beamwidth_h_deg", solution -> Values.beamwidth(solution, TE))
            .shortTitles("Beam")
            .closedForm(solution -> Values.ofBeam(solution, Estimate::beamwidthDeg))),
    SIDELOBE(new FigureSpec(
                    "Highest sidelobe",
                    FigureUnit.DB,
                    "The strongest lobe in the E and H planes outside the main beam, relative to that beam's peak. The main"
                            + " beam ends at the first dip past half power. With a diameter it is the disc's.")
            .labelled(
                    "",
                    "sidelobeDb",
                    "sidelobe_db",
                    solution -> Values.sidelobe(solution.farField()),
                    solution -> !SizeValues.hasDiameter(solution))
            .labelled("", "aperture.sidelobeDb", "disc_sidelobe_db", SizeValues::sidelobe, FullWaveValues::isEstimated)
            .onlyFor(solution -> !FullWaveValues.isSolved(solution))
            .notIn(Listing.SEARCH)),
    FULL_SIDELOBE(fullWave(
                    "Highest sidelobe",
                    FigureUnit.DB,
                    "The strongest lobe of the disc of wires outside its main beam, relative to that beam's peak, by the"
                            + " full solution.")
            .value("fullWave.sidelobeDb", "full_sidelobe_db", FullWaveValues::sidelobe)),
    NEEDED_DIAMETER(new FigureSpec(
                    "Needed diameter",
                    FigureUnit.METRES,
                    "How wide the antenna must be for its leaky wave to have radiated 99 % of its power at the rim:"
                            + " ln(100) / (k₀α), with the smaller α of the two modes in the dispersion plot. Below"
                            + " resonance the wave dies out quickly, and a disc of this size is too small for the beam.")
            .value("neededDiameterM", "needed_diameter_m", SizeValues::neededDiameter)
            .shortTitles("Diameter", "d")
            .target(Target::maxDiameterMetres)),
    ENHANCEMENT(new FigureSpec(
                    "Enhancement",
                    FigureUnit.NUMBER,
                    "Eₚ is the power density at broadside, divided by that of the same dipole, with the same"
                            + " current, in free space. It is not a gain. A bare ground gives up to 4.\nClosed form: 4η² at high impedance, 4 / η² at low impedance")
            .value("enhancement", "enhancement", Values::enhancement)
            .shortTitles("Eₚ")
            .closedForm(solution -> Value.of(solution.estimate().orElseThrow().enhancement()))),
    BETA(new FigureSpec(
                    "β of TM, TE",
                    FigureUnit.NUMBER,
                    "The phase constant of each dominant leaky mode, divided by k₀. That mode is the one with the smallest"
                            + " β² + α². It counts only if that sum is under 1, since a slower or more damped wave makes no beam. The wave travels along the antenna as"
                            + " exp(−j(β − jα)k₀ρ).\nClosed form at resonance: β = α")
            .value("tm.beta", "beta_tm", solution -> Values.ofMode(solution, TM, Pole::beta))
            .value("te.beta", "beta_te", solution -> Values.ofMode(solution, TE, Pole::beta))
            .curves("TM", "TE")
            .shortTitles("β")
            .closedForm(solution -> Values.ofBeam(solution, Estimate::alpha))
            .notIn(Listing.SEARCH)),
    ALPHA(new FigureSpec(
                    "α of TM, TE",
                    FigureUnit.NUMBER,
                    "The attenuation constant of each dominant leaky mode, divided by k₀. A small α lights a wide area"
                            + " of the antenna, which makes a narrow beam.\n"
                            + "Closed form: n / √(πη) at high impedance, n · √(2η/π) at low impedance")
            .value("tm.alpha", "alpha_tm", solution -> Values.ofMode(solution, TM, Pole::alpha))
            .value("te.alpha", "alpha_te", solution -> Values.ofMode(solution, TE, Pole::alpha))
            .curves("TM", "TE")
            .shortTitles("α")
            .closedForm(solution -> Values.ofBeam(solution, Estimate::alpha))
            .notIn(Listing.SEARCH)),
    BANDWIDTH(new FigureSpec(
                    "Bandwidth",
                    FigureUnit.FRACTION,
                    "The band in which broadside power stays above half its nearest peak, divided by the peak's"
                            + " frequency. If the design frequency lies outside the band, the peak's frequency follows.\n"
                            + "The passive bandwidth is found after each constant below 1 is replaced by the Drude model of the same"
                            + " value. No lossless passive material varies more slowly.")
            .value("bandwidth", "bandwidth", Values::bandwidth)
            .labelled(
                    "passive",
                    "passiveBandwidth",
                    "passive_bandwidth",
                    Values::passiveBandwidth,
                    Values::hasOptimisticBand)
            .curves("as given", "passive")
            .shortTitles("Band", "BW")
            .target(target ->
                    DoubleStream.of(target.bandwidth()).filter(band -> band > 0).findAny())),
    BAND_PEAK(new FigureSpec(
                    "Band peak",
                    FigureUnit.HERTZ,
                    "The frequency of the nearest peak of broadside power, which the bandwidth belongs to.")
            .value("bandPeakHz", "band_peak_hz", Values::bandPeak)
            .shortTitles("Peak")
            .onlyFor(solution -> solution.band().isPresent())
            .notIn(Listing.WINDOW, Listing.SEARCH)),
    EFFICIENCY(new FigureSpec(
                    "Efficiency",
                    FigureUnit.SHARE,
                    "Radiated power over radiated plus surface-wave power. It is defined for lossless, isotropic slabs"
                            + " with positive εᵣ and μᵣ; a lossy slab has a broadside loss instead. For wires it"
                            + " is radiated power over that plus the loss in the metal. For layers it is radiated over"
                            + " delivered power, which both loss and surface waves lower; the dipole must be in a lossless layer.")
            .value("radiationEfficiency", "radiation_efficiency", Values::efficiency)
            .shortTitles("Eff.")
            .onlyFor(solution -> solution.design().isLossless() || Values.hasGain(solution))),
    GAIN(new FigureSpec(
                    "Gain", FigureUnit.DBI, "The directivity times the efficiency. It leaves out the feed's mismatch.")
            .value("gain", "gain_dbi", Values::gain)
            .shortTitles("G")
            .onlyFor(Values::hasGain)),
    BROADSIDE_LOSS(new FigureSpec(
                    "Broadside loss",
                    FigureUnit.DB,
                    "What the material's loss costs at broadside: Eₚ without the loss, divided by Eₚ with it. It is"
                            + " negative where loss fills in a dip.")
            .value(
                    "broadsideLossDb",
                    "broadside_loss_db",
                    solution -> Value.of(solution.farField().broadsideLossDb(), "without loss, broadside is a null"))
            .shortTitles("Loss")
            .onlyFor(solution -> !solution.design().isLossless() && !Values.hasGain(solution))),
    INDEX(new FigureSpec(
                    "n, η",
                    FigureUnit.NUMBER,
                    "The slab's refractive index, and its wave impedance over that of free space, from the real parts"
                            + " and without sign.\nn = √(εᵣ μᵣ), η = √(μᵣ / εᵣ)")
            .value("index", "index", solution -> Value.of(solution.design().index(), Values.NO_INDEX))
            .value(
                    "impedance",
                    "impedance",
                    solution -> Value.of(solution.design().impedance(), Values.NO_INDEX))
            .curves("n", "η")
            .onlyFor(solution -> solution.design().index().isPresent())
            .notIn(Listing.SEARCH));

    @SuppressWarnings("ImmutableEnumChecker") // Nothing changes a description once its constant exists.
    private final FigureSpec spec;

    FigureOfMerit(FigureSpec spec) {
        this.spec = spec;
    }

    /** Begins a figure of the full solution. Studies and searches do not wait for that. */
    private static FigureSpec fullWave(String title, FigureUnit unit, String definition) {
        return new FigureSpec(title, unit, definition)
                .onlyFor(FullWaveValues::isSolved)
                .notIn(Listing.STUDY, Listing.SEARCH);
    }

    /** Returns the figures of one listing, in order. */
    public static List<FigureOfMerit> in(Listing listing) {
        return Stream.of(values())
                .filter(figure -> figure.spec.listings.contains(listing))
                .toList();
    }

    public String title() {
        return spec.title;
    }

    public String definition() {
        return spec.definition;
    }

    public boolean hasClosedForm() {
        return spec.hasClosedForm();
    }

    PlottedFigure plotted() {
        return spec.plotted(Names.of(this));
    }

    /** May solve, so it is not for the JavaFX thread. */
    public Reading read(Solution solution) {
        return spec.read(solution);
    }
}

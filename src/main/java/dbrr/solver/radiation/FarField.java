package dbrr.solver.radiation;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.Source;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Decibels;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Optionals;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.disc.ArrayPattern;
import dbrr.solver.internal.disc.Disc;
import dbrr.solver.internal.integrals.Panels;
import dbrr.solver.internal.integrals.PlanePattern;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.model.Directions;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.roots.DominantSearch;
import dbrr.solver.internal.roots.Root;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Spectrum;
import dbrr.solver.internal.structure.Structure;
import dbrr.solver.work.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * A design's far field, relative to the same dipole at broadside in free space, with the phase referred to the top of
 * the slab. θ is measured from broadside and φ from the x axis; the dipole lies along y. TM gives the E plane and TE
 * the H plane. It is that of the infinite structure, an {@linkplain #ofAntenna estimate for a disc} of it, or that of
 * a disc's {@linkplain #isFullWave full solution}. Only the solver may extend this class.
 */
public class FarField {
    private static final int EVEN_SAMPLES = 181;

    /** An ordinary disc takes a hundredth of a second, and that of a thick, lossless hyperbolic slab some seconds. */
    private static final double DISC_BUDGET_SECONDS = 4;

    private final Design design;
    private final Structure structure;
    private final boolean disc;
    private final PlaneCut te;
    private final PlaneCut tm;
    private final PlaneCut.MainLobe teLobe;
    private final PlaneCut.MainLobe tmLobe;
    private final Directivity directivity;
    private final boolean broadsideNull;
    private final double enhancement;

    /**
     * The logarithm of the power that is 0 dB in each plane. The two are equal in theory, but a very sharp resonance
     * magnifies their rounding, and each pattern must still start from 0 dB.
     */
    private final double teReference;

    private final double tmReference;

    private FarField(Design design, Structure structure, boolean disc, PlanePattern hPlane, PlanePattern ePlane) {
        this(design, structure, disc, hPlane, ePlane, Directivity.of(hPlane, ePlane, Panels.Accuracy.FULL));
    }

    /** Makes the field of a full solution. Its parameter is internal, so this is no part of the public library. */
    protected FarField(Design design, ArrayPattern currents) {
        this(
                design,
                Structures.of(design).atDesign(),
                true,
                currents.plane(Polarisation.TE),
                currents.plane(Polarisation.TM),
                Directivity.given(currents.plane(Polarisation.TE), currents.directivity()));
    }

    private FarField(
            Design design,
            Structure structure,
            boolean disc,
            PlanePattern hPlane,
            PlanePattern ePlane,
            Directivity directivity) {
        this.design = design;
        this.structure = structure;
        this.disc = disc;
        te = new PlaneCut(hPlane);
        tm = new PlaneCut(ePlane);
        this.directivity = directivity;
        // A null needs the whole plane: the field over a part of it does not cancel.
        broadsideNull = !disc && spectrum(Polarisation.TE).hasBroadsideNull();
        enhancement = broadsideNull ? 0 : hPlane.atBroadside().norm();
        PlaneCut.MainLobe none = new PlaneCut.MainLobe(Double.NaN, 0);
        teLobe = broadsideNull ? none : te.mainLobe();
        tmLobe = broadsideNull ? none : tm.mainLobe();
        teReference = broadsideNull
                ? Math.max(te.peak().logPower(), tm.peak().logPower())
                : hPlane.atBroadside().logPower();
        tmReference = broadsideNull ? teReference : ePlane.atBroadside().logPower();
    }

    /** Solves for the far field of the infinite structure, whether or not the design has a diameter. */
    public static FarField of(Design design) {
        Structure structure = Structures.of(design).atDesign();
        Panels.Planes planes = Panels.Planes.of(structure, design);
        return new FarField(design, structure, false, planes.te(), planes.tm());
    }

    /**
     * Solves for the far field of the antenna at its {@linkplain Design#diameterMetres diameter}; with none, that is
     * {@link #of}. A disc's is an estimate: the radiation of the infinite structure's tangential E on z = h, kept
     * inside the disc and zero outside. It leaves out reflection and diffraction at the rim. Interrupting the thread
     * cancels it.
     *
     * @throws InvalidInputException if the diameter is outside its limits
     * @throws SolverException if the field on the disc cannot be integrated within its {@link Budget}, as on some
     *     lossless hyperbolic slabs
     */
    public static FarField ofAntenna(Design design) {
        if (design.diameterMetres().isEmpty()) {
            return of(design);
        }
        double metres = Limits.diameter(design.diameterMetres().getAsDouble(), design.frequencyHz());
        Structure structure = Structures.of(design).atDesign();
        Disc.Pattern pattern = Budget.ofSeconds(DISC_BUDGET_SECONDS)
                .attempt(() -> new Disc(design, structure).pattern(Disc.radius(metres, design.frequencyHz())))
                .orElseThrow(() -> new SolverException("The pattern for a finite diameter is withheld: " + Budget.REASON
                        + ". Some loss in the material makes it quicker."));
        return new FarField(design, structure, true, pattern.te(), pattern.tm());
    }

    /** Tells whether this is the field of a full solution, and so neither an estimate nor that of an infinite antenna. */
    public boolean isFullWave() {
        return false;
    }

    /**
     * Returns the highest m for which the field holds a term in cos mφ or sin mφ, which tells how finely to sample φ. It
     * is 1 except for a full solution.
     */
    public int azimuthOrder() {
        return 1;
    }

    private Spectrum spectrum(Polarisation polarisation) {
        return structure.line(polarisation).spectrum(design);
    }

    private PlaneCut cut(Polarisation polarisation) {
        return polarisation == Polarisation.TE ? te : tm;
    }

    private PlaneCut.MainLobe lobe(Polarisation polarisation) {
        return polarisation == Polarisation.TE ? teLobe : tmLobe;
    }

    /** Returns F_TE or F_TM at an angle from −90° to 90°. */
    public Complex amplitude(Polarisation polarisation, double thetaDeg) {
        return cut(polarisation).at(Directions.ofDegrees(thetaDeg)).value().toComplex();
    }

    /** Returns Eθ: sin φ·F_TM for the electric dipole and cos φ·F_TM for the magnetic one. */
    public Complex eTheta(double thetaDeg, double phiDeg) {
        return amplitude(Polarisation.TM, thetaDeg).multiply(azimuthFactor(Polarisation.TM, phiDeg));
    }

    /** Returns Eφ: cos φ·F_TE for the electric dipole and −sin φ·F_TE for the magnetic one. */
    public Complex ePhi(double thetaDeg, double phiDeg) {
        return amplitude(Polarisation.TE, thetaDeg).multiply(azimuthFactor(Polarisation.TE, phiDeg));
    }

    private double azimuthFactor(Polarisation polarisation, double phiDeg) {
        double phi = Math.toRadians(phiDeg);
        if (design.source() == Source.ELECTRIC) {
            return polarisation == Polarisation.TM ? Math.sin(phi) : Math.cos(phi);
        }
        return polarisation == Polarisation.TM ? Math.cos(phi) : -Math.sin(phi);
    }

    /**
     * Returns the power in a principal plane, in dB relative to broadside and no lower than −300. If {@link
     * #hasBroadsideNull}, it is relative to the peak.
     */
    public double levelDb(Polarisation polarisation, double thetaDeg) {
        return thetaDeg == 0 && !broadsideNull
                ? 0
                : decibels(
                        polarisation,
                        cut(polarisation).at(Directions.ofDegrees(thetaDeg)).logPower());
    }

    /** Returns the power in any direction, on the scale of {@link #levelDb(Polarisation, double)}. */
    public double levelDb(double thetaDeg, double phiDeg) {
        Point direction = Directions.ofDegrees(thetaDeg);
        double first = te.at(direction).logPower() - teReference;
        double second = tm.at(direction).logPower() - tmReference;
        double larger = Math.max(first, second);
        double teShare = azimuthFactor(Polarisation.TE, phiDeg);
        double tmShare = azimuthFactor(Polarisation.TM, phiDeg);
        return Decibels.ofLog(larger
                + Math.log(
                        teShare * teShare * Math.exp(first - larger) + tmShare * tmShare * Math.exp(second - larger)));
    }

    private double decibels(Polarisation polarisation, double logPower) {
        return Decibels.ofLog(logPower - (polarisation == Polarisation.TE ? teReference : tmReference));
    }

    /** Tells whether nothing is radiated at broadside, because the dipole sits on a node of the standing wave. */
    public boolean hasBroadsideNull() {
        return broadsideNull;
    }

    /** Returns E_P = |F(0)|², the broadside power density over that of the same dipole in free space. */
    public double enhancement() {
        return enhancement;
    }

    /**
     * Returns the directivity at broadside, as a ratio. It counts radiated power only. There is none if the pattern has
     * too many lobes to integrate, which takes a thick, nearly lossless hyperbolic slab, or one too narrow, as from a
     * cavity sealed under many perfect wires.
     */
    public OptionalDouble directivity() {
        return broadsideNull ? OptionalDouble.of(0) : Optionals.unlessNaN(Math.exp(directivity.log()));
    }

    /** Returns twice the first angle at which the power falls to half its broadside value, if it ever does. */
    public OptionalDouble beamwidthDeg(Polarisation polarisation) {
        return Optionals.unlessNaN(2 * lobe(polarisation).halfPowerDeg());
    }

    /**
     * Returns how far the power rises above its broadside value within the beamwidth: 0 for a beam that peaks at
     * broadside, several dB for one that has split into a cone, and infinity for a broadside null.
     */
    public double splitDepthDb(Polarisation polarisation) {
        return broadsideNull
                ? Double.POSITIVE_INFINITY
                : Decibels.PER_LOG * cut(polarisation).logRise(lobe(polarisation));
    }

    /** Returns the angle from broadside at which a principal plane is strongest, whichever lobe that is in. */
    public double peakAngleDeg(Polarisation polarisation) {
        return cut(polarisation).peak().angleDeg();
    }

    /** Returns the level at {@link #peakAngleDeg}, on the scale of {@link #levelDb(Polarisation, double)}. */
    public double peakLevelDb(Polarisation polarisation) {
        return decibels(polarisation, cut(polarisation).peak().logPower());
    }

    /**
     * Returns the level of the highest sidelobe in the E and H planes, in dB relative to the peak of the main beam. In
     * each plane the main beam ends at the first dip past its half-power angle. There is none if the pattern falls all the
     * way to the horizon, if broadside is a null, or if the lobes cannot be resolved for the {@link #directivity}.
     */
    public OptionalDouble highestSidelobeDb() {
        if (broadsideNull || directivity().isEmpty()) {
            return OptionalDouble.empty();
        }
        double beamDb = Math.max(splitDepthDb(Polarisation.TE), splitDepthDb(Polarisation.TM));
        return Stream.of(Polarisation.values())
                .flatMap(plane ->
                        cut(plane).highestSidelobe(lobe(plane)).map(peak -> decibels(plane, peak.logPower())).stream())
                .mapToDouble(level -> level - beamDb)
                .max();
    }

    /**
     * Returns what the materials' loss costs at broadside: E_P with the imaginary parts removed, over E_P, in dB. It is
     * 0 for a lossless slab, and negative where loss fills in a dip. There is none if the lossless slab has a null
     * there. A disc has that of its infinite structure.
     */
    public OptionalDouble broadsideLossDb() {
        if (design.isLossless()) {
            return OptionalDouble.of(0);
        }
        Spectrum lossy = spectrum(Polarisation.TE);
        Spectrum lossless = lossy.line().withoutLoss().spectrum(design);
        return lossless.hasBroadsideNull()
                ? OptionalDouble.empty()
                : Optionals.unlessNaN(Decibels.PER_LOG
                        * (lossless.atBroadside().logPower()
                                - lossy.atBroadside().logPower()));
    }

    /**
     * Returns radiated over radiated plus surface-wave power, for a lossless, isotropic slab with εr, μr &gt; 0. Other
     * slabs have none: a point dipole inside a lossy medium absorbs unbounded power, and there loss shows in E_P.
     *
     * <p>For wires it is radiated power over that plus the loss in the metal. Lossy ones have none if the dipole lies
     * in the plane of a layer. For a stack it is radiated over delivered power, and there is none if the dipole lies in or
     * on a lossy medium. A disc's estimate has the efficiency of its infinite structure, and a full solution has its own.
     */
    public OptionalDouble radiationEfficiency() {
        if (!(te.panels() instanceof Panels panels)) {
            return of(design).radiationEfficiency();
        }
        return Optionals.unlessNaN(
                Structures.model(design).efficiency(panels, Math.exp(directivity.logIntegral()) / 4));
    }

    /** Returns ascending angles from 0 to {@code maxDeg} ≤ 90 that trace every peak and null of both planes. */
    public double[] sampleAnglesDeg(double maxDeg) {
        if (!(maxDeg > 0 && maxDeg <= 90)) {
            throw new InvalidInputException(
                    "The greatest angle is " + Text.number(maxDeg) + "°; it must be above 0° and at most 90°.");
        }
        DoubleStream.Builder angles = DoubleStream.builder();
        Arrays.stream(Scalars.evenlySpaced(0, maxDeg, EVEN_SAMPLES)).forEach(angles);
        te.traceAngles(maxDeg, angles);
        tm.traceAngles(maxDeg, angles);
        angles.add(teLobe.halfPowerDeg()).add(tmLobe.halfPowerDeg());
        return Scalars.sortedWithin(angles.build(), 0, maxDeg);
    }

    /**
     * Returns the dominant leaky wave's share of a plane, cos θ·residue / (sin²θ − kρ²), as a function from θ in
     * degrees to dB on the scale of {@link #levelDb(Polarisation, double)}; or nothing if there is no leaky mode,
     * or for a disc, whose pattern has no poles.
     *
     * @throws SolverException if there is such a pole but it could not be isolated
     */
    public Optional<DoubleUnaryOperator> leakyWaveLevelDb(Polarisation polarisation) {
        Spectrum spectrum = spectrum(polarisation);
        Root root = disc ? null : DominantSearch.find(spectrum.line());
        if (root == null) {
            return Optional.empty();
        }
        Cx pole = root.point().w();
        double logResidue = spectrum.residueAt(root.point()).logPower();
        return Optional.of(thetaDeg -> {
            Point direction = Directions.ofDegrees(thetaDeg);
            return decibels(
                    polarisation,
                    logResidue
                            + Math.log(direction.u().norm()
                                    / direction.w().minus(pole).norm()));
        });
    }
}

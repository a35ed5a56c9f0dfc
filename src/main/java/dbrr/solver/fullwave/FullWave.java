package dbrr.solver.fullwave;

import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Decibels;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.moments.Currents;
import dbrr.solver.radiation.FarField;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The full solution of a disc of wires at one frequency: the current on every wire of {@link Wires#chordsMetres} and on
 * the dipole, over an endless perfect ground, and the figures that follow. Without a {@link Dipole} the source is a short
 * lossless one, and there is no impedance, S11 or realised gain.
 */
public final class FullWave {
    /** The most unknowns on the wires, after symmetry. Their matrix takes 128 MB, and about a quarter of a minute. */
    static final int MAX_UNKNOWNS = 4000;

    /** The dipole that stands for a point source is this many wavelengths long, which is short enough to radiate like one. */
    private static final double SHORT_DIPOLE_LENGTH = 0.05;

    /** Its radius is at most this many wavelengths, and it is four radii clear of the ground at the least height. */
    private static final double SHORT_DIPOLE_RADIUS = 2.5e-4;

    private static final double MIN_SOURCE_HEIGHT = 4 * SHORT_DIPOLE_RADIUS;

    private final Design design;
    private final Currents currents;
    private final double directivity;
    private volatile @Nullable FarField farField;

    FullWave(Design design, Currents currents) {
        this.design = design;
        this.currents = currents;
        directivity = currents.directivity();
    }

    /**
     * Solves a design.
     *
     * @throws InvalidInputException if there is an {@link #obstacle}
     */
    public static FullWave of(Design design) {
        return of(design, share -> {});
    }

    /** Solves a design as {@link #of(Design)} does, and reports the progress from 0 to 1. */
    public static FullWave of(Design design, DoubleConsumer progress) {
        return new WireSystem(design, 1, progress).solve();
    }

    /** Tells whether a design is of the sort that has a full solution: wires with a diameter. It may still be too large. */
    public static boolean appliesTo(Design design) {
        return design.wires().isPresent() && design.diameterMetres().isPresent();
    }

    /** Tells whether a design has a real dipole. */
    public static boolean isFed(Design design) {
        return design.wires().flatMap(Wires::dipole).isPresent();
    }

    /** Returns a sentence on why a design cannot be solved in full, or nothing if it can. It solves nothing. */
    public static Optional<String> obstacle(Design design) {
        if (!appliesTo(design)) {
            return Optional.of(
                    design.wires().isEmpty()
                            ? "Only an antenna of wires has a full solution."
                            : "The full solution is that of a finite disc, and this design has no diameter.");
        }
        String disc = "A disc of " + Text.metres(design.diameterMetres().orElseThrow());
        int unknowns = wireUnknowns(design);
        double height = design.sourceHeight() * design.thicknessMetres();
        if (unknowns == 0) {
            return Optional.of(disc + " is too small to hold any wires, so it has no full solution.");
        } else if (unknowns > MAX_UNKNOWNS) {
            return Optional.of(
                    disc + " has too much wire to solve in full: it needs more than " + MAX_UNKNOWNS + " unknowns.");
        } else if (height < MIN_SOURCE_HEIGHT * design.wavelengthMetres()) {
            return Optional.of("The source is " + Text.metres(height)
                    + " above the ground; the full solution needs at least λ0/1000.");
        }
        return Optional.empty();
    }

    /** Returns the unknowns on the wires of a design to which this applies, or any number past the limit. */
    static int wireUnknowns(Design design) {
        // So wide a disc has too many on its longest wire alone, and counting them would take long.
        return design.diameterMetres().orElseThrow() > MAX_UNKNOWNS * design.wavelengthMetres()
                ? Integer.MAX_VALUE
                : WireSystem.shape(design).unknownsUpTo(MAX_UNKNOWNS);
    }

    /**
     * Returns the dipole that drives a design of wires: its own, or else the short one that stands for a point source.
     *
     * @throws InvalidInputException if the design is not made of wires
     */
    public static Dipole sourceOf(Design design) {
        Wires wires = design.wires()
                .orElseThrow(() -> new InvalidInputException(obstacle(design).orElseThrow()));
        double lambda0 = design.wavelengthMetres();
        return wires.dipole()
                .orElseGet(() -> Dipole.of(
                        SHORT_DIPOLE_LENGTH * lambda0,
                        Math.max(1e-8 * lambda0, Math.min(wires.radiusMetres(), SHORT_DIPOLE_RADIUS * lambda0))));
    }

    /** Returns the design that was solved. */
    public Design design() {
        return design;
    }

    /** Returns the order of the matrix, after symmetry. The work grows about as its cube. */
    public int unknowns() {
        return currents.unknowns();
    }

    /** Returns the directivity at broadside, as a ratio. */
    public double directivity() {
        return directivity;
    }

    /** Returns radiated over accepted power. The rest heats the wires and the dipole. */
    public double radiationEfficiency() {
        return currents.efficiency();
    }

    /** Returns the directivity times the efficiency, as a ratio. */
    public double gain() {
        return directivity * radiationEfficiency();
    }

    /** Returns the dipole's input impedance in ohms. Its reactance depends on how the gap and the ends are built. */
    public Optional<Complex> impedanceOhms() {
        return isFed(design) ? Optional.of(currents.impedance().toComplex()) : Optional.empty();
    }

    /** Returns (Z − Z0)/(Z + Z0), where Z0 is {@link Dipole#lineOhms}. */
    public Optional<Complex> s11() {
        double line = sourceOf(design).lineOhms();
        return impedanceOhms().map(ohms -> ohms.subtract(line).divide(ohms.add(line)));
    }

    /** Returns 20·log10 |S11|. */
    public OptionalDouble s11Db() {
        return s11().stream()
                .mapToDouble(s11 -> Decibels.ofLog(2 * Math.log(s11.abs())))
                .findAny();
    }

    /** Returns the gain times 1 − |S11|², as a ratio. */
    public OptionalDouble realisedGain() {
        double line = sourceOf(design).lineOhms();
        // This form of 1 − |S11|² keeps its precision where nearly everything is reflected.
        return impedanceOhms().stream()
                .mapToDouble(ohms -> gain()
                        * 4
                        * line
                        * ohms.getReal()
                        / Cx.of(ohms.add(line)).norm())
                .findAny();
    }

    /**
     * Returns the current on a wire in amperes, for one volt across the dipole's gap. It is 0 past the wire's ends.
     *
     * @param layer from 0 at the lowest
     * @param pair the index in {@link Wires#chordsMetres}; the two wires of a pair carry the same current
     * @param yMetres the position along the wire, from its middle
     */
    public Complex wireCurrent(int layer, int pair, double yMetres) {
        int layers = design.wires().orElseThrow().layers();
        Objects.checkIndex(pair, currents.wires() / layers);
        return current(pair * layers + Objects.checkIndex(layer, layers), yMetres);
    }

    /** Returns the current on the dipole in amperes, for one volt across its gap. */
    Complex dipoleCurrent(double yMetres) {
        return current(currents.wires(), yMetres);
    }

    private Complex current(int conductor, double yMetres) {
        if (Double.isNaN(yMetres)) {
            throw new InvalidInputException("The position y along the wire is not a number.");
        }
        return currents.at(conductor, WireSystem.wavenumber(design) * Math.abs(yMetres))
                .toComplex();
    }

    /** Returns the pattern. Unlike that of an infinite antenna, it does not follow from its two principal planes. */
    public FarField farField() {
        // Threads that race here compute equal values.
        FarField known = farField;
        if (known == null) {
            known = CurrentsFarField.of(design, currents, directivity);
            farField = known;
        }
        return known;
    }
}

package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Optionals;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.grid.Geometry;
import dbrr.solver.internal.grid.GridStack;
import dbrr.solver.internal.grid.Tuning;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Layers of parallel wires over the ground, which act as a slab with μr = 1 and εr below 1. One layer is a Fabry–Pérot
 * cavity.
 *
 * <p>The wires run along y, like the electric dipole, which lies midway between two of them. Layer i is at the height
 * first + i·spacing. Until they are set, the spacing follows the period and the first height is half the spacing.
 *
 * <p>There are 1 to 40 layers, the period is from 10 to 1e6 radii, and nothing touches. A {@link Design} also needs a
 * period from 1e-4 λ0 to below λ0/2, and a top layer no higher than 50 λ0.
 */
public final class Wires extends Antenna {
    /** The most layers. */
    public static final int MAX_LAYERS = 40;

    /** The geometry as it was given. The spacing and the first height are NaN where they take their defaults. */
    private final Geometry given;

    private final Geometry geometry;

    private final @Nullable Dipole dipole;

    private Wires(Geometry given, @Nullable Dipole dipole) {
        this.given = given;
        this.dipole = dipole;
        geometry = resolved(given);
        WireLimits.checkShape(geometry);
        if (dipole != null) {
            WireLimits.checkShape(dipole, geometry);
        }
    }

    private static Geometry resolved(Geometry given) {
        double spacing = Double.isNaN(given.spacing()) ? given.period() : given.spacing();
        return given.withHeights(spacing, Double.isNaN(given.first()) ? spacing / 2 : given.first());
    }

    /** Returns a square lattice of perfect wires, with its first layer half a period above the ground. */
    public static Wires of(double periodMetres, double radiusMetres, int layers) {
        return new Wires(
                new Geometry(
                        Limits.length("period", periodMetres),
                        Limits.length("wire radius", radiusMetres),
                        WireLimits.layers(layers),
                        Double.NaN,
                        Double.NaN,
                        Double.POSITIVE_INFINITY),
                null);
    }

    /** Returns the period a, along x. */
    public double periodMetres() {
        return geometry.period();
    }

    /** Returns the radius r of a wire. */
    public double radiusMetres() {
        return geometry.radius();
    }

    /** Returns the number of layers. */
    public int layers() {
        return geometry.layers();
    }

    /** Returns the distance between the axes of neighbouring layers. */
    public double spacingMetres() {
        return geometry.spacing();
    }

    /** Returns the height of the lowest layer's axes. */
    public double firstMetres() {
        return geometry.first();
    }

    /** Returns the conductivity in S/m, which is infinite for perfect wires. */
    public double conductivity() {
        return geometry.conductivity();
    }

    /** Tells whether the spacing was set, and so does not follow the period. */
    public boolean hasOwnSpacing() {
        return !Double.isNaN(given.spacing());
    }

    /** Tells whether the first height was set, and so does not follow the spacing. */
    public boolean hasOwnFirst() {
        return !Double.isNaN(given.first());
    }

    /** Returns the height of a layer's axes, counting from 0 at the lowest. */
    public double heightMetres(int layer) {
        return geometry.height(Objects.checkIndex(layer, layers()));
    }

    /** Returns h, the height of the top layer. */
    @Override
    public double thicknessMetres() {
        return geometry.thickness();
    }

    /**
     * Returns (kz/k0)² of the wave in an endless stack of the middle layer, which is negative below the plasma
     * frequency. There is none for one layer, or where the period or the spacing is half a wavelength or more.
     */
    public OptionalDouble equivalentEpsR(double frequencyHz) {
        boolean covered = frequencyHz > 0 && 2 * periodMetres() * frequencyHz < Limits.SPEED_OF_LIGHT;
        return Optionals.unlessNaN(covered ? GridStack.of(geometry, frequencyHz).equivalentEps() : Double.NaN);
    }

    /**
     * Returns the lengths of the wires in half of one layer of a disc, from the centre outwards. Wire k is the chord at
     * (k + ½) periods from the centre. A chord at the rim that is shorter than the period is left out.
     *
     * @throws InvalidInputException unless the diameter is a length above zero
     */
    public DoubleStream chordsMetres(double diameterMetres) {
        double radius = Limits.length("diameter", diameterMetres) / 2;
        return DoubleStream.iterate(0.5, periods -> periods + 1)
                .map(periods -> 2 * Math.sqrt(radius * radius - Math.pow(periods * periodMetres(), 2)))
                .takeWhile(chord -> chord >= periodMetres());
    }

    /** Returns the real dipole that feeds these wires, or nothing if the source is a point. */
    public Optional<Dipole> dipole() {
        return Optional.ofNullable(dipole);
    }

    /** Returns these wires with a real dipole, whose radius may be up to a quarter of the period. */
    public Wires withDipole(Dipole value) {
        return new Wires(given, value);
    }

    /** Returns these wires with a point source. */
    public Wires withoutDipole() {
        return new Wires(given, null);
    }

    /** Returns these wires with another period. */
    public Wires withPeriodMetres(double metres) {
        return new Wires(given.withPeriod(Limits.length("period", metres)), dipole);
    }

    /** Returns these wires with another radius. */
    public Wires withRadiusMetres(double metres) {
        return new Wires(given.withRadius(Limits.length("wire radius", metres)), dipole);
    }

    /** Returns these wires with another number of layers. */
    public Wires withLayers(int layers) {
        return new Wires(given.withLayers(WireLimits.layers(layers)), dipole);
    }

    /** Returns these wires with a spacing of their own. */
    public Wires withSpacingMetres(double metres) {
        return new Wires(given.withHeights(Limits.length("spacing", metres), given.first()), dipole);
    }

    /** Returns these wires with a spacing that follows the period. */
    public Wires withDefaultSpacing() {
        return new Wires(given.withHeights(Double.NaN, given.first()), dipole);
    }

    /** Returns these wires with a first height of their own. */
    public Wires withFirstMetres(double metres) {
        return new Wires(given.withHeights(given.spacing(), Limits.length("first height", metres)), dipole);
    }

    /** Returns these wires with a first height of half the spacing. */
    public Wires withDefaultFirst() {
        return new Wires(given.withHeights(given.spacing(), Double.NaN), dipole);
    }

    /** Returns these wires in a metal of at least 1 S/m; an infinite conductivity makes them perfect. */
    public Wires withConductivity(double siemensPerMetre) {
        return new Wires(given.withConductivity(WireLimits.conductivity(siemensPerMetre)), dipole);
    }

    /**
     * Returns these wires at their first resonance, where the broadside field under them peaks. That takes another
     * height for a single grid, and another period for more layers. The present value of that length plays no part.
     *
     * @throws InvalidInputException if no value within the limits resonates
     */
    public Wires tunedTo(double frequencyHz) {
        double lambda0 = Limits.SPEED_OF_LIGHT / Limits.frequency(frequencyHz);
        if (layers() == 1) {
            WireLimits.checkAt(withFirstMetres(periodMetres()), frequencyHz);
            // A grid resonates a third to a half of a wavelength above the ground.
            return withFirstMetres(Tuning.firstResonance(
                    first -> geometry.withHeights(spacingMetres(), first), lambda0 / 4, 0.75 * lambda0, frequencyHz));
        }
        double least = Tuning.leastPeriod(radiusMetres(), frequencyHz);
        double most = Tuning.greatestPeriod(radiusMetres(), frequencyHz);
        double period = Tuning.firstResonance(value -> resolved(given.withPeriod(value)), least, most, frequencyHz);
        if (Double.isNaN(period)) {
            throw new InvalidInputException("No period from 10 wire radii to λ0/2 puts these " + layers()
                    + " layers at their first resonance at "
                    + Text.hertz(frequencyHz) + ". "
                    + (least < most && (hasOwnSpacing() || hasOwnFirst())
                            ? "Change the spacing or the first height."
                            : "Change the wire radius."));
        }
        return withPeriodMetres(period);
    }

    @Override
    public Kind kind() {
        return Kind.WIRES;
    }

    @Override
    String parts() {
        return "wires";
    }

    @Override
    void checkAt(double hertz, Source source) {
        if (source == Source.MAGNETIC) {
            throw new InvalidInputException("Wires are fed by the electric dipole along them. The magnetic dipole"
                    + " has no electric field along the wires, so they would not act on it.");
        }
        WireLimits.checkAt(this, hertz);
    }

    @Override
    void checkSourceHeight(double heightOverH) {
        if (dipole != null) {
            WireLimits.checkHeight(dipole, heightOverH * thicknessMetres());
        }
    }

    @Override
    double defaultSourceHeight(double hertz) {
        return GridStack.of(geometry, hertz).strongestGap();
    }

    @Override
    Wires atFirstResonance(double hertz) {
        return tunedTo(hertz);
    }

    @Override
    List<DesignParameter> parameters(Design design) {
        return new WireParameters(design, this).all();
    }

    @Override
    boolean isLossless(double hertz) {
        return Double.isInfinite(conductivity());
    }

    @Override
    Optional<Complex> effectiveEpsR(double hertz) {
        return equivalentEpsR(hertz).stream().mapToObj(Complex::new).findAny();
    }

    @Override
    Optional<Complex> effectiveMuR(double hertz) {
        return Optional.of(Complex.ONE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Wires that && given.equals(that.given) && Objects.equals(dipole, that.dipole);
    }

    @Override
    public int hashCode() {
        return Objects.hash(given, dipole);
    }

    @Override
    public String toString() {
        return "Wires[period=" + periodMetres() + ", radius=" + radiusMetres() + ", layers=" + layers() + ", spacing="
                + spacingMetres() + ", first=" + firstMetres() + ", conductivity=" + conductivity()
                + (dipole == null ? "" : ", " + dipole) + "]";
    }
}

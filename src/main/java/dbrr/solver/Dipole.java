package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A real dipole that feeds {@link Wires}: a straight wire of their metal, along y at the design's source height, driven
 * at its centre by a line of some impedance. Only the full solution sees it; every other figure keeps the point source.
 */
public final class Dipole {
    /** The impedance of the line unless another is given. */
    public static final double DEFAULT_LINE_OHMS = 50;

    /** The gap at the centre is the length over this. An odd number of equal segments then has one that is the gap. */
    private static final int LENGTH_OVER_GAP = 9;

    private static final double MAX_LENGTH_OVER_RADIUS = 1e7;
    private static final double MAX_LINE_OHMS = 1e4;

    private final double length;
    private final double radius;
    private final double lineOhms;

    private Dipole(double length, double radius, double lineOhms) {
        this.length = Limits.length("dipole's length", length);
        this.radius = Limits.length("dipole's radius", radius);
        this.lineOhms = lineOhms;
        if (!Limits.within(length / radius, Limits.MIN_DIPOLE_LENGTH_OVER_RADIUS, MAX_LENGTH_OVER_RADIUS)) {
            throw new InvalidInputException(
                    "The dipole's length is " + Text.metres(length) + " and its radius " + Text.metres(radius)
                            + "; the model is for thin wires, so the length must be from 10 to 1e7 radii.");
        }
        if (!Limits.within(lineOhms, 1, MAX_LINE_OHMS)) {
            throw new InvalidInputException(
                    "The line's impedance is " + Text.number(lineOhms) + " Ω; it must be from 1 to 10000 Ω.");
        }
    }

    /** Returns a dipole on a 50 Ω line. Its length is from end to end, and from 10 to 1e7 radii. */
    public static Dipole of(double lengthMetres, double radiusMetres) {
        return new Dipole(lengthMetres, radiusMetres, DEFAULT_LINE_OHMS);
    }

    /** Returns the length from end to end, with the gap. */
    public double lengthMetres() {
        return length;
    }

    /** Returns the radius of the wire. */
    public double radiusMetres() {
        return radius;
    }

    /** Returns the width of the gap across which it is driven. */
    public double gapMetres() {
        return length / LENGTH_OVER_GAP;
    }

    /** Returns Z0, the impedance of the line, to which S11 and the realised gain refer. */
    public double lineOhms() {
        return lineOhms;
    }

    /** Returns this dipole with another length. */
    public Dipole withLengthMetres(double metres) {
        return new Dipole(metres, radius, lineOhms);
    }

    /** Returns this dipole with another radius. */
    Dipole withRadiusMetres(double metres) {
        return new Dipole(length, metres, lineOhms);
    }

    /** Returns this dipole on a line of another impedance, from 1 to 10000 Ω. */
    public Dipole withLineOhms(double ohms) {
        return new Dipole(length, radius, ohms);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dipole that
                && length == that.length
                && radius == that.radius
                && lineOhms == that.lineOhms;
    }

    @Override
    public int hashCode() {
        return Objects.hash(length, radius, lineOhms);
    }

    @Override
    public String toString() {
        return "Dipole[length=" + length + ", radius=" + radius + ", line=" + lineOhms + "]";
    }
}

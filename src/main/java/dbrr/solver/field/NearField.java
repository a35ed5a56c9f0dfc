package dbrr.solver.field;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.field.ExactField;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.structure.Structure;
import java.util.List;

/**
 * The exact field of an electric dipole of 1 A·m, or a magnetic one of 1 V·m, in and above an antenna of infinite
 * width. The dipole points along y, and the origin is on the ground under it.
 *
 * <p>Points at one height share most of the work, so ask for them together. Threads take turns; give each its own.
 */
public final class NearField {
    /** The error that no component exceeds, as a share of the largest at its point. */
    private static final double TOLERANCE = 1e-5;

    /** A height this near to an interface, as a share of the thickness, was meant to be on it. */
    private static final double ROUNDING = 1e-12;

    private final Structure structure;
    private final ExactField field;
    private final double k0;
    private final double sourceHeight;
    private final double voltsPerMetre;

    private NearField(Design design) {
        structure = Structures.of(design).atDesign();
        field = new ExactField(design, structure);
        k0 = structure.thickness() / design.thicknessMetres();
        sourceHeight = structure.line(Polarisation.TE).spectrum(design).sourceHeight() * structure.thickness();
        voltsPerMetre = voltsPerMetre(design);
    }

    /** Returns the field of a design at its own frequency. */
    public static NearField of(Design design) {
        return new NearField(design);
    }

    /** Returns the unit in which the solver holds E and η0·H. */
    static double voltsPerMetre(Design design) {
        double k0 = 2 * Math.PI * design.hOverLambda0() / design.thicknessMetres();
        return switch (design.source()) {
            case ELECTRIC -> k0 * k0 * Limits.FREE_SPACE_OHMS;
            case MAGNETIC -> k0 * k0;
        };
    }

    /**
     * Returns the field at a point in metres. On the top of the slab, or on a layer of wires, it is that just below. A
     * lossless slab's field is the limit of small loss.
     *
     * @throws InvalidInputException if the point is under the ground or is the source itself, or if its field cannot
     *     be found to within 1e-5 of its largest component, with H weighed by η0
     */
    public synchronized FieldValue at(double x, double y, double z) {
        if (!Double.isFinite(x + y + z) || z < 0) {
            throw refusal(x, y, z, "does not exist: x and y must be finite, and z from 0, the ground, upward.");
        }
        double height = snapped(k0 * z);
        if (height == sourceHeight && k0 * Math.hypot(x, y) <= ROUNDING * Math.min(1, structure.thickness())) {
            throw refusal(x, y, z, "is infinite: that point is the source itself.");
        }
        ExactField.Value value = field.at(k0 * x, k0 * y, height);
        if (!(value.relativeError() <= TOLERANCE)) {
            throw refusal(x, y, z, "cannot be found to 1e-5 of its size. " + reason(height));
        }
        List<Cx> all = value.components();
        double amperesPerMetre = voltsPerMetre / Limits.FREE_SPACE_OHMS;
        return new FieldValue(
                all.get(0).times(voltsPerMetre).toComplex(),
                all.get(1).times(voltsPerMetre).toComplex(),
                all.get(2).times(voltsPerMetre).toComplex(),
                all.get(3).times(amperesPerMetre).toComplex(),
                all.get(4).times(amperesPerMetre).toComplex(),
                all.get(5).times(amperesPerMetre).toComplex());
    }

    private double snapped(double z) {
        double reach = ROUNDING * structure.thickness();
        for (double level : structure.interfaces()) {
            if (Math.abs(z - level) <= reach) {
                return level;
            }
        }
        return Math.abs(z - sourceHeight) <= reach ? sourceHeight : z;
    }

    private String reason(double z) {
        for (Polarisation polarisation : Polarisation.values()) {
            if (z <= structure.thickness()
                    && structure.line(polarisation).phaseRate().re() < 0) {
                return "In a hyperbolic material with little loss the field is infinite on cones from the source, and varies too fast near them. Move the point or add loss.";
            }
        }
        return "It is the small remainder of far larger waves that cancel, or too many wavelengths from the source for"
                + " its phase to be known. Choose a point nearer to the source.";
    }

    private static InvalidInputException refusal(double x, double y, double z, String why) {
        return new InvalidInputException("The field at x = " + Text.metres(x) + ", y = " + Text.metres(y) + ", z = "
                + Text.metres(z) + " " + why);
    }
}

package dbrr.solver.field;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.Source;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.picture.Component;
import dbrr.solver.internal.picture.Raster;
import dbrr.solver.internal.structure.Structure;

/**
 * One component of the {@link NearField} over a grid of pixels, in V/m or A/m. It is far quicker than point by point,
 * and right to about 1e-3 of the field on the aperture except within a few pixels of the source, if it
 * {@linkplain #isConverged has converged}. Waves with fewer than
 * about three pixels to a wavelength along the ground are left out rather than aliased.
 *
 * <p>Positions are in metres. They ascend from 0 or more, since every component here is even in x and in y.
 */
public final class FieldPicture {
    /** Enough for a cubic to interpolate the finest wave that is drawn. */
    private static final int RADII_A_PIXEL = 3;

    private final double[][] re;
    private final double[][] im;
    private final double unit;
    private final boolean smoothed;
    private final boolean converged;

    private FieldPicture(double[][] re, double[][] im, double unit, Raster raster) {
        this.re = re;
        this.im = im;
        this.unit = unit;
        smoothed = raster.isSmoothed();
        converged = raster.isConverged();
    }

    /**
     * Returns the component normal to a principal plane: E in the H plane (TE), or H in the E plane (TM). Those are Ey
     * and Hx for the electric dipole, and Ex and Hy for the magnetic one.
     *
     * @param distances the columns, from the axis: at least two, evenly spaced
     * @param heights the rows, above the ground
     * @throws InvalidInputException if the positions do not ascend, or make more than 5 million pixels
     */
    public static FieldPicture sideView(Design design, Polarisation plane, double[] distances, double[] heights) {
        requireWithinLimit(distances, heights);
        Structure structure = Structures.of(design).atDesign();
        double k0 = structure.thickness() / design.thicknessMetres();
        Raster raster = new Raster(
                design,
                structure,
                plane == Polarisation.TE ? Component.E_PHI : Component.H_PHI,
                scaled(distances, k0, 2),
                scaled(heights, k0, 1));
        // Along y, where the electric dipole has its E plane, φ points along −x.
        double magnetic = (design.source() == Source.ELECTRIC ? -1 : 1) / Limits.FREE_SPACE_OHMS;
        return new FieldPicture(
                raster.re,
                raster.im,
                NearField.voltsPerMetre(design) * (plane == Polarisation.TE ? 1 : magnetic),
                raster);
    }

    /**
     * Returns the co-polar E on the aperture, z = h: Ey for the electric dipole and Ex for the magnetic one.
     *
     * @param xs the columns: at least two, evenly spaced
     * @param ys the rows, likewise
     * @throws InvalidInputException if the positions do not ascend, or make more than 5 million pixels
     */
    public static FieldPicture topView(Design design, double[] xs, double[] ys) {
        requireWithinLimit(xs, ys);
        Structure structure = Structures.of(design).atDesign();
        double k0 = structure.thickness() / design.thicknessMetres();
        double[] x = scaled(xs, k0, 2);
        double[] y = scaled(ys, k0, 2);
        double near = Math.hypot(x[0], y[0]);
        double far = Math.hypot(x[x.length - 1], y[y.length - 1]);
        double pixel = Math.max((x[x.length - 1] - x[0]) / (x.length - 1), (y[y.length - 1] - y[0]) / (y.length - 1));
        double[] radii = Scalars.evenlySpaced(near, far, 4 + (int) (RADII_A_PIXEL * (far - near) / pixel));
        double[] top = {structure.thickness()};
        Raster inPlaneOfE = new Raster(design, structure, Component.E_RHO, radii, pixel, top);
        Raster inPlaneOfH = new Raster(design, structure, Component.E_PHI, radii, pixel, top);
        double[][] cuts = {inPlaneOfE.re[0], inPlaneOfH.re[0], inPlaneOfE.im[0], inPlaneOfH.im[0]};
        double[][] re = new double[y.length][x.length];
        double[][] im = new double[y.length][x.length];
        boolean electric = design.source() == Source.ELECTRIC;
        for (int row = 0; row < y.length; row++) {
            for (int column = 0; column < x.length; column++) {
                double squared = x[column] * x[column] + y[row] * y[row];
                double alongE = electric ? y[row] : x[column];
                double share = squared == 0 ? 1 : alongE * alongE / squared;
                double position = (Math.sqrt(squared) - near) / (radii[1] - radii[0]);
                re[row][column] = share * cubic(cuts[0], position) + (1 - share) * cubic(cuts[1], position);
                im[row][column] = share * cubic(cuts[2], position) + (1 - share) * cubic(cuts[3], position);
            }
        }
        return new FieldPicture(re, im, NearField.voltsPerMetre(design), inPlaneOfE);
    }

    /** Lagrange's cubic through the four values nearest to a fractional index. */
    private static double cubic(double[] values, double position) {
        int i = Math.max(1, Math.min(values.length - 3, (int) position));
        double s = position - i;
        return (s * (s - 1) * (values[i + 2] * (s + 1) - values[i - 1] * (s - 2))) * (1.0 / 6)
                + (s + 1) * (s - 2) * (values[i] * (s - 1) - values[i + 1] * s) * 0.5;
    }

    private static void requireWithinLimit(double[] columns, double[] rows) {
        if ((long) columns.length * rows.length > Limits.MAX_ROWS) {
            throw new InvalidInputException(
                    "A picture of " + columns.length + " × " + rows.length + " points passes the limit of 5 million.");
        }
    }

    /** Returns checked positions in units of 1/k0. */
    static double[] scaled(double[] metres, double k0, int minCount) {
        double[] scaled = new double[metres.length];
        boolean good = metres.length >= minCount;
        for (int i = 0; i < metres.length; i++) {
            scaled[i] = k0 * metres[i];
            good &= Double.isFinite(scaled[i]) && (i == 0 ? scaled[i] >= 0 : scaled[i] > scaled[i - 1]);
        }
        if (!good) {
            throw new InvalidInputException(
                    "A picture needs at least " + minCount + " positions on this axis, ascending from 0 or more.");
        }
        return scaled;
    }

    /** Returns the real part of the phasor, which is the field at t = 0. */
    public double real(int column, int row) {
        return unit * re[row][column];
    }

    /** Returns the imaginary part of the phasor. */
    public double imaginary(int column, int row) {
        return unit * im[row][column];
    }

    /**
     * Tells whether waves too fine for the pixels have been left out. The wave going straight up through the air never
     * is, since its magnitude is smooth; its phase means little from rows more than a third of a wavelength apart.
     */
    public boolean isSmoothed() {
        return smoothed;
    }

    /**
     * Tells whether the picture has its stated accuracy. It has not where a nearly lossless slab with a negative
     * material guides more waves than can be resolved, and its values may then be far out.
     */
    public boolean isConverged() {
        return converged;
    }
}

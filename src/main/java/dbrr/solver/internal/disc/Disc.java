package dbrr.solver.internal.disc;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.field.Kernel;
import dbrr.solver.internal.field.SpectralIntegrator;
import dbrr.solver.internal.field.Sums;
import dbrr.solver.internal.math.Bessel;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Scaled;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Spectrum;
import dbrr.solver.internal.structure.Structure;
import java.util.stream.IntStream;

/**
 * The far field of the infinite antenna's tangential E on z = h, kept for ρ ≤ R and zero outside. With s = sin θ and
 * each polarisation's G of {@link LommelSums},
 *
 * <pre>F_TM = 2·(G_TM + C)     F_TE = 2·cos θ·(G_TE − C)     C = (G_TE(0) − G_TM(0))·J1(sR)/(sR)</pre>
 *
 * where C is what the rim couples from one polarisation into the other. The paths are kept, so further radii cost less
 * than the first, and one thread at a time may use an instance.
 */
public final class Disc {
    /** Both principal planes of one disc. */
    public record Pattern(DiscPlane te, DiscPlane tm) {}

    /** The share of the pattern's peak by which it may be in doubt: 0.01 dB, on a bound that is seldom approached. */
    private static final double MAX_ERROR = 1e-3;

    /** An opaque slab is searched for its clearest kρ in this many steps of 2 each way from 1, to past any index. */
    private static final int OCTAVES = 30;

    private final double logScale;
    private final boolean opaque;
    private final SpectralIntegrator te;
    private final SpectralIntegrator tm;

    public Disc(Design design, Structure structure) {
        logScale = logScale(design, structure);
        opaque = structure.line(Polarisation.TE).spectrum(design).atBroadside().exponent() < -Scaled.HARMLESS_DECAY;
        te = new SpectralIntegrator(design, structure.line(Polarisation.TE), structure.thickness(), this::kernel);
        tm = new SpectralIntegrator(design, structure.line(Polarisation.TM), structure.thickness(), this::kernel);
    }

    /** Returns k0·R. */
    public static double radius(double diameterMetres, double hertz) {
        return Math.PI * diameterMetres * hertz / Limits.SPEED_OF_LIGHT;
    }

    /** Returns ln of a factor to divide out, since an opaque slab passes less than the smallest double. */
    private static double logScale(Design design, Structure structure) {
        double largest = Double.NEGATIVE_INFINITY;
        for (Polarisation polarisation : Polarisation.values()) {
            Spectrum spectrum = structure.line(polarisation).spectrum(design);
            largest = Math.max(largest, spectrum.atBroadside().exponent());
            for (int octave = -OCTAVES; octave <= OCTAVES && largest < -Scaled.HARMLESS_DECAY; octave++) {
                Point point = Point.ofWavenumber(new Cx(Math.scalb(1.5, octave), 0));
                largest = Math.max(largest, spectrum.at(point).exponent());
            }
        }
        return largest;
    }

    /** V at the aperture, from F_TM = 2·V and F_TE = 2·kz0·V. */
    private Kernel kernel(Spectrum spectrum, Cx wavenumber) {
        Point point = Point.ofWavenumber(wavenumber);
        Scaled factor = spectrum.at(point);
        Cx v = factor.mantissa().times(0.5 * Math.exp(factor.exponent() - logScale));
        return new Kernel(spectrum.line().isTe() ? v.over(point.u()) : v, Cx.ZERO, Cx.ZERO);
    }

    /**
     * Returns the pattern for k0·R.
     *
     * @throws SolverException if the aperture's field cannot be integrated closely enough
     */
    public Pattern pattern(double radius) {
        Sums.Result<LommelSums> ofTe = te.integrate(() -> new LommelSums(radius), radius);
        Sums.Result<LommelSums> ofTm = tm.integrate(() -> new LommelSums(radius), radius);
        Cx imbalance = ofTe.sums().atBroadside().minus(ofTm.sums().atBroadside());
        AngleGrid grid = new AngleGrid(radius);
        double[] sines = IntStream.range(0, grid.size())
                .mapToDouble(i -> Math.sin(grid.angle(i)))
                .toArray();
        Cx[] teValues = ofTe.sums().at(sines);
        Cx[] tmValues = ofTm.sums().at(sines);
        double peak = 0;
        for (int i = 0; i < sines.length; i++) {
            Cx coupled = imbalance.times(Bessel.j1(sines[i] * radius) / (sines[i] * radius));
            teValues[i] = teValues[i].minus(coupled).times(2);
            tmValues[i] = tmValues[i].plus(coupled).times(2);
            peak = Math.max(peak, Math.max(teValues[i].abs(), tmValues[i].abs()));
        }
        double error = 2 * (ofTe.error() + ofTm.error()) * ofTe.sums().area();
        if (!(error < MAX_ERROR * peak && Double.isFinite(peak))) {
            throw new SolverException(
                    opaque
                            ? "This antenna is opaque: the field on its surface is lost in rounding, so there is no pattern for a finite diameter."
                            : "The field on this antenna's surface is too rough to integrate, so there is no"
                                    + " pattern for a finite diameter. Some loss in the material smooths it.");
        }
        Cx broadside = ofTe.sums().atBroadside().plus(ofTm.sums().atBroadside());
        return new Pattern(
                new DiscPlane(Polarisation.TE, grid, teValues, new Scaled(broadside, logScale)),
                new DiscPlane(Polarisation.TM, grid, tmValues, new Scaled(broadside, logScale)));
    }
}

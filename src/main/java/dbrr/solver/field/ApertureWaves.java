package dbrr.solver.field;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.picture.Component;
import dbrr.solver.internal.picture.PoleWaves;
import dbrr.solver.internal.picture.Raster;
import dbrr.solver.internal.structure.Structure;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The co-polar E on the aperture, z = h, along a principal plane, in V/m, split into the waves that make it. The rest
 * is the space wave and the other poles, as far as the spacing of the points resolves them.
 */
public final class ApertureWaves {
    private final Cx[] leaky;
    private final Cx[] surface;
    private final Cx[] rest;
    private final double unit;
    private final boolean hasLeakyWave;
    private final int surfaceWaves;

    private ApertureWaves(Design design, Component component, double[] distances) {
        Structure structure = Structures.of(design).atDesign();
        double[] rho = FieldPicture.scaled(distances, structure.thickness() / design.thicknessMetres(), 2);
        if (rho[0] == 0) {
            throw new InvalidInputException("The distances must be above 0: each wave is infinite on the axis.");
        }
        Raster total = new Raster(design, structure, component, rho, new double[] {structure.thickness()});
        if (!total.isConverged()) {
            throw new SolverException(
                    "The antenna guides too many waves for its field to be found. Loss would damp them.");
        }
        List<PoleWaves.Wave> dominant = PoleWaves.leaky(design, structure);
        List<PoleWaves.Wave> bound = PoleWaves.surface(design, structure, total.band.limit());
        unit = NearField.voltsPerMetre(design);
        hasLeakyWave = !dominant.isEmpty();
        surfaceWaves = bound.size();
        rest = new Cx[rho.length];
        Arrays.setAll(rest, i -> total.at(i, 0));
        leaky = takenFromRest(dominant, component, rho, total);
        surface = takenFromRest(bound, component, rho, total);
    }

    /**
     * Splits the field in the H plane (TE) or the E plane (TM).
     *
     * @param distances from the axis, in metres: at least two, above 0, evenly spaced and ascending
     * @throws SolverException if the waves cannot be told apart
     */
    public static ApertureWaves of(Design design, Polarisation plane, double[] distances) {
        return new ApertureWaves(design, plane == Polarisation.TE ? Component.E_PHI : Component.E_RHO, distances);
    }

    private Cx[] takenFromRest(List<PoleWaves.Wave> waves, Component component, double[] rho, Raster total) {
        Cx[] sum = new Cx[rho.length];
        Arrays.fill(sum, Cx.ZERO);
        for (PoleWaves.Wave wave : waves) {
            double inTotal = total.band.lowPass(Math.abs(wave.wavenumber().re()));
            for (int i = 0; i < rho.length; i++) {
                Cx field = wave.electricField(component, rho[i]);
                sum[i] = sum[i].plus(field);
                rest[i] = rest[i].minus(field.times(inTotal));
            }
        }
        return sum;
    }

    /** Returns the whole field at one of the distances. */
    public Complex total(int index) {
        return leaky[index].plus(surface[index]).plus(rest[index]).times(unit).toComplex();
    }

    /** Returns the part of the dominant TE and TM leaky waves. */
    public Complex leakyWave(int index) {
        return leaky[index].times(unit).toComplex();
    }

    /** Returns the part of all surface waves. */
    public Complex surfaceWaves(int index) {
        return surface[index].times(unit).toComplex();
    }

    /** Returns what is left. */
    public Complex rest(int index) {
        return rest[index].times(unit).toComplex();
    }

    /** Tells whether either polarisation has a dominant leaky mode. */
    public boolean hasLeakyWave() {
        return hasLeakyWave;
    }

    /** Returns the number of surface waves, TE and TM together. */
    public int surfaceWaveCount() {
        return surfaceWaves;
    }
}

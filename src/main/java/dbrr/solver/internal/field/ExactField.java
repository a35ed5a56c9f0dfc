package dbrr.solver.internal.field;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.Source;
import dbrr.solver.internal.field.Sums.Result;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Structure;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The field of a design's source at any point, with a bound on its error, from the Sommerfeld integrals of each line's
 * V and I (Michalski and Mosig 1997, IEEE Trans. AP 45, 508). It keeps the paths of the last height, which serve every
 * point there, so one thread at a time may use it.
 */
public final class ExactField {
    /**
     * Ex, Ey, Ez and η0 times Hx, Hy and Hz.
     *
     * @param relativeError a bound on the error of each, over the largest
     */
    public record Value(List<Cx> components, double relativeError) {}

    private final Design design;
    private final Structure structure;
    private final Map<Polarisation, SpectralIntegrator> integrators = new EnumMap<>(Polarisation.class);
    private double height = Double.NaN;

    public ExactField(Design design, Structure structure) {
        this.design = design;
        this.structure = structure;
    }

    /** Takes a point in units of 1/k0. */
    public Value at(double x, double y, double z) {
        if (z != height) {
            integrators.clear();
            height = z;
        }
        double rho = Math.hypot(x, y);
        Result<FieldSums> tm = part(Polarisation.TM, rho, z);
        Result<FieldSums> te = part(Polarisation.TE, rho, z);
        List<Cx> components = tm.sums()
                .field()
                .plus(te.sums().field(), 1)
                .cartesian(rho == 0 ? 1 : x / rho, rho == 0 ? 0 : y / rho, design.source() == Source.ELECTRIC);
        double error = tm.error() + te.error();
        return new Value(components, error == 0 ? 0 : error / CylindricalField.largest(components));
    }

    private Result<FieldSums> part(Polarisation polarisation, double rho, double z) {
        return integrators
                .computeIfAbsent(
                        polarisation,
                        key -> new SpectralIntegrator(
                                design,
                                structure.line(key),
                                z,
                                (spectrum, wavenumber) -> Kernel.of(
                                        spectrum.line(),
                                        spectrum.profile(Point.ofWavenumber(wavenumber)),
                                        wavenumber,
                                        z)))
                .integrate(() -> new FieldSums(polarisation), rho);
    }
}

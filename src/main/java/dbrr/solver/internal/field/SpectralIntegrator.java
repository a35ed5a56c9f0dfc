package dbrr.solver.internal.field;

import dbrr.solver.Design;
import dbrr.solver.internal.field.Sums.Result;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Spectrum;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Integrates one polarisation's kernel at one height. It keeps its paths, which serve every distance, so one thread at
 * a time may use it.
 */
public final class SpectralIntegrator {
    /** A result with a larger relative error is tried again with added loss. */
    private static final double GOOD = 1e-7;

    /** The relative error past which the trouble is not a pole on the path, and no other loss will mend it. */
    private static final double HOPELESS = 1e-4;

    /**
     * Loss tangents to extrapolate from. The first suits most slabs. A weakly bound wave needs more loss, and a point
     * far from the source needs less.
     */
    private static final double[] ADDED_LOSSES = {1e-8, 1e-6, 1e-10};

    /** The kept paths are dropped once they have this many panels in all, to bound their memory. A row of points needs
     * one path for each octave of ρ in turn, so few are made twice. */
    private static final int MAX_KEPT_PANELS = 15_000;

    private record Key(double offset, double addedLoss) {}

    private final Design design;
    private final Line line;
    private final double height;
    private final BiFunction<Spectrum, Cx, Kernel> kernel;
    private final Map<Key, IntegrationPath> paths = new HashMap<>();

    public SpectralIntegrator(Design design, Line line, double height, BiFunction<Spectrum, Cx, Kernel> kernel) {
        this.design = design;
        this.line = line;
        this.height = height;
        this.kernel = kernel;
    }

    /**
     * Returns the sums at a distance k0·ρ. A lossless negative medium has poles on a path that cannot be lifted. The
     * field is then the limit of small loss, by Richardson's extrapolation from two losses.
     */
    public <S extends Sums<S>> Result<S> integrate(Supplier<S> empty, double rho) {
        if (paths.values().stream().mapToInt(IntegrationPath::size).sum() > MAX_KEPT_PANELS) {
            paths.clear();
        }
        Result<S> best = integral(empty, rho, 0);
        if (IntegrationPath.canBeLifted(line)) {
            return best;
        }
        for (double loss : ADDED_LOSSES) {
            if (best.error() <= GOOD * best.sums().largest()) {
                break;
            }
            Result<S> once = integral(empty, rho, loss);
            if (!(once.error() < HOPELESS * once.sums().largest())) {
                break;
            }
            Result<S> twice = integral(empty, rho, 2 * loss);
            S step = once.sums().plus(twice.sums(), -1);
            // The field goes as e^{−a·loss}, so what the line leaves out is the square of its relative step.
            double curvature =
                    4 * step.largest() * (step.largest() / once.sums().largest());
            double error = 2 * once.error() + twice.error() + curvature;
            if (error < best.error() || Double.isNaN(best.error())) {
                best = new Result<>(once.sums().plus(step, 1), error);
            }
        }
        return best;
    }

    private <S extends Sums<S>> Result<S> integral(Supplier<S> empty, double rho, double addedLoss) {
        IntegrationPath path =
                paths.computeIfAbsent(new Key(IntegrationPath.offset(line, rho), addedLoss), this::newPath);
        return SommerfeldIntegral.of(path, empty, rho);
    }

    private IntegrationPath newPath(Key key) {
        Line lossy = key.addedLoss() == 0
                ? line
                : line.structure().withAddedLoss(key.addedLoss()).line(line.polarisation());
        Spectrum spectrum = lossy.spectrum(design);
        return new IntegrationPath(lossy, wavenumber -> kernel.apply(spectrum, wavenumber), height, key.offset());
    }
}

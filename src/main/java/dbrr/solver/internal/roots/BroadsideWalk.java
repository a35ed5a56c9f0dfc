package dbrr.solver.internal.roots;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Structure;
import dbrr.solver.work.Budget;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Walks a positive parameter of the structure one way from a start, watching the broadside power. Steps shrink as the
 * dispersion function nears a zero, so no resonance is passed over, however narrow, and they stop at every row of a
 * table.
 */
public final class BroadsideWalk {
    /**
     * The broadside power as a function of one parameter.
     *
     * @param exponent the power of the parameter that multiplies E_P: 2 for frequency, else 0
     * @param safeStep the longest step from each value
     * @param nextCorner from a value and a limit, the first value between them at which the curve has a corner, or else
     *     the limit
     */
    public record Curve(
            Design feed,
            DoubleFunction<@Nullable Structure> structures,
            int exponent,
            DoubleUnaryOperator safeStep,
            DoubleBinaryOperator nextCorner) {
        public static Curve overFrequency(Design design, Family family) {
            return new Curve(design, family::at, 2, family::safeStep, family::nextCorner);
        }

        /** Returns E_P as a function of a factor that scales some part of the structure. */
        public static Curve overFactor(Design design, DoubleFunction<@Nullable Structure> scaled) {
            return new Curve(design, scaled, 0, factor -> MAX_STEP * factor, (factor, limit) -> limit);
        }

        /** Returns the power's logarithm, up to a constant, or NaN where there is no structure. */
        public double logPower(double parameter) {
            Structure structure = structures.apply(parameter);
            // A root finder may land on the one frequency at which a lossless resonance has no value.
            structure = structure == null ? structures.apply(Math.nextUp(parameter)) : structure;
            return structure == null ? Double.NaN : logPower(structure.line(Polarisation.TE), parameter);
        }

        private double logPower(Line line, double parameter) {
            // Building the structure takes about as long as evaluating it.
            Budget.spend(2L * line.structure().cost());
            return line.spectrum(feed).atBroadside().logPower() + exponent * Math.log(parameter);
        }

        private @Nullable Stop stopAt(double parameter) {
            Structure structure = structures.apply(parameter);
            if (structure == null) {
                return null;
            }
            Line line = structure.line(Polarisation.TE);
            return new Stop(parameter, logPower(line, parameter), structure.hOverLambda1(), line.broadside());
        }
    }

    private record Stop(double parameter, double logPower, double hOverLambda1, Line.Broadside state) {}

    /** The most that a dimension or a material is scaled by in one step. */
    private static final double MAX_STEP = 0.05;

    /** Enough for dozens of resonances. A lossless slab's power may never fall to a level, and a drag must not wait. */
    private static final int MAX_TRIALS = 6000;

    private final Curve curve;
    private final double limit;
    private @Nullable Stop here;
    private double step = Double.POSITIVE_INFINITY;
    private int trials;

    /** Starts a walk that ends at {@code limit}, or sooner where the materials end. */
    public BroadsideWalk(Curve curve, double start, double limit) {
        this.curve = curve;
        this.limit = limit;
        here = curve.stopAt(start);
    }

    public double position() {
        return here == null ? Double.NaN : here.parameter;
    }

    public double logPower() {
        return here == null ? Double.NaN : here.logPower;
    }

    /** Returns h/λ1 here, or NaN where there is none. */
    public double hOverLambda1() {
        return here == null ? Double.NaN : here.hOverLambda1;
    }

    /** Takes one step. Returns false at the end of the walk. */
    public boolean advance() {
        while (here != null && here.parameter != limit && trials++ < MAX_TRIALS) {
            double from = here.parameter;
            double corner = curve.nextCorner.applyAsDouble(from, limit);
            double length = Math.min(Math.min(step, curve.safeStep.applyAsDouble(from)), Math.abs(corner - from));
            boolean toCorner = length == Math.abs(corner - from);
            Stop next = curve.stopAt(toCorner ? corner : from + Math.copySign(length, limit - from));
            boolean shortest = length <= 4 * Math.ulp(from);
            if (next != null && (shortest || here.state.isNear(next.state))) {
                here = next;
                if (toCorner) {
                    // A table may have far more rows than the trials allow, and their spacing says nothing of the step.
                    trials--;
                } else {
                    step = 1.5 * length;
                }
                return true;
            }
            if (shortest) {
                break;
            }
            step = length / 3;
        }
        return false;
    }

    /** Walks on until the power is below a level, and returns where it crossed, or NaN if it never does. */
    public double fallTo(double logLevel) {
        double from = position();
        while (advance()) {
            if (logPower() <= logLevel) {
                return Scalars.root(x -> curve.logPower(x) - logLevel, from, position());
            }
            from = position();
        }
        return Double.NaN;
    }
}

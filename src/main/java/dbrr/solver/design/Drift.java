package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Decibels;
import dbrr.solver.internal.Optionals;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.roots.BroadsideWalk;
import dbrr.solver.internal.structure.Structure;
import dbrr.solver.radiation.Target;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How far one quantity may move, as a fraction of its value, before the broadside power halves or the directivity
 * misses a target. Wires have no drift in a direction in which they touch, or leave their model, first.
 */
public final class Drift {
    static final Drift NONE = new Drift(Double.NaN, Double.NaN);

    /** A quantity that may change by this factor has no tolerance worth quoting. */
    private static final double REACH = 100;

    /** Finds a limit to a millionth of the walk's step, which is past the digits that are shown. */
    private static final int HALVINGS = 20;

    private final double down;
    private final double up;

    private Drift(double down, double up) {
        this.down = down;
        this.up = up;
    }

    /**
     * Solves for the drift of any quantity to half power. A design that radiates nothing at broadside has none.
     *
     * @param scaled the design with that quantity multiplied by a factor; it may throw {@link InvalidInputException}
     *     where there is no such design
     */
    public static Drift toHalfPower(DoubleFunction<Design> scaled) {
        Design design = scaled.apply(1);
        if (Structures.spectrum(design, Polarisation.TE).hasBroadsideNull()) {
            return NONE;
        }
        return toHalfPower(curve(scaled));
    }

    static Drift toHalfPower(BroadsideWalk.Curve curve) {
        double half = curve.logPower(1) - Math.log(2);
        return within(limit -> new BroadsideWalk(curve, 1, limit).fallTo(half));
    }

    /**
     * Solves for the drift within which {@link Target#leastDirectivityDbi} meets the target. There is none if the
     * design misses it as it is.
     *
     * @param scaled as for {@link #toHalfPower(DoubleFunction)}
     * @param limits what else a design must keep to, such as a bandwidth
     */
    public static Optional<Drift> toTarget(Target target, DoubleFunction<Design> scaled, Predicate<Design> limits) {
        DoublePredicate kept =
                factor -> design(scaled, factor).map(limits::test).orElse(true);
        DoubleUnaryOperator least = factor -> design(scaled, factor)
                .map(design -> target.leastDirectivityDbi(design).orElse(Double.NaN))
                .orElse(Double.NaN);
        double here = least.applyAsDouble(1);
        if (!Decibels.reaches(here, target.directivityDbi()) || !kept.test(1)) {
            return Optional.empty();
        }
        // A design that reaches the target only by rounding has no room one way, but may have some the other.
        double level = Math.min(target.directivityDbi(), here - 1e-12);
        return Optional.of(within(limit -> firstRoot(
                factor -> least.applyAsDouble(factor) - level, kept, new BroadsideWalk(curve(scaled), 1, limit))));
    }

    private static Drift within(DoubleUnaryOperator edgeTowards) {
        return new Drift(1 - edgeTowards.applyAsDouble(1 / REACH), edgeTowards.applyAsDouble(REACH) - 1);
    }

    private static double firstRoot(DoubleUnaryOperator excess, DoublePredicate kept, BroadsideWalk walk) {
        double from = walk.position();
        while (walk.advance()) {
            boolean limited = !kept.test(walk.position());
            double to = limited ? Scalars.bisect(kept, walk.position(), from, HALVINGS) : walk.position();
            if (excess.applyAsDouble(to) <= 0) {
                return Scalars.root(excess, from, to);
            }
            if (limited) {
                return to;
            }
            from = to;
        }
        return Double.NaN;
    }

    private static BroadsideWalk.Curve curve(DoubleFunction<Design> scaled) {
        return BroadsideWalk.Curve.overFactor(scaled.apply(1), factor -> structure(scaled, factor));
    }

    private static @Nullable Structure structure(DoubleFunction<Design> scaled, double factor) {
        return design(scaled, factor)
                .map(design -> Structures.of(design).atDesign())
                .orElse(null);
    }

    private static Optional<Design> design(DoubleFunction<Design> scaled, double factor) {
        return Optionals.unlessRefused(() -> scaled.apply(factor));
    }

    /**
     * Returns the allowed decrease, or nothing if a hundredth of the value is still allowed, or dozens of resonances
     * are.
     */
    public OptionalDouble down() {
        return Optionals.unlessNaN(down);
    }

    /**
     * Returns the allowed increase, or nothing if a hundred times the value is still allowed, or dozens of resonances
     * are.
     */
    public OptionalDouble up() {
        return Optionals.unlessNaN(up);
    }
}

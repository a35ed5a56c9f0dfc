package dbrr.report.workshop;

import dbrr.report.compliance.ToleranceReport;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.design.Drift;
import dbrr.solver.design.Solution;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.work.Budget;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the round tolerance of one parameter of a disc. By the estimate, it is {@linkplain ToleranceReport#drift the
 * drift to the target} rounded down. That drift is too slow to find by the full solution or for a very large disc, and
 * then only round numbers are tried.
 *
 * @param value the parameter's value as the drawing gives it, which for a length is in millimetres
 */
record ToleranceSearch(Design design, DesignParameter parameter, double value, Criterion criterion) {
    /** No tolerance is wider than this share of its value, so that the part is still the one that was drawn. */
    private static final double WIDEST_SHARE = 0.25;

    /** Nor is a length's wider than this share of a wavelength, so that a limit cannot lie on another resonance. */
    private static final double WIDEST_OVER_LAMBDA0 = 0.1;

    private static final int[] ROUND_DIGITS = {5, 3, 2, 1};
    private static final int DECADES = 4;

    /** Returns the value with its tolerance. The budget limits only the search for the drift. */
    Dimension run(Budget budget) {
        Optional<Drift> drift = criterion.inFull() || !movesResonance() || value == 0
                ? Optional.empty()
                : budget.attempt(this::drift).flatMap(found -> found);
        return new Dimension(value, tolerance(-1, drift), tolerance(1, drift));
    }

    /** Tells whether the disc is wide enough for its estimate to be trusted at both limits of a tolerance. */
    boolean staysWideEnough(Dimension found) {
        return DoubleStream.of(-found.down(), found.up())
                .allMatch(change -> change == 0 || isWideEnough(scaled(1 + change / value)));
    }

    private static boolean isWideEnough(Design disc) {
        return disc.diameterMetres().orElseThrow()
                >= Solution.of(disc.withoutDiameter()).minTrustedDiameterMetres();
    }

    /** The dipole and the diameter leave the resonance where it is, so the antenna changes only slowly with them. */
    private boolean movesResonance() {
        String name = parameter.name();
        return !name.equals(Dimensions.DIAMETER)
                && !name.equals(Dimensions.DIPOLE_HEIGHT)
                && !name.startsWith("dipole.");
    }

    private double widestShare() {
        return Dimensions.isLength(parameter)
                ? Math.min(WIDEST_SHARE, 1000 * WIDEST_OVER_LAMBDA0 * design.wavelengthMetres() / value)
                : WIDEST_SHARE;
    }

    /** The search ends a little past the widest share, so that this share itself can be the tolerance. */
    private Optional<Drift> drift() {
        return ToleranceReport.drift(design, criterion.target(), this::scaled, drifted -> {
            double factor = drifted.parameter(parameter.name()).value() / parameter.value();
            return Math.abs(factor - 1) < 1.01 * widestShare();
        });
    }

    /** @param sign −1 for how far the value may fall, and 1 for how far it may rise */
    private double tolerance(int sign, Optional<Drift> drift) {
        // A drift changes the size of a value, so a negative permittivity rises as it drifts down.
        OptionalDouble limit =
                drift.map(found -> sign * value < 0 ? found.down() : found.up()).orElse(OptionalDouble.empty());
        double share = Math.min(widestShare(), limit.orElse(Double.POSITIVE_INFINITY));
        boolean isWidestLikely = drift.isPresent() || !movesResonance();
        return widestAllowed(
                roundNumbersBelow(share * Math.abs(value)), isWidestLikely, step -> allows(1 + sign * step / value));
    }

    private Design scaled(double factor) {
        return parameter.hasTolerance() ? parameter.scaled(factor) : parameter.with(factor * parameter.value());
    }

    private boolean allows(double factor) {
        try {
            Design drifted = scaled(factor);
            // A disc may not be cut down from a size at which the estimate holds to one at which it does not.
            boolean losesTrust = parameter.name().equals(Dimensions.DIAMETER)
                    && !criterion.inFull()
                    && isWideEnough(design)
                    && !isWideEnough(drifted);
            return !losesTrust && criterion.isMetBy(drifted);
        } catch (InvalidInputException noSuchAntenna) {
            return false;
        }
    }

    /** Returns numbers such as 0.5, 0.3, 0.2, 0.1 and 0.05, the largest first. */
    private static double[] roundNumbersBelow(double limit) {
        if (!(limit > 0)) {
            return new double[0];
        }
        int top = (int) Math.floor(Math.log10(limit * (1 + 1e-9)));
        return IntStream.range(0, DECADES * ROUND_DIGITS.length)
                .mapToDouble(
                        i -> BigDecimal.valueOf(ROUND_DIGITS[i % ROUND_DIGITS.length], i / ROUND_DIGITS.length - top)
                                .doubleValue())
                .filter(step -> step <= limit * (1 + 1e-9))
                .toArray();
    }

    /** Bisects the falling steps for the largest that is allowed, and returns 0 if none is. */
    private static double widestAllowed(double[] steps, boolean tryWidestFirst, DoublePredicate allowed) {
        int refused = -1;
        int accepted = steps.length;
        while (accepted - refused > 1) {
            int middle = tryWidestFirst && refused < 0 ? 0 : (refused + accepted) / 2;
            if (allowed.test(steps[middle])) {
                accepted = middle;
            } else {
                refused = middle;
            }
        }
        return accepted < steps.length ? steps[accepted] : 0;
    }
}
